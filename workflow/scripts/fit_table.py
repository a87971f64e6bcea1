"""Test the goodness of fit.  Arguments: COMPARISON.csv OUTPUT.csv"""

import sys

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.analysis.goodness_of_fit import goodness_of_fit

comparison, output = sys.argv[1:]
write_table(goodness_of_fit(read_table(comparison)), output)
