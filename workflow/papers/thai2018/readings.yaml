bm3d:
  question: How is BM3D run?
  adopted: By its authors' package, at sigma 100, with uniform random values in the holes.
  source: text

image:
  question: What does the ideal image of Figure 7 show?
  adopted: "Drawn: a disc, a rectangle and two fields of stripes."
  source: ours
  terms: {image: drawn}
  others:
    second:
      answer: Drawn 2, with other shapes, periods and angles.
      terms: {image: drawn2}

noise:
  question: How strong is its noise?
  adopted: A deviation of 100, which section 5 gives to BM3D.
  source: ours
  terms: {noise: 100}
  others:
    medium: {answer: A deviation of 50., terms: {noise: 50}}
    light: {answer: A deviation of 20., terms: {noise: 20}}

strokes:
  question: Which pixels are missing?
  adopted: Those under five straight strokes, 10 pixels wide.
  source: ours
  others:
    curved:
      answer: Those under twelve curved strokes, 7 pixels wide.
      changes:
        - experiments: [drawn]
          cases: [strokes_noise_100]
          degradation: {count: 12, width: 7, straight: false}
          retune: [dg3pd, tvl2]

settings:
  question: What are DG3PD's settings for inpainting?
  adopted: >-
    mu1, mu2 and nu are those of our grid that have the best PSNR, for each image and noise. L is 8
    and beta4 is 0.04; the rest is as in Figure 18.
  source: ours
  others:
    untuned:
      answer: mu1 0.25, mu2 1 and nu 1.2 times the noise, the method's defaults.
      changes:
        - &settings
          experiments: [drawn]
          cases: [strokes_noise_100]
          solvers: [dg3pd]
          parameters: {mu1: 0.25, mu2: 1, nu_per_noise: 1.2}
    figure18:
      answer: All but nu as Figure 18 has them for a clean fingerprint, with adaptive weights.
      changes: [{<<: *settings, parameters: {L: 100, beta4: 0.03, c_mu: 0.03}}]

fingerprints:
  question: Which fingerprint lends its filters to the other in Figure 17?
  adopted: The first of our two crops.
  source: ours
  terms: {lender: fingerprint1, borrower: fingerprint2}
  others:
    second:
      answer: The second.
      terms: {lender: fingerprint2, borrower: fingerprint1}

words:
  question: How much are "almost unchanged", "almost no", "steady", "approximately normal" and "small"?
  adopted: >-
    Within a tenth of the whole; within 0.5 dB; a Kolmogorov distance under 0.02; and a mean squared
    error under 0.01.
  source: ours
  terms: {little: 0.1, steady: 0.5, normal: 0.02, small: 0.01}
  others:
    loose:
      answer: Twice each of these.
      terms: {little: 0.2, steady: 1, normal: 0.04, small: 0.02}
