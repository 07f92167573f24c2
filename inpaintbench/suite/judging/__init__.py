"""From results to verdicts: claims, and the scorecard's rules."""
