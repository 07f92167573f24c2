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
# sacct needs SLURM's accounting. Without that, the run would wait for good.
slurm-status-command: squeue
default-resources:
  slots: 1
  # slurm_account: my_account
  # slurm_partition: my_partition

# Short jobs are submitted in groups. The jobs of a group share one slot, and so run in turn.
resources:
  slots: 1
set-resource-scopes:
  slots: local
group-components:
  kernels: 12
  problems: 32
  quick_methods: 16
  scores: 32
  outputs: 16
groups:
  compile_kernels: kernels
  degrade: problems
  score: scores
  score_added: scores
  figure: outputs
  table: outputs
  scenes: outputs
  paper_scorecard: outputs
  restore_adm: quick_methods
  restore_amf: quick_methods
  restore_back_projection: quick_methods
  restore_biharmonic: quick_methods
  restore_cubic_lowpass: quick_methods
  restore_fbia: quick_methods
  restore_fia: quick_methods
  restore_framelet_dequantize: quick_methods
  restore_framelet_sb: quick_methods
  restore_half_bit: quick_methods
  restore_ictdi_framelet: quick_methods
  restore_ictdi_gradient: quick_methods
  restore_iisd_sb: quick_methods
  restore_isd_sb: quick_methods
  restore_jlisd_sb: quick_methods
  restore_mdal: quick_methods
  restore_navier_stokes: quick_methods
  restore_sb: quick_methods
  restore_telea: quick_methods
  restore_tv_dequantize: quick_methods
  restore_tvl2: quick_methods
  restore_xiong_deblock: quick_methods
