"""Check and average the replicas of every target.

Arguments: OUT.csv OUT.json simulated|archived SEED FINGERPRINT TARGET=REPLICAS... THEORY.json...
"""

import json
import sys
from pathlib import Path

from hexrepro import Hexagon
from hexrepro.analysis.comparison import write_table
from hexrepro.errors import plain_errors
from hexrepro.files import write_text
from hexrepro.simulation.splitting.plan import Target
from hexrepro.store.replica_archive import compare_with_archive, restore
from hexrepro.store.replicas import collect
from hexrepro.studies.rare_events.estimates import rare_events_table

table, record, source, seed, fingerprint, *rest = sys.argv[1:]
theory = [json.loads(Path(path).read_text()) for path in rest if path.endswith(".json")]
efforts = [argument.split("=") for argument in rest if not argument.endswith(".json")]

with plain_errors():
    read, kernel = restore if source == "archived" else collect, Path(fingerprint).read_text()
    runs = [read(Target.parse(name), int(seed), int(count), kernel) for name, count in efforts]
    predictions = {Hexagon.parse(entry["hexagon"]): entry["probabilities"] for entry in theory}
    compared, different = compare_with_archive(runs if source == "simulated" else [])
    summary = {
        "replicas": sum(map(len, runs)),
        "archive": {"compared": compared, "different": different},
    }
    write_table(rare_events_table(predictions, runs), table)
    write_text(record, json.dumps(summary, indent=2) + "\n")
