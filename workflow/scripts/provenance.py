"""Record what made the results.  Arguments: OUTPUT simulated|archived COUNTS.csv..."""

import json
import sys
from pathlib import Path

from hexrepro.errors import plain_errors
from hexrepro.files import write_text
from hexrepro.pipeline.provenance import provenance
from hexrepro.store.counts import read_run

with plain_errors():
    record = provenance([read_run(Path(path)) for path in sys.argv[3:]], counts=sys.argv[2])
    write_text(sys.argv[1], json.dumps(record, indent=2) + "\n")
