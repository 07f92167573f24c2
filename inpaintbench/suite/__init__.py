"""Plan the workflow's jobs, run them, judge their results and show those."""
