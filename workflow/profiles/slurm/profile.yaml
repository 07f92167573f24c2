# Needs: pip install snakemake-executor-plugin-slurm
executor: slurm
jobs: 100
keep-going: true
rerun-incomplete: true
show-failed-logs: true
# Progress, failures and the result. With -p, Snakemake prints its full output instead.
logger: [inpaintbench]
# Shared file systems can be slow to show a finished job's files.
latency-wait: 60
# default-resources:
#   slurm_account: my_account
#   slurm_partition: my_partition
