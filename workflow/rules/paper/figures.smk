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
RESULTS = {
    "probabilities": "Predicted and measured crossing probabilities against the shape of the "
    "hexagon.",
    "logarithmic": "The probability that three distinct clusters join the sides in pairs, on a "
    "logarithmic scale.",
    "errors": "Measurement less prediction, with bars of one standard deviation.",
}
WITH_CURVE = "probabilities", "logarithmic"
PAPER_FIGURES = [*DIAGRAMS, *RESULTS]

for name, caption in RESULTS.items():
    inputs = {"comparison": COMPARISON, "listing": LISTING}
    inputs |= {"curve": CURVE} if name in WITH_CURVE else {}
    source = f"paper.figures.{name}"
    figure_rule(f"{name}_figure", source, draws=name, caption=caption, category="Results", **inputs)


rule diagram:
    input:
        code=stamp("paper.diagrams.{diagram}"),
    output:
        figure("{diagram}", "Method"),
    log:
        "results/logs/diagram/{diagram}.log",
    wildcard_constraints:
        diagram="|".join(DIAGRAMS),
    localrule: True
    params:
        caption=lambda wildcards: DIAGRAMS[wildcards.diagram],
    shell:
        job("paper.diagrams.{wildcards.diagram}:draw")
