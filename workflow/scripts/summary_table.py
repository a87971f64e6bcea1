"""The paper's Table III.  Arguments: COMPARISON.csv FIT.csv OUTPUT.csv OUTPUT.tex"""

import sys

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.files import write_text
from hexrepro.paper.tables.summary import printed, summary
from hexrepro.presentation.latex import latex

*inputs, csv, tex = sys.argv[1:]
comparison, fit = map(read_table, inputs)
write_table(summary(comparison, fit), csv)
write_text(tex, latex(printed(comparison, fit).values()))
