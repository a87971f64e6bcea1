# Hexagons of every shape, against the general theory.

SHAPES_TABLE, SHAPES_FIT = "results/studies/shapes.csv", "results/studies/shapes_fit.csv"

publish("shapes", tables=["shapes", "shapes_fit"], figures=["shapes", "shapes_residuals"])
comparison_rule("shapes_comparison", study("shapes"), SHAPES_TABLE)
job_rule(
    "shapes_fit",
    "analysis.goodness_of_fit:goodness_of_fit",
    {"comparison": SHAPES_TABLE},
    SHAPES_FIT,
)
figure_rule(
    "shapes_figure",
    "studies.shapes.outlines_figure",
    draws="shapes",
    caption="The hexagons of the shapes study, drawn with equal areas. A, B and C are the "
    "heavy sides.",
    comparison=SHAPES_TABLE,
)
figure_rule(
    "residuals_figure",
    "studies.shapes.residuals_figure",
    draws="shapes_residuals",
    caption="The shapes' normal scores, their trend with the shortest side, and each hexagon's "
    "p-value.",
    comparison=SHAPES_TABLE,
    fit=SHAPES_FIT,
)
section_rule(
    "shapes",
    comparison=SHAPES_TABLE,
    fit=SHAPES_FIT,
    scalings="results/fits/finite_size.json" if study("finite_size") else [],
)
