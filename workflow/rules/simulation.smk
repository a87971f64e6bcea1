# Measurements: shards of counts or of replicas, and their merging into one file for each run.

from hexrepro.jobs.simulating import FINGERPRINTS
from hexrepro.store.run import shard_name

SHARD_FOLDERS = {"samples": "shards", "replicas": "replicas"}
MERGED = "params.subject wildcards.seed wildcards.size"


def subject(wildcards, output):
    """Snakemake does not track a parameter that takes `output`, so this can rerun no shard."""
    return run_at(wildcards).text


def shard_files(wildcards):
    run = run_at(wildcards)
    folder = f"results/{SHARD_FOLDERS[run.unit]}/{run_path(run)}"
    return [f"{folder}/{shard_name(shard)}" for shard in run.shards]


def fingerprint_file(wildcards):
    return f"results/fingerprints/{run_at(wildcards).kernel_kind}.txt"


# No inputs: nothing but deleting a shard makes it run again.
for name, folder in ("shard", "shards"), ("splitting_shard", "replicas"):

    rule:
        name:
            name
        output:
            f"results/{folder}/{RUN}/{{start}}-{{stop}}.csv",
        log:
            f"results/logs/{name}/{RUN}/{{start}}-{{stop}}.log",
        priority: lambda wildcards: 1 / run_at(wildcards).domain.sites  # one domain at a time
        params:
            subject=subject,
        shell:
            job(
                "jobs.simulating:shard",
                "params.subject wildcards.seed wildcards.start wildcards.stop",
            )


# An edit to a kernel reruns this and the merges, which refuse shards of other outcomes.
rule fingerprint:
    input:
        code=stamp(lambda wildcards: FINGERPRINTS[wildcards.kind].partition(":")[0]),
    output:
        "results/fingerprints/{kind}.txt",
    log:
        "results/logs/fingerprint/{kind}.log",
    priority: 2
    localrule: True
    params:
        function=lambda wildcards: FINGERPRINTS[wildcards.kind],
    shell:
        job("{params.function}")


rule merge:
    input:
        shards=shard_files,
        fingerprint=fingerprint_file,
        code=stamp("jobs.storing"),
    output:
        f"results/counts/simulated/{RUN}/{{size}}.csv",
    log:
        f"results/logs/merge/{RUN}/{{size}}.log",
    priority: 1
    localrule: True
    params:
        subject=subject,
        folder=lambda wildcards, input: input.shards[0].rpartition("/")[0],
    shell:
        job("jobs.storing:merge", f"{MERGED} params.folder fingerprint")
