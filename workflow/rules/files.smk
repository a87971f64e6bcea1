# Where predictions and measurements are, for the rules that ask for them.
# A listing is a dict of runs, by the names that the tables give them.

import sys

from hexrepro.support.errors import plain_errors
from hexrepro.store.archive import require_archived
from hexrepro.store.listing import to_json
from hexrepro.store.run_names import run_of
from hexrepro.studies.registry import STUDIES
from hexrepro.theory.shapes import shape_label, shape_text

# All that determines a shard is in its path, so a finished shard is never stale.
RUN = "{version}/seed{seed}/{subject}"

LISTINGS = [SETTINGS.hexagons, *SETTINGS.studies.values()]
RUNS = [run for listing in LISTINGS for run in listing.values()]

# A path holds only a digest of a polygon. These give the rest.
SUBJECTS = {run.name: run.text for run in RUNS}
SHAPES = {}


wildcard_constraints:
    version=r"v[\d.]+",
    subject=r"[\w-]+",
    shape=r"[\w-]+",
    seed=r"\d+",
    size=r"\d+",
    start=r"\d+",
    stop=r"\d+",


def run_at(wildcards):
    """The run that a path names; for a shard, the run that ends with it."""
    text = SUBJECTS.get(wildcards.subject, wildcards.subject)
    with plain_errors():
        return run_of(text, int(wildcards.seed), int(wildcards.get("size") or wildcards.stop))


def run_path(run):
    return RUN.format(version=run.version, seed=run.seed, subject=run.name)


def theory_file(shape):
    SHAPES[shape_label(shape)] = shape_text(shape)
    return f"results/theory/{shape_label(shape)}.json"


def merged_files(listing):
    """An input function, so that only the target asked for must be in the archive."""

    def files(wildcards):
        if SETTINGS.counts == "archived":
            with plain_errors():
                for run in listing.values():
                    require_archived(run)
        folder = f"results/counts/{SETTINGS.counts}"
        return [f"{folder}/{run_path(run)}/{run.size}.csv" for run in listing.values()]

    return files


def listed(name, listing):
    """An input that tells a job what each name in the tables stands for."""
    return noted(f"listings/{name}", lambda _: to_json(listing))


def measurements(name, listing):
    """The inputs of a rule that reads a listing's results."""
    return {
        "listing": listed(name, listing),
        "merged": merged_files(listing),
        "source": noted("source", SETTINGS.counts),
    }


def predictions(listing):
    """A file of theory for each run."""
    return [theory_file(run.domain.shape) for run in listing.values()]


PUBLISHED = {}


def study(name):
    """A study's listing, which is empty if the config leaves the study out."""
    if name not in STUDIES:
        sys.exit(f"hexrepro: there is no study {name!r}; the registry has {', '.join(STUDIES)}")
    return SETTINGS.studies.get(name, {})


def publish(name, tables, figures):
    """Name what a study promises: files in results/studies/, CSV unless they say, and figures."""
    study(name)
    files = [table if "." in table else f"{table}.csv" for table in tables]
    PUBLISHED[name] = [f"results/studies/{file}" for file in files], sorted(figures)


def section_file(name):
    """Where a study hands its conclusion to the verdict and the report."""
    return f"results/sections/{name}.json"
