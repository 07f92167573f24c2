- {where: {metric: ratio}, timed: true}
- {where: {metric: claim, published: "* time*"}, timed: true}

- where: {metric: ratio}
  verdict: not comparable
  note: &programs >-
    This compares implementations. The paper's programs mix MATLAB and C, and we do not have them; ours
    are other kernels.

- where: {metric: claim, published: "* time*"}
  verdict: not comparable
  note: *programs

- where: {metric: iterations, method: [nltv, idtdi_bm3d]}
  verdict: calibrated
  note: The paper fixes this count, and so do we.

- where: {metric: iterations, method: ictdi_framelet, verdict: lower}
  note: >-
    The count rests on the framelet, which the paper does not name. The others that we tried stop
    sooner still.

- where: {image: slope, case: wavelet, metric: gain, verdict: [higher, lower]}
  note: >-
    On Slope a few lost low-pass coefficients at its edges decide the PSNR, so the gain differs by
    many dB from mask to mask. The paper has one mask, which is not published. With one stage of BM3D
    (the reading bm3d), our gain is above the printed one.

- where: {image: slope, case: fourier, metric: gain, verdict: lower}
  note: We do not know why. With noise (fourier_noise=one) the printed gain would be out of BM3D's reach.

- where: {method: idtdi_bm3d, case: fourier, metric: gain, verdict: lower}
  note: &nltv >-
    We do not know why. The second best method is NLTV, whose settings and PSNRs we do not have. We tune it
    for each image, as the paper says it did. With the settings of Zhang's code (nltv_weights=demo), the gain is
    larger than printed.

- where: {published: "With Fourier data, IDTDI-BM3D has the highest PSNR", verdict: fails}
  note: *nltv

- where: {method: ictdi_framelet, metric: gain, verdict: higher}
  note: >-
    The gain rests on ADM's settings and on the framelet, neither of which the paper prints. It is smaller
    under the readings adm=stated and framelet=cubic.

- where: {published: "With wavelet data, W is on average*"}
  note: >-
    This holds only narrowly, and because of our ADM: one that is tuned for PSNR (adm=tuned) puts W behind. The
    printed gain also helped us to choose ADM's settings, so the claim proves little.

- where: {published: "With Fourier data, W is on average*"}
  note: The size of this lead rests on our ADM, which is not tuned for PSNR (the reading adm).

- where: {published: "*ADM and ICTDI-∇ have similar*"}
  note: >-
    We set ADM to solve ICTDI-∇'s own problem, so the two agree almost by construction. With other settings
    (the reading adm) they are further apart.

- where: {published: "*W is second best", verdict: fails}
  note: >-
    ADM is slightly ahead of W here, and further ahead if it is tuned for PSNR (adm=tuned). The paper prints neither
    ADM's settings nor its framelet, so both are ours.

- where: {published: "Both TV methods beat Cubic", method: "adm+*", verdict: fails}
  note: "ADM's loss is our doing: tuned for PSNR (adm=tuned), it beats Cubic on Barbara too."

- where: {published: "Both TV methods beat Cubic", verdict: fails}
  note: >-
    The loss of ICTDI-∇ is small, and rests on how Cubic fills the image's border, which is our choice (the
    reading cubic).

- where: {published: "W fully recovers*", verdict: fails}
  note: >-
    In our Figure 3 the edge of W is unbroken, but smudged. The paper judges by eye, on one mask that we lack, and
    does not name its framelet.

- where: {published: "All seven methods have converged*", verdict: [tie, fails]}
  note: ICTDI-BM3D is still rising. Its threshold is ours, as the paper prints none.

- where: {published: "*have almost converged*", case: wavelet, verdict: fails}
  note: With wavelet data the PSNR goes on rising, so a longer run would only widen the method's lead.

- where: {published: "*have almost converged*", case: fourier, verdict: fails}
  note: >-
    With Fourier data, the PSNR on Cameraman slowly falls. We do not know why. Our BM3D filter is not the
    authors' own program.
