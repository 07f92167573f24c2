fig01: From the input, through cartoon, texture and residual, to the result, at noise 100.
fig02: The cancelling effect, at noise 100. What crosses the holes in e2 is taken out again in e.
fig03: One row of each part, at noise 100. Grey bands mark the holes.
fig04: From the signs of the texture to the pixels that are filled, at noise 100.
fig05: The cartoon plus the texture, as that is filled and then denoised, at noise 100.
fig06: DG3PD beside the inpainting baselines. The claims are judged on the last row.
fig07: The drawn image, its strokes and its noise.
fig08: BM3D on randomly filled holes, and a fairer use of it. The claims are judged on the last row.
fig09: Densities of the parts, and the residual against a normal law, on the known pixels at noise 100.
fig11: Spectra of the filters of the u- and g-problems, and their unity sums, for four directions.
fig12: The same for eight directions.
fig13: The whole bank of the g-problem, for eight directions.
fig14: >-
  The residual e1, its curvelet shrinkage e2 and their difference e, at iterations 20 and 100. Each has one row
  below it. The noise is 100.
fig16: The second fingerprint's own filters.
fig17: The second fingerprint, split by the first one's filters and by DG3PD itself.
fig18: DG3PD of the first fingerprint, with nothing missing.
fig19: The spectra of those parts, the filters as images and as surfaces, and the unity error.
