# The settings, and what every rule shares.
#
# Each runs one thin script,       shell: job("name.py", "{input.data:q} {output:q}")
# and lists what makes it stale,   input: code=stamp("name", "name.py", settings...)

import sys
from pathlib import Path

from hexrepro import Hexagon
from hexrepro.config.settings import load_settings
from hexrepro.errors import plain_errors
from hexrepro.pipeline.staleness import module_file, refresh_stamp

HOME = Path(workflow.basedir)
SCRIPTS = HOME / "workflow" / "scripts"
PYTHON = sys.executable  # not a rule's params, which would make shards rerun when the folder moves

# Not the `configfile` directive: it rejects UTF-16 and lets a repeated key pass.
with plain_errors():
    default_file = Path("config.yaml") if Path("config.yaml").exists() else HOME / "config.yaml"
    given = workflow.config_settings
    defaults = [] if given.replace_workflow_config and given.configfiles else [default_file]
    SETTINGS = load_settings([*defaults, *given.configfiles], given.config)

# One core a job: otherwise each job's linear algebra starts a thread for every core.
shell.prefix("set -euo pipefail; export OPENBLAS_NUM_THREADS=1; ")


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


def diagram_stamp(name):
    return stamp(f"{name}_figure", "diagram.py", f"hexrepro.paper.diagrams.{name}")
