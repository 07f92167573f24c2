"""Draw problems and solve them, and show the progress on the terminal."""
