"""Evaluate one hexagon's integrals and probabilities. Usage: integrals.py MAP.json OUT.json"""

import sys
from pathlib import Path

from hexrepro.files import write_text
from hexrepro.theory.records import integrals_json

conformal_map, output = sys.argv[1:]
write_text(output, integrals_json(Path(conformal_map).read_text(encoding="utf-8")))
