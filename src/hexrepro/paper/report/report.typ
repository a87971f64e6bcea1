// results/report.pdf. Every number of the run comes from content.py, as `data`.

#import "page.typ": *

#show: report.with(
  title: "Percolation crossing probabilities in hexagons",
  subtitle: [
    A reproduction of S. M. Flores, R. M. Ziff and J. J. H. Simmons, “Percolation crossing
    probabilities in hexagons: a numerical study”,
    #link("https://arxiv.org/abs/1407.8163")[arXiv:1407.8163]
  ],
)

#callout(good: data.verdict.good and data.provenance.different == ())[
  #text(size: 13pt, weight: "bold", data.verdict.headline + ".")

  #data.verdict.run #data.origin

  #data.verdict.paper @audit has the details.
]

#include "report_results.typ"
#include "report_theory.typ"
#include "report_audit.typ"
#include "report_simulation.typ"

= Provenance

#let source = data.provenance
#block(breakable: false, table(
  columns: 2,
  stroke: none,
  inset: (left: 0pt, right: 1.5em, y: 0.3em),
  [Package], [hexrepro #source.package],
  [Counts], source.counts,
  [Seed], source.seed,
  [Stream version], source.stream,
  [Kernel fingerprint], raw(source.kernel),
  [Samples], source.samples,
  [Libraries], par(justify: false, source.libraries),
))

#if source.different != () [
  These shards differ from the archive:
  #list(..source.different.map(raw))
]
