"""Find, store, write and import the project's own files."""
