"""Describe a study: its experiments, outputs, pictures, readings and tuned parameters."""
