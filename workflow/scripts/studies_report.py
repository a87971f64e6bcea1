"""Set the studies' report.  Arguments: OUTPUT.pdf SEED simulated|archived RESULT..."""

import sys
from pathlib import Path

from hexrepro.studies.report import write_report

output, seed, counts, *inputs = sys.argv[1:]
write_report([Path(name) for name in inputs], int(seed), counts, Path(output))
