# The rules of any study that extrapolates ladders of polygons. It fits once, and keeps the fits.


def ladder_rules(name, caption):
    """The study's folder supplies `section.section`, and `figure.draw` for this caption."""
    rungs, fits = study(name), f"results/fits/{name}.json"
    publish(name, tables=[name, f"{name}_limits"], figures=[name])
    comparison_rule(f"{name}_comparison", rungs, f"results/studies/{name}.csv")
    listing = listed(f"{name}_comparison", rungs)

    rule:
        name:
            f"{name}_fits"
        input:
            comparison=f"results/studies/{name}.csv",
            catalogue=listing,
            code=stamp("studies.limits"),
        output:
            fits,
        log:
            f"results/logs/{name}_fits.log",
        localrule: True
        shell:
            job("studies.limits:scalings_of", "comparison catalogue")

    rule:
        name:
            f"{name}_limits"
        input:
            scalings=fits,
            catalogue=listing,
            code=stamp("studies.limits"),
        output:
            shown(f"results/studies/{name}_limits.csv", "Studies"),
        log:
            f"results/logs/{name}_limits.log",
        localrule: True
        params:
            caption="Each ladder's continuum limits beside the predictions.",
        shell:
            job("studies.limits:table", "scalings catalogue")

    rule:
        name:
            f"{name}_figure"
        input:
            scalings=fits,
            listing=listing,
            code=stamp(f"studies.{name}.figure"),
        output:
            **figure(name, "Studies"),
        log:
            f"results/logs/{name}_figure.log",
        localrule: True
        params:
            caption=caption,
        shell:
            job(f"studies.{name}.figure:draw", "scalings listing")

    rule:
        name:
            f"{name}_section"
        input:
            scalings=fits,
            catalogue=listing,
            code=stamp(f"studies.{name}.section"),
        output:
            section_file(name),
        log:
            f"results/logs/{name}_section.log",
        localrule: True
        shell:
            job(f"studies.{name}.section:section", "scalings catalogue")
