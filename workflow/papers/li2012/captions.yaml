fig01: >-
  PSNR and time against the share of salt-and-pepper noise, as means over the draws. AMF is the median
  filter that finds the noise.
fig02: >-
  PSNR against the iteration on House, in one draw. A marker shows where each method stops, and FBIA's inner
  steps count singly. The axis is logarithmic, as the runs differ so much in length.
fig03: >-
  Cameraman under text, and its restorations, with the PSNR of one draw. The claim about time is judged by the
  iterations, as the seconds are too few to measure reliably.
