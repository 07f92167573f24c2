"""Generate the parts of the README and the docs that quote results or code."""
