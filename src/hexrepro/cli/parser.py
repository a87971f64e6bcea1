"""The commands and their options."""

import argparse
import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import hexrepro
from hexrepro.cli import commands
from hexrepro.cli.shapes import read_shape
from hexrepro.config import entries, values
from hexrepro.config.loading import DEFAULTS
from hexrepro.geometry.lattice import LATTICE_NAMES, TRIANGULAR_SITE

T = TypeVar("T")

HELP = """shapes:
  120x1928           an equiangular hexagon: two sides that alternate, or all six,
                     counterclockwise from the bottom (A, lower right, C, top, B, lower left)
  1.5x1              the same with any lengths; to simulate it, add --scale
  "0,0 2,0 2,1 0,1"  the vertices of any polygon
  outline.csv        a file with a vertex on each line

events:
  isolated           no two of the sides A, B and C are joined
  AB, BC, CA         only that pair is joined
  BC:A, CA:B, AB:C   the last side is joined to each of the others, by two clusters
  ABC                one cluster touches all three
  :ABC               each pair is joined, by three clusters"""


def _checked(read: Callable[[str], T]) -> Callable[[str], T]:
    def checked(text: str) -> T:
        try:
            return read(text.strip())
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return checked


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


# Each option's reader, default and help.
_OPTIONS: dict[str, tuple[Callable[[str], object], object, str]] = {
    "marks": (
        entries.marks,
        None,
        "the four or six vertices, counted from 0, at which sides start",
    ),
    "scale": (entries.scale, None, "lattice spacings for each unit of length"),
    "digits": (values.whole, None, "correct significant digits (default: 8)"),
    "samples": (values.whole, "1e5", "how many"),
    "seed": (values.natural, DEFAULTS["seed"], "fixes every sample"),
    "start": (values.natural, "0", "the first sample"),
    "sample": (values.natural, "0", "the sample to draw, or from which to search"),
    "event": (str, None, "draw the first sample that has this event"),
    "lattice": (
        lambda name: entries.lattice(name).name,
        TRIANGULAR_SITE.name,
        ", ".join(LATTICE_NAMES),
    ),
    "p": (
        lambda p: float(values.number(p)),
        None,
        "the chance that a site or bond is occupied (default: the threshold)",
    ),
    "cores": (values.whole, str(_usable_cores()), "changes the time, and never the counts"),
    "output": (Path, "sample.png", "a .png, .svg or .pdf file"),
}
_SAMPLING = "marks scale samples seed lattice cores"
_COMMANDS = {
    commands.predict: ("120x1928 --digits 30", "marks scale digits"),
    commands.simulate: ("1.5x1 --scale 200 --samples 1e5", f"{_SAMPLING} start p"),
    commands.compare: ("300x700 --samples 1e5", _SAMPLING),
    commands.draw: ("60x40 --event :ABC", "marks scale seed sample event lattice p output"),
}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="hexrepro",
        description="Percolation crossing probabilities in hexagons and other polygons.",
        epilog="Each command has its own --help. To begin: hexrepro predict 120x1928",
    )
    parser.add_argument("--version", action="version", version=hexrepro.__version__)
    parser.set_defaults(run=lambda _: parser.print_help())
    choices = parser.add_subparsers(metavar="COMMAND")
    for run, (example, options) in _COMMANDS.items():
        name, summary = run.__name__, run.__doc__ or ""
        command = choices.add_parser(
            name,
            help=summary,
            description=f"{summary} For example:\n  hexrepro {name} {example}",
            epilog=HELP,
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command._negative_number_matcher = re.compile(r"-\.?\d")  # -1,0 is a vertex
        command.add_argument("shape", nargs="+", help="a hexagon or a polygon; see below")
        for option in options.split():
            read, default, text = _OPTIONS[option]
            text += f" (default: {default})" * bool(default)
            command.add_argument(f"--{option}", type=_checked(read), default=default, help=text)
        if run is not commands.draw:
            command.add_argument("--json", action="store_true", help="one object, keyed by event")
        command.set_defaults(run=run, refuse=command.error)

    summary = commands.init.__doc__ or ""
    init = choices.add_parser("init", help=summary, description=summary)
    init.add_argument("folder", type=Path, help="made if it does not exist")
    init.set_defaults(run=commands.init)
    return parser


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """The options, with ``shape`` read and ``run`` the command to call."""
    options = _parser().parse_args(arguments)
    if "shape" in options:
        try:
            options.shape = read_shape(options.shape, options.marks, options.scale)
        except ValueError as error:
            options.refuse(str(error))
    return options
