"""A module for each rule of the workflow, named like it.

`RULE` says what the rule writes and needs. `plan` says what one job reads and is told, and `main`
takes just that and does the work. It may also ask for the order's `code`, `afresh` or `receipt`.
"""
