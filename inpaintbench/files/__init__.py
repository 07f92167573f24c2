"""Where the project's own files are, and how they are stored, written and imported."""
