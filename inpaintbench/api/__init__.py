"""Define the functions that the package offers to its users.

They are kept apart from the concepts, so that a method imports only what it uses.
"""
