"""Numbers as they are printed.

The results are plain text such as ``0.14085(19)``, ``3.39e-18`` or ``1.2(+1.0,-0.6)e-6``. The
LaTeX writer and the page template each typeset the exponents and the unequal errors.
"""

from decimal import Decimal

from hexrepro.analysis.binomial import exact_interval

# Below this many occurrences, a symmetric error bar misleads.
FEW = 10
EXPECTED_BY_CHANCE = "no farther than chance would put one of so many"


def with_error(value: float, error: float) -> str:
    """A value with its error in brackets, such as ``0.14085(19)``.

    The error has two significant digits, and the value is rounded to the same place.
    """
    if not 0 < error < float("inf"):
        raise ValueError(f"an error must be positive and finite, not {error}")
    place = _exponent(error, digits=2) - 1
    power = _exponent(max(abs(value), error), digits=6)
    if power >= -4 and place <= 0:
        power = 0
    rounded, uncertainty = (round(Decimal(x), -place) + 0 for x in (value, error))  # +0: no "-0"
    suffix = f"e{power}" if power else ""
    return f"{rounded.scaleb(-power):.{power - place}f}({uncertainty.scaleb(-place):.0f}){suffix}"


def significant(value: float, digits: int = 3) -> str:
    """A value to so many significant digits, with an exponent if it is very small or large."""
    power = _exponent(value, digits)
    if -4 <= power < 6:
        return f"{round(value, digits - 1 - power):.{max(0, digits - 1 - power)}f}"
    return f"{value:.{digits - 1}e}".split("e")[0] + f"e{power}"


def probability(value: float) -> str:
    """A probability to six decimals, as in the paper, or to three significant digits if tiny."""
    return f"{value:.6f}" if value >= 1e-4 else significant(value)


def frequency(count: int, samples: int, orientations: int = 1) -> str:
    """A measured probability with its own error: the exact 68% interval, if counts are few."""
    value = count / samples / orientations
    if min(count, samples - count) >= FEW:
        return with_error(value, (value * (1 / orientations - value) / samples) ** 0.5)
    low, high = (float(end) / orientations for end in exact_interval(count, samples))
    if count == 0:
        return f"<{significant(high, 2)}"
    power = _exponent(value, digits=2) if value < 1e-3 else 0
    decimals = max(1, power + 1 - _exponent(max(high - value, value - low), digits=2))
    centre, up, down = (f"{x / 10**power:.{decimals}f}" for x in (value, high - value, value - low))
    return f"{centre}(+{up},-{down})" + (f"e{power}" if power else "")


def p_value(p: float) -> str:
    """A p-value to one or two significant digits, or ``<0.0001``: a drawn one goes no lower."""
    if p <= 1e-4:
        return "<0.0001"
    return significant(p, 2 if p >= 0.01 else 1)


def p_statement(p: float) -> str:
    """A p-value in a sentence: ``p = 0.42`` or ``p < 0.0001``."""
    text = p_value(p)
    return f"p < {text[1:]}" if text.startswith("<") else f"p = {text}"


def is_capped(bound: float) -> bool:
    """Whether a Bonferroni bound would print as 1.0, its cap, which looks like an error.

    It gets there when chance alone is expected to put one of the results as far out as the
    farthest. A sentence should then say `EXPECTED_BY_CHANCE` in place of the number.
    """
    return p_value(bound) == "1.0"


def counted(number: int, noun: str) -> str:
    """A number with its noun: ``1 hexagon``, ``3,276,800 samples``."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def span(low: str, high: str) -> str:
    """A range in words: ``3 to 5``, or ``3`` if the ends are the same."""
    return low if low == high else f"{low} to {high}"


def samples_each(fewest: int, most: int) -> str:
    """A range of samples in words: ``1,000 samples`` or ``10 to 1,000 samples``."""
    if fewest < most:
        return f"{fewest:,} to {counted(most, 'sample')}"
    return counted(most, "sample")


def score(z: float) -> str:
    """A normal score to one decimal, never as -0.0."""
    return f"{z:z.1f}"


def _exponent(value: float, digits: int) -> int:
    """The power of ten of the leading digit, after rounding to so many digits."""
    return int(f"{value:.{digits - 1}e}".split("e")[1])
