# The shipped results: taking them out for counts=archived, and putting new ones in.

from hexrepro.store.archive import digest, is_archived


rule restore:
    input:
        # A digest, since the archive's own path changes when the folder moves.
        archive=noted(f"archive/{RUN}/{{size}}", lambda wildcards: digest(run_at(wildcards))),
        fingerprint=fingerprint_file,
        code=stamp("jobs.storing"),
    output:
        f"results/counts/archived/{RUN}/{{size}}.csv",
    log:
        f"results/logs/restore/{RUN}/{{size}}.log",
    localrule: True
    params:
        subject=subject,
    shell:
        job("jobs.storing:restore", f"{MERGED} fingerprint")


rule deposit:
    input:
        merged=f"results/counts/simulated/{RUN}/{{size}}.csv",
    output:
        temp(touch(f"results/deposited/{RUN}/{{size}}")),
    log:
        f"results/logs/deposit/{RUN}/{{size}}.log",
    priority: 1
    localrule: True
    params:
        subject=subject,
    shell:
        job("jobs.storing:deposit", f"{MERGED} merged")


# For maintainers: simulate what the package's archive lacks, and add each run as it ends.
rule archive:
    input:
        lambda _: [
            f"results/deposited/{run_path(run)}/{run.size}" for run in RUNS if not is_archived(run)
        ],
