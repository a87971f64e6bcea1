# The shipped counts: taking them out for counts=archived, and putting new ones in.

from hexrepro.simulation.archive import archive_file, is_archived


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
    localrule: True
    priority: 1
    shell:
        job("deposit.py", "{input:q}")


# For maintainers: simulate what the package's archive lacks, and add each hexagon as it ends.
rule archive:
    input:
        lambda _: [
            rules.deposit.output[0].format(seed=SETTINGS.seed, hexagon=hexagon, samples=samples)
            for hexagon, samples in (*SETTINGS.hexagons.items(), *SETTINGS.studies.runs)
            if not is_archived(hexagon, SETTINGS.seed, samples)
        ],
