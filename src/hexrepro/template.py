"""Copying the workflow out of the package, for ``hexrepro init``."""

from pathlib import Path

from hexrepro.files import atomic

PARTS = ("Snakefile", "config.yaml", "profiles", "workflow")


def _source() -> Path:
    """A wheel carries the workflow inside the package; a checkout has it at the top."""
    package = Path(__file__).parent
    return package / "study" if (package / "study").is_dir() else package.parents[1]


def copy_workflow(folder: Path) -> None:
    """Add the workflow's files to a folder, unless any would replace a different file."""
    source = _source()
    files = {
        folder / path.relative_to(source): path.read_bytes()
        for part in PARTS
        for path in sorted([source / part, *(source / part).rglob("*")])
        if path.is_file() and "__pycache__" not in path.parts
    }
    in_the_way = {parent for path in files for parent in path.parents if parent.is_file()} | {
        path
        for path, content in files.items()
        if (path.exists() or path.is_symlink())
        and not (path.is_file() and path.read_bytes() == content)
    }
    if in_the_way:
        names = ", ".join(map(str, sorted(in_the_way)))
        raise FileExistsError(f"nothing was written, because it would overwrite {names}")
    for path, content in files.items():
        if not path.exists():
            with atomic(path) as partial:
                partial.write_bytes(content)
