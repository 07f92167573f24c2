fig01: The cubic B-spline and its four framelets.
fig02: The test images, with the regions that Figures 4 and 5 enlarge.
fig03: >-
  PSNR against the compression ratio, with and without inpainting. The claims are judged in the grey range.
  Compression is not random, so each point is one run.
fig04: Compression with the 8x8 DCT, decoded plainly and restored, with the PSNR of one run each.
fig05: Compression with the 9/7 wavelet, decoded plainly and restored, with the PSNR of one run each.
fig06: >-
  The PSNR of framelets and of TV under the 9/7 wavelet; each point is one run. The lower row shows the gains over
  plain decoding. The claims are judged in the grey range.
fig07: The methods on Lena, compressed with the DCT, with the PSNR of one run each.
fig08: The methods on Peppers, compressed with the 9/7 wavelet, with the PSNR of one run each.
