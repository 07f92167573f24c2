doi: 10.1137/15M1015169
idea: >-
  Recover lost wavelet or Fourier coefficients by taking turns between any denoiser, here BM3D, and a step
  towards the data.
# The report's first page shows the first three.
causes:
  - cause: With Fourier data its gains are smaller, and NLTV leads on Cameraman. We do not know why.
    detail: >-
      The paper prints none of its rivals' settings, and our copy has none of their PSNRs. With the untuned values of
      NLTV's own code (nltv_weights=demo), IDTDI-BM3D leads on Cameraman too, but there and on Barbara by more than printed.
  - cause: Several claims about the TV methods hold or fail because of the settings that we give ADM.
    detail: >-
      The paper says that it tuned each method. But tuned for PSNR, our ADM stops far sooner than printed (adm=tuned).
      So we let it solve the same problem as ICTDI-∇, which fits the printed counts and gives a lower PSNR. Each claim
      that rests on this says so.
  - cause: On Slope, the gain with wavelet data depends on the mask, which is not published.
    detail: It differs by many dB from mask to mask, as the findings show, so we draw 12 masks.
  - cause: We give the Fourier data no noise.
    detail: >-
      The text gives a noise level for the wavelet data alone, and the code that it used adds none (the reading
      fourier_noise). With noise, the printed gain on Slope would be out of BM3D's reach; see the findings.
  - cause: Times are not compared.
    detail: The paper's programs mix MATLAB and C, and its methods' iterations do very different work.
  - cause: We worked from text that was extracted from the paper.
    detail: Our copy has no figures, so we compare with what the text and the captions say of them.
