# The verdict and report on what goes beyond the paper.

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


rule studies:
    input:
        "results/studies/verdict.txt",
        "results/studies.pdf",
        counts_files(SHAPES),
        counts_files(RUNGS),
    localrule: True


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
    params:
        counts=SETTINGS.counts,
    shell:
        job("provenance.py", "{output:q} {params.counts} {input.shapes:q} {input.rungs:q}")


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
    params:
        seed=SETTINGS.seed,
        counts=SETTINGS.counts,
    shell:
        job(
            "studies_report.py",
            "{output:q} {params.seed} {params.counts} "
            "{input.findings:q} {input.provenance:q} {input.figures:q}",
        )
