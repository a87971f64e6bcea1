"""Making a run from the text that describes it."""

import re
from pathlib import Path
from typing import Any

from hexrepro.geometry.domain import Domain
from hexrepro.simulation.splitting.plan import Target
from hexrepro.store.counts import CountsRun
from hexrepro.store.replicas import ReplicasRun
from hexrepro.store.run import Run
from hexrepro.support.errors import remakeable
from hexrepro.support.files import read_json


def run_of(text: str, seed: int, size: int) -> Run[Any]:
    """The run whose `Run.text` is this text: splitting if it names a target, and else counts."""
    if re.fullmatch(r"\d+x\d+-[a-z_]+-\d+", text):
        return ReplicasRun.of(Target.parse(text), seed, size)
    return CountsRun(seed, size, Domain.parse(text))


def read_run(path: Path, seed: int, size: int) -> Run[Any]:
    """The run whose `Run.text` a JSON file holds."""
    with remakeable(path):
        return run_of(read_json(path), seed, size)
