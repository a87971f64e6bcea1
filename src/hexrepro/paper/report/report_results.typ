#import "page.typ": *

#let has(kind) = kind in data.summary

= Results

The total deviance is #data.fit.deviance, where #data.fit.expected is expected: #data.fit.p. The
farthest count has $|z|$ = #data.fit.z, which among so many counts has
#data.fit.outlier_p. @probabilities, @logarithmic and @errors show the measurements, and
#data.summary.keys().map(kind => ref(label("summary-" + kind))).join(" and ")
#if data.summary.len() == 1 [lists] else [list] them.

#plot("probabilities")[
  The crossing probabilities against shape.
  #if has("alternating") [Curves are the predictions for alternating sides.]
  #if has("other") [A hexagon whose sides do not alternate has a dash at its own prediction;
    those of equal $R$ are set side by side.]
  Error bars may be smaller than the markers.
]

#plot("logarithmic")[
  The probability that three distinct clusters join the sides in pairs, on a logarithmic scale. With
  alternating sides it falls as $R^#data.paper.rarest_power$ for small $R$.
  Predictions far below one occurrence in the run are off the scale.
]

#plot("errors")[
  Measurement less prediction, with bars of one standard deviation as predicted. Hexagons of equal
  $R$ are set side by side. Where an event is expected less than about once, the bar understates the chance
  of an occurrence; $z$ in `comparison.csv` does not.
  #if has("alternating") [A histogram shows $z$ for the pooled counts that are large enough to
    follow the normal curve, if there are any.]
]

#let kinds = (
  alternating: [alternating hexagons, orientations pooled],
  other: [hexagons whose sides do not alternate],
)

#for (kind, source) in data.errors {
  tabulated(source)[
    Relative error, (predicted − measured)/predicted, on #kinds.at(kind), after the paper's Table II.
    “Max.” is signed, “max. abs.” is the largest in size, and the standard deviation divides by the
    number of hexagons. An event that never occurred has a relative error of 1.
  ]
}

#page(flipped: true, margin: (x: 14mm, y: 17mm), {
  for (kind, source) in data.summary {
    tabulated(source, size: 8pt, name: "summary-" + kind)[
      Predicted and measured probabilities on #kinds.at(kind), after the paper's Table III.
      Brackets hold the standard error in the last digits. Small counts have their exact 68%
      interval, or only its top if the event never occurred. The last column is the goodness of fit.
    ]
  }
})
