#import "page.typ": *

= The question

Occupy each site of a triangular lattice with probability one half, which is critical, inside a
hexagon whose angles are all equal. Call its bottom side $A$, its upper left side $B$ and its upper
right side $C$. Occupied clusters can join these three in nine ways (@events). Conformal field
theory predicts the probability of each as the lattice spacing goes to zero. The paper tests this
on #data.paper.hexagons hexagons with #data.paper.samples samples each. In all of them $A$, $B$ and
$C$ have one length $ell$ and the sides between them another, $ell'$, so that a shape is fixed by
$R = ell slash ell'$. We recompute the predictions and repeat the simulation with new code.

= Method

*Theory.* A Schwarz–Christoffel map takes the upper half-plane to the hexagon. If the sides
alternate, the probabilities follow from Cardy's formula $Pi$ and the paper's integrals $G$, $H_a$
and $H_b$ (@cardy_subtraction), once two misprints are corrected (@audit). For any other hexagon
they follow from Coulomb-gas integrals, by a physicist's argument that the paper does not contain.
Side lengths are counted in lattice sites.

*Simulation.* The lattice is indexed as a square one with one diagonal (@lattice_map). No sample is
filled in whole: two walks trace cluster boundaries and look only at the sites that they meet
(@hull_walks). The order in which they reach the sides decides the event (@hitting_order). The state
of a site depends on the seed, the hexagon, the sample's number and the site alone, so the counts
are the same on any machine.

*Statistics.* A third of a turn leaves an alternating hexagon as it was, so we pool the three
orientations of an event. With $N$ samples their mean has variance $W (1 - 3 W) slash 3 N$. A small
count gets an exact (Clopper–Pearson) 68% interval, and $z$ is the normal score of the exact binomial
mid-$p$ value. The fit is judged by the multinomial deviance of all nine counts, against
#data.fit.draws sets of counts drawn from the predictions, and by the single farthest count, allowing
for how many there are. Either rejects the theory at $p <$ #data.fit.reject, and signals tension at
$p <$ #data.fit.doubt.

#plot("events")[
  The nine events with free sides, and the five that remain distinct once $A$, $B$ and $C$ are
  wired (fully occupied). Sides above the $W$ are joined and sides below it are isolated. A side
  after the colon is reached by two distinct clusters.
]

#plot("cardy_subtraction")[
  Wiring $A$ joins $B$ to $C$ in some samples in which they were apart. Taking away Cardy's
  probability that they were joined already leaves $W^(B C class("normal", :) A)$.
]

#plot("lattice_map")[
  A square lattice with one diagonal in each cell has the same neighbours as the triangular lattice.
]

#plot("hull_walks")[
  Two samples after the first walk (left), which follows the clusters that touch $A$, and after the
  second (right), which looks for a further cluster from $B$ to $C$. The flags $a$, $b$, $c$ and $d$
  are explained in @hitting_order.
]

#plot("hitting_order")[
  The ten values of the flags, each with a sample and its event. The first three rank the first
  walk's last contacts with $A$, $B$ and $C$; the fourth says whether the second walk reached $C$.
]
