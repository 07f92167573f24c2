- where: {image: man_he2014, metric: [snr, ssim]}
  verdict: not comparable
  note: >-
    Our copy has lost the rows of Man, and calls this last row Checkerboard. By its place it is probably Man's.

- where: {case: missing_40_noise_5, image: cameraman_he2014, method: sb, metric: snr}
  verdict: not comparable
  note: "Our copy is probably damaged here: 14.59 lies 0.9 dB below the mean of its neighbours at 30% and 50%."

- where: {case: missing_40_noise_5, image: cameraman_he2014, method: mdal, metric: ssim}
  verdict: not comparable
  note: "Our copy is probably damaged here: the cell repeats the next column, and is higher than at 30%."

- where: {case: missing_60_noise_5, image: boat_he2014, method: sb, metric: ssim}
  verdict: not comparable
  note: >-
    Our copy is probably damaged here: the value hardly falls from 50%, where all other steps are three to
    five times as large.

- where: {case: missing_60_noise_10, image: cameraman_he2014, metric: ssim}
  verdict: not comparable
  note: "Our copy is probably damaged here: the SSIMs of this row are 0.17 to 0.18 higher than at 50%."

- where: {method: iisd_sb, verdict: [higher, lower]}
  note: >-
    We do not know why. The paper chose mu and beta for each case and prints none, while we keep the
    defaults of its code.

- where: {method: mdal, verdict: higher}
  note: >-
    We use the mu and gamma that the paper prints, and tune lambda as it did. It does not print its lambda,
    and we lack its program.

- where: {image: boat_he2014, metric: ssim, verdict: lower}
  note: SB's SSIM in this row is probably damaged in our copy, so this one may be too.

- where: {published: "At most noise levels*", verdict: [fails, tie]}
  note: MDAL is tuned for each noise level, while the support methods keep their defaults.

- where: {published: "The SNR falls linearly*"}
  note: The curves start flat and then bend a little. The paper gives no measure, so the threshold is ours.

- where: {published: "*sensitive to rho and eta", verdict: [fails, tie]}
  note: The ranges and the threshold are ours. The paper shows these sweeps on an image that we lack.

- where: {published: "*times longer*", verdict: tie}
  note: That is more than the paper says, but by too little to call. We count iterations, and it counts time.
