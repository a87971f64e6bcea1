# Measurements: shards, and their merging into each hexagon's counts.


# No inputs and no params: nothing but deleting a shard makes it run again.
rule shard:
    output:
        f"{SHARD_FOLDER}/{{start}}-{{stop}}.csv",
    log:
        f"results/logs/shard/{RUN}/{{start}}-{{stop}}.log",
    priority: lambda wildcards: 1 / Hexagon.parse(wildcards.hexagon).sites  # a hexagon at a time
    shell:
        job(
            "shard.py",
            "{wildcards.hexagon} {wildcards.seed} {wildcards.start} {wildcards.stop} {output:q}",
        )


# An edit to the kernel reruns this and the merges, which refuse shards of other outcomes.
rule fingerprint:
    input:
        code=stamp("fingerprint", "fingerprint.py"),
    output:
        "results/fingerprint.txt",
    log:
        "results/logs/fingerprint.log",
    priority: 2
    localrule: True
    shell:
        job("fingerprint.py", "{output:q}")


rule merge:
    input:
        shards=shard_files,
        fingerprint="results/fingerprint.txt",
        code=stamp("merge", "merge.py"),
    output:
        f"results/counts/simulated/{RUN}/{{samples}}.csv",
    log:
        f"results/logs/merge/{RUN}/{{samples}}.log",
    priority: 1
    localrule: True
    shell:
        job(
            "merge.py",
            "{wildcards.hexagon} {wildcards.seed} {wildcards.samples} {input.fingerprint:q} "
            "{input.shards[0]:q} {output:q}",
        )
