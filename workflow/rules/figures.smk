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


rule logarithmic_figure:
    input:
        comparison="results/tables/comparison.csv",
        curve="results/theory/curve.csv",
        code=stamp("logarithmic_figure", "logarithmic_figure.py"),
    output:
        "figures/logarithmic.pdf",
        report(
            "figures/logarithmic.png",
            caption="../captions/logarithmic_figure.rst",
            category="Results",
        ),
    log:
        "results/logs/logarithmic_figure.log",
    localrule: True
    shell:
        job("logarithmic_figure.py", "{input.comparison:q} {input.curve:q} {output:q}")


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
