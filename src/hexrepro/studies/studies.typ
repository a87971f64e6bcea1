// results/studies.pdf. Every number of the run comes from report.py, as `data`.

#import "page.typ": *

#show: report.with(
  title: "Crossing probabilities in hexagons, beyond the paper",
  subtitle: [
    Studies that extend S. M. Flores, R. M. Ziff and J. J. H. Simmons, “Percolation crossing
    probabilities in hexagons: a numerical study”,
    #link("https://arxiv.org/abs/1407.8163")[arXiv:1407.8163]
  ],
)

#let source = data.provenance

#callout(good: data.studies.values().all(study => study.good) and source.different == ())[
  #for study in data.studies.values() [
    *#study.title.* #study.verdict

  ]
  #source.origin
]

The paper tests the probabilities that critical percolation clusters join three sides $A$, $B$ and
$C$ of a hexagon, at one lattice size and for sides that alternate in the ratio $R$. The events,
predictions and simulation here are those of the main report. A hexagon is named by its sides,
counted in sites counterclockwise from $A$ at the bottom; two numbers mean that they alternate.

#let shapes(run) = [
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

#let finite-size(run) = [
  = Finite size <finite-size>

  A ladder is one shape at several sizes $L$, the mean side in sites.
  #for ladder in run.ladders [
    That of #ladder.name has #ladder.rungs (#ref(label("finite_size_" + ladder.shape))).
  ]
  Where sides alternate, the three orientations of an event are pooled. All events are fitted
  together, with their multinomial errors, to each of three forms:

  #align(center, table(
    columns: 2,
    align: left,
    stroke: none,
    inset: (x: 0.8em, y: 0.3em),
    [one power], $W(L) = W(oo) + a L^(-omega)$,
    [two powers], $W(L) = W(oo) + a L^(-omega) + b L^(-omega - 2)$,
    [integer powers], $W(L) = W(oo) + a L^(-1) + b L^(-2) + c L^(-3)$,
  ))

  The events share $omega$. They sum to one at every size, and on the regular hexagon they obey an
  exact duality,
  $W_(A B C) = W^(A B C) + 3 W^(B C class("normal", :) A) + W^(class("normal", :) A B C)$.
  For each form we drop the smallest rungs until it fits with $p >=$ #run.accept, and then drop one
  more. A result is the mean over the forms that fit, and its variance is their mean variance plus
  the variance between them. The exponent comes from the forms that leave it free; it is an
  effective one if powers compete. The predictions play no part until the limits are compared with
  them.

  #if run.limits.rows != () [
    #tabulated(run.limits)[
      The extrapolated limits. Brackets hold the whole uncertainty in the last digits, including the
      spread between forms. The bias is the fitted $W(L) - W(oo)$ where two neighbouring sides sum
      to #run.paper.side_sum on average, as in the paper, and stands beside the standard error of its
      #run.paper.samples samples. The verdict's bound on the bias adds two standard deviations.
    ]

    #tabulated(run.fits)[The accepted fits, with $nu$ degrees of freedom.]
  ]

  #for ladder in run.ladders {
    plot("finite_size_" + ladder.shape)[
      Measurement less prediction for #ladder.name, with bars of one standard error.
      #if ladder.fitted [
        The grey curve is the mean fit, and the square is the limit. Small rungs may be off the
        scale. The last panel shows the largest correction on logarithmic axes.
      ]
    ]
  }
]

#let rare-events(run) = [
  = Rare events

  When $A$, $B$ and $C$ are short, an event with several clusters is far too rare for direct
  sampling. Nearly all of its rarity lies in the distinct clusters that must leave each short side.
  Splitting grows them through strips of increasing depth: at each level it keeps the samples that
  still have them, and redraws the rest of the lattice. The estimate is the product of the fractions
  that survive and the frequency of the event in hexagons completed around the survivors. It is
  unbiased and uses no prediction. Errors come from independent replicas, #run.replicas in all
  (@splitting, @rare_events).

  The predictions are for the continuum, and these probabilities are steep in the short side
  $ell$. Lengthening it by $delta$ sites multiplies $W^(class("normal", :) A B C)$ by about
  $1 + 18 delta slash ell$, and $W^(B C class("normal", :) A)$ by about $1 + 8 delta slash ell$.
  So if the ratios differ significantly from one, the verdict tests whether one $delta$ explains them.

  #tabulated(run.table, name: "splitting")[
    Probabilities measured by splitting. Brackets hold the standard error in the last digits.
  ]

  #plot("rare_events")[
    The rare events against shape, measured directly and by splitting, with the prediction and its
    asymptote, and the ratio of measurement to prediction.
  ]
]

#let sections = (shapes: shapes, finite_size: finite-size, rare_events: rare-events)
#for (name, study) in data.studies { sections.at(name)(study.details) }

= Provenance

#block(breakable: false, table(
  columns: 2,
  stroke: none,
  inset: (left: 0pt, right: 1.5em, y: 0.3em),
  ..source.facts.pairs().flatten().map(cell => par(justify: false, cell)),
  ..if source.kernel != none { ([Kernel fingerprint], raw(source.kernel)) },
))

#if source.different != () [
  These shards differ from the archive:
  #list(..source.different.map(raw))
]
