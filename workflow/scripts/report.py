"""Set the report.  Arguments: OUTPUT.pdf PROVENANCE.json TABLE.csv... FIGURE.pdf..."""

import json
import sys
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.paper.report.content import write_report

output, provenance, *inputs = map(Path, sys.argv[1:])
tables = {path.stem: read_table(path) for path in inputs if path.suffix == ".csv"}
figures = [path for path in inputs if path.suffix == ".pdf"]
write_report(tables, json.loads(provenance.read_bytes()), figures, output)
