- where: {item: fig03, metric: [psnr, iterations, ratio]}
  verdict: not comparable
  note: The paper's text mask is not published; this is one of our own.

- where: {metric: ratio, method: fia, verdict: higher}
  note: >-
    This is FIA's printed time over Algorithm 1's, beside our ratio of iterations. Tuned for PSNR, our FIA
    runs much longer than the paper's, whose schedule is not printed.

- where: {metric: ratio, method: fbia}
  note: This is FBIA's printed time over Algorithm 1's, beside our ratio of iterations.

- where: {image: house, metric: psnr, verdict: higher}
  note: >-
    All three methods score higher on House, and on no other image. No reading closes the gap. The
    paper's file of House may differ from ours.

- where: {published: "On text *"}
  note: >-
    This counts iterations, which take equally long in the paper's Figure 3. The seconds in our Figure 3
    are too few to measure reliably.

- where: {published: "Algorithm 1 takes much less time*", method: "*+fia"}
  note: >-
    Time is counted in iterations. Our FIA runs longer than the paper's, so our margin over it is too
    large, but it also leads FIA clearly with a short schedule (fia_schedule=fixed).

- where: {published: "Algorithm 1 takes much less time*", method: "*+fbia", verdict: tie}
  note: >-
    Algorithm 1 clearly needs fewer iterations than FBIA in every case, and each ratio matches the printed one.
    It is only too close to call whether that is "much" less, by a threshold that is ours.

- where: {published: "Almost all PSNRs*", verdict: tie}
  note: >-
    In many cases our tuned FBIA is ahead, by under 0.1 dB. The paper prints no settings for it.

- where: {published: "*FBIA oscillates*", verdict: fails}
  note: >-
    In our Figure 2 the PSNR of FBIA rises in steps. Its settings and the end of its inner loop are our
    choices, as the paper prints neither. It does oscillate with one inner step (fbia_loops=one) or a
    stricter tolerance (fbia_settings=strict), but the printed times rule those out.
