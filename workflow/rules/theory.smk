# Predictions. They go first, so that a shape beyond the theory's reach stops a run early.


rule conformal_map:
    input:
        code=stamp("pipeline.predicting"),
    output:
        "results/maps/{shape}.json",
    log:
        "results/logs/conformal_map/{shape}.log",
    priority: 2
    localrule: True
    params:
        shape=lambda wildcards: SHAPES.get(wildcards.shape, wildcards.shape),
    shell:
        job("pipeline.predicting:conformal_map", "params.shape")


rule integrals:
    input:
        mapping="results/maps/{shape}.json",
        code=stamp("pipeline.predicting"),
    output:
        "results/theory/{shape}.json",
    log:
        "results/logs/integrals/{shape}.log",
    priority: 2
    localrule: True
    shell:
        job("pipeline.predicting:integrals", "mapping")


rule theory_curve:
    input:
        code=stamp("theory.curve"),
    output:
        "results/theory/curve.csv",
    log:
        "results/logs/theory_curve.log",
    priority: 2
    localrule: True
    shell:
        job("theory.curve:curve_csv")
