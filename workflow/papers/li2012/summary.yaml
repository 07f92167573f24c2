doi: 10.1016/j.acha.2011.09.007
idea: >-
  Fill the missing pixels so that the image is sparse in a framelet, and solve for those pixels alone by split
  Bregman iteration.
# The report's first page shows the first three.
causes:
  - cause: The paper prints no settings for its rival FBIA, and our tuning makes that quicker.
    detail: >-
      Algorithm 1 still needs fewer iterations in every case of Table 1, but often by too little to call. Its own
      counts fit the paper: each printed time is 1.0 to 1.15 s for one of our iterations.
  - cause: All three methods score higher on House alone. The paper's file of it may differ from ours.
    detail: Ours is that of Set12, and we could not check. No reading explains the gap.
  - cause: Times on the authors' machine cannot be compared, nor can the results under their text mask.
    detail: >-
      The mask of Figure 3 is not published. We count time in iterations, each of which is a framelet transform
      and its inverse in all three methods.
  - cause: FIA's schedule of thresholds is not printed.
    detail: >-
      Tuned for PSNR alone, it runs far longer than the printed times allow. So we took the one that Figure 3
      suggests (the reading fia_schedule).
