"""The crossing probabilities in the limit of a fine lattice. docs/theory.md has the formulas.

`prediction.predict` first finds where a conformal map to the half-plane takes the marks
(`conformal`), and then evaluates a formula at those points. The theory never imports the
simulation, because each is the other's check.
"""
