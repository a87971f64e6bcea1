# Ladders of sizes, extrapolated to the continuum.

from hexrepro.studies.finite_size.proportions import prototype, shape_name

RUNGS = study("finite_size")
RUNGS_TABLE, FITS = "results/studies/finite_size.csv", "results/fits/finite_size.json"

publish(
    "finite_size",
    tables=["finite_size", "finite_size_limits", "finite_size_fits"],
    figures={f"finite_size_{shape_name(run.domain.shape)}" for run in RUNGS.values()},
)
PROTOTYPES = [theory_file(prototype(run.domain.shape)) for run in RUNGS.values()]
comparison_rule("ladder_comparison", RUNGS, RUNGS_TABLE, PROTOTYPES)
job_rule(
    "extrapolation", "studies.finite_size.analysis:scalings_of", {"comparison": RUNGS_TABLE}, FITS
)


rule finite_size_tables:
    input:
        scalings=FITS,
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
        scalings=FITS,
        code=stamp("studies.finite_size.figure"),
    output:
        figure("finite_size_{shape}", "Studies"),
    log:
        "results/logs/finite_size_figure/{shape}.log",
    localrule: True
    params:
        caption="Measurement less prediction against size, with the fitted correction and the "
        "extrapolated limit.",
    shell:
        job("studies.finite_size.figure:draw", "scalings wildcards.shape")


section_rule("finite_size", scalings=FITS)
