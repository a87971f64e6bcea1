# What goes beyond the paper. docs/studies.md explains each study.

from hexrepro.analysis.studies.proportions import prototype, shape_name

SHAPES = SETTINGS.studies.shapes
# Ladders of one shape are joined, and a rung that they share keeps its larger run.
RUNGS = {
    rung: max(other.get(rung, 0) for other in SETTINGS.studies.finite_size)
    for ladder in SETTINGS.studies.finite_size
    for rung in ladder
}
SHAPES_RUN = [counts_file(*entry) for entry in SHAPES.items()]
RUNGS_RUN = [counts_file(*entry) for entry in RUNGS.items()]

# What the verdict reads, and the figures, of whichever studies the config has.
FINDINGS, STUDY_PLOTS = [], []
if SHAPES:
    FINDINGS += ["results/studies/shapes.csv", "results/studies/shapes_fit.csv"]
    STUDY_PLOTS += ["shapes", "shapes_residuals"]
if RUNGS:
    FINDINGS += ["results/studies/finite_size.csv"]
    STUDY_PLOTS += sorted({f"finite_size_{shape_name(rung)}" for rung in RUNGS})
if SETTINGS.studies.rare_events:
    FINDINGS += ["results/studies/rare_events.csv", "results/studies/rare_events.json"]
    STUDY_PLOTS += ["rare_events"]


def findings(wildcards):
    """An input function, so that a config without studies still serves the other targets."""
    if not FINDINGS:
        sys.exit(
            "hexrepro: the config has no studies. Put shapes, finite_size or rare_events under "
            "'studies:' in config.yaml; docs/studies.md has an example."
        )
    return FINDINGS


rule studies:
    input:
        "results/studies/verdict.txt",
        "results/studies.pdf",
    localrule: True


rule shapes_comparison:
    input:
        theory=theory_files(SHAPES),
        counts=counts_files(SHAPES),
        code=stamp("shapes_comparison", "comparison.py", run=SHAPES_RUN),
    output:
        "results/studies/shapes.csv",
    log:
        "results/logs/shapes_comparison.log",
    localrule: True
    shell:
        job("comparison.py", "{output:q} {input.theory:q} {input.counts:q}")


rule shapes_fit:
    input:
        comparison="results/studies/shapes.csv",
        code=stamp("shapes_fit", "fit_table.py"),
    output:
        "results/studies/shapes_fit.csv",
    log:
        "results/logs/shapes_fit.log",
    localrule: True
    shell:
        job("fit_table.py", "{input.comparison:q} {output:q}")


rule shapes_figure:
    input:
        comparison="results/studies/shapes.csv",
        code=stamp("shapes_figure", "shapes_figure.py"),
    output:
        "figures/shapes.pdf",
        report("figures/shapes.png", caption="../captions/shapes_figure.rst", category="Studies"),
    log:
        "results/logs/shapes_figure.log",
    localrule: True
    shell:
        job("shapes_figure.py", "{input.comparison:q} {output:q}")


rule residuals_figure:
    input:
        comparison="results/studies/shapes.csv",
        fit="results/studies/shapes_fit.csv",
        code=stamp("residuals_figure", "residuals_figure.py"),
    output:
        "figures/shapes_residuals.pdf",
        report(
            "figures/shapes_residuals.png",
            caption="../captions/residuals_figure.rst",
            category="Studies",
        ),
    log:
        "results/logs/residuals_figure.log",
    localrule: True
    shell:
        job("residuals_figure.py", "{input.comparison:q} {input.fit:q} {output:q}")


rule ladder_comparison:
    input:
        theory=theory_files(dict.fromkeys(map(prototype, RUNGS))),
        counts=counts_files(RUNGS),
        code=stamp("ladder_comparison", "ladder_comparison.py", run=RUNGS_RUN),
    output:
        "results/studies/finite_size.csv",
    log:
        "results/logs/ladder_comparison.log",
    localrule: True
    shell:
        job("ladder_comparison.py", "{output:q} {input.theory:q} {input.counts:q}")


rule extrapolation:
    input:
        comparison="results/studies/finite_size.csv",
        code=stamp("extrapolation", "extrapolation.py"),
    output:
        report(
            "results/studies/finite_size_limits.csv",
            caption="../captions/limits_table.rst",
            category="Studies",
        ),
        "results/studies/finite_size_fits.csv",
    log:
        "results/logs/extrapolation.log",
    localrule: True
    shell:
        job("extrapolation.py", "{input.comparison:q} {output:q}")


rule finite_size_figure:
    input:
        comparison="results/studies/finite_size.csv",
        code=stamp("finite_size_figure", "finite_size_figure.py"),
    output:
        "figures/finite_size_{shape}.pdf",
        report(
            "figures/finite_size_{shape}.png",
            caption="../captions/finite_size_figure.rst",
            category="Studies",
        ),
    log:
        "results/logs/finite_size_figure/{shape}.log",
    localrule: True
    shell:
        job("finite_size_figure.py", "{input.comparison:q} {wildcards.shape} {output:q}")


rule studies_provenance:
    input:
        shapes=counts_files(SHAPES),
        rungs=counts_files(RUNGS),
        code=stamp(
            "studies_provenance", "provenance.py", run=SHAPES_RUN + RUNGS_RUN, versions=versions()
        ),
    output:
        "results/studies/provenance.json",
    log:
        "results/logs/studies_provenance.log",
    localrule: True
    shell:
        job("provenance.py", "{output:q} {SETTINGS.counts} {input.shapes:q} {input.rungs:q}")


rule studies_verdict:
    input:
        findings=findings,
        code=stamp("studies_verdict", "studies_verdict.py", findings=FINDINGS),
    output:
        "results/studies/verdict.txt",
    log:
        "results/logs/studies_verdict.log",
    localrule: True
    shell:
        job("studies_verdict.py", "{output:q} {input.findings:q}")


rule studies_pdf:
    input:
        findings=findings,
        provenance=rules.studies_provenance.output if SHAPES or RUNGS else [],
        figures=expand("figures/{name}.pdf", name=STUDY_PLOTS),
        # Not read: listed so that asking for the report brings back any that were deleted.
        previews=expand("figures/{name}.png", name=STUDY_PLOTS),
        limits=rules.extrapolation.output if RUNGS else [],
        code=stamp(
            "studies_pdf",
            "studies_report.py",
            findings=FINDINGS,
            seed=SETTINGS.seed,
            counts=SETTINGS.counts,
            versions=versions(),
        ),
    output:
        report("results/studies.pdf", caption="../captions/studies_report.rst", category="Report"),
    log:
        "results/logs/studies_pdf.log",
    localrule: True
    shell:
        job(
            "studies_report.py",
            "{output:q} {SETTINGS.seed} {SETTINGS.counts} "
            "{input.findings:q} {input.provenance:q} {input.figures:q}",
        )
