format_version: 1

# How many random draws of each degradation a tabled value is the mean of.
draws: 3

# With a seed, a benchmark's draws stay the same wherever its folders are moved.
# seed: 0

# Folders with the papers' source images, searched after INPAINTBENCH_DATA and before the cache.
image_folders: []

# Methods to show in a paper's tables and comparison figures, beside its own.
# add_to_papers:
#   li2012: [my_method]

# Keys of your own, for your own rules.
# custom:
#   samples: [a, b]

# Comparisons of your own. Each name is a target.
# benchmarks:
#   holiday:
#     images: photos
#     degradations:
#       half: {kind: random_pixels, share: 0.5}
#     methods:
#       - telea
#       - {method: framelet_sb, grid: {levels: [1, 2]}}
