"""The jobs that gather a run into one file, from its shards or the archive, and archive it."""

from pathlib import Path
from typing import Any

from hexrepro.store import archive
from hexrepro.store.run import Run


def merge(run: Run[Any], shards: Path, fingerprint: str, output: Path) -> None:
    """Check the shards in a folder against today's kernel, and join them into one file."""
    run.write(output, run.collect(shards, fingerprint))


def restore(run: Run[Any], fingerprint: str, output: Path) -> None:
    """Check a run in the archive against today's kernel, and copy it to a file."""
    run.write(output, archive.restore(run, fingerprint))


def deposit(run: Run[Any], merged: Path) -> None:
    """Add a run's merged file to the archive, with the command that remakes it."""
    remake = f"snakemake --cores all {merged.as_posix()}"
    archive.deposit(run, run.read_merged(merged), remake)
