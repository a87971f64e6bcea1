"""A run: one thing measured with one seed, and cut into shards, each of which is one job.

The boundaries of shards are frozen with the stream, because stored ones are found by their range.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from hexrepro.geometry.domain import Domain
from hexrepro.support.errors import remakeable

MAX_SHARDS = 50_000  # Snakemake takes minutes to plan more


class Record(Protocol):
    """One row of a file of counts or replicas."""

    @property
    def kernel(self) -> str:
        """The fingerprint of the code that made it."""

    @property
    def span(self) -> range:
        """The numbers of its samples or replicas."""

    @property
    def outcome(self) -> object:
        """What was measured."""


R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Run(ABC, Generic[R]):
    """The base class of `CountsRun` and `ReplicasRun`, each of which adds its file format."""

    seed: int
    size: int  # in samples or replicas
    domain: Domain

    unit: ClassVar[str]  # "samples" or "replicas"
    version: ClassVar[str]  # as it appears in the paths of shards
    version_name: ClassVar[str]  # the constant to raise when outcomes change
    archive_folder: ClassVar[str]

    @property
    @abstractmethod
    def name(self) -> str:
        """A short name for what is measured, safe in a path."""

    @property
    @abstractmethod
    def text(self) -> str:
        """A full description of what is measured, which `run_names.run_of` reads back."""

    @property
    @abstractmethod
    def kernel_kind(self) -> str:
        """The kernel whose fingerprint this run's shards must carry."""

    @property
    @abstractmethod
    def shard_size(self) -> int:
        """The number of samples or replicas in a whole shard."""

    @abstractmethod
    def spans(self, shard: range) -> list[range]:
        """The range of samples or replicas that each row of this shard's file covers."""

    @staticmethod
    @abstractmethod
    def read(path: Path) -> list[R]:
        """Read the rows of a file. Raise ValueError if it is damaged."""

    @staticmethod
    @abstractmethod
    def write(path: Path, records: Iterable[R], comments: Iterable[str] = ()) -> None:
        """Write rows to a file. A crash leaves the whole file or none of it."""

    @abstractmethod
    def check_record(self, record: R) -> None:
        """Raise ValueError if the row is damaged, or belongs to another run."""

    @property
    def shards(self) -> list[range]:
        """The range of each shard.

        All but the last are whole, so a longer run can reuse them.
        """
        step = self.shard_size
        return [range(start, min(start + step, self.size)) for start in range(0, self.size, step)]

    def all_spans(self) -> list[range]:
        """The span of each row of the run."""
        return [span for shard in self.shards for span in self.spans(shard)]

    def check(self, records: Sequence[R], spans: Sequence[range], kernel: str) -> None:
        """Raise ValueError unless the rows are this run's, with these spans and this kernel."""
        for record in records:
            self.check_record(record)
            if record.kernel != kernel:
                raise ValueError(
                    f"it was made by kernel {record.kernel}, and today's is {kernel}: the outcomes "
                    "have changed. Undo the change to the simulation, or raise "
                    f"{self.version_name} if it was meant"
                )
        found = [record.span for record in records]
        if found != list(spans):
            raise ValueError(
                f"it is truncated or misplaced: it holds {self.unit} "
                f"{', '.join(map(span_name, found))}, not {spans[0].start}-{spans[-1].stop}, "
                "so it would overlap another shard or leave a gap"
            )

    def collect(self, folder: Path, kernel: str) -> list[R]:
        """Read and check the shard files, or raise one ValueError that names each faulty one."""
        records, faults = [], []
        for shard in self.shards:
            path = folder / shard_name(shard)
            try:
                rows = self.read(path)
                self.check(rows, self.spans(shard), kernel)
                records += rows
            except ValueError as error:
                faults.append(f"cannot merge {path}: {error}.")
        if faults:
            remedy = "To simulate such a shard afresh, delete its file and run snakemake again."
            raise ValueError("\n".join([*faults, remedy]))
        return records

    def read_merged(self, path: Path) -> list[R]:
        """Read the file that holds the whole run, and check that it does."""
        with remakeable(path):
            records = self.read(path)
            self.check(records, self.all_spans(), records[0].kernel)
        return records


def span_name(span: range) -> str:
    """A range as text, such as ``0-655360``."""
    return f"{span.start}-{span.stop}"


def shard_name(shard: range) -> str:
    """A shard's file name within its run's folder."""
    return f"{span_name(shard)}.csv"


def check_same(*fields: tuple[str, object, object]) -> None:
    """Raise ValueError unless the two values agree in each (name, found, wanted)."""
    for name, found, wanted in fields:
        if found != wanted:
            raise ValueError(f"it belongs to another run: its {name} is {found}, not {wanted}")


def check_job_count(runs: Collection[Run[Any]]) -> None:
    """Raise ValueError if the runs together need more than `MAX_SHARDS` shards."""
    jobs = {run: math.ceil(Fraction(run.size, run.shard_size)) for run in runs}
    if sum(jobs.values()) > MAX_SHARDS:
        worst = max(jobs, key=lambda run: jobs[run])
        raise ValueError(
            f"the run needs {sum(jobs.values()):,} simulation jobs, and the limit is "
            f"{MAX_SHARDS:,}; lower the {worst.unit} ({worst.size:,} of {worst.name} alone "
            f"take {jobs[worst]:,} jobs)"
        )
