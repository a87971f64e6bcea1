# Ladders of sizes, extrapolated to the continuum.

from hexrepro.studies.finite_size.proportions import prototype, shape_name

# Ladders of one shape are joined, and a rung that they share keeps its larger run.
RUNGS = {
    rung: max(other.get(rung, 0) for other in SETTINGS.studies.finite_size)
    for ladder in SETTINGS.studies.finite_size
    for rung in ladder
}
RUNGS_RUN = [counts_file(*entry) for entry in RUNGS.items()]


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
