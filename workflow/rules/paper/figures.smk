# The paper's three figures of results, and its five diagrams, which depend on no setting.

DIAGRAMS = {
    "events": "The nine crossing events with free sides, and the five that stay "
    "distinct once A, B and C are wired.",
    "cardy_subtraction": "Two wired probabilities, less Cardy's for a crossing from B to C, "
    "leave that of the event BC:A.",
    "lattice_map": "A shear turns the square lattice with one diagonal into the triangular"
    " one, and keeps all neighbours.",
    "hull_walks": "Two samples after the first hull walk (left) and the second (right), "
    "with the sites looked at so far.",
    "hitting_order": "The ten values that the flags (a, b, c, d) can take, each with a "
    "sample and its event.",
}
PAPER_FIGURES = [*DIAGRAMS, "probabilities", "logarithmic", "errors"]


rule probabilities_figure:
    input:
        comparison=COMPARISON,
        curve="results/theory/curve.csv",
        catalogue=CATALOGUE,
        code=stamp("paper.figures.probabilities"),
    output:
        **figure("probabilities", "Results"),
    log:
        "results/logs/probabilities_figure.log",
    localrule: True
    params:
        caption="Predicted and measured crossing probabilities against the shape of the hexagon.",
    shell:
        job("paper.figures.probabilities:draw", "comparison curve catalogue")


rule logarithmic_figure:
    input:
        comparison=COMPARISON,
        curve="results/theory/curve.csv",
        catalogue=CATALOGUE,
        code=stamp("paper.figures.logarithmic"),
    output:
        **figure("logarithmic", "Results"),
    log:
        "results/logs/logarithmic_figure.log",
    localrule: True
    params:
        caption="The probability that three distinct clusters join the sides in pairs, on a "
        "logarithmic scale.",
    shell:
        job("paper.figures.logarithmic:draw", "comparison curve catalogue")


rule errors_figure:
    input:
        comparison=COMPARISON,
        catalogue=CATALOGUE,
        code=stamp("paper.figures.errors"),
    output:
        **figure("errors", "Results"),
    log:
        "results/logs/errors_figure.log",
    localrule: True
    params:
        caption="Measurement less prediction, with bars of one standard deviation.",
    shell:
        job("paper.figures.errors:draw", "comparison catalogue")


rule diagram:
    input:
        code=stamp("paper.diagrams.{diagram}"),
    output:
        **figure("{diagram}", "Method"),
    log:
        "results/logs/diagram/{diagram}.log",
    wildcard_constraints:
        diagram="|".join(DIAGRAMS),
    localrule: True
    params:
        caption=lambda wildcards: DIAGRAMS[wildcards.diagram],
    shell:
        job("paper.diagrams.{wildcards.diagram}:draw")
