# For maintainers: the reports and pictures that docs/ keeps, so that a visitor need not build them.


rule docs:
    """Copy the reports, and redraw the manual's pictures. It has no output, so it always runs."""
    input:
        check=hexflow.require_archived_counts,
        copies=["results/report.pdf", "results/studies.pdf", "figures/probabilities.png"],
    log:
        "results/logs/docs.log",
    localrule: True
    shell:
        hexflow.python("plot_nine_events.py --output docs/events.png")
        + (
            " && cp {input.copies:q} docs"
            ' && cd docs && "$HEXREPRO_PYTHON" -m doctest tutorial.md'  # it saves its own pictures
            " && rm lake.csv"
        )
