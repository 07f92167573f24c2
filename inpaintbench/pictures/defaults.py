"""Name the method that each repair uses unless it is told another.

Each is at or near the top of the leaderboard's methods that take under 0.1 s on 256x256.
"""

INPAINT = "framelet_sb"
REMOVE_IMPULSES = "framelet_sb"
DEJPEG = "bm3d_dequantize"
