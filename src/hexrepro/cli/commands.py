"""What each command does. A docstring here is the command's line in the help."""

import json
import math
import os
import shlex
import sys
from argparse import Namespace
from collections.abc import Mapping
from typing import Any

import hexrepro
from hexrepro.cli.progress import sample_bar, waiting
from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.domain import Domain
from hexrepro.geometry.lattice import lattice_named
from hexrepro.geometry.measures import named_sides
from hexrepro.template import make_folder


def _print_table(options: Namespace, rows: Mapping[Crossing, str]) -> None:
    """Leaves out the events that need a side C, if there is none."""
    shown = Crossing if "C" in named_sides(options.shape) else (Crossing.ISOLATED, Crossing.AB)
    print("\n".join(f"{event:<9} {rows[event]}" for event in shown))


def _predictions(options: Namespace) -> dict[Crossing, float]:
    with waiting("integrating"):
        return hexrepro.predict(options.shape, getattr(options, "digits", None))


def _counts(options: Namespace, **more: Any) -> dict[Crossing, int]:
    from hexrepro.simulation.sampling import running_counts

    keys = {key: getattr(options, key) for key in ("samples", "seed", "lattice", "cores")}
    with sample_bar(options.samples) as bar:
        for counts in running_counts(options.shape, **keys | more):
            bar.update(sum(counts.values()) - bar.n)
    return counts


def _places(samples: int) -> int:
    return len(str(samples)) // 2 + 3


def predict(options: Namespace) -> None:
    """Compute the nine probabilities."""
    probabilities = _predictions(options)
    if options.digits is None:
        texts = {e: repr(p) if options.json else f"{p:#.8g}" for e, p in probabilities.items()}
    else:
        from mpmath import nstr

        texts = {e: nstr(p, options.digits, strip_zeros=False) for e, p in probabilities.items()}
    if options.json:  # by hand, since json.dumps would round a number to double precision
        fields = (f'"{e}": {text.replace(".e", "e").rstrip(".")}' for e, text in texts.items())
        print("{" + ", ".join(fields) + "}")
    else:
        _print_table(options, texts)


def simulate(options: Namespace) -> None:
    """Count the nine events."""
    counts, samples = _counts(options, start=options.start, p=options.p), options.samples
    if options.json:
        print(json.dumps(counts))
        return
    sign = "±" if "±".encode(sys.stdout.encoding or "ascii", "ignore") else "+/-"

    def describe(count: int) -> str:
        p, places = count / samples, _places(samples)
        error = f" {sign} {math.sqrt(p * (1 - p) / samples):.{places}f}" if 0 < p < 1 else ""
        return f"{count:>{len(str(samples))}}  {p:.{places}f}{error}"

    _print_table(options, {event: describe(count) for event, count in counts.items()})


def compare(options: Namespace) -> None:
    """Set measurement beside prediction, and give a verdict."""
    from hexrepro.analysis.comparison import compare as side_by_side
    from hexrepro.analysis.goodness_of_fit import goodness_of_fit
    from hexrepro.analysis.verdict import judge
    from hexrepro.presentation.verdict import in_a_sentence
    from hexrepro.simulation.sampling import check_domain
    from hexrepro.store.counts import CountsRun
    from hexrepro.store.listing import Listing

    domain = Domain(options.shape, lattice_named(options.lattice))
    check_domain(domain)  # before the wait for a prediction
    table = side_by_side({domain.name: _predictions(options)}, {domain.name: _counts(options)})
    rows = {Crossing(row.pop("event")): row for row in table.to_dict("records")}
    if options.json:
        print(json.dumps(rows))
        return
    places = _places(options.samples)
    width = places + 7

    def cells(*texts: str) -> str:
        return "".join(f"{text:>{width}}" for text in texts)

    def fixed(value: float) -> str:
        return f"{value:.{places}f}" if not 0 < value < 10 ** (2 - places) else f"{value:.2e}"

    columns = "predicted", "measured", "stderr"
    print(f"{'event':<9} {cells(*columns, 'count', 'z')}")
    texts = {
        event: cells(*(fixed(row[key]) for key in columns), str(row["count"]), f"{row['z']:z.1f}")
        for event, row in rows.items()
    }
    _print_table(options, texts)
    listing = Listing({domain.name: CountsRun(options.seed, options.samples, domain)})
    verdict = judge(table, goodness_of_fit(table), listing)
    print(f"\n{in_a_sentence(verdict)}")


def draw(options: Namespace) -> None:
    """Draw one sample, with its crossing clusters."""
    if options.output.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise ValueError(f"--output must end in .png, .svg or .pdf, unlike {options.output}")
    from hexrepro.presentation import style

    keys = {key: getattr(options, key) for key in ("seed", "sample", "event", "lattice", "p")}
    with waiting("drawing"):
        style.use()
        figure = hexrepro.draw(options.shape, **keys)
        style.save(figure, options.output)
    print(f"{options.output}: {figure.get_label()}")


def init(options: Namespace) -> None:
    """Make a folder in which to run the workflow, overwriting nothing."""
    make_folder(options.folder)
    runner = os.environ.get("HEXREPRO_RUN")  # set by ./run, outside which there may be no snakemake
    snakemake = [runner, "snakemake"] if runner else [sys.executable, "-m", "snakemake"]
    print(f"The config is {options.folder / 'config.yaml'}. For a quick look:")
    print(f"  cd {shlex.quote(str(options.folder))}")
    print(f"  {shlex.join(snakemake)} --cores 2 --config samples=4096")
