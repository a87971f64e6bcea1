# The paper's three figures of results.


rule probabilities_figure:
    input:
        comparison="results/tables/comparison.csv",
        curve="results/theory/curve.csv",
        code=stamp("probabilities_figure", "probabilities_figure.py"),
    output:
        "figures/probabilities.pdf",
        report(
            "figures/probabilities.png",
            caption="../captions/probabilities_figure.rst",
            category="Results",
        ),
    log:
        "results/logs/probabilities_figure.log",
    localrule: True
    shell:
        job("probabilities_figure.py", "{input.comparison:q} {input.curve:q} {output:q}")


rule rare_event_figure:
    input:
        comparison="results/tables/comparison.csv",
        curve="results/theory/curve.csv",
        code=stamp("rare_event_figure", "rare_event_figure.py"),
    output:
        "figures/rare_event.pdf",
        report(
            "figures/rare_event.png",
            caption="../captions/rare_event_figure.rst",
            category="Results",
        ),
    log:
        "results/logs/rare_event_figure.log",
    localrule: True
    shell:
        job("rare_event_figure.py", "{input.comparison:q} {input.curve:q} {output:q}")


rule errors_figure:
    input:
        comparison="results/tables/comparison.csv",
        code=stamp("errors_figure", "errors_figure.py"),
    output:
        "figures/errors.pdf",
        report("figures/errors.png", caption="../captions/errors_figure.rst", category="Results"),
    log:
        "results/logs/errors_figure.log",
    localrule: True
    shell:
        job("errors_figure.py", "{input.comparison:q} {output:q}")
