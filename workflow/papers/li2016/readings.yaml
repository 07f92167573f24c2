wavelet:
  question: Which wavelet is the transform?
  adopted: Daubechies' with six taps (db3), periodic, at two levels.
  source: text

gradient:
  question: How is the gradient taken and shrunk?
  adopted: Periodic, as the paper inverts it by FFT, and by its length, as in ADM's model.
  source: text

bm3d:
  question: Which BM3D filter does IDTDI run?
  adopted: >-
    Both stages, with tau as the noise level. Section 4.3 says that it uses the BM3D authors' code,
    which runs both.
  source: text
  others:
    one_stage:
      answer: Only the first, which thresholds. Section 2.3 defines the filter so.
      source: text
      changes:
        - experiments: [wavelet, fourier, wavelet_long, fourier_long, parameters]
          solvers: [idtdi_bm3d*]
          parameters: {wiener: false}

fourier_noise:
  question: Do the Fourier data have noise?
  adopted: >-
    No. Section 4.1 gives a noise level only after "For wavelet domain inpainting", and the Fourier demo
    of Zhang's code, which the paper used, adds none.
  source: cited
  others:
    one:
      answer: Yes, of deviation 1, if the sentence on noise is meant for both domains.
      changes:
        - experiments: [fourier, fourier_long, rivals_long, frame, parameters]
          degradation: {noise: 1}
          retune: [nltv]

nltv:
  question: What are NLTV's settings?
  adopted: >-
    Those of Zhang's code, which the paper used: Gaussian-weighted 5x5 patches, a 15x15 window, 14
    neighbours, weights from the Bregman input every 20 iterations, and five inner steps from zero.
  source: cited

nltv_weights:
  question: What are NLTV's mu and h?
  adopted: Section 4.1 says that they were tuned. We take the best of our grid, for each image.
  source: text
  others:
    demo:
      answer: mu 10 and h 15, as in Zhang's code.
      source: cited
      changes:
        - {experiments: [fourier, rivals_long], solvers: [nltv*], parameters: {mu: 10, h: 15}}

mask:
  question: Which Fourier coefficients are known?
  adopted: >-
    A central 26x26 square and others at random, without symmetry. Zhang's demo draws 30% so, and
    that square brings them to the paper's 30.72%.
  source: cited
  others:
    symmetric:
      answer: The frequencies k and -k are known or lost together.
      contradicted: The mask of Zhang's demo, whose code the paper used, is not symmetric.
      changes: [{experiments: [fourier], degradation: {symmetric: true}, retune: [nltv]}]

barbara:
  question: How was Barbara brought to 256x256?
  adopted: By taking the upper right quarter, which is the picture that comes with Zhang's code.
  source: cited
  others:
    halved:
      answer: By averaging 2x2 blocks of the whole picture.
      contradicted: The Barbara that comes with Zhang's code, which the paper used, is the quarter.
      changes:
        - {experiments: [wavelet, fourier], swap: {barbara256: barbara_halved}, retune: [nltv]}

adm:
  question: What are ADM's weight mu and its penalty?
  adopted: >-
    Those with which it solves ICTDI-∇'s problem: the penalty 1 / tau, and the weight that (2.6) leaves
    the data, gamma / (gamma + 1) / tau.
  source: printed
  others:
    stated:
      answer: That penalty, and the weight gamma / tau that the paper states for ICTDI-∇.
      changes:
        - {experiments: [wavelet], solvers: [adm], parameters: {mu: 2, beta: 0.2}}
        - {experiments: [fourier, rivals_long], solvers: [adm*], parameters: {mu: 10, beta: 1}}
    tuned:
      answer: Those of our grid that have the best PSNR, for each image and domain.
      source: text
      changes:
        - experiments: [wavelet, fourier, rivals_long]
          solvers: [adm*]
          grid: {mu: [0.5, 2, 8, 32], beta: [0.03, 0.1, 0.3]}
          retune: [adm]

framelet:
  question: Which framelet is W?
  adopted: >-
    The simplest of the cited family: linear, at one level, with the threshold scaled by 2^(-l/2) as
    in li2012.
  source: ours
  others:
    cubic:
      answer: The cubic framelet.
      changes:
        - &framelet
          experiments: [wavelet, fourier, rivals_long, parameters]
          solvers: [ictdi_framelet*]
          parameters: {spline: cubic}
    two_levels:
      answer: Two levels.
      changes: [{<<: *framelet, parameters: {levels: 2}}]
    unscaled:
      answer: The threshold is tau itself.
      changes: [{<<: *framelet, parameters: {weighted: false}}]

cubic:
  question: What does Cubic put outside the hull of the known coefficients?
  adopted: A smooth fill.
  source: ours
  others:
    nearest:
      answer: The nearest value.
      changes: [{experiments: [wavelet], solvers: [cubic_lowpass], parameters: {edges: nearest}}]
    zero:
      answer: Zero, as back projection does.
      changes: [{experiments: [wavelet], solvers: [cubic_lowpass], parameters: {edges: zero}}]

frame:
  question: How do ICTDI-BM3D and ADMM-BM3D threshold?
  adopted: Softly or hard, at a multiple of IDTDI's schedule, whichever has the best PSNR.
  source: ours
  others:
    soft:
      answer: Both softly, at the schedule itself.
      changes: [{experiments: [frame], parameters: {p: 1, tau_scale: 1}}]

gammas:
  question: Over which gamma are the methods "not sensitive"?
  adopted: From 10 to 1000, the two values that section 4.1 uses. The data's weight then lies between 0.91 and 1.
  source: text
  terms: {lowest_gamma: 10}
  others:
    from_one:
      answer: From 1, which halves the data's weight, to 1000.
      terms: {lowest_gamma: 1}

words:
  question: How much are "similar", "almost" and "much"?
  adopted: The first two are within 0.5 dB, the tolerance for values; "much" is more than 1 dB.
  source: ours
  terms: {similar: 0.5, much: 1}
  others:
    wide:
      answer: Within 1 dB, and more than 2 dB.
      terms: {similar: 1, much: 2}

rising:
  question: When are the curves of Figures 10 and 12 "almost increasing"?
  adopted: >-
    When no fall is as much as a quarter of the curve's rise. The paper judges by eye. In our Figure 10,
    ICTDI-BM3D dips at the start, and then rises several times as far.
  source: ours
  terms: {share_of_rise: 0.25, greatest_fall: 0}
  others:
    strict:
      answer: When no fall is as much as 0.5 dB.
      terms: {greatest_fall: 0.5}

edge:
  question: When is Slope's horizontal edge "fully recovered"?
  adopted: >-
    When 95% of its length is within a tenth of the grey scale. Our Figure 3 bears that out: IDTDI-BM3D
    passes and its edge is clean, while that of W is smudged.
  source: ours
  terms: {edge_length: 0.95, edge_error: 0.1}
  others:
    lenient:
      answer: When 90% of its length is within a fifth of the grey scale, so that the edge is unbroken.
      terms: {edge_length: 0.9, edge_error: 0.2}
