# Merging the shards of each run. Every shard records the fingerprint of the kernel that made it, and
# the merge refuses one that differs from today's. So an edit that changes outcomes cannot pass unseen.


rule merge:
    """Check the shards of one run, and join them into one file."""
    input:
        shards=hexflow.shard_files,
        run_file=hexflow.run_file,
        fingerprint=hexflow.fingerprint_file,
        code=hexflow.code_stamp("merge_counts.py"),
    output:
        counts="results/counts/simulated/{version}/seed{seed}/{run}/{size}.csv",
    log:
        "results/logs/merge/{version}/seed{seed}/{run}/{size}.log",
    wildcard_constraints:
        version=r"v[\d.]+",
        seed=r"\d+",
        run=r"[\w-]+",
        size=r"\d+",
    priority: 1
    localrule: True
    params:
        # Thousands of shards would not fit on a command line.
        folder=lambda wildcards, input: input.shards[0].rpartition("/")[0],
    shell:
        hexflow.python(
            "merge_counts.py --run {input.run_file:q} --seed {wildcards.seed}"
            " --size {wildcards.size} --shards {params.folder:q}"
            " --fingerprint {input.fingerprint:q} --output {output:q}"
        )


rule fingerprint:
    """A digest of the kernel's outcomes on a few small shapes."""
    input:
        code=hexflow.code_stamp("kernel_fingerprint.py"),
    output:
        digest="results/fingerprints/{kind}.txt",
    log:
        "results/logs/fingerprint/{kind}.log",
    wildcard_constraints:
        kind="hexagons|domains|eight_marks",
    priority: 2
    localrule: True
    shell:
        hexflow.python("kernel_fingerprint.py --kind {wildcards.kind} --output {output:q}")


rule splitting_fingerprint:
    """A digest of the outcomes of splitting on a small hexagon."""
    input:
        code=hexflow.code_stamp("splitting_fingerprint.py"),
    output:
        digest="results/fingerprints/splitting.txt",
    log:
        "results/logs/splitting_fingerprint.log",
    priority: 2
    localrule: True
    shell:
        hexflow.python("splitting_fingerprint.py --output {output:q}")
