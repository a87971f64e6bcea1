"""Audit the paper's printed numbers.  Arguments: COMPARISON.csv OUTPUT.csv"""

import sys

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.paper.audit.audit import audit

comparison, output = sys.argv[1:]
write_table(audit(read_table(comparison)), output)
