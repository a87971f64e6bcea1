"""Simulate one shard.  Arguments: HEXAGON SEED START STOP OUTPUT"""

import sys
import time
from pathlib import Path

from hexrepro import Hexagon
from hexrepro.errors import plain_errors
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.simulation.sampling import fingerprint, simulate
from hexrepro.store.counts import Shard, write_shards

with plain_errors():
    hexagon, (seed, start, stop) = Hexagon.parse(sys.argv[1]), map(int, sys.argv[2:5])
    kernel = fingerprint()
    ready = time.process_time()
    counts = simulate(hexagon, stop - start, seed, start)
    shard = Shard(STREAM_VERSION, kernel, seed, hexagon, range(start, stop), counts)
    write_shards(Path(sys.argv[5]), [shard])
    print(f"CPU seconds: {ready:.2f} starting, {time.process_time() - ready:.2f} simulating")
