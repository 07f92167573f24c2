- where: {case: stray_row}
  note: Table II ends with a row that belongs to no image or share that can be told.

- where: {case: missing_40_noise_5, image: cameraman_he2014, method: sb, metric: snr}
  verdict: not comparable
  note: "A suspect cell: 14.59 lies 0.9 dB below the mean of its neighbours at 30% and 50%."

- where: {case: missing_40_noise_5, image: cameraman_he2014, method: mdal, metric: ssim}
  verdict: not comparable
  note: "A suspect cell: it repeats the next column, and is higher than at 30%."

- where: {case: missing_60_noise_5, image: boat, method: sb, metric: ssim}
  verdict: not comparable
  note: "A suspect cell: it hardly falls from 50%, where all other steps are three to five times as large."

- where: {case: missing_60_noise_10, image: cameraman_he2014, metric: ssim}
  verdict: not comparable
  note: "A damaged row: its SSIMs are 0.17 to 0.18 higher than at 50%."

- where: {method: iisd_sb, verdict: higher}
  note: >-
    The oracle's score rests on its count of stages and on mu and beta, none of which the paper
    prints. Three stages (the reading oracle), or the demo's mu and beta, lower it.

- where: {method: mdal, verdict: higher}
  note: The paper does not print MDAL's settings. We tune its lambda for each image and case.

- where: {verdict: higher}
  note: >-
    We tune mu and beta for each image and case, as the paper says it did. With the one pair of
    the authors' demo (the reading mu_and_beta), most of these values match.

- where: {image: boat, metric: ssim, verdict: lower}
  note: >-
    It stays lower under every reading. SB's printed SSIM in this row is suspect, so this one may be too.
