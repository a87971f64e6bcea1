"""Draw the shapes.  Arguments: SHAPES.csv OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation.style import save
from hexrepro.studies.shapes.outlines_figure import draw

comparison, *outputs = sys.argv[1:]
save(draw(read_table(comparison)), *outputs)
