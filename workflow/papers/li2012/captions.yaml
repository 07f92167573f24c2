fig01: >-
  PSNR and time against the share of salt-and-pepper noise, as means over draws, with the median
  filter that finds the noise.
fig02: >-
  PSNR against the iteration on House, in the first draw. A marker shows where each method stops. The axis is
  logarithmic, as the lengths of the runs differ several-fold.
fig03: Cameraman under text, and its restorations.
