# Hexagons of every shape, against the general theory.

publish("shapes", tables=["shapes", "shapes_fit"], figures=["shapes", "shapes_residuals"])
comparison_rule("shapes_comparison", study("shapes"), "results/studies/shapes.csv")


rule shapes_fit:
    input:
        comparison="results/studies/shapes.csv",
        code=stamp("analysis.goodness_of_fit"),
    output:
        "results/studies/shapes_fit.csv",
    log:
        "results/logs/shapes_fit.log",
    localrule: True
    shell:
        job("analysis.goodness_of_fit:goodness_of_fit", "comparison")


rule shapes_figure:
    input:
        comparison="results/studies/shapes.csv",
        code=stamp("studies.shapes.outlines_figure"),
    output:
        **figure("shapes", "Studies"),
    log:
        "results/logs/shapes_figure.log",
    localrule: True
    params:
        caption="The hexagons of the shapes study, drawn with equal areas. A, B and C are the "
        "heavy sides.",
    shell:
        job("studies.shapes.outlines_figure:draw", "comparison")


rule residuals_figure:
    input:
        comparison="results/studies/shapes.csv",
        fit="results/studies/shapes_fit.csv",
        code=stamp("studies.shapes.residuals_figure"),
    output:
        **figure("shapes_residuals", "Studies"),
    log:
        "results/logs/residuals_figure.log",
    localrule: True
    params:
        caption="The shapes' normal scores, their trend with the shortest side, and each "
        "hexagon's p-value.",
    shell:
        job("studies.shapes.residuals_figure:draw", "comparison fit")


rule shapes_section:
    input:
        comparison="results/studies/shapes.csv",
        fit="results/studies/shapes_fit.csv",
        scalings="results/fits/finite_size.json" if study("finite_size") else [],
        studies=noted("with_ladders", bool(study("finite_size"))),
        code=stamp("studies.shapes.section"),
    output:
        section_file("shapes"),
    log:
        "results/logs/shapes_section.log",
    localrule: True
    shell:
        job("studies.shapes.section:section", "comparison fit scalings")
