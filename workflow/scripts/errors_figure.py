"""Plot the errors.  Arguments: COMPARISON.csv OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.paper.figures.errors import draw
from hexrepro.presentation.style import save

comparison, *outputs = sys.argv[1:]
save(draw(read_table(comparison)), *outputs)
