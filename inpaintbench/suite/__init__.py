"""What the workflow is made of: planning its jobs, judging their results, and showing them."""
