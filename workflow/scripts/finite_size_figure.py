"""Plot one ladder.  Arguments: FINITE_SIZE.csv SHAPE OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation.style import save
from hexrepro.studies.finite_size.figure import draw

comparison, shape, *outputs = sys.argv[1:]
save(draw(read_table(comparison), shape), *outputs)
