doi: 10.1016/j.acha.2011.09.007
idea: >-
  Fill the missing pixels so that the image is sparse in a framelet, and solve for those pixels alone by split
  Bregman iteration.
# The report's first page shows the first three.
causes:
  - cause: Our FIA runs much longer than the paper's, whose schedule of thresholds is not printed.
    detail: >-
      We tune the schedule for PSNR, as the paper says that it did, and then none of FIA's printed ratios of time
      matches. One short schedule for all noise levels (fia_schedule=fixed) fits few of them. We do not know
      the paper's.
  - cause: All three methods score higher on House alone. We do not know why.
    detail: Our file of House is that of Set12, and may differ from the paper's. No reading closes the gap.
  - cause: FBIA's settings are not printed. Ours fits the printed times, but does not oscillate.
    detail: >-
      We run its inner loop to the limit, as the text says (the reading fbia_loops). Tuned, it is also level with
      Algorithm 1 in PSNR more often than the paper's is.
  - cause: Seconds on the authors' machine cannot be compared, nor can the results under their text mask.
    detail: >-
      We compare their ratios of time with our ratios of iterations. In all three methods an iteration is one
      framelet transform and its inverse. The mask of Figure 3 is not published.
  - cause: We worked from text that was extracted from the paper.
    detail: >-
      Our copy has no figures, so we compare with what the text and the captions say of them.
