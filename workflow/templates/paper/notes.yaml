# A note goes beside the rows of the scorecard that fit its `where`.
- where: {metric: psnr}
  note: This value is a placeholder. Put those that your paper prints into published.csv.
