# Predictions. They go first, so that a shape beyond the theory's reach stops a run early.


rule conformal_map:
    input:
        code=stamp("conformal_map", "conformal_map.py"),
    output:
        "results/maps/{hexagon}.json",
    log:
        "results/logs/conformal_map/{hexagon}.log",
    priority: 2
    localrule: True
    shell:
        job("conformal_map.py", "{wildcards.hexagon} {output:q}")


rule integrals:
    input:
        map="results/maps/{hexagon}.json",
        code=stamp("integrals", "integrals.py"),
    output:
        "results/theory/{hexagon}.json",
    log:
        "results/logs/integrals/{hexagon}.log",
    priority: 2
    localrule: True
    shell:
        job("integrals.py", "{input.map:q} {output:q}")


rule theory_curve:
    input:
        code=stamp("theory_curve", "theory_curve.py"),
    output:
        "results/theory/curve.csv",
    log:
        "results/logs/theory_curve.log",
    priority: 2
    localrule: True
    shell:
        job("theory_curve.py", "{output:q}")
