# Percolation crossing probabilities in hexagons (arXiv:1407.8163), rebuilt and checked.
# Settings are in config.yaml. Each rule runs a script of workflow/scripts/.


# Read the config.
include: "workflow/setup.smk"
# The theory: m₂ for each side length, then the integrals.
include: "workflow/rules/m2.smk"
include: "workflow/rules/integrals.smk"
# The simulation: shards of samples, then their merging.
include: "workflow/rules/shards.smk"
include: "workflow/rules/merge.smk"
# The results.
include: "workflow/rules/tables.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/report.smk"
# Beyond the paper: the studies, the shipped counts, and the pictures in docs/.
include: "workflow/rules/studies.smk"
include: "workflow/rules/archive.smk"
include: "workflow/rules/docs.smk"


# A target lists all that it promises: Snakemake remakes a missing file only if it is asked for.
rule all:
    """The paper: its report, tables and figures."""
    default_target: True
    input:
        report="results/report.pdf",
        verdict="results/verdict.txt",
        provenance="results/provenance.json",
        tables=[
            rules.comparison.output,
            rules.fit_table.output,
            rules.asymptotes_table.output,
            rules.errors_table.output,
            rules.summary_table.output,
            rules.audit_table.output,
            rules.verdict.output.macros,
        ],
        figures=[
            rules.probabilities_figure.output,
            rules.logarithmic_figure.output,
            rules.errors_figure.output,
        ],
        diagrams=expand(
            "figures/{diagram}.{suffix}",
            diagram=["events", "cardy_subtraction", "lattice_map", "hull_walks", "hitting_order"],
            suffix=["pdf", "png"],
        ),
        counts=hexflow.merged_files("paper"),
