# Ladders on other lattices, extrapolated to test universality.

ladder_rules(
    "lattices",
    caption="A sample of each lattice, and its probabilities converging on the predictions.",
)
