# Probabilities too small for direct sampling, measured by splitting.

TARGETS = SETTINGS.studies.targets
EFFORTS = [f"{target.name}={replicas}" for target, replicas in TARGETS.items()]


# No inputs and no params: nothing but deleting a shard makes it run again.
rule splitting_shard:
    output:
        f"{replica_records.SHARD_FOLDER}/{{start}}-{{stop}}.csv",
    log:
        f"{replica_records.SHARD_FOLDER}/{{start}}-{{stop}}.log".replace("results", "results/logs"),
    priority: 1
    shell:
        job(
            "splitting_shard.py",
            "{wildcards.target} {wildcards.seed} {wildcards.start} {wildcards.stop} {output:q}",
        )


# An edit to the splitting reruns this and the table, which refuses shards of other outcomes.
rule splitting_fingerprint:
    input:
        code=stamp("splitting_fingerprint", "splitting_fingerprint.py"),
    output:
        "results/splitting_fingerprint.txt",
    log:
        "results/logs/splitting_fingerprint.log",
    priority: 2
    localrule: True
    shell:
        job("splitting_fingerprint.py", "{output:q}")


rule splitting_table:
    input:
        replicas=replica_files,
        theory=theory_files(dict.fromkeys(target.hexagon for target in TARGETS)),
        fingerprint="results/splitting_fingerprint.txt",
        code=stamp(
            "splitting_table",
            "splitting_table.py",
            run=[SETTINGS.counts, SETTINGS.seed, EFFORTS],
        ),
    output:
        report(
            "results/studies/rare_events.csv",
            caption="../captions/splitting_table.rst",
            category="Studies",
        ),
        "results/studies/rare_events.json",
    log:
        "results/logs/splitting_table.log",
    localrule: True
    params:
        counts=SETTINGS.counts,
        seed=SETTINGS.seed,
        efforts=EFFORTS,
    shell:
        job(
            "splitting_table.py",
            "{output:q} {params.counts} {params.seed} {input.fingerprint:q} {params.efforts} "
            "{input.theory:q}",
        )


rule splitting_figure:
    input:
        table="results/studies/rare_events.csv",
        comparison="results/tables/comparison.csv",
        curve="results/theory/curve.csv",
        code=stamp("splitting_figure", "splitting_figure.py"),
    output:
        "figures/rare_events.pdf",
        report(
            "figures/rare_events.png",
            caption="../captions/splitting_figure.rst",
            category="Studies",
        ),
    log:
        "results/logs/splitting_figure.log",
    localrule: True
    shell:
        job(
            "splitting_figure.py",
            "{input.table:q} {input.comparison:q} {input.curve:q} {output:q}",
        )
