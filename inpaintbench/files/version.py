"""State the version. No other file does."""

__version__ = "0.3.0"
