"""Stamp files that change exactly when a job's code or settings do.

Snakemake does not follow imports, and forgets changed parameters with its metadata. A stamp
among a rule's inputs needs neither. It digests the syntax of a script and of all the package's
modules that the script imports, so comments, layout and time stamps do not count.
"""

import ast
import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import hexrepro
from hexrepro.files import write_text

PACKAGE = Path(hexrepro.__file__).parent


def module_file(name: str) -> Path | None:
    """The source of one of the package's modules; None for packages and anything else."""
    package, *parts = name.split(".")
    path = PACKAGE.joinpath(*parts).with_suffix(".py")
    return path if package == hexrepro.__name__ and parts and path.is_file() else None


@cache
def _data_files() -> list[Path]:
    files = (path for path in PACKAGE.rglob("*.*") if path.suffix not in (".py", ".pyc"))
    return sorted(path for path in files if "archive" not in path.relative_to(PACKAGE).parts)


def _used_by(tree: ast.AST) -> Iterator[Path | None]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (module_file(alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield module_file(node.module or "")
            for alias in node.names:
                yield module_file(f"{node.module}.{alias.name}")
                if node.module == hexrepro.__name__:
                    yield module_file(hexrepro._HOMES.get(alias.name, ""))
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            # A data file or template counts as imported by the code that names it.
            name = node.value.rpartition("/")[2]
            yield from (path for path in _data_files() if path.name == name)


@cache
def _scan(path: Path) -> tuple[str, frozenset[Path]]:
    """A digest of what the file means, and the files that it uses."""
    if path.suffix != ".py":
        content = path.read_bytes().replace(b"\r\n", b"\n")
        named = frozenset(f for f in _data_files() if f'{f.name}"'.encode() in content)
        return hashlib.sha256(content).hexdigest(), named
    tree = ast.parse(path.read_bytes(), path)
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            node.value = ast.Constant(None)  # a docstring
    return hashlib.sha256(ast.dump(tree).encode()).hexdigest(), frozenset(
        filter(None, _used_by(tree))
    )


def closure(sources: Iterable[Path]) -> set[Path]:
    """These files and all of the package's that they use, however indirectly."""
    found, waiting = set(), set(sources)
    while waiting:
        found.add(path := waiting.pop())
        waiting |= _scan(path)[1] - found
    return found


def refresh_stamp(path: Path, sources: Iterable[Path], settings: object) -> None:
    """Rewrite the stamp if the sources or the settings are not those that it records."""
    digests = sorted(_scan(source)[0] for source in closure(sources))
    code = hashlib.sha256("".join(digests).encode()).hexdigest()
    text = json.dumps({"code": code, "settings": settings}, default=str) + "\n"
    if not path.exists() or path.read_bytes() != text.encode():
        write_text(path, text)
