"""The paper's two hull walks: where they start, what the sides do to them, and their verdict.

A white ring surrounds the hexagon. The first walk starts at the left end of A with the ring
under A black, and so follows the outside of all clusters that touch A, passing B before C. It
meets the ring behind a side exactly when the cluster on its right touches that side, and meets
the ring under A between one cluster and the next.

The second walk starts at the top of B with the ring behind B black. It follows the clusters
that touch B above the first walk's last contact, to learn if one of them touches C.

Either walk ends as soon as it has met C or passed it by.
"""

from hexrepro.crossing import Crossing
from hexrepro.simulation.colours import site_code
from hexrepro.simulation.geometry import Bounds
from hexrepro.simulation.step import BLACK, WHITE, Walker, word_change, x_change, y_change
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes, Mask, where

# A sample's flags. The low four are what it has found, and index EVENTS.
A_TO_B, A_TO_C, B_TO_C, ALL_THREE = 1, 2, 4, 8
CLUSTER_ON_B = 16  # the cluster now being followed touches B
BLOCKED = 32  # a cluster joins A to the top, so no other can join B to C
SECOND_WALK = 64
ENDED = 128  # the walk has ended, and its sample waits for `conclude`
CONTACT_SHIFT = 8  # the remaining bits hold y of the last ring site met behind B
_LOW_FLAGS = 2**CONTACT_SHIFT - 1

EVENTS = tuple(map(Crossing, ["isolated", "AB", "CA", "BC:A", "BC", "CA:B", "AB:C", ":ABC", "ABC"]))
UNDECIDED = -1


@inlined
def first_walk(origin: int, bounds: Bounds) -> tuple[int, int]:
    """The word and flags with which a sample starts."""
    return origin + 1, -bounds.left << CONTACT_SHIFT


@inlined
def second_walk(origin: int, flags: int, bounds: Bounds) -> tuple[int, int]:
    """The word and flags with which the second walk starts."""
    return site_code(origin, bounds.left, bounds.top), flags & ~ENDED | SECOND_WALK


@inlined
def advance(
    parity: int, word: Lanes, x: Lanes, y: Lanes, flags: Lanes, hashed: Lanes, ended: Mask
) -> Walker:
    """Step past a front site of known colour. A walker that has ended stays where it is."""
    return (
        where(ended, word, word + word_change(parity, word, hashed)),
        where(ended, x, x + x_change(parity, word, hashed)),
        where(ended, y, y + y_change(parity, word, hashed)),
        where(ended, flags | ENDED, flags),
    )


@inlined
def step_carefully(
    parity: int, word: Lanes, x: Lanes, y: Lanes, flags: Lanes, hashed: Lanes, bounds: Bounds
) -> Walker:
    """One step that heeds the ring."""
    under_a, behind_b, beyond_c = y < 0, x < bounds.left, x + y > bounds.diagonal
    lower_left, lower_right, above_top = x + y < 0, x > bounds.right, y > bounds.top
    second = (flags & SECOND_WALK) != 0

    contact = y * (1 << CONTACT_SHIFT) + _LOW_FLAGS
    at_contact = behind_b & (contact <= (flags | _LOW_FLAGS))
    ended = beyond_c | lower_right | (second & (lower_left | at_contact))
    flags = where(
        behind_b & ~second, (flags | ~_LOW_FLAGS | A_TO_B | CLUSTER_ON_B) & contact, flags
    )
    flags = where(under_a, flags & ~CLUSTER_ON_B, flags)
    flags = where(above_top, flags | BLOCKED, flags)

    hashed = where(behind_b | lower_left | above_top, WHITE, hashed)
    hashed = where(under_a | (behind_b & second), BLACK, hashed)
    return advance(parity, word, x, y, flags, hashed, ended)


@inlined
def note_side_c(x: Lanes, y: Lanes, flags: Lanes, bounds: Bounds) -> Lanes:
    """Flag the walkers that have ended on C."""
    found = where((flags & SECOND_WALK) != 0, B_TO_C, A_TO_C)
    return where((x + y > bounds.diagonal) & ((flags & ENDED) != 0), flags | found, flags)


@inlined
def conclude(flags: int) -> int:
    """The index in EVENTS once a walk has ended, or UNDECIDED if the second must be made."""
    if flags & A_TO_C and flags & CLUSTER_ON_B:
        return ALL_THREE
    if flags & (SECOND_WALK | BLOCKED):
        return flags & (A_TO_B | A_TO_C | B_TO_C)
    return UNDECIDED
