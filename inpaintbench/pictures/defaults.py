"""The method that each repair uses unless it is told another.

Each is the leaderboard's best among those that take under a tenth of a second on 256x256.
"""

INPAINT = "framelet_sb"
REMOVE_IMPULSES = "framelet_sb"
DEJPEG = "bm3d_dequantize"
