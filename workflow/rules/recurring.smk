# The kinds of rule that the paper and the studies need again and again. Each call adds one rule.

from hexrepro.store.archive import digest
from hexrepro.store.provenance import versions


def job_rule(name, function, inputs, outputs, caption="", watched=()):
    """Hand the inputs to a function by name, and save its result. It also depends on `watched`."""

    rule:
        name:
            name
        input:
            *watched,
            **inputs,
            code=stamp(function.partition(":")[0]),
        output:
            outputs,
        log:
            f"results/logs/{name}.log",
        localrule: True
        params:
            caption=caption,
        shell:
            job(function, " ".join(inputs))


def comparison_rule(name, listing, table, theory=None):
    """Set a listing's counts beside its predictions, or beside these files of theory.

    Returns the input that tells later jobs what the table's names stand for.
    """
    inputs = measurements(name, listing) | {"theory": theory or predictions(listing)}
    source = inputs.pop("source")
    job_rule(name, "jobs.comparing:table", inputs, table, watched=[source])
    return inputs["listing"]


def provenance_rule(name, listing, record):
    """Besides the counts, the record depends on the libraries and on the archive."""
    rest = noted(f"origins/{name}", lambda _: [versions(), *map(digest, listing.values())])
    job_rule(name, "store.provenance:record", measurements(name, listing), record, watched=[rest])


def figure_rule(name, module, *, draws, caption, category="Studies", **inputs):
    """Hand the inputs to a module's `draw`, for the figure that `draws` names."""
    job_rule(name, f"{module}:draw", inputs, figure(draws, category), caption)


def section_rule(name, **inputs):
    """Hand the inputs to a study's `section`, whose result goes to the verdict and the report."""
    # An input that the config takes away leaves no newer file behind it.
    given = noted(f"sections/{name}", [key for key in inputs if inputs[key]])
    function = f"studies.{name}.section:section"
    job_rule(f"{name}_section", function, inputs, section_file(name), watched=[given])
