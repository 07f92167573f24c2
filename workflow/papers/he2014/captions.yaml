fig03: The test images.
fig04: The size of the sorted high-pass coefficients of the clean images, singly and in joint-level groups.
fig05: >-
  The SNR and SSIM of ISD-SB against μ, with β at 1, in one draw. PR is the missing share. The paper shows an
  image that we lack, and says that its others behave alike.
fig06: The SNR and SSIM of ISD-SB against β, with μ at 0.02, in one draw. PR is the missing share.
fig07: The stages of ISD-SB on Cameraman at noise 5, with the SNR and SSIM of one draw. PR is the missing share.
fig08: The stages of JLISD-SB on Cameraman at noise 5, with the SNR and SSIM of one draw.
fig09: >-
  The five methods on Cameraman at noise 5, with the SNR and SSIM of one draw. As in the authors' code, the SSIM
  takes a range of 1, which makes it lower than the usual one. IISD-SB sees the clean image.
fig10: The one draw of Figure 9, enlarged.
fig11: The supports that are detected in one draw, synthesised and stretched over the grey scale.
fig12: The clean image from its coefficients on those supports alone, with the SNR and SSIM of that one draw.
fig13: Irregular lines with noise 5, whole and enlarged, with the SNR and SSIM of one draw.
fig14: >-
  SNR against the noise, with 30% missing, in one draw. Without noise, the paper's rule stops a stage as soon as it
  fits the data, which on the two patterns is long before it has converged. So there a little noise can help.
fig15: SSIM against the noise, with 30% missing, in one draw.
fig16: >-
  The SNR and SSIM of each stage of ISD-SB against ρ, in one draw with 30% missing and noise 5. In late stages
  nearly all coefficients are spared. Such a stage either drifts for its full 50 iterations or stops at once,
  which makes those curves zigzag.
fig17: The SNR and SSIM of each stage of JLISD-SB against η, in one draw with 30% missing and noise 5.
