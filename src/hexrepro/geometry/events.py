"""The events that a shape can have, which depend on whether it has four, six or eight marks."""

import re
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from hexrepro.geometry.crossing import Crossing


class Wiring(StrEnum):
    """One of the 14 ways in which clusters can join the sides A, B, C and D.

    The sides are *wired*: all clusters that touch one side count as joined. A name lists the groups
    of sides that end up together. Each member equals its spelling in CSV and on the command line.

    Examples
    --------
    >>> Wiring.AB_CD == "AB/CD"
    True
    """

    A_B_C_D = "A/B/C/D"
    AB_C_D = "AB/C/D"
    A_BC_D = "A/BC/D"
    A_B_CD = "A/B/CD"
    AD_B_C = "AD/B/C"
    AC_B_D = "AC/B/D"
    A_BD_C = "A/BD/C"
    AB_CD = "AB/CD"
    AD_BC = "AD/BC"
    ABC_D = "ABC/D"
    ABD_C = "ABD/C"
    ACD_B = "ACD/B"
    A_BCD = "A/BCD"
    ABCD = "ABCD"

    def __repr__(self) -> str:
        return repr(self.value)


Event: TypeAlias = Crossing | Wiring


@dataclass(frozen=True)
class EventSet:
    """The events of all shapes that have a certain number of marks."""

    marks: int
    side_names: str
    """The letters of the sides, in order along the boundary from the first mark."""
    keys: tuple[Event, ...]
    """The keys of the dicts that `predict` and `simulate` return."""
    possible: tuple[Event, ...]
    """The keys that can occur. With four marks, those that need a side C cannot."""

    def named(self, text: str) -> Event:
        """The possible event with this name, whatever its letter case, spacing or order of letters.

        Examples
        --------
        >>> EIGHT_MARKS.named("dc / ba")
        'AB/CD'
        """
        choices = f"the events are {', '.join(self.possible)}"
        if not isinstance(text, str):
            raise TypeError(f"an event is given by its name, not {text!r}; {choices}")
        event = _event_spelled(text)
        if event is None:
            raise ValueError(f"unknown event {text!r}; {choices}")
        if event not in self.keys:
            family = "eight" if isinstance(event, Wiring) else "four or six"
            raise ValueError(
                f"{event} is an event of shapes with {family} marks; "
                f"with {_IN_WORDS[self.marks]} marks {choices}"
            )
        if event not in self.possible:
            raise ValueError(
                f"no sample has the event {event}: with four marks there is no side C, "
                "so the events are isolated and AB"
            )
        return event


FOUR_MARKS = EventSet(4, "AB", tuple(Crossing), (Crossing.ISOLATED, Crossing.AB))
SIX_MARKS = EventSet(6, "ACB", tuple(Crossing), tuple(Crossing))
EIGHT_MARKS = EventSet(8, "ABCD", tuple(Wiring), tuple(Wiring))

EVENT_SETS = {events.marks: events for events in (FOUR_MARKS, SIX_MARKS, EIGHT_MARKS)}
"""Each set, by its number of marks."""

_IN_WORDS = {4: "four", 6: "six", 8: "eight"}


def events_for(marks: int) -> EventSet:
    """The set of events of a shape with this many marks."""
    if marks not in EVENT_SETS:
        raise ValueError(f"a shape takes four, six or eight marks, not {marks}")
    return EVENT_SETS[marks]


def family_of(event: str) -> tuple[Event, ...]:
    """The nine or the 14 events, whichever have this one among them."""
    return EIGHT_MARKS.keys if event in EIGHT_MARKS.keys else SIX_MARKS.keys


def _event_spelled(text: str) -> Event | None:
    """The event of any set that a text names, if there is one."""
    for crossing in Crossing:  # here the order of the groups matters
        if _groups(text, "[:_]") in (_groups(crossing.value, ":"), _groups(crossing.name, "_")):
            return crossing
    for wiring in Wiring:
        if sorted(_groups(text, "[/|:_]")) == _groups(wiring.value, "/"):
            return wiring
    return None


def _groups(text: str, separator: str) -> list[str]:
    """Split a name into groups of sorted capitals: ``ba : c`` gives AB and C."""
    capitals = "".join(text.upper().split())
    return ["".join(sorted(group)) for group in re.split(separator, capitals)]
