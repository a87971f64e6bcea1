"""The quick part of benchmarks/randomness.py."""

import numpy as np
import pytest
from evidence import agreement, battery, independence
from evidence.weakened import NO_SHIFTS

from hexrepro import Hexagon, simulate
from hexrepro.simulation.colours import is_black, stream_key


def test_hashed_colours_agree_with_philox_and_weak_ones_do_not():
    hexagon = Hexagon(16, 8)
    philox = agreement.simulate_with_philox(hexagon, 400_000, seed=1)
    assert agreement.p_between(simulate(hexagon, 2_000_000, seed=1), philox) > 1e-3
    assert (
        agreement.p_between(agreement.simulate_weakly(hexagon, 200_000, 1, NO_SHIFTS), philox)
        < 1e-6
    )


def test_enumeration_catches_the_weak_hash():
    hexagon = Hexagon(4, 2)
    weak = agreement.simulate_weakly(hexagon, 2_000_000, 1, NO_SHIFTS)
    assert agreement.p_against_exact(weak, agreement.enumerate_all(hexagon)) < 1e-6


@pytest.mark.parametrize(("label", "first", "second"), list(independence.neighbouring_streams(1)))
def test_neighbouring_streams_are_independent(label, first, second):
    assert independence.p_events_independent(first, second, 300_000) > 1e-3
    assert independence.p_colours_independent(first, second, 2000) > 1e-3


def test_a_stream_is_not_independent_of_itself():
    stream = Hexagon(8, 4), 1, 0
    assert independence.p_events_independent(stream, stream, 10_000) < 1e-6
    assert independence.p_colours_independent(stream, stream, 10) < 1e-6


def test_the_battery_is_fed_the_colours_themselves():
    key, i = stream_key(Hexagon(4, 4), 1), np.arange(3 * battery.SPAN)
    line, place = np.divmod(i, battery.SPAN)
    expected = {
        "rows": (0, place, line),
        "rising": (0, line, place),
        "falling": (0, place, line - place),
        "samples": (i, 0, 0),
    }
    for order in battery.ORDERS:
        block = np.frombuffer(next(battery.bit_stream(order, key)), np.uint8)
        bits = np.unpackbits(block, count=len(i), bitorder="little")
        assert np.array_equal(bits, is_black(key, *expected[order]))
