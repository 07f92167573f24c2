"""Turn results into verdicts, by the claims of a paper and the rules of the scorecard."""
