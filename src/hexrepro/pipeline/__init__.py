"""What the Snakefile needs to plan a run. None of it knows Snakemake."""
