#import "page.typ": *

#let section(run) = [
  = Shapes

  The paper's formulas need sides that alternate. For any other hexagon we derive the nine
  probabilities from Coulomb-gas integrals, by an argument that is not rigorous and so needs a test.
  We simulate #run.run (@shapes), and score each count (@shapes_residuals, @scores). The overall
  misfit is the deviance, a form of $chi^2$ that also holds for small counts. The total deviance is
  #run.deviance, where #run.expected is expected: #run.p. #run.farthest

  *Could the lattice hide a fault, or fake one?* The predictions are for the continuum, and the
  shortest side of any hexagon here has #run.side sites.
  #if run.effects != () [
    @finite-size measures how the error from a finite lattice falls with size. At so short a side,
    and in units of this study's standard error, the worst affected event is off by
    #run.effects.map(typeset).join(", and by "). For a bound we add two standard deviations, and take
    those shapes as typical.
  ]
  #run.noise
  #if run.halves.len() > 1 [
    Such errors would also raise the deviance most where a side is short. Observed against expected,
    it is #run.halves.join(", and ").
  ]

  #plot("shapes")[
    The hexagons, drawn with equal areas and numbered as in @scores. The heavy sides are $A$ at the
    bottom, $B$ on the left and $C$ on the right.
  ]

  #plot("shapes_residuals")[
    Left: the scores of the counts that are large enough to follow the normal curve, which is drawn.
    Middle: the same scores against the hexagon's shortest side; the band is ±1. Right: the hexagons'
    $p$-values in order, which should lie near the diagonal.
  ]

  #tabulated(run.scores, size: 8pt, name: "scores")[
    The normal score of each count, and each hexagon's goodness of fit.
  ]
]
