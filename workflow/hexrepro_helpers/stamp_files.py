"""Stamps: small input files that change only when a job's code or settings do."""

import json
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from hexrepro.support.files import write_text
from hexrepro_helpers.internals import Internals


class StampFiles:
    """Writes the files under ``results/stamps/``."""

    def __init__(self, snakemake: Internals) -> None:
        self._snakemake = snakemake
        self._paths: dict[str, str] = {}

    @cached_property
    def _scratch(self) -> TemporaryDirectory[str]:
        """A folder that goes when Snakemake ends."""
        return TemporaryDirectory(prefix="hexrepro-")

    def path(self, name: str, content: object) -> str:
        """The path of a file that holds this content as JSON."""
        if name not in self._paths:
            self._paths[name] = self._write_if_changed(name, json.dumps(content) + "\n")
        return self._paths[name]

    def _write_if_changed(self, name: str, text: str) -> str:
        """Write a stamp unless it holds this text already, and return its path."""
        # Each file has a folder to itself, because Snakemake lists a folder once and misses what
        # is added later.
        path = self._snakemake.with_prefix(f"results/stamps/{name}/stamp.json")
        if Path(path).is_file() and Path(path).read_bytes() == text.encode():
            return path
        if not self._snakemake.may_write():  # a dry run must leave no trace
            path = f"{self._scratch.name}/{name}/stamp.json"
        write_text(path, text)
        return path
