# Ladders on other lattices, extrapolated to test universality.

LATTICE_RUNGS = study("lattices")

publish("lattices", tables=["lattices", "lattices_limits"], figures=["lattices"])


rule lattices_comparison:
    input:
        **measurements("lattices", LATTICE_RUNGS),
        theory=predictions(LATTICE_RUNGS),
        code=stamp("pipeline.comparing"),
    output:
        "results/studies/lattices.csv",
    log:
        "results/logs/lattices_comparison.log",
    localrule: True
    shell:
        job("pipeline.comparing:table", "input.listing", "input.merged", "input.theory", "output")


rule lattices_limits:
    input:
        comparison="results/studies/lattices.csv",
        catalogue=listed("lattices", LATTICE_RUNGS),
        code=stamp("studies.limits"),
    output:
        shown("results/studies/lattices_limits.csv", "Studies"),
    log:
        "results/logs/lattices_limits.log",
    localrule: True
    params:
        caption="Each ladder's continuum limits beside the predictions.",
    shell:
        job("studies.limits:table", "input.comparison", "input.catalogue", "output")


rule lattices_figure:
    input:
        comparison="results/studies/lattices.csv",
        listing=listed("lattices", LATTICE_RUNGS),
        code=stamp("studies.lattices.figure"),
    output:
        **figure("lattices", "Studies"),
    log:
        "results/logs/lattices_figure.log",
    localrule: True
    params:
        caption="A sample of each lattice, and its probabilities converging on the predictions.",
    shell:
        job("studies.lattices.figure:draw", "input.comparison", "input.listing", "output")


rule lattices_section:
    input:
        comparison="results/studies/lattices.csv",
        catalogue=listed("lattices", LATTICE_RUNGS),
        code=stamp("studies.lattices.section"),
    output:
        section_file("lattices"),
    log:
        "results/logs/lattices_section.log",
    localrule: True
    shell:
        job("studies.lattices.section:section", "input.comparison", "input.catalogue", "output")
