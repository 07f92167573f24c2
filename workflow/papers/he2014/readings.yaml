level_weights:
  question: How does SB's lambda fall from level to level?
  adopted: By 1/4, as in the authors' code. Our copy of section IV-A has 1/2.
  source: code

images:
  question: Which files are Cameraman, Boat and Man?
  adopted: >-
    The authors' own. Cameraman comes with this paper's code, and is smoother than the usual one. Boat
    and Man come with the code of a later paper of theirs.
  source: code

scores:
  question: How are SNR and SSIM computed?
  adopted: >-
    SNR with 20 log10, where our copy of the paper has 10 log10. SSIM with a range of 1 on grey levels up to
    255 (the column ssim_range1); our tables give the usual one too.
  source: code

solver:
  question: What are the details of Algorithms 1 and 2?
  adopted: >-
    A periodic boundary, iterates clipped to 0..255, and stages that start from alpha = v = W u.
    The A^T in our copy is A^T f, and the coefficients that (22) spares stay as they are.
  source: code

threshold:
  question: Which maximum do (26) and (28) start from?
  adopted: That over all bands, low-pass too, divided by rho^(s+1) or eta^(s+1) after stage s ≥ 1.
  source: code

mu_and_beta:
  question: What are SB's mu and beta, which the support methods share?
  adopted: mu 0.02 and beta 1 throughout, the defaults that the code's ReadMe.txt states.
  source: code
  others:
    demo:
      answer: mu 0.01 and beta 2 throughout, as in the authors' demo.
      source: code
      changes:
        - &shared
          experiments: [sigma5, sigma10, other_noise, lines, more_stages, rho_and_eta]
          images: &identified [cameraman_he2014, boat_he2014, man_he2014]
          solvers: ["*sb*"]
          parameters: {mu: 0.01, beta: 2}
    tuned:
      answer: Those of our grid that give SB its best SNR, for each image and case.
      source: text
      changes:
        - <<: *shared
          parameters: {}
          grid: {mu: [0.01, 0.02, 0.05, 0.1], beta: [0.125, 0.5, 1, 2, 4, 8]}
          retune: [sb]

mdal_decay:
  question: How does MDAL's lambda fall from level to level?
  adopted: By 1/4, as SB's does. Its hard threshold then halves.
  source: ours
  others:
    half:
      answer: By 1/2, as our copy of the paper has it for SB.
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
  source: printed
  others:
    three:
      answer: Three, which is the default of the authors' code for every method.
      source: code
      changes:
        - experiments: [sigma5, sigma10, other_noise, lines]
          images: *identified
          solvers: [iisd_sb]
          parameters: {stages: 3}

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
          retune: [mdal]

words:
  question: How much are "much better" and "not very sensitive"?
  adopted: >-
    "Much better" is more than 0.5 dB or 0.02 SSIM, which the paper's own tables meet. "Not very sensitive"
    is within those amounts.
  source: ours
  terms: {much: {snr: 0.5, ssim: 0.02}, insensitive: {snr: 0.5, ssim: 0.02}}
  others:
    loose:
      answer: Any lead is much better, and within 1 dB or 0.04 SSIM is not very sensitive.
      terms: {much: {snr: 0, ssim: 0}, insensitive: {snr: 1, ssim: 0.04}}

linear:
  question: When does the SNR fall linearly?
  adopted: >-
    When it stays within 1 dB of a straight line. The paper judges by eye, and on the axes of our Figure 14,
    which span over 10 dB, such curves look straight.
  source: ours
  terms: {off_the_line: 1, share_of_fall: 0}
  others:
    strict:
      answer: >-
        When it is nearer to a straight line than to a parabola, which strays from its best line by an
        eighth of its fall.
      terms: {off_the_line: 0, share_of_fall: 0.0625}

sweeps:
  question: Over which rho and eta is the result "not very sensitive"?
  adopted: >-
    The neighbours of the paper's own 3 and 11, from 2.5 to 4 and from 7 to 15. The sentence before the
    claim warns of excessively large or small values.
  source: ours
  terms: {rho: [2.5, 4], eta: [7, 15]}
  others:
    wide:
      answer: All of our Figures 16 and 17, which go from 2 to 6 and from 3 to 30.
      terms: {rho: [2, 6], eta: [3, 30]}

longer:
  question: How long is "2-3 times longer" than SB?
  adopted: 3 to 4 times as long, as the paper's 3 and 4 stages suggest.
  source: ours
  terms: {times_as_long: [3, 4]}
  others:
    as_long:
      answer: 2 to 3 times as long.
      terms: {times_as_long: [2, 3]}
