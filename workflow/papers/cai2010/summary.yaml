idea: >-
  Compression leaves each coefficient known only up to an interval. Seek an image within those intervals
  that is sparse in a framelet.
# The report's first page shows the first three.
causes:
  - cause: It prints no settings for its rival, total variation (TV). Our TV scores higher on Lena.
    detail: >-
      We run TV for a few iterations, as the paper runs its own scheme. Run to its minimiser, TV is no better
      than plain decoding. Stopped at its best iteration, it is level with framelets or better at every ratio.
  - cause: Its compression thresholds are not printed, so we set them by its PSNRs of plain decoding.
    detail: >-
      Those four values agree by construction. The claims are judged over the range of ratios that the text
      names, which is grey in Figure 3. Far below it, the gain rests on our quantisation step; see the findings.
  - cause: It judges block artefacts by eye, and we have no measure that sees all of them.
    detail: >-
      Ours compares the steps across block boundaries with those within blocks. That misses TV's staircases,
      which the paper counts too.
  - cause: We worked from text that was extracted from the paper.
    detail: >-
      Our copy has no figures, so we compare with what the text and the captions say of them.
