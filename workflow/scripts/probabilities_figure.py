"""Plot the probabilities.  Arguments: COMPARISON.csv CURVE.csv OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.paper.figures.probabilities import draw
from hexrepro.presentation.style import save

comparison, curve, *outputs = sys.argv[1:]
save(draw(read_table(comparison), read_table(curve)), *outputs)
