"""Setting a PDF with typst: offline, undated, and the same on every machine."""

import json
import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from hexrepro.geometry.thumbnail import Thumbnail
from hexrepro.presentation.notation import Math
from hexrepro.presentation.table import Heading, Name, Table
from hexrepro.support.files import atomic

PAGE = Path(__file__).with_name("page.typ")


def compile_pdf(
    template: str | Path,
    data: Mapping[str, object],
    figures: Iterable[str | Path],
    output: str | Path,
    parts: Mapping[str, str] | None = None,
) -> None:
    """Set ``template``, which may import ``page.typ``, its neighbours and the ``parts`` by name.

    ``page.typ`` offers it ``data`` under that name, and each figure by its file name. The data
    travel as JSON, so no character in them is ever taken for markup. They may hold ``Math``
    and ``Table`` values at any depth.
    """
    with TemporaryDirectory() as folder:
        root = Path(folder)
        for source in [PAGE, *Path(template).parent.glob("*.typ"), *map(Path, figures)]:
            shutil.copyfile(source, root / source.name)
        shutil.copyfile(template, root / "main.typ")
        for name, text in (parts or {}).items():
            (root / name).write_text(text, "utf-8")
        (root / "data.json").write_text(json.dumps(plain(data), allow_nan=False))
        pdf = typst.compile(root / "main.typ", ignore_system_fonts=True)
    with atomic(output) as partial:
        partial.write_bytes(pdf)


def literal(text: str) -> str:
    """A user's text, with invisible joiners that keep ``page.typ`` from setting it as a number."""
    return re.sub(r"(?<=\d)(?=[xe(])|(?<=-)(?=\d)", "\N{WORD JOINER}", text)


def plain(value: object) -> object:
    """A value as JSON can hold it and ``page.typ`` can show it."""
    match value:
        case Name():
            return literal(value.text)
        case Thumbnail():
            return value._asdict()
        case Heading():
            return {"heading": plain(value.parts)}
        case Math():
            return {"math": value.typst}
        case Table():
            return plain(vars(value))
        case Mapping():
            return {key: plain(item) for key, item in value.items()}
        case list() | tuple():
            return [plain(item) for item in value]
        case _:
            return value
