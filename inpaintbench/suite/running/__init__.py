"""Carrying jobs out: their processes, solving, and what the terminal shows meanwhile."""
