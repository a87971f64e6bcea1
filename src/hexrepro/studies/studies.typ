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

#callout(good: data.studies.all(study => study.good) and source.different == ())[
  #for study in data.studies [
    *#study.title.* #study.verdict

  ]
  #source.origin
]

The paper tests the probabilities that critical percolation clusters join three sides $A$, $B$ and
$C$ of a hexagon, at one lattice size and for sides that alternate in the ratio $R$. The events,
predictions and simulation here are those of the main report. A hexagon is named by its sides,
counted in sites counterclockwise from $A$ at the bottom; two numbers mean that they alternate.

#for (number, study) in data.studies.enumerate() {
  import "section" + str(number) + ".typ": section
  section(study.details)
}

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
