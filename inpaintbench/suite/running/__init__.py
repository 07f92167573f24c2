"""Drawing problems and solving them, and what the terminal shows meanwhile."""
