# The verdict, the provenance, and the document that gathers every table and figure.


rule verdict:
    """Whether the run agrees with the theory, and with the paper's numbers."""
    input:
        comparison="results/tables/comparison.csv",
        fit="results/tables/fit.csv",
        audit="results/tables/audit.csv",
        listing=hexflow.listing_file("paper"),
        code=hexflow.code_stamp("report_verdict.py"),
    output:
        text="results/verdict.txt",
        macros="results/tables/macros.tex",
    log:
        "results/logs/verdict.log",
    localrule: True
    shell:
        hexflow.python(
            "report_verdict.py --comparison {input.comparison:q} --fit {input.fit:q}"
            " --audit {input.audit:q} --listing {input.listing:q} --text {output.text:q}"
            " --tex {output.macros:q}"
        )


rule provenance:
    """The versions, seed and samples behind the report, and whether the archive agrees."""
    input:
        listing=hexflow.listing_file("paper"),
        merged=hexflow.merged_files("paper"),
        source=hexflow.settings_stamp("source", hexflow.settings.counts),
        origin=hexflow.origin_stamp("paper"),
        code=hexflow.code_stamp("record_provenance.py"),
    output:
        json="results/provenance.json",
    log:
        "results/logs/provenance.log",
    localrule: True
    params:
        counts=hexflow.settings.counts,
    shell:
        hexflow.python(
            "record_provenance.py --listing {input.listing:q} --merged {input.merged:q}"
            " --counts {params.counts} --output {output:q}"
        )


rule report_pdf:
    """The report on the paper."""
    input:
        comparison="results/tables/comparison.csv",
        fit="results/tables/fit.csv",
        errors="results/tables/errors.csv",
        asymptotes="results/tables/asymptotes.csv",
        audit="results/tables/audit.csv",
        listing=hexflow.listing_file("paper"),
        provenance="results/provenance.json",
        figures=[
            "figures/events.pdf",
            "figures/cardy_subtraction.pdf",
            "figures/lattice_map.pdf",
            "figures/hull_walks.pdf",
            "figures/hitting_order.pdf",
            "figures/probabilities.pdf",
            "figures/logarithmic.pdf",
            "figures/errors.pdf",
        ],
        code=hexflow.code_stamp("report_pdf.py"),
    output:
        pdf=report("results/report.pdf", caption="../report/report.rst", category="Report"),
    log:
        "results/logs/report_pdf.log",
    localrule: True
    shell:
        hexflow.python(
            "report_pdf.py --comparison {input.comparison:q} --fit {input.fit:q}"
            " --errors {input.errors:q} --asymptotes {input.asymptotes:q} --audit {input.audit:q}"
            " --listing {input.listing:q} --provenance {input.provenance:q}"
            " --figures {input.figures:q} --output {output:q}"
        )
