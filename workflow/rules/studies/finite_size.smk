# Ladders of sizes, extrapolated to the continuum.

from hexrepro.studies.finite_size.proportions import prototype, shape_name

RUNGS = study("finite_size")

publish(
    "finite_size",
    tables=["finite_size", "finite_size_limits", "finite_size_fits"],
    figures={f"finite_size_{shape_name(run.domain.shape)}" for run in RUNGS.values()},
)
PROTOTYPES = [theory_file(prototype(run.domain.shape)) for run in RUNGS.values()]
comparison_rule("ladder_comparison", RUNGS, "results/studies/finite_size.csv", PROTOTYPES)


rule extrapolation:
    input:
        comparison="results/studies/finite_size.csv",
        code=stamp("studies.finite_size.analysis"),
    output:
        "results/fits/finite_size.json",
    log:
        "results/logs/extrapolation.log",
    localrule: True
    shell:
        job("studies.finite_size.analysis:scalings_of", "comparison")


rule finite_size_tables:
    input:
        scalings="results/fits/finite_size.json",
        code=stamp("studies.finite_size.analysis"),
    output:
        limits_file=shown("results/studies/finite_size_limits.csv", "Studies"),
        fits_file="results/studies/finite_size_fits.csv",
    log:
        "results/logs/finite_size_tables.log",
    localrule: True
    params:
        caption="Each ladder's continuum limits beside the predictions, its exponent, and the "
        "bias at the paper's size.",
    shell:
        job(
            "studies.finite_size.analysis:write_tables",
            "scalings output.limits_file output.fits_file",
        )


rule finite_size_figure:
    input:
        scalings="results/fits/finite_size.json",
        code=stamp("studies.finite_size.figure"),
    output:
        **figure("finite_size_{shape}", "Studies"),
    log:
        "results/logs/finite_size_figure/{shape}.log",
    localrule: True
    params:
        caption="Measurement less prediction against size, with the fitted correction and the "
        "extrapolated limit.",
    shell:
        job("studies.finite_size.figure:draw", "scalings wildcards.shape")


rule finite_size_section:
    input:
        scalings="results/fits/finite_size.json",
        code=stamp("studies.finite_size.section"),
    output:
        section_file("finite_size"),
    log:
        "results/logs/finite_size_section.log",
    localrule: True
    shell:
        job("studies.finite_size.section:section", "scalings")
