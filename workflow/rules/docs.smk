# For maintainers: the reports and pictures that docs/ keeps, so that a visitor need not build them.

import sys


def kept_in_docs(wildcards):
    if SETTINGS.counts != "archived":
        sys.exit("hexrepro: docs/ shows the shipped run: add --config counts=archived")
    return ["results/report.pdf", "results/studies.pdf", "figures/probabilities.png"]


# It names no output, so that it always runs. The tutorial's code saves its own pictures.
rule docs:
    input:
        kept_in_docs,
    log:
        "results/logs/docs.log",
    localrule: True
    params:
        output="docs/events.png",
    shell:
        job("paper.diagrams.nine_events:draw", "params.output")
        + (' && cp {input:q} docs && cd docs && "$HEXREPRO_PYTHON" -m doctest tutorial.md')
