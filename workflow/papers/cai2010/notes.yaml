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
