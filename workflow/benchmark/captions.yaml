fig_curves: >-
  PSNR against the iteration, as a mean over all pictures and draws. A run that has ended keeps its
  last PSNR, and a marker shows where the longest ends. It is always taken on the whole, unrounded
  image. Pictures on which it is infinite are left out.
