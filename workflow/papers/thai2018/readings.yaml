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
  adopted: A deviation of 100, which section 5 gives to BM3D as that of the known pixels.
  source: text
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
    mu1, mu2 and nu are fixed at those of our grid that have the best PSNR, for each image and noise.
    L is 8 and beta4 is 0.04, as in Figure 12; the rest is as in Figure 18.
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
    adaptive:
      answer: >-
        mu1 and mu2 follow the largest value that they shrink, as we recall the rule of the paper's
        reference 35. Their share c_mu and nu are tuned.
      changes:
        - <<: *settings
          parameters: {}
          grid: {c_mu: [0.003, 0.01, 0.03], nu_per_noise: [0.7, 1.2]}
          retune: [dg3pd]
    adaptive_printed:
      answer: The same rule, with the c_mu of 0.03 that Figure 18 prints.
      changes:
        - {<<: *settings, parameters: {c_mu: 0.03}, draws: 12}
        - {<<: *settings, parameters: {}, solvers: [navier_stokes, telea, tvl2*, bm3d*], draws: 12}
    figure18:
      answer: All but nu as in Figure 18, with L 100 and beta4 0.03.
      contradicted: >-
        Figure 18 prints these for a fingerprint with no holes and no noise. For the inpainting model,
        Figures 11 and 12 have L 4 or 8 and beta4 0.04.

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
  question: How much are "almost unchanged", "steady" and "small"?
  adopted: Within a tenth of the whole; within 0.5 dB; and a mean squared error under 0.01.
  source: ours
  terms: {little: 0.1, steady: 0.5, small: 0.01}
  others:
    loose:
      answer: Twice each of these.
      terms: {little: 0.2, steady: 1, small: 0.02}

satisfactory:
  question: When is a texture restored "in a satisfactory way"?
  adopted: >-
    When over half of the stripes' energy in the holes is restored. Our Figure 6 bears that out: DG3PD
    stays under half, and wide parts of its diagonal stripes are plain grey.
  source: ours
  terms: {satisfactory: 0.5}
  others:
    lenient:
      answer: When over a quarter is restored.
      terms: {satisfactory: 0.25}

hardly_seen:
  question: How much is "almost no cartoon" in the residuals of Figure 14?
  adopted: >-
    Under a fifth of its contrast. Our Figure 14 bears that out: at iteration 100, neither the disc nor
    the rectangle can be made out.
  source: ours
  terms: {hardly_seen: 0.2}
  others:
    strict:
      answer: Under a tenth of its contrast.
      terms: {hardly_seen: 0.1}
