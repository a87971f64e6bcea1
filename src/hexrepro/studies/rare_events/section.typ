#import "page.typ": *

#let section(run) = [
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
  $1 + #run.powers.at(":ABC") delta slash ell$, and $W^(B C class("normal", :) A)$ by about $1 + #run.powers.at("BC:A") delta slash ell$.
  So if the ratios differ significantly from one, the verdict tests whether one $delta$ explains them.

  #tabulated(run.table, name: "splitting")[
    Probabilities measured by splitting. Brackets hold the standard error in the last digits.
  ]

  #plot("rare_events")[
    The rare events against shape, measured directly and by splitting, with the prediction and its
    asymptote, and the ratio of measurement to prediction.
  ]
]
