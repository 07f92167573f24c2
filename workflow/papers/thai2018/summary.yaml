doi: 10.1098/rsos.171176
idea: >-
  Split a noisy image with holes into cartoon, texture and noise. Fill the cartoon smoothly, and the texture
  from similar patches.
caveat: Judged on our own images, with a solver rebuilt from the paper's prose.
# The report's first page shows the first three.
causes:
  - cause: We worked from extracted text, which has lost the paper's equations and figures.
    detail: >-
      We found no code either. For the morphology, filling and denoising we ran no other readings, so the
      claims about texture rest on our choices. The paper links its data on figshare, which we could not reach.
  - cause: At noise 100, our DG3PD restores only a part of the texture, though its rivals restore none.
    detail: >-
      Figure 6 shows that, so the main claim is mixed. With lighter noise (noise=medium) it holds. We do not
      know whether our drawing or our solver makes the difference from the paper.
  - cause: The paper judges by eye, so the measures and thresholds are ours.
    detail: >-
      We set each threshold so that it agrees with what our own figure shows, and list a stricter or a looser
      one as a reading. One such is hardly_seen=strict, for the residuals in Figure 14.
