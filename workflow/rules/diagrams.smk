# The paper's five explanatory figures. They depend on no setting and no result.


rule events_figure:
    input:
        code=diagram_stamp("events"),
    output:
        "figures/events.pdf",
        report("figures/events.png", caption="../captions/events_figure.rst", category="Method"),
    log:
        "results/logs/events_figure.log",
    localrule: True
    shell:
        job("diagram.py", "events {output:q}")


rule cardy_subtraction_figure:
    input:
        code=diagram_stamp("cardy_subtraction"),
    output:
        "figures/cardy_subtraction.pdf",
        report(
            "figures/cardy_subtraction.png",
            caption="../captions/cardy_subtraction_figure.rst",
            category="Method",
        ),
    log:
        "results/logs/cardy_subtraction_figure.log",
    localrule: True
    shell:
        job("diagram.py", "cardy_subtraction {output:q}")


rule lattice_map_figure:
    input:
        code=diagram_stamp("lattice_map"),
    output:
        "figures/lattice_map.pdf",
        report(
            "figures/lattice_map.png",
            caption="../captions/lattice_map_figure.rst",
            category="Method",
        ),
    log:
        "results/logs/lattice_map_figure.log",
    localrule: True
    shell:
        job("diagram.py", "lattice_map {output:q}")


rule hull_walks_figure:
    input:
        code=diagram_stamp("hull_walks"),
    output:
        "figures/hull_walks.pdf",
        report(
            "figures/hull_walks.png",
            caption="../captions/hull_walks_figure.rst",
            category="Method",
        ),
    log:
        "results/logs/hull_walks_figure.log",
    localrule: True
    shell:
        job("diagram.py", "hull_walks {output:q}")


rule hitting_order_figure:
    input:
        code=diagram_stamp("hitting_order"),
    output:
        "figures/hitting_order.pdf",
        report(
            "figures/hitting_order.png",
            caption="../captions/hitting_order_figure.rst",
            category="Method",
        ),
    log:
        "results/logs/hitting_order_figure.log",
    localrule: True
    shell:
        job("diagram.py", "hitting_order {output:q}")
