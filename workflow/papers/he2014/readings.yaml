level_weights:
  question: How does SB's lambda fall from level to level?
  adopted: By 1/4. The 1/2 that section IV-A prints is a misprint.
  source: code

cameraman:
  question: Which file is Cameraman?
  adopted: The one that comes with the code. It is smoother than the usual one.
  source: code

scores:
  question: How are SNR and SSIM computed?
  adopted: >-
    SNR with 20 log10, where the paper prints 10 log10. SSIM with a range of 1 on grey levels up to
    255 (the column ssim_range1); our tables give the usual one too.
  source: code

solver:
  question: What are the details of Algorithms 1 and 2?
  adopted: >-
    A periodic boundary, iterates clipped to 0..255, and stages that start from alpha = v = W u.
    The printed A^T is A^T f, and the coefficients that (22) spares stay as they are.
  source: code

threshold:
  question: Which maximum do (26) and (28) start from?
  adopted: That over all bands, low-pass too, divided by rho^(s+1) or eta^(s+1) after stage s ≥ 1.
  source: code

mu_and_beta:
  question: What are SB's mu and beta, which the support methods share?
  adopted: Those of our grid that give SB its best SNR, for each image and case.
  source: ours
  others:
    demo:
      answer: mu 0.01 and beta 2 throughout, as in the authors' demo.
      changes:
        - experiments: [sigma5, sigma10, other_noise, lines, more_stages]
          images: &identified [cameraman_he2014, boat]
          solvers: ["*sb*"]
          parameters: {mu: 0.01, beta: 2}

mdal_decay:
  question: How does MDAL's lambda fall from level to level?
  adopted: By 1/4, as SB's does. Its hard threshold then halves.
  source: ours
  others:
    half:
      answer: By 1/2, as the paper prints it for SB.
      changes:
        - &mdal
          experiments: [sigma5, sigma10, other_noise, lines]
          images: *identified
          solvers: [mdal]
          parameters: {decay: 0.5}
          retune: [mdal]
    sixteenth:
      answer: By 1/16, so that its threshold falls as SB's does.
      changes: [{<<: *mdal, parameters: {decay: 0.0625}}]

mdal_start:
  question: Where does MDAL start?
  adopted: From zero and with a periodic boundary, as SB does.
  source: ours
  others:
    filled:
      answer: From smoothly filled holes, which lets it take a much smaller lambda.
      changes: [{<<: *mdal, parameters: {warm_start: true}}]

oracle:
  question: How many stages does IISD-SB take?
  adopted: Four, as ISD-SB does.
  source: ours
  others:
    three:
      answer: Three, as the authors' demo does.
      changes:
        - experiments: [sigma5, sigma10, other_noise, lines]
          images: *identified
          solvers: [iisd_sb]
          parameters: {stages: 3}

boat:
  question: How was Boat brought to 256x256?
  adopted: By averaging 2x2 blocks.
  source: ours
  others:
    decimated:
      answer: By taking every second pixel.
      changes:
        - experiments: [sigma5, sigma10, other_noise, more_stages]
          swap: {boat: boat_decimated}
          retune: [sb, mdal]

lines:
  question: Which lines cover the images of Figure 13?
  adopted: 14 random curves, 3 pixels wide.
  source: ours
  others:
    thick:
      answer: 7 curves, 6 pixels wide.
      changes:
        - experiments: [lines]
          images: *identified
          degradation: {count: 7, width: 6}
          retune: [sb, mdal]

words:
  question: How much are "much better" and "not very sensitive"?
  adopted: More than 0.5 dB or 0.02 SSIM, which the paper's own tables meet; and within 0.5 dB.
  source: ours
  terms: {much: {snr: 0.5, ssim: 0.02}, insensitive: 0.5}
  others:
    loose:
      answer: Any lead; and within 1 dB.
      terms: {much: {snr: 0, ssim: 0}, insensitive: 1}

fast_decay:
  question: When do sorted magnitudes decay fast?
  adopted: When the largest tenth holds most of the energy. Of Gaussian values it holds 44%.
  source: ours
  terms: {head_energy: 0.5}
  others:
    strict:
      answer: When it holds 90%.
      terms: {head_energy: 0.9}

longer:
  question: How long is "2-3 times longer" than SB?
  adopted: 3 to 4 times as long, as the paper's 3 and 4 stages suggest.
  source: ours
  terms: {times_as_long: [3, 4]}
  others:
    as_long:
      answer: 2 to 3 times as long.
      terms: {times_as_long: [2, 3]}
