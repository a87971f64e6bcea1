"""Which events and hexagons splitting suits, and the stages of a replica. Imports no numba.

The plan affects the variance alone: any depths and any numbers of trials give the same mean.
"""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon

METHOD_VERSION = 1
"""Raise it with any change to the outcome of any replica."""

ARMS = {Crossing.PAIRWISE: (2, 2, 2), Crossing.BC_A: (2, 1, 1)}
"""How many distinct clusters an event needs out of A, B and C."""

MAX_TRIALS = 100_000  # a replica holds all its trials in memory; more effort takes more replicas

# One arm decays as 1/width and two as 1/width⁶, so about a tenth of a level's trials survive.
_WIDENING = {1: Fraction(10), 2: Fraction(3, 2)}
_NARROWEST = Fraction(3, 2)  # in lengths of the side; a narrower level would reject too few
_MORE_TRIALS = Fraction(3, 2)  # for each level inwards, where trials are cheaper
_FINAL_TRIALS = {Crossing.PAIRWISE: 2, Crossing.BC_A: 1}


class Level(NamedTuple):
    """Trials of whether a side's arms cross its first ``depth`` rows."""

    depth: int
    trials: int


class Plan(NamedTuple):
    """The levels of the strips along A, B and C, and the number of whole hexagons to try."""

    strips: tuple[tuple[Level, ...], ...]
    final_trials: int

    @property
    def trials(self) -> list[int]:
        """The number of trials of each stage, in the order in which they are run."""
        return [*(level.trials for strip in self.strips for level in strip), self.final_trials]


@dataclass(frozen=True)
class Target:
    """A probability to estimate, and the effort of each replica."""

    hexagon: Hexagon
    event: Crossing
    trials: int  # at a strip's last level

    def __post_init__(self) -> None:
        check_suitable(self.hexagon)
        if self.event not in ARMS:
            raise ValueError(f"splitting measures {' and '.join(ARMS)}, not {self.event}")
        if not 1 <= self.trials <= MAX_TRIALS:
            raise ValueError(
                f"trials must be from 1 to {MAX_TRIALS:,}, not {self.trials:,}; "
                "for more effort, raise replicas"
            )

    def __str__(self) -> str:
        return f"{self.event} on {self.hexagon} with {self.trials} trials"

    @property
    def name(self) -> str:
        """The target's name in paths, which has no colon: ``120x1928-pairwise-4096``."""
        return f"{self.hexagon}-{self.event.name.lower()}-{self.trials}"

    @classmethod
    def parse(cls, name: str) -> "Target":
        """The target that has this `name`."""
        hexagon, event, trials = name.split("-")
        if event.upper() not in Crossing.__members__:
            raise ValueError(f"{name!r} is not a name like 120x1928-pairwise-4096")
        return cls(Hexagon.parse(hexagon), Crossing[event.upper()], int(trials))


def check_suitable(hexagon: Hexagon) -> None:
    """Refuse a hexagon that splitting cannot help: A, B and C must be equal, short sides."""
    short, long = hexagon.sides[:2]
    if not hexagon.alternating:
        fault = "its sides do not alternate"
    elif short >= long:
        fault = "A, B and C are not shorter than the other sides, so arms out of them are not rare"
    elif short < 3:
        fault = "two distinct clusters cannot touch a side of two sites"
    else:
        return
    raise ValueError(
        f"splitting does not suit {hexagon}: {fault}. It needs two alternating sides with "
        "3 ≤ bottom < top; to sample another hexagon directly, list it under the top-level hexagons"
    )


def _levels(hexagon: Hexagon, arms: int, trials: int) -> tuple[Level, ...]:
    """The levels of a strip that so many arms must cross, from the shallowest to the deepest."""
    short, long = hexagon.sides[:2]
    levels = [Level(long // 2, trials)]  # any deeper, and two strips would overlap
    while True:
        width = (short + levels[0].depth) // _WIDENING[arms]
        if width < short * _NARROWEST:
            break
        levels.insert(0, Level(width - short, int(levels[0].trials * _MORE_TRIALS)))
    return tuple(levels)


def plan_for(target: Target) -> Plan:
    """The stages of each replica, in exact arithmetic so that every machine agrees."""
    strips = (_levels(target.hexagon, arms, target.trials) for arms in ARMS[target.event])
    return Plan(tuple(strips), _FINAL_TRIALS[target.event] * target.trials)
