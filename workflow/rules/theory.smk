# Predictions. They go first, so that a shape beyond the theory's reach stops a run early.

CURVE = "results/theory/curve.csv"


rule conformal_map:
    input:
        code=stamp("theory.records"),
    output:
        "results/maps/{shape}.json",
    log:
        "results/logs/conformal_map/{shape}.log",
    priority: 2
    localrule: True
    params:
        shape=lambda wildcards: SHAPES.get(wildcards.shape, wildcards.shape),
    shell:
        job("theory.records:named_map_json", "params.shape")


rule integrals:
    input:
        map_text="results/maps/{shape}.json",
        code=stamp("theory.records"),
    output:
        "results/theory/{shape}.json",
    log:
        "results/logs/integrals/{shape}.log",
    priority: 2
    localrule: True
    shell:
        job("theory.records:integrals_json", "map_text")


rule theory_curve:
    input:
        code=stamp("theory.curve"),
    output:
        CURVE,
    log:
        "results/logs/theory_curve.log",
    priority: 2
    localrule: True
    shell:
        job("theory.curve:curve_csv")
