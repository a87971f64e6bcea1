"""Plot the shapes' residuals.  Arguments: SHAPES.csv FIT.csv OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation.style import save
from hexrepro.studies.shapes.residuals_figure import draw

comparison, fit, *outputs = sys.argv[1:]
save(draw(read_table(comparison), read_table(fit)), *outputs)
