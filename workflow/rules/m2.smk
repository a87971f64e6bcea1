# The conformal map of each shape. Theory goes first, so that a shape beyond its reach stops a run
# before much is simulated.


rule conformal_map:
    """Solve for m₂ of one side length, or for the marks' images of any other shape."""
    input:
        shape=hexflow.shape_file,
        code=hexflow.code_stamp("solve_m2.py"),
    output:
        map="results/maps/{shape}.json",
    log:
        "results/logs/conformal_map/{shape}.log",
    wildcard_constraints:
        shape=r"[\w-]+",
    priority: 2
    localrule: True
    params:
        name=hexflow.entry_name,
    shell:
        hexflow.python(
            "solve_m2.py --shape {input.shape:q} --name={params.name:q} --output {output:q}"
        )
