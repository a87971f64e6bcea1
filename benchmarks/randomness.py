"""The evidence for the colour hash, printed as it comes. See docs/randomness.md."""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from functools import partial

from evidence import agreement, battery, biased, independence
from evidence.weakened import NO_SHIFTS, ONE_ROUND

from hexrepro import Hexagon, simulate
from hexrepro.geometry.domain import Domain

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


def biased_enumeration() -> Findings:
    for domain, exact in biased.exact_cases():
        counts = simulate(domain.shape, 10**9, SEED, lattice=domain.lattice)
        yield judged(f"{domain.lattice}, 1e9 samples", agreement.p_against_exact(counts, exact))
        for flaw in FLAWS:
            p = agreement.p_against_exact(biased.simulate_weakly(domain, 10**7, SEED, flaw), exact)
            yield teeth(f"{domain.lattice}, 1e7 samples, p = {p:.2g}", flaw, p < ALARM)


def biased_duality() -> Findings:
    grid, near = biased.self_dual_grid(32), 0.49
    excess, error, p = biased.duality(
        lambda p, seed: simulate(grid.shape, 5 * 10**7, seed, lattice=grid.lattice, p=p), near, SEED
    )
    yield judged(f"P({near}) + P(1 - {near}) - 1 = {excess:.1e} ± {error:.1e}", p)
    for flaw in FLAWS:
        count = partial(biased.simulate_weakly, grid, 3 * 10**5, flaw=flaw)
        excess, error, p = biased.duality(lambda p, seed, f=count: f(seed, p=p), near, SEED)
        yield teeth(f"3e5 samples, {excess:.1e} ± {error:.1e}, p = {p:.2g}", flaw, p < ALARM)


def biased_philox() -> Findings:
    for lattice in biased.LATTICES:
        domain = Domain(biased.MID_SIZED, lattice)
        reference = biased.simulate_with_philox(domain, 4 * 10**6, SEED)
        p = agreement.p_between(simulate(domain.shape, 10**7, SEED, lattice=lattice), reference)
        yield judged(f"{lattice}, 1e7 samples against 4e6 from Philox", p)
        for flaw in FLAWS:
            p = agreement.p_between(biased.simulate_weakly(domain, 10**6, SEED, flaw), reference)
            yield teeth(f"{lattice}, 1e6 samples, p = {p:.2g}", flaw, p < ALARM)


def summary(results: list[battery.Result]) -> Counter[str]:
    return Counter(result.assessment for result in results)


def dieharder(tests: tuple[int | None, ...] = battery.USUAL_TESTS) -> Findings:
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


def dieharder_control() -> Findings:
    """A standard generator through the same pipe, and why so many results are weak."""
    results = []
    for test in battery.USUAL_TESTS:
        found = battery.run_dieharder(battery.CONTROL, test, SEED)
        weak = [result.p_value for result in found if result.assessment == "WEAK"]
        yield f"test {test}: {dict(summary(found))} {weak or ''}", "FAILED" not in summary(found)
        results += found
    yield f"in all: {dict(summary(results))}", "FAILED" not in summary(results)
    proper = max(abs(result.p_value - result.exact_p) for result in results)
    short = max(abs(result.p_value - result.shortened_p) for result in results)
    line = f"its p is within {short:.1g} of the short distance's, {proper:.1g} of the true one's"
    yield line, short < 1e-4
    low, high = battery.weak_rates(100, 10**6, SEED)
    yield f"so ideal data are weak {low:.2%} of the time near 0, and {high:.2%} near 1", True


CHECKS = {
    "enumeration": enumeration,
    "philox": philox,
    "correlations": correlations,
    "biased-enumeration": biased_enumeration,
    "biased-duality": biased_duality,
    "biased-philox": biased_philox,
    "dieharder": dieharder,
    "dieharder-control": dieharder_control,
    "dieharder-all": lambda: dieharder((None,)),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=CHECKS, nargs="+", help="default: all but dieharder-all")
    parser.add_argument("--seed", type=int, default=SEED)
    options = parser.parse_args()
    only, SEED = options.only, options.seed
    sound = True
    for name in only or list(CHECKS)[:-1]:
        for line, expected in CHECKS[name]():
            print(f"{'ok ' if expected else 'BAD'} {name}: {line}", flush=True)
            sound &= expected
    sys.exit(not sound)
