"""Stamps: texts that change exactly when a job's code does.

Snakemake does not follow imports. A stamp digests the syntax of a module and of all the package's
modules that it imports, so comments, layout and time stamps do not count. It also holds the
versions of the libraries that they import, so that no result outlives the version credited with it.
"""

import ast
import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import NamedTuple

import hexrepro
from hexrepro.compat import MOVED
from hexrepro.store.provenance import versions

PACKAGE = Path(hexrepro.__file__).parent
_DISTRIBUTIONS = {"flint": "python-flint"}
_BUILT_ON_NUMPY = {"matplotlib", "numba", "pandas", "scipy"}


class _Source(NamedTuple):
    digest: str
    files: frozenset[Path]  # the package's, which it uses
    libraries: frozenset[str] = frozenset()


def module_file(name: str) -> Path | None:
    """The source of one of the package's modules; None for packages and anything else."""
    package, _, inner = name.partition(".")
    path = PACKAGE.joinpath(*MOVED.get(inner, inner).split(".")).with_suffix(".py")
    return path if package == hexrepro.__name__ and inner and path.is_file() else None


@cache
def _data_files() -> list[Path]:
    files = (path for path in PACKAGE.rglob("*.*") if path.suffix in (".csv", ".typ", ".mplstyle"))
    return sorted(path for path in files if "archive" not in path.relative_to(PACKAGE).parts)


def _named(text: str, user: Path) -> list[Path]:
    """A data file or template counts as imported by the code that names it."""
    files = [path for path in _data_files() if path.name == text.rpartition("/")[2]]
    return [path for path in files if path.parent == user.parent] or files


def _flattened(tree: ast.AST) -> tuple[str, list[ast.AST]]:
    """The syntax as text, less docstrings, and its nodes. It does ast.walk and ast.dump at once."""
    words, nodes = [], []
    waiting: list[object] = [tree]
    while waiting:
        item = waiting.pop()
        if isinstance(item, list):
            words.append(f"[{len(item)}]")
            waiting += item
        elif not isinstance(item, ast.AST):
            words.append(repr(item))
        elif not (isinstance(item, ast.Expr) and isinstance(item.value, ast.Constant)):
            words.append(type(item).__name__)
            nodes.append(item)
            waiting += [getattr(item, field) for field in item._fields]
    return " ".join(words), nodes


def _imports(nodes: Iterable[ast.AST], path: Path) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = node.module or ""
            if node.level and path.is_relative_to(PACKAGE):
                package = ".".join(path.parent.relative_to(PACKAGE.parent).parts)
                module = resolve_name("." * node.level + module, package)
            yield module
            for alias in node.names:
                yield f"{module}.{alias.name}"
                if module == hexrepro.__name__:
                    yield hexrepro._HOMES.get(alias.name, "")


@cache
def _scan(path: Path) -> _Source:
    if path.suffix != ".py":
        text = re.sub(r"(?m)^[ \t]*(//|# ).*\n?", "", path.read_text("utf-8", "replace"))
        text = re.sub(r"\n\s*\n", "\n\n" if path.suffix == ".typ" else "\n", text).strip()
        used = frozenset(file for quoted in text.split('"') for file in _named(quoted, path))
        return _Source(hashlib.sha256(text.encode()).hexdigest(), used)
    try:
        syntax, nodes = _flattened(ast.parse(path.read_bytes(), path))
    except SyntaxError as error:
        raise ValueError(f"{path}, line {error.lineno}: {error.msg}") from None
    files = set()
    for node in nodes:
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and "." in node.value:
            files.update(_named(node.value, path))
    imports = set(_imports(nodes, path))
    files.update(filter(None, map(module_file, imports)))
    tops = {name.partition(".")[0] for name in imports}
    libraries = frozenset(_DISTRIBUTIONS.get(top, top) for top in tops)
    return _Source(hashlib.sha256(syntax.encode()).hexdigest(), frozenset(files), libraries)


def closure(sources: Iterable[Path]) -> set[Path]:
    """These files and all of the package's that they use, however indirectly."""
    found, waiting = set(), set(sources)
    while waiting:
        found.add(path := waiting.pop())
        waiting |= _scan(path).files - found
    return found


def describe(sources: Iterable[Path]) -> dict[str, object]:
    """A digest of these files' code, and the versions of what it runs on."""
    scans = list(map(_scan, closure(sources)))
    used = {"hexrepro"}.union(*(scan.libraries for scan in scans))
    if used & _BUILT_ON_NUMPY:
        used.add("numpy")
    return {
        "code": hashlib.sha256("".join(sorted(s.digest for s in scans)).encode()).hexdigest(),
        "versions": {name: number for name, number in versions().items() if name in used},
    }


@cache
def code_stamp(module: str) -> str:
    """The stamp of a module, named from the top of the package."""
    if not (source := module_file(f"hexrepro.{module}")):
        raise ValueError(f"a rule names the module hexrepro.{module}, which does not exist")
    return json.dumps(describe([source])) + "\n"
