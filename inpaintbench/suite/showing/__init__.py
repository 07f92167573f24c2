"""The parts of tables, plots and pages."""
