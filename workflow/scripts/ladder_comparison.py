"""Put each rung beside its shape's prediction.  Arguments: OUTPUT THEORY.json... COUNTS.csv..."""

import json
import sys
from pathlib import Path

from hexrepro.analysis.comparison import compare, write_table
from hexrepro.errors import plain_errors
from hexrepro.store.counts import read_run, total
from hexrepro.studies.finite_size.proportions import prototype

with plain_errors():
    output, *inputs = map(Path, sys.argv[1:])
    theories = {p.stem: json.loads(p.read_bytes()) for p in inputs if p.suffix == ".json"}
    runs = [read_run(path) for path in inputs if path.suffix == ".csv"]
    counts = {run[0].hexagon: total(run) for run in runs}
    predictions = {rung: theories[prototype(rung).name]["probabilities"] for rung in counts}
    write_table(compare(predictions, counts), output)
