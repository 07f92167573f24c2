- where: {method: half_bit, metric: psnr}
  verdict: calibrated
  note: The threshold, which the paper does not give, is set so that plain decoding has this PSNR.

- where: {method: topaz}
  verdict: not comparable
  note: Topaz Vivacity is commercial software and was not rerun.

- where: {published: "*block artefacts"}
  verdict: not comparable
  note: >-
    The paper judges by eye, and counts TV's staircases among these artefacts. Our measure sees only
    the steps at block boundaries.

- where: {method: tv_dequantize, metric: psnr, verdict: lower}
  note: >-
    TV's PSNR falls as it nears its minimiser, and the paper does not say when it stopped. After 100
    iterations (the reading tv_stop) the value matches.

- where: {published: "At low ratios TV is slightly better", verdict: fails}
  note: >-
    This is TV as the cited model defines it. Smoothed and stopped early, which the paper does not
    describe, TV is level with framelets or slightly better; see the findings.
