"""Take a hexagon's counts from the archive.  Arguments: HEXAGON SEED SAMPLES FINGERPRINT OUTPUT"""

import sys
from pathlib import Path

from hexrepro import Hexagon
from hexrepro.errors import plain_errors
from hexrepro.store.archive import restore
from hexrepro.store.counts import write_shards

with plain_errors():
    run = Hexagon.parse(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    fingerprint, output = map(Path, sys.argv[4:])
    write_shards(output, restore(*run, fingerprint.read_text()))
