"""Writing files so that a crash or a full disk leaves the whole file or none of it."""

import json
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hexrepro.support.errors import remakeable


@contextmanager
def atomic(path: str | Path) -> Iterator[Path]:
    """Yield a temporary name with the same suffix, which becomes ``path`` if all goes well.

    The name is unique because an orphan of a killed run may still be writing the same output.
    """
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".partial-{uuid.uuid4().hex}{path.suffix}")
    try:
        yield partial
        with partial.open("rb+") as written:
            os.fsync(written.fileno())
        partial.replace(path)
    except OSError as error:  # a full disk names no file, and any other fault the temporary one
        raise OSError(error.errno, error.strerror or str(error), str(path)) from None
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: str | Path, text: str) -> None:
    """Write UTF-8 with Unix line ends, atomically."""
    with atomic(path) as partial:
        partial.write_bytes(text.encode())


def read_json(path: Path) -> Any:
    """The content of a JSON file that the workflow wrote."""
    with remakeable(path):
        return json.loads(path.read_bytes())


def write_json(content: object, path: Path) -> None:
    """Write indented JSON, atomically."""
    write_text(path, json.dumps(content, indent=2) + "\n")
