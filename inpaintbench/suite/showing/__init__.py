"""Build tables, plots and pages."""
