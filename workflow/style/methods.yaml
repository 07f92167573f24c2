# Okabe and Ito's palette for colour-blind readers, each colour with its own dashes and marker.
palette:
  - ["#D55E00", solid, o]
  - ["#0072B2", dashed, s]
  - ["#009E73", dashdot, "^"]
  - ["#CC79A7", solid, D]
  - ["#E69F00", dashed, v]
  - ["#56B4E9", dashdot, P]
  - ["#000000", dotted, x]
  - ["#777777", dotted, "+"]

# A method's place in the palette. One that is not listed gets a place that its rivals leave free.
methods:
  framelet_sb: 0
  fia: 1
  fbia: 2
  amf: 7
  idtdi_bm3d: 0
  adm: 1
  nltv: 2
  ictdi_bm3d: 3
  ictdi_gradient: 4
  ictdi_framelet: 5
  admm_bm3d: 6
  jlisd_sb: 0
  sb: 1
  mdal: 2
  isd_sb: 4
  iisd_sb: 6
  framelet_dequantize: 0
  tv_dequantize: 1
  xiong_deblock: 2
  half_bit: 7
  low_rank: 3
  bm3d_dequantize: 4
  fsr: 5
  low_rank_fast: 2
  ffdnet_pnp: 6
  dncnn3: 1
