fig_curves: >-
  PSNR against the iteration, as a mean over all pictures and draws. A run that has ended keeps its
  last PSNR, and a marker shows where the longest ends. This PSNR ignores the key scoring, and pictures
  on which it is infinite are left out.
