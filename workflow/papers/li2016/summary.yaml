doi: 10.1137/15M1015169
idea: >-
  Recover lost wavelet or Fourier coefficients by taking turns between any denoiser, here BM3D, and a step
  towards the data.
# The report's first page shows the first three.
causes:
  - cause: Our tuning makes the rival NLTV stronger than in the paper, and it leads on Cameraman.
    detail: >-
      The paper prints none of its rivals' settings. With the untuned values of NLTV's own code (the reading
      nltv_weights), IDTDI-BM3D leads there too, by the published margin.
  - cause: On Slope, the gain with wavelet data depends on the mask, which is not published.
    detail: A few lost low-pass coefficients at its edges can hold most of the error, so we draw 12 masks.
  - cause: We cannot explain the large printed gain on Slope with Fourier data.
    detail: >-
      At noise 1 it is out of BM3D's reach, as the findings show. The paper's data may have had no noise (the
      reading fourier_noise), but even then our gain falls short.
  - cause: ADM's settings come from its printed counts of iterations.
    detail: >-
      Tuned for PSNR, it stops far sooner than published. With the settings under which it solves the same
      problem as ICTDI-∇, all six counts match. The counts that decided this prove nothing.
  - cause: Times are not compared.
    detail: The paper's programs mix MATLAB and C, and its methods' iterations do very different work.
