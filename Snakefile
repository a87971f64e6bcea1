# Percolation crossing probabilities in hexagons (arXiv:1407.8163), rebuilt and checked.
# Settings are in config.yaml; docs/architecture.md has the rule graph.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/inputs.smk"
include: "workflow/rules/theory.smk"
include: "workflow/rules/simulation.smk"
include: "workflow/rules/comparison.smk"
include: "workflow/rules/tables.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/diagrams.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/shapes.smk"
include: "workflow/rules/finite_size.smk"
include: "workflow/rules/rare_events.smk"
include: "workflow/rules/studies.smk"
include: "workflow/rules/archive.smk"
include: "workflow/rules/scheduler.smk"
include: "workflow/rules/messages.smk"


rule all:
    default_target: True
    input:
        "results/report.pdf",
        "results/verdict.txt",
        counts_files(SETTINGS.hexagons),
