"""Tabulate the predictions against the side ratio. Usage: theory_curve.py OUT.csv"""

import sys

from hexrepro.files import write_text
from hexrepro.theory.curve import curve_csv

(output,) = sys.argv[1:]
write_text(output, curve_csv())
