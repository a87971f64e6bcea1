#import "page.typ": *

#let found = data.audit
#let formula(name) = found.formulas.at(name)

= Audit of the published numbers <audit>

@tally grades all #found.entries numbers in the paper's Tables II and III;
`results/tables/audit.csv` sets each beside ours. A prediction is _exact_ if it is right to its six
decimals, off in the _last digit_ if it is within 2e-6, and otherwise _wrong_. Ratios are compared to
six significant figures, which the paper pads with zeros. A measurement is _consistent_ if it is
within #found.sigmas standard deviations of ours, with the errors of both runs combined, so this
check is only as sharp as our run is long. These findings concern the text that we read; another
version of the paper may differ.

#tabulated(found.tally, name: "tally")[How many published numbers earn each verdict.]

*Two formulas are misprinted.* The last factor in the bracket of $G$ should not be squared: as
printed, the regular hexagon would have #typeset(formula("G").symbol) = #formula("G").printed instead
of #formula("G").correct. The prefactor of $H_b$ should be
$sqrt(3) beta slash 4 pi$, not $sqrt(3) beta^2 slash 4 pi$: as printed, it would have
#typeset(formula("H_b").symbol) = #formula("H_b").printed instead of #formula("H_b").correct. The
paper's own Table III has the corrected values, so these are slips of typesetting and not of
calculation.

#if found.wrong_predictions.rows != () [
  *Some predictions are off* by up to #found.largest_error (@wrong). That is well below the paper's
  sampling error on them, and the pattern suggests a loss of accuracy in its four-fold integral.

  #tabulated(found.wrong_predictions, name: "wrong")[Predictions in Table III that are wrong.]
]

#if found.measurements.rows != () [
  *Some measurements are at odds with ours* (@measurements).

  #tabulated(found.measurements, name: "measurements")[
    Measurements in Table III that are inconsistent with this run.
  ]
]

*The measured columns hold one orientation each,* not the mean of three.
#for column in found.scatter [
  For #typeset(column.symbol), $chi^2$ on #column.rows rows is #column.as_one as one orientation and
  #column.as_mean as a mean.
]
This is no error, but it is why a row can miss a total of one by as much as #found.largest_excess.

*Table II* is recomputed from the paper's own Table III in @table-two. Its “max” is the signed
maximum. Over hexagons 13 to 33, the entries marked wrong come out only if sums over those 21
hexagons are divided by 33, which makes the errors look smaller than they are.

#tabulated(found.errors, size: 8.5pt, name: "table-two")[
  The paper's Table II against its Table III. The rounding of the two tables allows any value in the
  range shown.
]

*The rule for the flags* must be read as ranking the sides by the walk's last contact with each
(@hitting_order). If every contact lowered the other flags, as the wording suggests, repeated
contacts with one side would erase the rest, and different events would end with the same flags.

*Table I* is checked against the corrected formulas in @limits.

#{
  show math.equation.where(block: false): box.with(inset: (y: 0.45em))
  tabulated(data.asymptotes, name: "limits")[
    The limits of the probabilities, as in the paper's Table I. Each printed coefficient stands
    beside the one that we extrapolate from the integrals.
  ]
}
