# The settings, and what every rule shares.
#
# A rule runs one thin script:   shell: job("name.py", "{input.data:q} {output:q}")
# It lists what makes it stale:  input: code=stamp("rule name", "name.py", settings...)

import sys
from pathlib import Path

from hexrepro import Hexagon
from hexrepro.config.settings import load_settings
from hexrepro.errors import plain_errors
from hexrepro.pipeline.staleness import module_file, refresh_stamp
from hexrepro.simulation.archive import require_archived
from hexrepro.simulation.counts import shard_name
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.simulation.shards import shard_ranges

HOME = Path(workflow.basedir)
SCRIPTS = HOME / "workflow" / "scripts"
PYTHON = sys.executable

# All that determines a shard is in its path, so a finished shard is never stale.
RUN = f"v{STREAM_VERSION}/seed{{seed}}/{{hexagon}}"
SHARD_FOLDER = f"results/shards/{RUN}"

# Not the `configfile` directive: it rejects UTF-16 and lets a repeated key pass.
with plain_errors():
    default_file = Path("config.yaml") if Path("config.yaml").exists() else HOME / "config.yaml"
    SETTINGS = load_settings(
        [default_file, *workflow.config_settings.configfiles], workflow.config_settings.config
    )

# One core a job: otherwise each job's linear algebra starts a thread for every core.
shell.prefix("set -euo pipefail; export OPENBLAS_NUM_THREADS=1; ")


wildcard_constraints:
    hexagon=r"\d+(?:x\d+)+",
    seed=r"\d+",
    samples=r"\d+",
    start=r"\d+",
    stop=r"\d+",


def job(script, arguments):
    """The shell command that runs a script, with its messages in the rule's log."""
    return f"{{PYTHON:q}} {{SCRIPTS:q}}/{script} {arguments} >{{log:q}} 2>&1"


def stamp(name, *code, **settings):
    """A file that changes when the named scripts or modules, their imports or the settings do."""
    path = f"results/stamps/{name}.json"
    if workflow.is_main_process:
        sources = [module_file(item) or SCRIPTS / item for item in code]
        with plain_errors():
            refresh_stamp(Path(path), sources, settings)
    return path


def theory_files(hexagons):
    return [f"results/theory/{hexagon}.json" for hexagon in hexagons]


def counts_file(hexagon, samples, source=SETTINGS.counts):
    return f"results/counts/{source}/v{STREAM_VERSION}/seed{SETTINGS.seed}/{hexagon}/{samples}.csv"


def counts_files(hexagons):
    """An input function, so that only the target asked for must be in the archive."""

    def files(wildcards):
        if SETTINGS.counts == "archived":
            with plain_errors():
                for hexagon, samples in hexagons.items():
                    require_archived(hexagon, SETTINGS.seed, samples)
        return [counts_file(hexagon, samples) for hexagon, samples in hexagons.items()]

    return files


def shard_files(wildcards):
    folder = SHARD_FOLDER.format(**wildcards)
    ranges = shard_ranges(Hexagon.parse(wildcards.hexagon), int(wildcards.samples))
    return [f"{folder}/{shard_name(samples)}" for samples in ranges]
