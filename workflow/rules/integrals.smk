# The predictions.


rule integrals:
    """Compute one shape's integrals, and from them its crossing probabilities."""
    input:
        map="results/maps/{shape}.json",
        code=hexflow.code_stamp("theory_integrals.py"),
    output:
        probabilities="results/theory/{shape}.json",
    log:
        "results/logs/integrals/{shape}.log",
    wildcard_constraints:
        shape=r"[\w-]+",
    priority: 2
    localrule: True
    params:
        name=hexflow.entry_name,
    shell:
        hexflow.python(
            "theory_integrals.py --map {input.map:q} --name={params.name:q} --output {output:q}"
        )


rule theory_curve:
    """The predictions for alternating hexagons as smooth curves, for the figures."""
    input:
        code=hexflow.code_stamp("theory_curve.py"),
    output:
        curve="results/theory/curve.csv",
    log:
        "results/logs/theory_curve.log",
    priority: 2
    localrule: True
    shell:
        hexflow.python("theory_curve.py --output {output:q}")
