"""The shell command that runs one of the scripts."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SCRIPTS = Path(__file__).parents[1] / "scripts"

# People set these for other programs, and they can break a job or change its output.
FOREIGN_VARIABLES = (
    "MPLBACKEND",
    "MATPLOTLIBRC",
    "SOURCE_DATE_EPOCH",
    "PYTHONINSPECT",
    "PYTHONIOENCODING",
    "PYTHONOPTIMIZE",
    "PYTHONWARNINGS",
)


def export_paths() -> None:
    """Tell the jobs where Python and the scripts are.

    The paths are not written into the commands, because Snakemake would then rerun every job when
    the folder moves.
    """
    os.environ["HEXREPRO_PYTHON"] = sys.executable
    os.environ["HEXREPRO_SCRIPTS"] = str(SCRIPTS)


def python(command: str) -> str:
    """Turn ``"script.py --option value"`` into a shell command that writes to the rule's log."""
    unset = "unset " + " ".join(FOREIGN_VARIABLES)
    after_ctrl_c = """log={log:q}; trap ': >"$log"' INT"""  # drop the traceback from the log
    interpreter = '"$HEXREPRO_PYTHON" -P -X utf8'  # -P: the scripts' folder hides no library
    script = f'{interpreter} "$HEXREPRO_SCRIPTS"/{command} >{{log:q}} 2>&1'
    return f"{unset}; {after_ctrl_c}; {script}"


@contextmanager
def without_foreign_variables() -> Iterator[None]:
    """Hide the variables while Snakemake's own process loads the jobs' libraries.

    They come back afterwards, for the user's own rules.
    """
    hidden = {name: os.environ.pop(name) for name in FOREIGN_VARIABLES if name in os.environ}
    try:
        yield
    finally:
        os.environ.update(hidden)
