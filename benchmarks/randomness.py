"""The evidence for the colour hash, printed as it comes. See docs/randomness.md."""

import argparse
import shutil
import sys
from collections import Counter
from collections.abc import Iterator

from evidence import agreement, battery, independence
from evidence.weakened import NO_SHIFTS, ONE_ROUND

from hexrepro import Hexagon, simulate

SEED = 1
ALARM = 1e-4  # a sound hash falls below this once in ten thousand checks
TINY = [Hexagon(3, 3), Hexagon(4, 2), Hexagon(3, 2, 4, 2, 3, 3), Hexagon(3, 4)]
MID_SIZED = Hexagon(64, 32)
FLAWS = {ONE_ROUND: "one round", NO_SHIFTS: "no xorshifts"}

Findings = Iterator[tuple[str, bool]]  # a line to print, and whether it is as it should be


def judged(label: str, p: float) -> tuple[str, bool]:
    return f"{label}: p = {p:.2g}", p >= ALARM


def teeth(label: str, flaw: int, caught: bool) -> tuple[str, bool]:
    """Every check must catch the gross flaw. The subtle one shows which checks are sharpest."""
    verdict = "caught" if caught else "not caught"
    return f"{label}, hash with {FLAWS[flaw]}: {verdict}", caught or flaw == ONE_ROUND


def enumeration() -> Findings:
    for hexagon in TINY:
        exact = agreement.enumerate_all(hexagon)
        p = agreement.p_against_exact(simulate(hexagon, 10**9, SEED), exact)
        yield judged(f"{hexagon}, 1e9 samples", p)
        for flaw in FLAWS:
            counts = agreement.simulate_weakly(hexagon, 10**7, SEED, flaw)
            p = agreement.p_against_exact(counts, exact)
            yield teeth(f"{hexagon}, 1e7 samples, p = {p:.2g}", flaw, p < ALARM)


def philox() -> Findings:
    reference = agreement.simulate_with_philox(MID_SIZED, 10**7, SEED)
    p = agreement.p_between(simulate(MID_SIZED, 4 * 10**7, SEED), reference)
    yield judged(f"{MID_SIZED}, 4e7 samples against 1e7 from Philox", p)
    for flaw in FLAWS:
        p = agreement.p_between(
            agreement.simulate_weakly(MID_SIZED, 4 * 10**6, SEED, flaw), reference
        )
        yield teeth(f"{MID_SIZED}, 4e6 samples, p = {p:.2g}", flaw, p < ALARM)


def correlations() -> Findings:
    for label, *streams in independence.neighbouring_streams(SEED):
        yield judged(f"{label}, events", independence.p_events_independent(*streams, 10**7))
        yield judged(f"{label}, colours", independence.p_colours_independent(*streams, 50_000))


def summary(results: list[battery.Result]) -> Counter[str]:
    return Counter(result.assessment for result in results)


def dieharder(tests: tuple[int | None, ...] = battery.USUAL_TESTS) -> Findings:
    if not shutil.which("dieharder"):
        sys.exit("dieharder is not installed; on Debian: apt-get install dieharder")
    for order in battery.ORDERS:
        by_test = {test: summary(battery.run_dieharder(order, test, SEED)) for test in tests}
        tally = sum(by_test.values(), Counter())
        yield f"{order}: {dict(tally)}", "FAILED" not in tally
        for test in (test for test in tests if "WEAK" in by_test[test] and test is not None):
            # More data turns a real flaw into a failure.
            tally = summary(battery.run_dieharder(order, test, SEED, p_samples=400))
            yield (
                f"{order}, test {test} again with 400 p-samples: {dict(tally)}",
                "FAILED" not in tally,
            )
    for flaw in FLAWS:
        runs = (battery.run_dieharder("rows", test, SEED, flaw) for test in (0, 8, 100, 101))
        tally = sum(map(summary, runs), Counter())
        yield teeth(f"rows, {dict(tally)}", flaw, "FAILED" in tally)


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
