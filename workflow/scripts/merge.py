"""Check and merge a hexagon's shards.  Arguments: HEXAGON SEED SAMPLES FINGERPRINT SHARD OUTPUT"""

import sys
from pathlib import Path

from hexrepro import Hexagon
from hexrepro.errors import plain_errors
from hexrepro.store.counts import collect, write_shards

with plain_errors():
    run = Hexagon.parse(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    fingerprint, first_shard, output = map(Path, sys.argv[4:])
    write_shards(output, collect(first_shard.parent, *run, fingerprint.read_text()))
