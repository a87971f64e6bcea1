"""Add a target's replicas to the package's archive.  Arguments: TARGET SEED REPLICAS FINGERPRINT"""

import sys
from pathlib import Path

from hexrepro.errors import plain_errors
from hexrepro.simulation.splitting.plan import Target
from hexrepro.store.replica_archive import add_to_archive
from hexrepro.store.replicas import collect

with plain_errors():
    run = Target.parse(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    add_to_archive(collect(*run, Path(sys.argv[4]).read_text()))
