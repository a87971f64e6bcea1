"""Extrapolate the ladders.  Arguments: FINITE_SIZE.csv LIMITS.csv FITS.csv"""

import sys

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.studies.finite_size.analysis import fits, limits, scalings_of

comparison, limits_file, fits_file = sys.argv[1:]
scalings = scalings_of(read_table(comparison))
write_table(limits(scalings), limits_file)
write_table(fits(scalings), fits_file)
