# Where theory and simulation meet.

COMPARISON = "results/tables/comparison.csv"
CATALOGUE = listed("hexagons", SETTINGS.hexagons)


rule comparison:
    input:
        **measurements("hexagons", SETTINGS.hexagons),
        theory=predictions(SETTINGS.hexagons),
        code=stamp("pipeline.comparing"),
    output:
        COMPARISON,
    log:
        "results/logs/comparison.log",
    localrule: True
    shell:
        job("pipeline.comparing:table", "input.listing", "input.merged", "input.theory", "output")


rule provenance:
    input:
        **measurements("hexagons", SETTINGS.hexagons),
        surroundings=surroundings("hexagons", SETTINGS.hexagons),
        code=stamp("store.provenance"),
    output:
        "results/provenance.json",
    log:
        "results/logs/provenance.log",
    localrule: True
    shell:
        job("store.provenance:record", "input.listing", "input.merged", "input.source", "output")
