#import "page.typ": *

#let section(run) = [
  = Shapes

  For any equiangular hexagon the nine probabilities follow from Coulomb-gas integrals, by a
  physicist's argument. We test it on #run.run (@shapes). Each count has a normal score $z$, from
  its exact binomial mid-$p$ value (@shapes_residuals, @scores). The fit is judged by the multinomial
  deviance, against counts drawn from the predictions. The total deviance is #run.deviance, where
  #run.expected is expected: #run.p. #run.farthest

  *Lattice effects.* The shortest side of any hexagon has #run.side sites.
  #if run.effects != () [
    Scaled to that shortest side, the ladders of @finite-size give these corrections, in standard
    errors of this study, for the event that may suffer most: #run.effects.map(shown).join("; ").
    The bound that follows adds two standard deviations, and takes these shapes as typical.
  ]
  #run.noise
  #if run.halves.len() > 1 [
    Such effects would also raise the deviance most where a side is short. Observed against expected,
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
