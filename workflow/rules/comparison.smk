# Where theory and simulation meet.

from hexrepro.pipeline.provenance import versions

PAPER_RUN = [counts_file(*entry) for entry in SETTINGS.hexagons.items()]


rule comparison:
    input:
        theory=theory_files(SETTINGS.hexagons),
        counts=counts_files(SETTINGS.hexagons),
        code=stamp("comparison", "comparison.py", run=PAPER_RUN),
    output:
        "results/tables/comparison.csv",
    log:
        "results/logs/comparison.log",
    localrule: True
    shell:
        job("comparison.py", "{output:q} {input.theory:q} {input.counts:q}")


rule provenance:
    input:
        counts=counts_files(SETTINGS.hexagons),
        code=stamp("provenance", "provenance.py", run=PAPER_RUN, versions=versions()),
    output:
        "results/provenance.json",
    log:
        "results/logs/provenance.log",
    localrule: True
    params:
        counts=SETTINGS.counts,
    shell:
        job("provenance.py", "{output:q} {params.counts} {input.counts:q}")
