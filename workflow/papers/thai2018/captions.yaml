fig01: From the input, through cartoon, texture and residual, to the result, in one draw at noise 100.
fig02: >-
  How the curvelet step cancels, in one draw at noise 100. What crosses the holes in the shrunk residual
  e2 is taken out again in the final residual e.
fig03: The grey levels along one row of each part, in one draw at noise 100. Grey bands mark the holes.
fig04: From the signs of the texture to the pixels that are filled, in one draw at noise 100.
fig05: The cartoon plus the texture while that is filled and then denoised, with the PSNR of one draw at noise 100.
fig06: DG3PD beside the inpainting baselines, with the PSNR of one draw at noise 100. Table 1 has means, at lighter noise too.
fig07: The drawn image, and one draw of its strokes and its noise.
fig08: BM3D on randomly filled holes, and a fairer use of it, with the PSNR of one draw at noise 100.
fig09: Densities of the parts, and the residual against a normal law, on the known pixels of one draw at noise 100.
fig11: The size of the spectra of the filters of the u- and g-problems, and their unity sums, for four directions.
fig12: The size of the same spectra for eight directions.
fig13: The size of the spectra of the whole bank of the g-problem, for eight directions.
fig14: >-
  The residual e1, its curvelet shrinkage e2 and their difference e, at iterations 20 and 100 of one draw
  at noise 100. Below each are its grey levels along the red line.
fig16: >-
  The gains of the second fingerprint's own low-pass (LP), high-pass (HP) and band-pass (BP) filters,
  smoothed and cut off as in Figure 19. MSE is the mean squared error.
fig17: >-
  The second fingerprint (a), split by the first one's filters (b to h) and by DG3PD itself (i to o). MSE is
  the mean squared error of the parts' sum.
fig18: DG3PD of the first fingerprint, with nothing missing.
fig19: >-
  The logarithmic spectra of the parts in Figure 18 (a to f). The gains of the low-pass (LP), high-pass (HP) and
  band-pass (BP) filters that would give those parts, as images (g to l) and as surfaces (m to r). The gains are
  smoothed, and shown up to π/2, beyond which the image has almost no energy. (s) is the distance of the filters' sum from one.
