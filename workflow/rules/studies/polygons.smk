# Ladders of polygons, extrapolated to test conformal invariance.

POLYGON_RUNGS = study("polygons")

publish("polygons", tables=["polygons", "polygons_limits"], figures=["polygons"])


rule polygons_comparison:
    input:
        **measurements("polygons", POLYGON_RUNGS),
        theory=predictions(POLYGON_RUNGS),
        code=stamp("pipeline.comparing"),
    output:
        "results/studies/polygons.csv",
    log:
        "results/logs/polygons_comparison.log",
    localrule: True
    shell:
        job("pipeline.comparing:table", "input.listing", "input.merged", "input.theory", "output")


rule polygons_limits:
    input:
        comparison="results/studies/polygons.csv",
        catalogue=listed("polygons", POLYGON_RUNGS),
        code=stamp("studies.limits"),
    output:
        shown("results/studies/polygons_limits.csv", "Studies"),
    log:
        "results/logs/polygons_limits.log",
    localrule: True
    params:
        caption="Each ladder's continuum limits beside the predictions.",
    shell:
        job("studies.limits:table", "input.comparison", "input.catalogue", "output")


rule polygons_figure:
    input:
        comparison="results/studies/polygons.csv",
        listing=listed("polygons", POLYGON_RUNGS),
        code=stamp("studies.polygons.figure"),
    output:
        **figure("polygons", "Studies"),
    log:
        "results/logs/polygons_figure.log",
    localrule: True
    params:
        caption="A sample of each shape, and its extrapolated probabilities against the predictions.",
    shell:
        job("studies.polygons.figure:draw", "input.comparison", "input.listing", "output")


rule polygons_section:
    input:
        comparison="results/studies/polygons.csv",
        catalogue=listed("polygons", POLYGON_RUNGS),
        code=stamp("studies.polygons.section"),
    output:
        section_file("polygons"),
    log:
        "results/logs/polygons_section.log",
    localrule: True
    shell:
        job("studies.polygons.section:section", "input.comparison", "input.catalogue", "output")
