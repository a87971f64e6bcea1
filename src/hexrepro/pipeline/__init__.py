"""The jobs that belong to no study, and what plans a run. None of it knows Snakemake."""
