# Hexagons of every shape, against the general theory.

SHAPES = SETTINGS.studies.shapes
SHAPES_RUN = [counts_file(*entry) for entry in SHAPES.items()]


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
