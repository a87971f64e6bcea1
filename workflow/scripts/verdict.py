"""State the verdict.  Arguments: COMPARISON.csv FIT.csv AUDIT.csv VERDICT.txt MACROS.tex"""

import sys

from hexrepro.analysis.comparison import read_table
from hexrepro.analysis.verdict import judge
from hexrepro.files import write_text
from hexrepro.paper.report.verdict_text import verdict_text
from hexrepro.paper.tables.macros import macros

*inputs, text, tex = sys.argv[1:]
comparison, fit, audit = map(read_table, inputs)
verdict = judge(comparison, fit)
write_text(text, verdict_text(verdict, audit))
write_text(tex, macros(verdict, audit))
