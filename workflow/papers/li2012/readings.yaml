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
  adopted: One, which section 2 says is usually enough.
  source: text

fia_schedule:
  question: How does FIA's threshold fall?
  adopted: By the schedule of our grid that has the best PSNR, for each image and level.
  source: ours
  others:
    fixed:
      answer: From 32 to 1, halved every 20 iterations, which makes the 120 of Figure 3.
      changes:
        - experiments: [impulses, text]
          solvers: [fia]
          parameters: {threshold: 32, final_threshold: 1, hold: 20}

detector:
  question: Which pixels does the adaptive median filter label as noise?
  adopted: Every pixel that it changes, with windows up to 39x39.
  source: ours
  others:
    extremes:
      answer: Only those of them that are black or white.
      changes:
        - {experiments: [impulses], degradation: {strict: true}, retune: [fia, fbia]}

start:
  question: Which image do the methods start from under impulse noise?
  adopted: The output of the median filter.
  source: ours
  others:
    noisy:
      answer: The noisy image.
      changes:
        - {experiments: [impulses], degradation: {start_on_noise: true}, retune: [fia]}

stopping:
  question: Over which pixels does Algorithm 1 measure its relative change?
  adopted: The missing ones, which section 2 calls u.
  source: ours
  others:
    all:
      answer: All, as section 4 calls u the denoised image.
      changes:
        - experiments: [impulses, text]
          solvers: [framelet_sb]
          parameters: {watch_all_pixels: true}

lena:
  question: How was Lena brought to 256x256?
  adopted: By taking every second pixel.
  source: ours
  others:
    halved:
      answer: By averaging 2x2 blocks.
      changes:
        - {experiments: [impulses], swap: {lena256: lena_halved}, retune: [fia, fbia]}

text:
  question: What text covers Cameraman in Figure 3?
  adopted: Lines of our own, in bold letters of 16 pixels.
  source: ours
  others:
    small:
      answer: Letters of 11 pixels.
      changes: [{experiments: [text], degradation: {size: 11}, retune: [fia, fbia]}]
    large:
      answer: Letters of 24 pixels.
      changes: [{experiments: [text], degradation: {size: 24}, retune: [fia, fbia]}]

words:
  question: How much are "almost all" and "much less"?
  adopted: 80% of the cells, and a factor of 1.5. The paper's own Table 1 meets both.
  source: ours
  terms: {almost_all: 0.8, much: 1.5}
  others:
    loose:
      answer: Two thirds of the cells, and any factor.
      terms: {almost_all: 0.66, much: 1}
