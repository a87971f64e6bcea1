#import "page.typ": *

#let section(run) = [
  = Finite size <finite-size>

  To see how a finite lattice approaches the continuum, we simulate one shape at a series of sizes
  $L$, the mean side in sites. We call the series a ladder, and each size a rung.
  #for ladder in run.ladders [
    The ladder of #ladder.name has #ladder.rungs (#ref(label("finite_size_" + ladder.shape))).
  ]
  Where sides alternate, the three orientations of an event are pooled. The form of the correction is
  not known beforehand, so we fit all events together, with their correlations, to each of three:

  #block(breakable: false, width: 100%, align(center, table(
    columns: 2,
    align: left,
    stroke: none,
    inset: (x: 0.8em, y: 0.3em),
    [one power], $W(L) = W(oo) + a L^(-omega)$,
    [two powers], $W(L) = W(oo) + a L^(-omega) + b L^(-omega - 2)$,
    [integer powers], $W(L) = W(oo) + a L^(-1) + b L^(-2) + c L^(-3)$,
  )))

  The events share $omega$. They sum to one at every size, and on the regular hexagon they obey an
  exact duality,
  $W_(A B C) = W^(A B C) + 3 W^(B C class("normal", :) A) + W^(class("normal", :) A B C)$.
  Small lattices have further corrections, so for each form we drop the smallest rungs until it fits
  with $p >=$ #run.accept, and then drop one more. A limit $W(oo)$ is the mean over the forms that fit.
  Its variance is their mean variance plus the variance between them, so that it includes our
  ignorance of the form. The exponent comes from the forms that leave it free, and is an effective one
  if powers compete. The predictions play no part until the limits are compared with them.

  #for ladder in run.ladders {
    plot("finite_size_" + ladder.shape, width: 84%)[
      Measurement less prediction for #ladder.name, with bars of one standard error.
      #if ladder.fitted [
        The grey curve is the mean fit, and the square is the limit. Small rungs may be off the
        scale. The last panel shows the largest correction on logarithmic axes.
      ]
    ]
  }

  #if run.limits.rows != () [
    #tabulated(run.limits)[
      The extrapolated limits. Brackets hold the whole uncertainty in the last digits, including the
      spread between forms. The bias is the fitted $W(L) - W(oo)$ where two neighbouring sides sum
      to #run.paper.side_sum on average, as in the paper, and stands beside the standard error of its
      #run.paper.samples samples. The verdict's bound on the bias adds two standard deviations.
    ]

    #tabulated(run.fits)[The accepted fits, with $nu$ degrees of freedom.]
  ]
]
