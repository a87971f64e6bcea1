"""Setting a PDF with typst: offline, undated, and the same on every machine."""

import json
import shutil
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from hexrepro.files import atomic
from hexrepro.presentation.notation import Math
from hexrepro.presentation.table import Table

PAGE = Path(__file__).with_name("page.typ")


def compile_pdf(
    template: str | Path,
    data: Mapping[str, object],
    figures: Iterable[str | Path],
    output: str | Path,
) -> None:
    """Set ``template``, which may import any file in ``templates/`` by its bare name.

    ``page.typ`` offers it ``data`` under that name, and each figure by its file name. The data
    travel as JSON, so no character in them is ever taken for markup. They may hold ``Math``
    and ``Table`` values at any depth.
    """
    with TemporaryDirectory() as folder:
        root = Path(folder)
        for source in [PAGE, *Path(template).parent.glob("*.typ"), *map(Path, figures)]:
            shutil.copyfile(source, root / source.name)
        shutil.copyfile(template, root / "main.typ")
        (root / "data.json").write_text(json.dumps(_plain(data), allow_nan=False))
        pdf = typst.compile(root / "main.typ", ignore_system_fonts=True)
    with atomic(output) as partial:
        partial.write_bytes(pdf)


def _plain(value: object) -> object:
    match value:
        case Math():
            return {"math": value.typst}
        case Table():
            return _plain(asdict(value))
        case Mapping():
            return {key: _plain(item) for key, item in value.items()}
        case list() | tuple():
            return [_plain(item) for item in value]
        case _:
            return value
