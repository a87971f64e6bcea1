"""The paper's Table I.  Arguments: OUTPUT.csv OUTPUT.tex"""

import sys

from hexrepro.analysis.comparison import write_table
from hexrepro.files import write_text
from hexrepro.paper.tables.asymptotes import checked, printed
from hexrepro.presentation.latex import latex

csv, tex = sys.argv[1:]
checks = checked()
write_table(checks, csv)
write_text(tex, latex([printed(checks)]))
