# The paper's three tables, the goodness of fit, and the audit of the published numbers.


rule fit_table:
    input:
        comparison="results/tables/comparison.csv",
        code=stamp("fit_table", "fit_table.py"),
    output:
        report("results/tables/fit.csv", caption="../captions/fit_table.rst", category="Tables"),
    log:
        "results/logs/fit_table.log",
    localrule: True
    shell:
        job("fit_table.py", "{input.comparison:q} {output:q}")


rule summary_table:
    input:
        comparison="results/tables/comparison.csv",
        fit="results/tables/fit.csv",
        code=stamp("summary_table", "summary_table.py"),
    output:
        report(
            "results/tables/summary.csv",
            caption="../captions/summary_table.rst",
            category="Tables",
        ),
        "results/tables/summary.tex",
    log:
        "results/logs/summary_table.log",
    localrule: True
    shell:
        job("summary_table.py", "{input.comparison:q} {input.fit:q} {output:q}")


rule errors_table:
    input:
        comparison="results/tables/comparison.csv",
        code=stamp("errors_table", "errors_table.py"),
    output:
        report(
            "results/tables/errors.csv", caption="../captions/errors_table.rst", category="Tables"
        ),
        "results/tables/errors.tex",
    log:
        "results/logs/errors_table.log",
    localrule: True
    shell:
        job("errors_table.py", "{input.comparison:q} {output:q}")


rule asymptotes_table:
    input:
        code=stamp("asymptotes_table", "asymptotes_table.py"),
    output:
        report(
            "results/tables/asymptotes.csv",
            caption="../captions/asymptotes_table.rst",
            category="Tables",
        ),
        "results/tables/asymptotes.tex",
    log:
        "results/logs/asymptotes_table.log",
    localrule: True
    shell:
        job("asymptotes_table.py", "{output:q}")


rule audit_table:
    input:
        comparison="results/tables/comparison.csv",
        code=stamp("audit_table", "audit_table.py"),
    output:
        report("results/tables/audit.csv", caption="../captions/audit_table.rst", category="Tables"),
    log:
        "results/logs/audit_table.log",
    localrule: True
    shell:
        job("audit_table.py", "{input.comparison:q} {output:q}")
