# What ./run passes to Snakemake unless SNAKEMAKE_PROFILE or --profile names another profile.
cores: all
keep-going: true
rerun-incomplete: true
show-failed-logs: true
# Progress, failures and the result. With -p, Snakemake prints its full output instead.
logger: [inpaintbench]
# The default scheduler solves an integer program each time a job ends.
scheduler: greedy
