# The shipped counts: taking them out for counts=archived, and putting new ones in.

from hexrepro.store.archive import archive_file, is_archived


rule restore:
    input:
        archive=lambda w: archive_file(Hexagon.parse(w.hexagon), int(w.seed)),
        fingerprint="results/fingerprint.txt",
        code=stamp("restore", "restore.py"),
    output:
        f"results/counts/archived/{RUN}/{{samples}}.csv",
    log:
        f"results/logs/restore/{RUN}/{{samples}}.log",
    localrule: True
    shell:
        job(
            "restore.py",
            "{wildcards.hexagon} {wildcards.seed} {wildcards.samples} {input.fingerprint:q} "
            "{output:q}",
        )


rule deposit:
    input:
        f"results/counts/simulated/{RUN}/{{samples}}.csv",
    output:
        temp(touch(f"results/deposited/{RUN}/{{samples}}")),
    log:
        f"results/logs/deposit/{RUN}/{{samples}}.log",
    priority: 1
    localrule: True
    shell:
        job("deposit.py", "{input:q}")


rule splitting_deposit:
    input:
        shards=lambda w: replica_shards(Target.parse(w.target), int(w.seed), int(w.replicas)),
        fingerprint="results/splitting_fingerprint.txt",
    output:
        temp(touch("results/deposited/splitting/seed{seed}/{target}/{replicas}")),
    log:
        "results/logs/splitting_deposit/seed{seed}/{target}/{replicas}.log",
    priority: 1
    localrule: True
    shell:
        job(
            "splitting_deposit.py",
            "{wildcards.target} {wildcards.seed} {wildcards.replicas} {input.fingerprint:q}",
        )


# For maintainers: simulate what the package's archive lacks, and add each hexagon as it ends.
rule archive:
    input:
        lambda _: [
            rules.deposit.output[0].format(seed=SETTINGS.seed, hexagon=hexagon, samples=samples)
            for hexagon, samples in (*SETTINGS.hexagons.items(), *SETTINGS.studies.runs)
            if not is_archived(hexagon, SETTINGS.seed, samples)
        ],
        lambda _: [
            rules.splitting_deposit.output[0].format(
                seed=SETTINGS.seed, target=target.name, replicas=replicas
            )
            for target, replicas in SETTINGS.studies.targets.items()
            if not replica_archive.is_archived(target, SETTINGS.seed, replicas)
        ],
