doi: 10.1098/rsos.171176
idea: >-
  Split a noisy image with holes into cartoon, texture and noise. Fill the cartoon smoothly, and the texture
  from similar patches.
# The report's first page shows the first three.
causes:
  - cause: We lack its images, code and equations, so we rebuilt the method from its prose.
    detail: >-
      The claims are judged on a drawing of our own, at noise 100. For the morphology, filling and denoising we
      ran no other readings, so the claims about texture rest on our choices.
  - cause: It judges by eye. The claim that fails does so by a measure and a threshold of ours.
    detail: >-
      It is about e1, e2 and e, the solver's three forms of the residual. In our Figure 14 too, the cartoon can
      hardly be seen in them.
  - cause: On our second drawing, the main claim becomes a tie.
    detail: >-
      There, three very different settings score within 0.04 dB of each other in tuning, so what image=second
      changes rests on a narrow win.
