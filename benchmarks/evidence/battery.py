"""Feeding the colour field, one bit a site, to the dieharder battery."""

import contextlib
import itertools
import subprocess
import tempfile
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from evidence.weakened import INTACT, colour_bits
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.colours import sample_key, site_code, stream_key
from hexrepro.simulation.vector.compilation import compiled
from hexrepro.simulation.vector.lanes import load

SPAN = 2048  # a sample is read as SPAN lines of SPAN sites: the paper's size

# The step along a line and the step from one line to the next.
LINES = {"rows": ((1, 0), (0, 1)), "rising": ((0, 1), (1, 0)), "falling": ((1, -1), (0, 1))}
ORDERS = (*LINES, "samples")

# The tests that dieharder rates "Good", less the four slowest (17, 200, 201 and 203).
USUAL_TESTS = (0, 1, 2, 3, 4, 8, 9, 10, 11, 12, 13, 15, 16, 100, 101, 102, 202, *range(204, 210))


class Result(NamedTuple):
    """One line of dieharder's output."""

    test: str
    p_value: float
    assessment: str  # PASSED, WEAK (expected once in a hundred) or FAILED


@compiled
def _along_lines(
    key: np.uint64, sample: int, along: tuple[int, int], across: tuple[int, int], flaw: int
) -> NDArray[np.int64]:
    origin, salt = sample_key(key, np.uint64(sample))
    places = np.arange(SPAN, dtype=np.int32)
    words = np.empty((SPAN, SPAN // 64), np.int64)
    for line in range(SPAN):
        for word in range(SPAN // 64):
            place = load(places, 64 * word, 64)
            x, y = place * along[0] + line * across[0], place * along[1] + line * across[1]
            words[line, word] = colour_bits(site_code(origin, x, y), salt, flaw)
    return words.ravel()


@compiled
def _across_samples(key: np.uint64, block: int, flaw: int) -> NDArray[np.int64]:
    origins, salts = np.empty(64, np.int32), np.empty(64, np.int32)
    words = np.empty(SPAN**2 // 64, np.int64)
    for word in range(len(words)):
        for bit in range(64):
            origins[bit], salts[bit] = sample_key(key, np.uint64(block * SPAN**2 + 64 * word + bit))
        words[word] = colour_bits(load(origins, 0, 64), load(salts, 0, 64), flaw)
    return words


def bit_stream(order: str, key: np.uint64, flaw: int = INTACT) -> Iterator[bytes]:
    """Colours without end: along one lattice direction, or of the origin in each sample."""
    for block in itertools.count():
        if order == "samples":
            yield _across_samples(key, block, flaw).tobytes()
        else:
            yield _along_lines(key, block, *LINES[order], flaw).tobytes()


def run_dieharder(
    order: str, test: int | None, seed: int, flaw: int = INTACT, p_samples: int | None = None
) -> list[Result]:
    """Run one of dieharder's tests, or all if ``test`` is None; most default to 100 p-samples."""
    selection = ["-a"] if test is None else ["-d", str(test)]
    if p_samples:
        selection += ["-p", str(p_samples)]
    command = ["dieharder", "-g", "200", "-S", "1", *selection]  # generator 200 is standard input
    with tempfile.TemporaryFile("w+") as output:
        with (
            contextlib.suppress(BrokenPipeError),  # it has read all that it needs
            subprocess.Popen(command, stdin=subprocess.PIPE, stdout=output) as process,
        ):
            assert process.stdin is not None
            process.stdin.writelines(bit_stream(order, stream_key(Hexagon(1024, 1024), seed), flaw))
        output.seek(0)
        rows = [[cell.strip() for cell in line.split("|")] for line in output]
    verdicts = ("PASSED", "WEAK", "FAILED")
    results = [Result(row[0], float(row[4]), row[5]) for row in rows if row[-1] in verdicts]
    if not results:
        raise RuntimeError(f"`{' '.join(command)}` gave no result")
    return results
