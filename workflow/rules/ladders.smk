# The rules of any study that extrapolates ladders of polygons. It fits once, and keeps the fits.


def ladder_rules(name, caption):
    """The study's folder supplies `section.section`, and `figure.draw` for this caption."""
    rungs, table, fits = study(name), f"results/studies/{name}.csv", f"results/fits/{name}.json"
    listing = listed(f"{name}_comparison", rungs)
    publish(name, tables=[name, f"{name}_limits"], figures=[name])
    comparison_rule(f"{name}_comparison", rungs, table)
    counts = {"comparison": table, "catalogue": listing}
    job_rule(f"{name}_fits", "studies.limits:scalings_of", counts, fits)
    job_rule(
        f"{name}_limits",
        "studies.limits:table",
        {"scalings": fits, "catalogue": listing},
        shown(f"results/studies/{name}_limits.csv", "Studies"),
        "Each ladder's continuum limits beside the predictions.",
    )
    drawing = f"studies.{name}.figure"
    figure_rule(f"{name}_figure", drawing, name, caption, scalings=fits, listing=listing)
    section_rule(name, scalings=fits, catalogue=listing)
