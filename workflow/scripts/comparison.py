"""Put counts beside predictions.  Arguments: OUTPUT THEORY.json... COUNTS.csv..."""

import json
import sys
from pathlib import Path

from hexrepro import Crossing, Hexagon
from hexrepro.analysis.comparison import compare
from hexrepro.errors import plain_errors
from hexrepro.files import write_text
from hexrepro.store.counts import read_run, total

with plain_errors():
    output, *inputs = map(Path, sys.argv[1:])
    theories = [json.loads(path.read_bytes()) for path in inputs if path.suffix == ".json"]
    runs = [read_run(path) for path in inputs if path.suffix == ".csv"]
    predictions = {
        Hexagon.parse(theory["hexagon"]): {e: theory["probabilities"][e] for e in Crossing}
        for theory in theories
    }
    comparison = compare(predictions, {run[0].hexagon: total(run) for run in runs})
    write_text(output, comparison.to_csv(index=False, lineterminator="\n"))
