"""The evidence for the colour hash, printed as it comes. See docs/randomness.md."""

import argparse
import shutil
import sys
from collections import Counter
from collections.abc import Iterator

from hexrepro import Hexagon, simulate
from hexrepro.simulation.randomness import agreement, battery, independence

SEED = 1
ALARM = 1e-4  # a sound hash falls below this once in ten thousand checks
TINY = [Hexagon(3, 3), Hexagon(4, 2), Hexagon(3, 2, 4, 2, 3, 3), Hexagon(3, 4)]
MID_SIZED = Hexagon(64, 32)

Findings = Iterator[tuple[str, bool]]  # a line to print, and whether it is as it should be


def judged(label: str, p: float, weak: bool = False) -> tuple[str, bool]:
    return f"{label}{', weakened hash' * weak}: p = {p:.2g}", (p < ALARM) == weak


def enumeration() -> Findings:
    for hexagon in TINY:
        exact = agreement.enumerate_all(hexagon)
        p = agreement.p_against_exact(simulate(hexagon, 10**9, SEED), exact)
        yield judged(f"{hexagon}, 1e9 samples", p)
        p = agreement.p_against_exact(agreement.simulate_weakly(hexagon, 10**7, SEED), exact)
        yield judged(f"{hexagon}, 1e7 samples", p, weak=True)


def philox() -> Findings:
    reference = agreement.simulate_with_philox(MID_SIZED, 10**7, SEED)
    p = agreement.p_between(simulate(MID_SIZED, 4 * 10**7, SEED), reference)
    yield judged(f"{MID_SIZED}, 4e7 samples against 1e7 from Philox", p)
    p = agreement.p_between(agreement.simulate_weakly(MID_SIZED, 10**6, SEED), reference)
    yield judged(f"{MID_SIZED}, 1e6 samples", p, weak=True)


def correlations() -> Findings:
    for label, *streams in independence.neighbouring_streams(SEED):
        yield judged(f"{label}, events", independence.p_events_independent(*streams, 10**7))
        yield judged(f"{label}, colours", independence.p_colours_independent(*streams, 50_000))


def dieharder(tests: tuple[int | None, ...] = battery.USUAL_TESTS) -> Findings:
    if not shutil.which("dieharder"):
        sys.exit("dieharder is not installed; on Debian: apt-get install dieharder")
    runs = [(order, tests, False) for order in battery.ORDERS] + [("rows", (0, 100, 101), True)]
    for order, selection, weak in runs:
        results = [r for test in selection for r in battery.run_dieharder(order, test, SEED, weak)]
        tally = Counter(result.assessment for result in results)
        doubts = [f"{r.test} p = {r.p_value:.2g}" for r in results if r.assessment != "PASSED"]
        yield (
            f"{order}{', weakened hash' * weak}: {dict(tally)} {doubts}",
            weak == ("FAILED" in tally),
        )


CHECKS = {
    "enumeration": enumeration,
    "philox": philox,
    "correlations": correlations,
    "dieharder": dieharder,
    "dieharder-all": lambda: dieharder((None,)),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=CHECKS, help="default: all but dieharder-all")
    only = parser.parse_args().only
    sound = True
    for name in [only] if only else list(CHECKS)[:-1]:
        for line, expected in CHECKS[name]():
            print(f"{'ok ' if expected else 'BAD'} {name}: {line}", flush=True)
            sound &= expected
    sys.exit(not sound)
