"""The jobs that gather a run into one file, from its shards or the archive, and archive it."""

from pathlib import Path

from hexrepro.store import archive
from hexrepro.store.run_names import run_of
from hexrepro.support.files import Text


def merge(
    subject: str, seed: int, size: int, folder: Path, fingerprint: Text, output: Path
) -> None:
    """Check and join the shards in a folder."""
    run = run_of(subject, seed, size)
    run.write(output, run.collect(folder, fingerprint))


def restore(subject: str, seed: int, size: int, fingerprint: Text, output: Path) -> None:
    """Take a run from the archive."""
    run = run_of(subject, seed, size)
    run.write(output, archive.restore(run, fingerprint))


def deposit(subject: str, seed: int, size: int, merged: Path) -> None:
    """Add a run to the package's archive."""
    run = run_of(subject, seed, size)
    archive.deposit(run, run.read_merged(merged), f"snakemake --cores all {merged.as_posix()}")
