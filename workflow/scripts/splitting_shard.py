"""Run one shard of replicas.  Arguments: TARGET SEED START STOP OUTPUT"""

import sys
import time
from pathlib import Path

from hexrepro.errors import plain_errors
from hexrepro.simulation.splitting.plan import Target
from hexrepro.simulation.splitting.replica import fingerprint, run_replica
from hexrepro.store.replicas import Replica, write_replicas

with plain_errors():
    target, (seed, start, stop) = Target.parse(sys.argv[1]), map(int, sys.argv[2:5])
    kernel = fingerprint()
    ready = time.process_time()
    replicas = [
        Replica(kernel, seed, target, number, run_replica(target, seed, number))
        for number in range(start, stop)
    ]
    write_replicas(Path(sys.argv[5]), replicas)
    print(f"CPU seconds: {ready:.2f} starting, {time.process_time() - ready:.2f} simulating")
