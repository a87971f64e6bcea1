"""Cardy's formula, and the constant that normalises it."""

from flint import arb


def beta() -> arb:
    """β = Γ(2/3) / Γ(1/3)², the reciprocal of ∫₀¹ [w(1 − w)]^{−2/3} dw."""
    return (arb(2) / 3).gamma() / (arb(1) / 3).gamma() ** 2


def cardy(eta: arb, rest: arb) -> arb:
    """Π, the probability that a cluster joins [0, η] to [1, ∞]; ``rest`` is 1 − η.

    Π = 3β η^{1/3} ₂F₁(1/3, 2/3; 4/3; η), the paper's Eq. 12.
    """
    if eta > rest:  # by duality; η itself may be too close to 1 to tell from it
        return 1 - cardy(rest, eta)
    third = arb(1) / 3
    return 3 * beta() * eta.root(3) * eta.hypgeom_2f1(third, 2 * third, 4 * third)
