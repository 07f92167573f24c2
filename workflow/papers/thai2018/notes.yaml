- where: {published: "Only DG3PD *", verdict: fails}
  note: >-
    DG3PD restores far more than its rivals, but much is still missing from our Figure 6. That is a result
    of our drawing and our solver, and does not show that the authors' own figure is wrong.

- where: {published: "*almost no cartoon*", verdict: fails}
  note: The paper judges by eye. The measure and its threshold are ours.
