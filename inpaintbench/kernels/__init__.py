"""Provide the fast maths that methods share. Each kernel is tested against plain NumPy."""
