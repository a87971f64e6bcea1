"""Finding the config files, and checking them in full before any job runs."""

from pathlib import Path
from typing import Any

from hexrepro.config.loading import Settings, load_settings
from hexrepro.studies.registry import study_readers
from hexrepro.template import profile_hides_edits
from hexrepro_helpers.internals import Internals, logger

SHIPPED_CONFIG = Path(__file__).parents[2] / "config.yaml"


def read_settings(snakemake: Internals, config: dict[str, Any]) -> Settings:
    """Read the config, and put its ``user`` section into Snakemake's ``config``.

    The ``configfile`` directive is not used: it rejects UTF-16 and lets a repeated key pass.
    """
    if snakemake.is_module:  # then `config` is what the host handed over
        return load_settings([SHIPPED_CONFIG], config, study_readers())

    given = snakemake.command_line()
    if profile_hides_edits(given.snakefile_folder):
        logger.warning(
            "hexrepro: Snakemake will not notice edits to your own rules and scripts until you "
            "delete the line 'rerun-triggers' from profiles/default/config.yaml"
        )
    if given.replaces_config and given.config_files:
        files = list(given.config_files)
    else:
        files = [_first_config(given.snakefile_folder), *given.config_files]
    settings = load_settings(files, given.overrides, study_readers())
    if settings.user is not None:
        config["user"] = settings.user
    return settings


def _first_config(snakefile_folder: Path) -> Path:
    """The config.yaml of the working folder, or else the Snakefile's, or else the shipped one."""
    for folder in Path(), snakefile_folder:
        if (folder / "config.yaml").exists():
            return folder / "config.yaml"
    logger.warning(
        f"hexrepro: {Path.cwd()} has no config.yaml, so this run starts from the shipped one, "
        f"which holds the paper's full run: {SHIPPED_CONFIG}"
    )
    return SHIPPED_CONFIG
