- {where: {metric: ratio}, timed: true}
- {where: {metric: claim, published: "* time*"}, timed: true}

- where: {metric: ratio}
  verdict: not comparable
  note: &programs >-
    This compares different programs. The paper's mix MATLAB and C, and we do not have them; ours
    are other kernels.

- where: {published: ["*the least time*", "*the most time", "*two rivals on the frame"]}
  verdict: not comparable
  note: *programs

- where: {metric: iterations, method: [nltv, idtdi_bm3d]}
  verdict: calibrated
  note: The paper fixes this count, and so do we.
