- {where: {metric: claim, published: "*less time*"}, timed: true}

- where: {item: fig03, metric: [psnr, iterations]}
  verdict: not comparable
  note: The paper's text mask is not published; this is one of our own.

- where: {image: house, method: fia, verdict: higher}
  note: >-
    Our search lowers the threshold to 1/8; see the reading fia_schedule. House is also easier here
    for all three methods.

- where: {image: house, verdict: higher}
  note: >-
    All three methods score higher on House, at every level, and on no other image. Another start
    or stopping rule does not close the gap. The paper's file of House may differ from ours.

- where: {published: "*best PSNR*", verdict: [tie, depends]}
  note: >-
    At one level the three methods minimise nearly the same norm, so only where they stop sets them
    apart.
