"""Plot the rare events.  Arguments: TABLE.csv COMPARISON.csv CURVE.csv OUTPUT.pdf OUTPUT.png"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation.style import save
from hexrepro.studies.rare_events.figure import draw

save(draw(*map(read_table, sys.argv[1:4])), *sys.argv[4:])
