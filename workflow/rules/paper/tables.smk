# The comparison, the goodness of fit, the paper's three tables, and the audit of its numbers.

COMPARISON = "results/tables/comparison.csv"
LISTING = comparison_rule("comparison", SETTINGS.hexagons, COMPARISON)


rule fit_table:
    input:
        comparison=COMPARISON,
        code=stamp("analysis.goodness_of_fit"),
    output:
        shown("results/tables/fit.csv", "Tables"),
    log:
        "results/logs/fit_table.log",
    localrule: True
    params:
        caption="The deviance of each hexagon's nine counts, its expected value and its "
        "p-value; then the same for all hexagons together.",
    shell:
        job("analysis.goodness_of_fit:goodness_of_fit", "comparison")


rule summary_table:
    input:
        comparison=COMPARISON,
        fit="results/tables/fit.csv",
        listing=LISTING,
        code=stamp("paper.tables.summary"),
    output:
        csv=shown("results/tables/summary.csv", "Tables"),
        tex="results/tables/summary.tex",
    log:
        "results/logs/summary_table.log",
    localrule: True
    params:
        caption="Predicted and measured probabilities for each hexagon, after the paper's Table"
        " III. The three orientations of an alternating hexagon are pooled.",
    shell:
        job("paper.tables.summary:write", "comparison fit listing output.csv output.tex")


rule errors_table:
    input:
        comparison=COMPARISON,
        listing=LISTING,
        code=stamp("paper.tables.errors"),
    output:
        csv=shown("results/tables/errors.csv", "Tables"),
        tex="results/tables/errors.tex",
    log:
        "results/logs/errors_table.log",
    localrule: True
    params:
        caption="Statistics of the relative error, (predicted − measured) / predicted, after "
        "the paper's Table II.",
    shell:
        job("paper.tables.errors:write", "comparison listing output.csv output.tex")


rule asymptotes_table:
    input:
        code=stamp("paper.tables.asymptotes"),
    output:
        csv=shown("results/tables/asymptotes.csv", "Tables"),
        tex="results/tables/asymptotes.tex",
    log:
        "results/logs/asymptotes_table.log",
    localrule: True
    params:
        caption="The limits of the paper's Table I, each beside the coefficient extrapolated "
        "from the formulas.",
    shell:
        job("paper.tables.asymptotes:write", "output.csv output.tex")


rule audit_table:
    input:
        comparison=COMPARISON,
        code=stamp("paper.audit.audit"),
    output:
        shown("results/tables/audit.csv", "Tables"),
    log:
        "results/logs/audit_table.log",
    localrule: True
    params:
        caption="Each number in the paper's Tables II and III beside ours, with a verdict.",
    shell:
        job("paper.audit.audit:audit", "comparison")
