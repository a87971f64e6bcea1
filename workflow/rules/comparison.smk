# Where theory and simulation meet, and the record of it: rules for the paper and for any study.

from hexrepro.store.archive import digest
from hexrepro.store.provenance import versions


def comparison_rule(name, listing, table, theory=None):
    """Set a listing's counts beside its predictions, or beside these files of theory."""

    rule:
        name:
            name
        input:
            **measurements(name, listing),
            theory=theory or predictions(listing),
            code=stamp("pipeline.comparing"),
        output:
            table,
        log:
            f"results/logs/{name}.log",
        localrule: True
        shell:
            job("pipeline.comparing:table", "listing merged theory")


def provenance_rule(name, listing, record):
    """Besides the counts, the record depends on the libraries and on the archive."""

    rule:
        name:
            name
        input:
            **measurements(name, listing),
            rest=noted(f"origins/{name}", lambda _: [versions(), *map(digest, listing.values())]),
            code=stamp("store.provenance"),
        output:
            record,
        log:
            f"results/logs/{name}.log",
        localrule: True
        shell:
            job("store.provenance:record", "listing merged source")
