# Probabilities too small for direct sampling, measured by splitting.

TARGETS = study("rare_events")
RARE_TABLE, RARE_RECORD = "results/studies/rare_events.csv", "results/studies/rare_events.json"

publish("rare_events", tables=["rare_events", "rare_events.json"], figures=["rare_events"])


rule splitting_table:
    input:
        **measurements("rare_events", TARGETS),
        theory=predictions(TARGETS),
        code=stamp("studies.rare_events.estimates"),
    output:
        table=shown(RARE_TABLE, "Studies"),
        record=RARE_RECORD,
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


figure_rule(
    "splitting_figure",
    "studies.rare_events.figure",
    draws="rare_events",
    caption="The two rarest events against the side ratio R, by direct sampling and by splitting, "
    "with the prediction and its asymptote. Below, measured over predicted; direct points appear "
    "there if at least 25 counts were expected.",
    table=RARE_TABLE,
    comparison=COMPARISON,
    curve=CURVE,
    listing=LISTING,
)
section_rule("rare_events", table=RARE_TABLE, record=RARE_RECORD)
