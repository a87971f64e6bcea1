# The verdict, and the document that gathers every table and figure.

DIAGRAMS = ["events", "cardy_subtraction", "lattice_map", "hull_walks", "hitting_order"]
PLOTS = ["probabilities", "logarithmic", "errors"]
TABLES = ["comparison", "fit", "summary", "errors", "asymptotes", "audit"]


rule verdict:
    input:
        tables=expand("results/tables/{name}.csv", name=["comparison", "fit", "audit"]),
        code=stamp("verdict", "verdict.py"),
    output:
        "results/verdict.txt",
        "results/tables/macros.tex",
    log:
        "results/logs/verdict.log",
    localrule: True
    shell:
        job("verdict.py", "{input.tables:q} {output:q}")


rule report_pdf:
    input:
        provenance="results/provenance.json",
        tables=expand("results/tables/{name}.csv", name=TABLES),
        figures=expand("figures/{name}.pdf", name=DIAGRAMS + PLOTS),
        # Not read: listed so that asking for the report brings back any that were deleted.
        previews=expand("figures/{name}.png", name=DIAGRAMS + PLOTS),
        latex=expand(
            "results/tables/{name}.tex", name=["summary", "errors", "asymptotes", "macros"]
        ),
        code=stamp("report", "report.py"),
    output:
        report("results/report.pdf", caption="../captions/report.rst", category="Report"),
    log:
        "results/logs/report.log",
    localrule: True
    shell:
        job("report.py", "{output:q} {input.provenance:q} {input.tables:q} {input.figures:q}")
