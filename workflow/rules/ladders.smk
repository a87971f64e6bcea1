# The rules of any study that extrapolates ladders of polygons. It fits once, and keeps the fits.


def ladder_rules(name, caption):
    """The study's folder supplies `section.section`, and `figure.draw` for this caption."""
    rungs, table, fits = study(name), f"results/studies/{name}.csv", f"results/fits/{name}.json"
    publish(name, tables=[name, f"{name}_limits"], figures=[name])
    listing = comparison_rule(f"{name}_comparison", rungs, table)
    inputs = {"comparison": table, "listing": listing}
    job_rule(f"{name}_fits", "studies.limits:scalings_of", inputs, fits)
    job_rule(
        f"{name}_limits",
        "studies.limits:table",
        {"scalings": fits, "listing": listing},
        shown(f"results/studies/{name}_limits.csv", "Studies"),
        "Each ladder's continuum limits beside the predictions.",
    )
    drawing, inputs = f"studies.{name}.figure", {"scalings": fits, "listing": listing}
    figure_rule(f"{name}_figure", drawing, draws=name, caption=caption, **inputs)
    section_rule(name, scalings=fits, listing=listing)
