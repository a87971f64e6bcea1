# Percolation crossing probabilities in hexagons (arXiv:1407.8163), rebuilt and checked.
# Settings are in config.yaml; docs/architecture.md has the rule graph.

import sys

from snakemake.utils import min_version

try:
    from hexrepro.studies.registry import STUDIES
except ModuleNotFoundError:
    sys.exit("hexrepro is not installed here: use ./run snakemake, or first run pip install .")

min_version("9.27")
HOME = workflow.current_basedir


include: "workflow/rules/settings.smk"
include: "workflow/rules/jobs.smk"
include: "workflow/rules/files.smk"
include: "workflow/rules/theory.smk"
include: "workflow/rules/simulation.smk"
include: "workflow/rules/archive.smk"
include: "workflow/rules/recurring.smk"
include: "workflow/rules/ladders.smk"
include: "workflow/rules/paper/tables.smk"
include: "workflow/rules/paper/figures.smk"
include: "workflow/rules/paper/report.smk"


for name in STUDIES:

    include: f"workflow/rules/studies/{name}.smk"


include: "workflow/rules/studies.smk"
include: "workflow/rules/docs.smk"
include: "workflow/rules/scheduler.smk"
include: "workflow/rules/messages.smk"


# A target lists all that it promises: Snakemake remakes a missing file only if it is asked for.
rule all:
    default_target: True
    input:
        "results/report.pdf",
        "results/verdict.txt",
        "results/provenance.json",
        PAPER_TABLES,
        figure_files(PAPER_FIGURES),
        merged_files(SETTINGS.hexagons),
