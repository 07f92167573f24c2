feasible_set:
  question: What is known when coefficients are both thresholded and quantised?
  adopted: >-
    What both operators allow. Plain decoding adds the half bit, and so takes the centre of each
    interval.
  source: text

ratio:
  question: Which bits does the compression ratio count?
  adopted: 8 a pixel, over the sign and magnitude bits of the non-zero coefficients.
  source: text

level_shift:
  question: Is 128 taken from each pixel before the transform?
  adopted: Yes, as in JPEG and JPEG 2000.
  source: cited

tv_model:
  question: What is the TV baseline?
  adopted: >-
    The image of least total variation that fits the data: Model I of Chan, Shen and Zhou, on the
    paper's feasible set.
  source: cited

tv_stop:
  question: When does the search for that image stop?
  adopted: When an iteration changes it by less than 1e-5 of its norm.
  source: ours
  others:
    short:
      answer: After 100 iterations.
      changes:
        - experiments: [shown_lena512, shown_peppers, wavelet_ratios]
          solvers: [tv_dequantize]
          parameters: {max_iterations: 100}

range:
  question: Which ratios do Figures 3 and 6 cover?
  adopted: >-
    Those of our sweep from 40 up. The text names only 54 to 319, and 40 is 54 less the tolerance
    for ratios.
  source: ours
  terms: {lowest_ratio: 40}
  others:
    whole:
      answer: Our whole sweep, down to a ratio of 12.
      terms: {lowest_ratio: 0}

step:
  question: What is the quantisation step in Figures 4, 5, 7 and 8?
  adopted: 16 for the DCT and 64 for the wavelet.
  source: ours
  others:
    fine:
      answer: 8 and 32.
      changes:
        - &step
          experiments: [shown_lena512, shown_peppers]
          cases: [dct]
          degradation: {step: 8}
          retune: [framelet_dequantize]
        - {<<: *step, cases: [wavelet], degradation: {step: 32}}

wavelet_levels:
  question: How many levels has the 9/7 wavelet?
  adopted: Four, with a periodic boundary.
  source: ours
  others:
    five:
      answer: Five, as is usual in JPEG 2000.
      changes:
        - experiments: [shown_lena512, shown_peppers, wavelet_ratios]
          cases: [wavelet*]
          solvers: [half_bit, framelet_dequantize, tv_dequantize, xiong_deblock]
          degradation: {levels: 5}
          retune: [framelet_dequantize]

first_level:
  question: From where does the threshold 3 / 2^l count its levels?
  adopted: From l = 1.
  source: ours
  others:
    zero:
      answer: From l = 0, which doubles every threshold.
      changes:
        - experiments: [shown_lena512, shown_peppers, dct_ratios, wavelet_ratios]
          solvers: [framelet_dequantize]
          parameters: {threshold: 6}
          retune: [framelet_dequantize]

xiong:
  question: Does Xiong's method end by returning to the data's intervals?
  adopted: Yes, as the other two methods do.
  source: ours
  others:
    unprojected:
      answer: No, it only filters.
      changes:
        - experiments: [shown_lena512, shown_peppers]
          solvers: [xiong_deblock]
          parameters: {project: false}
