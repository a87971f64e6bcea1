"""Run one function of the package as a job.

    python -m hexrepro.jobs.job MODULE:FUNCTION --NAME VALUE... [--output FILE...]

Each value is converted as the parameter of that name is annotated; a `Stored` type is read from
the file named. If the function returns something, that goes to ``--output``.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, get_args, get_origin, get_type_hints

from hexrepro.support.errors import plain_errors, remakeable
from hexrepro.support.files import Stored, write_text

FOREIGN_VARIABLES = (
    "MPLBACKEND", "MATPLOTLIBRC", "SOURCE_DATE_EPOCH", "PYTHONINSPECT", "PYTHONIOENCODING",
    "PYTHONOPTIMIZE", "PYTHONWARNINGS",
)  # fmt: skip
"""Set for other programs, these can break a job, which therefore runs without them."""


def _stored(hint: Any) -> Stored:
    if getattr(hint, "__name__", "") == "Listing":
        return Stored(import_module(hint.__module__).read_listing)
    return next((note for note in get_args(hint) if isinstance(note, Stored)), Stored())


def _convert(hint: Any, values: Sequence[str]) -> Any:
    if read := _stored(hint).read:
        [path] = values
        with remakeable(Path(path)):
            return read(Path(path))
    if get_origin(hint) is Sequence:
        return [_convert(get_args(hint)[0], [value]) for value in values]
    [value] = values
    return hint(value)


def run(target: str, *words: str) -> None:
    """Call the function. An option with no value leaves its parameter at the default."""
    options: dict[str, list[str]] = {}
    for word in words:
        if word.startswith("--"):
            values = options[word[2:]] = []
        else:
            values.append(word)
    module, _, name = target.partition(":")
    function = getattr(import_module(f"hexrepro.{module}"), name)
    hints = get_type_hints(function, include_extras=True)
    outputs = [] if "output" in hints else options.pop("output", [])
    result = function(**{key: _convert(hints[key], v) for key, v in options.items() if v})
    if write := _stored(hints["return"]).write:
        write(result, *map(Path, outputs))
    elif result is not None:
        write_text(outputs[0], result)


if __name__ == "__main__":
    with plain_errors():
        run(*sys.argv[1:])
