# The verdict, and the document that gathers every table and figure.

PAPER_TABLES = [
    *expand("results/tables/{name}.csv", name=["comparison", "fit", "audit"]),
    *expand(
        "results/tables/{name}.{kind}",
        name=["summary", "errors", "asymptotes"],
        kind=["csv", "tex"],
    ),
    "results/tables/macros.tex",
]

provenance_rule("provenance", SETTINGS.hexagons, "results/provenance.json")


rule verdict:
    input:
        comparison=COMPARISON,
        fit="results/tables/fit.csv",
        audit="results/tables/audit.csv",
        listing=LISTING,
        code=stamp("paper.report.headlines"),
    output:
        text="results/verdict.txt",
        tex="results/tables/macros.tex",
    log:
        "results/logs/verdict.log",
    localrule: True
    shell:
        job("paper.report.headlines:write", "comparison fit audit listing output.text output.tex")


rule report_pdf:
    input:
        comparison=COMPARISON,
        fit="results/tables/fit.csv",
        errors="results/tables/errors.csv",
        asymptotes="results/tables/asymptotes.csv",
        audit="results/tables/audit.csv",
        listing=LISTING,
        provenance="results/provenance.json",
        figures=figure_files(PAPER_FIGURES, ["pdf"]),
        code=stamp("paper.report.content"),
    output:
        shown("results/report.pdf", "Report"),
    log:
        "results/logs/report_pdf.log",
    localrule: True
    params:
        caption="The verdict, the method, every table and figure, the audit and the provenance,"
        " in one document.",
    shell:
        job(
            "paper.report.content:write",
            "comparison fit errors asymptotes audit listing provenance figures",
        )
