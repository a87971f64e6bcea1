"""The ``hexrepro`` command."""

import argparse
import json
import math
import shlex
import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import TypeVar

import hexrepro
from hexrepro import Crossing, Hexagon
from hexrepro.config import values
from hexrepro.config.settings import DEFAULTS
from hexrepro.errors import plain_errors
from hexrepro.progress import sample_bar, waiting
from hexrepro.template import copy_workflow

T = TypeVar("T")

EVENTS = """events:
  isolated          no two of the sides A, B and C are joined
  AB, BC, CA        only that pair is joined
  BC:A, CA:B, AB:C  the last side is joined to each of the others, by two clusters
  ABC               one cluster touches all three
  :ABC              each pair is joined, by three clusters"""


def _print_table(rows: Mapping[Crossing, str]) -> None:
    print("\n".join(f"{event:<9} {text}" for event, text in rows.items()))


def _predict(options: argparse.Namespace) -> None:
    with waiting("integrating"):
        probabilities = hexrepro.predict(options.hexagon, options.digits)
    if options.digits is None:
        texts = {
            event: repr(p) if options.json else f"{p:#.8g}" for event, p in probabilities.items()
        }
    else:
        from mpmath import nstr

        texts = {e: nstr(p, options.digits, strip_zeros=False) for e, p in probabilities.items()}
    if options.json:  # by hand, since json.dumps would round a number to double precision
        fields = (f'"{event}": {text.replace(".e", "e")}' for event, text in texts.items())
        print("{" + ", ".join(fields) + "}")
    else:
        _print_table(texts)


def _simulate(options: argparse.Namespace) -> None:
    from hexrepro.simulation.sampling import running_counts

    samples = options.samples
    with sample_bar(samples) as bar:
        for counts in running_counts(options.hexagon, samples, options.seed, options.start):
            bar.update(sum(counts.values()) - bar.n)
    if options.json:
        print(json.dumps(counts))
        return

    def describe(count: int) -> str:
        p, places = count / samples, len(str(samples)) // 2 + 3
        error = f" ± {math.sqrt(p * (1 - p) / samples):.{places}f}" if 0 < p < 1 else ""
        return f"{count:>{len(str(samples))}}  {p:.{places}f}{error}"

    _print_table({event: describe(count) for event, count in counts.items()})


def _init(options: argparse.Namespace) -> None:
    copy_workflow(options.folder)
    print(f"The workflow is in {options.folder}. For a quick look:")
    print(f"  cd {shlex.quote(str(options.folder))}\n  snakemake --cores 2 --config samples=4096")


def _argument(read: Callable[[str], T]) -> Callable[[str], T]:
    def checked(text: str) -> T:
        try:
            return read(text.strip())
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return checked


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="hexrepro", description="Percolation crossing probabilities in hexagons."
    )
    parser.add_argument("--version", action="version", version=version("hexrepro"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    whole, natural = _argument(values.whole), _argument(values.natural)

    def on_a_hexagon(name: str, summary: str, example: str) -> argparse.ArgumentParser:
        command = commands.add_parser(
            name,
            help=summary,
            description=f"{summary.capitalize()}. For example:\n  hexrepro {name} {example}",
            epilog=EVENTS,
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command.add_argument(
            "hexagon",
            type=_argument(Hexagon.parse),
            help="sides in lattice sites, joined by x: two that alternate, or all six "
            "counterclockwise from the bottom (A, lower right, C, top, B, lower left)",
        )
        command.add_argument("--json", action="store_true", help="print one object, keyed by event")
        return command

    predict = on_a_hexagon("predict", "compute the nine probabilities", "120x1928 --digits 30")
    predict.add_argument("--digits", type=whole, help="correct significant digits (default: 8)")
    predict.set_defaults(run=_predict)

    simulate = on_a_hexagon("simulate", "count the nine events", "120x1928 --samples 1e5 --seed 1")
    simulate.add_argument("--samples", type=whole, default="1e5", help="how many (default: 1e5)")
    simulate.add_argument(
        "--seed", type=natural, default=DEFAULTS["seed"], help="(default: %(default)s)"
    )
    simulate.add_argument("--start", type=natural, default=0, help="first sample (default: 0)")
    simulate.set_defaults(run=_simulate)

    summary = "copy the Snakemake workflow into a folder, overwriting nothing"
    init = commands.add_parser("init", help=summary, description=summary)
    init.add_argument("folder", type=Path, help="made if it does not exist")
    init.set_defaults(run=_init)
    return parser


def main(arguments: Sequence[str] | None = None) -> None:
    """Run the command line."""
    options = _parser().parse_args(arguments)
    try:
        with plain_errors():
            options.run(options)
    except KeyboardInterrupt:
        sys.exit(130)
