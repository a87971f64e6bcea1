"""Where the installed workflow is, and the folder that ``hexrepro init`` makes to run it."""

from pathlib import Path

from hexrepro.support.files import atomic

# Users keep this text, so the name that it imports must stay.
_SNAKEFILE = """\
# This runs the workflow of the installed hexrepro. Settings are in config.yaml.

from hexrepro.template import snakefile


include: snakefile()


workflow.default_target = "all"
"""

# Version 1.1 wrote this into each folder's profile. An upgrade leaves that file alone.
_OLD_TRIGGERS = (
    b"# Stamp files track the code. Snakemake's own trigger would rerun shards on a whitespace "
    b"edit.\nrerun-triggers: [mtime, params, input]\n"
)


def snakefile() -> str:
    """The installed workflow, for Snakemake's ``include`` or ``module``."""
    # A wheel carries it inside the package; a checkout has it at the top.
    package = Path(__file__).parent
    packed = package / "installed_workflow"
    home = packed if packed.is_dir() else package.parents[1]
    return str(home / "Snakefile")


def profile_hides_edits(folder: Path) -> bool:
    """Whether a folder has rules of its own, and the old profile that ignores edits to them."""
    profile, rules = folder / "profiles/default/config.yaml", folder / "Snakefile"
    if not (profile.is_file() and rules.is_file()):
        return False
    has_own_rules = rules.read_bytes() != _SNAKEFILE.encode()
    return has_own_rules and _OLD_TRIGGERS in profile.read_bytes()


def make_folder(folder: Path) -> None:
    """Add a config, the profiles and a Snakefile, unless any would replace a different file."""
    source = Path(snakefile()).parent
    files = {folder / "Snakefile": _SNAKEFILE.encode()}
    for path in [source / "config.yaml", *sorted(source.glob("profiles/*/*.yaml"))]:
        files[folder / path.relative_to(source)] = path.read_bytes()

    in_the_way: set[Path] = set()
    for path, content in files.items():
        in_the_way.update(parent for parent in path.parents if parent.is_file())
        is_ours = path.is_file() and path.read_bytes() == content
        if (path.exists() or path.is_symlink()) and not is_ours:
            in_the_way.add(path)
    if in_the_way:
        names = ", ".join(map(str, sorted(in_the_way)))
        raise FileExistsError(f"nothing was written, because it would overwrite {names}")
    for path, content in files.items():
        if not path.exists():
            with atomic(path) as partial:
                partial.write_bytes(content)
