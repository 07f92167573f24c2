doi: 10.1109/TIP.2014.2362051
idea: >-
  Inpaint in stages. Each stage finds the large framelet coefficients, which mark edges, and the next one
  does not shrink them.
# The report's first page shows the first three.
causes:
  - cause: Three of its six images have no known source, so most values cannot be compared.
    detail: >-
      They are a checkerboard, a bowl, and a bar pattern that it calls "lena". It shows Figures 5, 6, 16 and 17
      on that pattern and says that its other images behave alike, so we use Cameraman and Boat.
  - cause: We worked from text that was extracted from the paper, and its tables are damaged.
    detail: >-
      Our copy has lost the figures and the rows of Man, and a few of its cells cannot be right. That damage is
      ours, not the authors', and we compare none of those cells.
  - cause: At noise 10, the rival MDAL is sometimes higher, and the oracle IISD-SB is off in both directions.
    detail: >-
      We do not know why. We use the printed settings of MDAL, and tune its lambda as the paper did. The paper chose
      mu and beta for each case, while we keep the defaults of its code (the reading mu_and_beta).
  - cause: Our copy and the authors' code differ in one constant.
    detail: >-
      The weights fall from level to level by 1/2 in our copy, and by 1/4 in the code. We follow the code, and
      the findings show what the difference costs.
