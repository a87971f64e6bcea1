# Ladders of polygons, extrapolated to test conformal invariance.

ladder_rules(
    "polygons",
    caption="A sample of each shape, and its extrapolated probabilities against the predictions.",
)
