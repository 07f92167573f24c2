boundary:
  question: How does the framelet treat the image's boundary?
  adopted: It mirrors the image, as section 3 assumes.
  source: text

fbia_norm:
  question: Does FBIA shrink the low-pass band?
  adopted: >-
    No. Model (5) as printed counts that band, which pulls holes towards black, but section 4 calls
    sparing it the standard practice.
  source: text

fbia_loops:
  question: How many steps of (7) does FBIA take for each step of (6)?
  adopted: >-
    As many as it takes to converge, since section 1 takes the limit of (7) as the next iterate. The
    inner loop ends by the paper's one stopping rule, at a relative change of 0.001.
  source: text
  others:
    one:
      answer: One, as is usual in split Bregman iteration. Section 2 says so of Algorithm 1.
      source: cited
      changes:
        - &loops
          experiments: [impulses, text]
          solvers: [fbia]
          parameters: {inner_steps: 1, inner_tolerance: 0}
          retune: [fbia]
    two:
      answer: Two.
      changes: [{<<: *loops, parameters: {inner_steps: 2, inner_tolerance: 0}}]

fia_schedule:
  question: How does FIA's threshold fall?
  adopted: >-
    It is halved after a fixed number of iterations, as section 1 says. That number is the one with the
    best PSNR for each image and level, as section 4 says. The ends, 32 and 1, are ours.
  source: text
  others:
    fixed:
      answer: From 32 to 1, halved every 20 iterations at all levels, which makes the 120 of Figure 3.
      changes: [{experiments: [impulses, text], solvers: [fia], parameters: {hold: 20}}]
    tuned:
      answer: The two ends are tuned as well.
      source: text
      changes:
        - experiments: [impulses, text]
          solvers: [fia]
          grid: {threshold: [8, 32], final_threshold: [2, 0.5, 0.125], hold: [10, 20, 40, 80]}
          retune: [fia]

fbia_settings:
  question: What are FBIA's gamma, mu and tolerance?
  adopted: Those of our grid that have the best PSNR, for each image and level, as section 4 says.
  source: text
  others:
    strict:
      answer: The same, but always with the stricter tolerance of 0.0001.
      changes:
        - experiments: [impulses, text]
          solvers: [fbia]
          parameters: {tolerance: 0.0001}
          grid: {gamma: [0.025, 0.05, 0.1, 0.2], mu: [0.1, 1, 10]}
          retune: [fbia]
    shared:
      answer: The gamma of 0.2 and the tolerance of 0.001 that Algorithm 1 has, and a mu of 1.
      changes:
        - experiments: [impulses, text]
          solvers: [fbia]
          parameters: {gamma: 0.2, mu: 1, tolerance: 0.001}

detector:
  question: Which pixels does the adaptive median filter label as noise?
  adopted: Every pixel that it changes, with windows up to 39x39.
  source: ours
  others:
    extremes:
      answer: Only those of them that are black or white.
      changes:
        - {experiments: [impulses], degradation: {strict: true}, retune: [fbia]}

start:
  question: Which image do the methods start from under impulse noise?
  adopted: The noisy image, as line 1 of Algorithm 1 has it.
  source: text
  others:
    filtered:
      answer: The output of the median filter.
      contradicted: Algorithm 1 starts from the observed image, and section 4 has the filter only label pixels.
      changes:
        - {experiments: [impulses], degradation: {start_on_noise: false}, retune: [fbia]}

stopping:
  question: Over which pixels does Algorithm 1 measure its relative change?
  adopted: All, as the rule in section 4 speaks of the restored image.
  source: text
  others:
    missing:
      answer: The missing ones, which section 2 calls u.
      source: text
      changes:
        - experiments: [impulses, text]
          solvers: [framelet_sb]
          parameters: {watch_all_pixels: false}

lena:
  question: How was Lena brought to 256x256?
  adopted: By taking every second pixel.
  source: ours
  others:
    halved:
      answer: By averaging 2x2 blocks.
      changes:
        - {experiments: [impulses], swap: {lena256: lena_halved}, retune: [fbia]}

text:
  question: What text covers Cameraman in Figure 3?
  adopted: Lines of our own, in bold letters of 16 pixels.
  source: ours
  others:
    small:
      answer: Letters of 11 pixels.
      changes: [{experiments: [text], degradation: {size: 11}, retune: [fbia]}]
    large:
      answer: Letters of 24 pixels.
      changes: [{experiments: [text], degradation: {size: 24}, retune: [fbia]}]

words:
  question: How much are "almost all" and "much"?
  adopted: >-
    80% of the values, and a factor clearly over 1.2. Times must show that factor in the median, as those
    of the paper's own Table 1 do, and must be clear of a tie in every case.
  source: ours
  terms: {almost_all: 0.8, much: 1.2}
  others:
    loose:
      answer: Two thirds of the values, and any factor.
      terms: {almost_all: 0.66, much: 1}
