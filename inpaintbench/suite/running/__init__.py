"""Draws problems and solves them, and shows the progress on the terminal."""
