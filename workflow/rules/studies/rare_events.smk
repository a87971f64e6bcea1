# Probabilities too small for direct sampling, measured by splitting.

TARGETS = study("rare_events")

publish("rare_events", tables=["rare_events", "rare_events.json"], figures=["rare_events"])


rule splitting_table:
    input:
        **measurements("rare_events", TARGETS),
        theory=predictions(TARGETS),
        code=stamp("studies.rare_events.estimates"),
    output:
        table=shown("results/studies/rare_events.csv", "Studies"),
        record="results/studies/rare_events.json",
    log:
        "results/logs/splitting_table.log",
    localrule: True
    params:
        caption="Probabilities measured by splitting, with standard errors from the scatter of "
        "independent replicas.",
    shell:
        job(
            "studies.rare_events.estimates:write",
            "listing merged source theory output.table output.record",
        )


rule splitting_figure:
    input:
        table="results/studies/rare_events.csv",
        comparison=COMPARISON,
        curve="results/theory/curve.csv",
        catalogue=CATALOGUE,
        code=stamp("studies.rare_events.figure"),
    output:
        **figure("rare_events", "Studies"),
    log:
        "results/logs/splitting_figure.log",
    localrule: True
    params:
        caption="The two rarest events against the side ratio R, by direct sampling and by "
        "splitting, with the prediction and its asymptote. Below, measured over "
        "predicted; direct points appear there if at least 25 counts were expected.",
    shell:
        job("studies.rare_events.figure:draw", "table comparison curve catalogue")


rule rare_events_section:
    input:
        table="results/studies/rare_events.csv",
        record="results/studies/rare_events.json",
        code=stamp("studies.rare_events.section"),
    output:
        section_file("rare_events"),
    log:
        "results/logs/rare_events_section.log",
    localrule: True
    shell:
        job("studies.rare_events.section:section", "table record")
