"""The shipped results of the full runs: one file for each stream version, seed and subject."""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, TypedDict

from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.store.rows import read_comments
from hexrepro.store.run import R, Run, span_name
from hexrepro.support.errors import blaming

ARCHIVE = Path(__file__).parents[1] / "data" / "archive" / f"v{STREAM_VERSION}"


class Agreement(TypedDict):
    """How many rows the archive has too, and which of those differ from it."""

    compared: int
    different: list[str]


def archive_file(run: Run[Any]) -> Path:
    """Where a run's subject and seed are, if they are archived."""
    return ARCHIVE / f"seed{run.seed}" / run.archive_folder / f"{run.name}.csv"


def archived(run: Run[R]) -> dict[range, R]:
    """All that the archive has of a run's subject and seed, which may be nothing."""
    path = archive_file(run)
    if not path.exists():
        return {}
    with blaming(f"cannot read {path}; reinstall hexrepro"):
        return {record.span: record for record in run.read(path)}


def digest(run: Run[Any]) -> str:
    """A text that changes when the archive's part in this run does, wherever the package is."""
    records = archived(run)
    return hashlib.sha256(
        repr([records.get(span) for span in run.all_spans()]).encode()
    ).hexdigest()


def is_archived(run: Run[Any]) -> bool:
    """Whether the archive has all of this run."""
    return archived(run).keys() >= set(run.all_spans())


def require_archived(run: Run[Any]) -> None:
    """Raise ValueError, with what the archive does have, unless it has this run."""
    if is_archived(run):
        return
    seeds = sorted(folder.name.removeprefix("seed") for folder in ARCHIVE.glob("seed*"))
    if str(run.seed) not in seeds:
        lack = f"seed {run.seed} is not archived (it has {', '.join(seeds) or 'none'})"
    elif stops := [f"{stop:,}" for stop in sorted(span.stop for span in archived(run))]:
        held = ", ".join(stops if len(stops) < 10 else [*stops[:2], "...", stops[-1]])
        lack = f"{run.size:,} {run.unit} of {run.name} are not archived (it has {held})"
    else:
        kin = archive_file(run).parent.glob(f"{run.name.partition('-')[0]}-*[0-9].csv")
        held = ", ".join(sorted(path.stem for path in kin))
        lack = f"{run.name} is not archived" + f" (it has {held})" * bool(held)
    raise ValueError(f"counts=archived, but {lack}. Use counts=simulated to simulate it.")


def restore(run: Run[R], kernel: str) -> list[R]:
    """The archived rows of a run, checked as simulated ones are."""
    require_archived(run)
    held, spans = archived(run), run.all_spans()
    with blaming(f"cannot use {archive_file(run)}"):
        run.check(records := [held[span] for span in spans], spans, kernel)
    return records


def compare_with_archive(results: Iterable[tuple[Run[Any], Sequence[Any]]]) -> Agreement:
    """Set the rows of some runs beside their archived twins."""
    agreement = Agreement(compared=0, different=[])
    for run, records in results:
        held = archived(run)
        for record in records:
            if twin := held.get(record.span):
                agreement["compared"] += 1
                if twin.outcome != record.outcome:
                    agreement["different"].append(f"{run.name} {span_name(record.span)}")
    return agreement


def deposit(run: Run[R], records: Sequence[R], remake: str) -> None:
    """Add a run, and the command that remakes it. What is archived already never changes."""
    if different := compare_with_archive([(run, records)])["different"]:
        raise ValueError(f"these {run.unit} differ from the archive: {', '.join(different)}")
    path = archive_file(run)
    comments = [*(read_comments(path) if path.exists() else []), f"remake: {remake}"]
    merged = {record.span: record for record in records} | archived(run)
    spans = sorted(merged, key=lambda span: (span.start, span.stop))
    run.write(path, [merged[span] for span in spans], dict.fromkeys(comments))
