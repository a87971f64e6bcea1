# snakemake --profile profiles/slurm        docs/clusters.md has the measurements behind these.

executor: slurm
jobs: 100
latency-wait: 60

# Only the two simulating rules are submitted. The others take seconds and are `localrule`s.
local-cores: 2

# About twice the measured memory. The minutes allow for a cold start on a slow node without AVX2.
set-resources:
  shard: {mem_mb: 400, runtime: 15}
  splitting_shard: {mem_mb: 450, runtime: 15}

# If your site needs them:
# default-resources:
#   slurm_account: my-account
#   slurm_partition: my-partition
