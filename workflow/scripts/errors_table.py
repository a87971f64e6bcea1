"""The paper's Table II.  Arguments: COMPARISON.csv OUTPUT.csv OUTPUT.tex"""

import sys

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.files import write_text
from hexrepro.paper.tables.errors import printed
from hexrepro.paper.tables.relative_errors import relative_errors
from hexrepro.presentation.latex import latex

comparison, csv, tex = sys.argv[1:]
errors = relative_errors(read_table(comparison))
write_table(errors, csv)
write_text(tex, latex(printed(errors).values()))
