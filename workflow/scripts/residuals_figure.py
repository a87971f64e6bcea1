"""Plot the shapes' residuals.  Arguments: SHAPES.csv FIT.csv OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation.studies.residuals_figure import draw
from hexrepro.presentation.style import save

comparison, fit, *outputs = sys.argv[1:]
save(draw(read_table(comparison), read_table(fit)), *outputs)
