- {where: {metric: ratio}, timed: true}
- {where: {metric: claim, published: "* time*"}, timed: true}

- where: {metric: ratio}
  verdict: not comparable
  note: &programs >-
    This compares different programs. The paper's mix MATLAB and C, and we do not have them; ours
    are other kernels.

- where: {published: ["*the least time*", "*the most time", "*two rivals on the frame"]}
  verdict: not comparable
  note: *programs

- where: {metric: iterations, method: [nltv, idtdi_bm3d]}
  verdict: calibrated
  note: The paper fixes this count, and so do we.

- where: {metric: iterations, method: adm, verdict: lower}
  note: >-
    The count rests on ADM's weight and penalty, which the paper does not print. Ours are tuned for
    PSNR. With those that it gives ICTDI-∇ (the reading adm), the counts come near the printed ones.

- where: {metric: iterations, method: ictdi_framelet, verdict: lower}
  note: >-
    The count rests on the framelet, which the paper does not name. The others that we tried stop
    sooner still.

- where: {image: slope, case: wavelet, metric: gain, verdict: [higher, lower]}
  note: >-
    On Slope a few lost low-pass coefficients at its edges decide the PSNR, so the gain differs by
    many dB from mask to mask. The paper has one mask, which is not published.

- where: {case: fourier, metric: gain, verdict: lower}
  note: >-
    The gain is over the second best method, whose settings the paper does not print. We tune it
    for each image; see the readings nltv_weights, adm and mask.

- where: {published: "IDTDI-BM3D has the highest PSNR", case: fourier, verdict: fails}
  note: The rival is NLTV, as Zhang's code runs it. Our BM3D filter is not the authors' own program.

- where: {method: ictdi_framelet, metric: gain, verdict: lower}
  note: &exact_tv >-
    ADM solves the TV model exactly, while (2.6) at the paper's tau only approximates its model, and
    scores less. A weaker ADM (the reading adm=effective) closes most of the gap.

- where: {published: ["W is second best", "ADM and ICTDI-∇ have*"], verdict: fails}
  note: *exact_tv

- where: {published: "*has almost converged*", image: slope, case: wavelet, verdict: fails}
  note: The PSNR goes on rising, as the iteration slowly mends a few errors at Slope's edges.
