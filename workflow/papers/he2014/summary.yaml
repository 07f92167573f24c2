doi: 10.1109/TIP.2014.2362051
idea: >-
  Inpaint in stages. Each stage finds the large framelet coefficients, which mark edges, and the next one
  does not shrink them.
# The report's first page shows the first three.
causes:
  - cause: Three of the five images in its tables have no known source, so most values cannot be compared.
    detail: >-
      They are a checkerboard, a bowl, and a bar pattern that it calls "lena". It shows Figures 5, 6, 16 and 17
      on that pattern and says that its other images behave alike, so we use Cameraman and Boat. Four cells or
      rows look misprinted and one row is stray; these are not compared either.
  - cause: The rival method MDAL often scores a little higher, as we tune it and the paper prints no settings.
    detail: The oracle IISD-SB is off by about 1 dB at noise 10, in both directions.
  - cause: The mixed claim and the failing one use words, such as "linearly", for which we had to set a measure.
    detail: Under looser measures (linear=by_eye and words=loose), the first holds and the second is a tie.
  - cause: The paper misprints one constant.
    detail: >-
      Its weights fall by 1/2 from level to level, and those of the authors' code by 1/4. We follow the code, and
      the findings give the cost of the misprint. We also take that code's defaults for mu and beta, after
      comparing three answers with the printed values (the reading mu_and_beta).
