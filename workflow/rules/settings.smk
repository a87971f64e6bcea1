# The settings, checked in full before any job runs.

import os
from pathlib import Path

from hexrepro.config.loading import load_settings
from hexrepro.support.errors import plain_errors
from hexrepro.jobs.job import FOREIGN_VARIABLES
from hexrepro.studies.registry import study_readers


def config_layers():
    """The files to read in turn, and the keys to lay over them."""
    shipped = Path(HOME.get_path_or_uri(secret_free=True), "config.yaml")
    if not workflow.modifier.is_main_snakefile():  # a module takes the config that it is handed
        return [shipped], config
    given = workflow.config_settings
    if given.replace_workflow_config and given.configfiles:
        return given.configfiles, given.config
    places = Path("config.yaml"), Path(workflow.basedir, "config.yaml"), shipped
    return [next(filter(Path.exists, places), shipped), *given.configfiles], given.config


# This process loads the jobs' libraries too, to check polygons and to time the kernel.
if workflow.modifier.is_main_snakefile():
    for name in FOREIGN_VARIABLES:
        os.environ.pop(name, None)

# Not the `configfile` directive: it rejects UTF-16 and lets a repeated key pass.
with plain_errors():
    SETTINGS = load_settings(*config_layers(), study_readers())
