fig01: The test images, with the regions that later figures enlarge.
fig02: The masks of one draw, with what is missing in black. Each image and draw has its own.
fig03: Slope with half of its wavelet coefficients missing. The PSNRs are of one draw, while the claims are judged on means.
fig04: Cameraman with half of its wavelet coefficients missing. The PSNRs are of one draw, while the claims are judged on means.
fig05: Barbara with half of its wavelet coefficients missing. The PSNRs are of one draw, while the claims are judged on means.
fig06: Slope with 69% of its Fourier coefficients missing. The PSNRs are of one draw, while the claims are judged on means.
fig07: Cameraman with 69% of its Fourier coefficients missing. The PSNRs are of one draw, while the claims are judged on means.
fig08: Barbara with 69% of its Fourier coefficients missing. The PSNRs are of one draw, while the claims are judged on means.
fig09: The three algorithms on the BM3D frame, with the PSNR of one draw after 3000 iterations.
fig10: >-
  PSNR against the iteration in one draw, for IDTDI-BM3D in all six cases, and for seven methods in one. ADM and
  ICTDI-∇ coincide. ICTDI-BM3D first dips, and is still rising at the end.
fig11: IDTDI-BM3D with each fixed τ, and with the falling schedule, with the PSNR of one draw after 3000 iterations.
fig12: The PSNR of IDTDI-BM3D against the iteration for each τ, in one draw.
