"""From results to verdicts: claims, readings and the scorecard's rules."""
