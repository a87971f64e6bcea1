"""Run a workflow on the one-node cluster, and check that it keeps to the Slurm profile.

python watch.py PROFILE COMMAND...
"""

import subprocess
import sys
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import psutil
import yaml


def look():
    """The number of local jobs, and the rule and megabytes of the job that Slurm is running."""
    local, rule, megabytes = 0, None, 0
    for process in psutil.process_iter():
        with suppress(psutil.Error):
            scripts = {Path(word).name for word in process.cmdline() if "/scripts/" in word}
            if any(parent.name() == "slurmstepd" for parent in process.parents()):
                megabytes += process.memory_info().rss / 2**20
                if "simulate_shard.py" in scripts:
                    rule = "shard"
                elif "simulate_replicas.py" in scripts:
                    rule = "splitting_shard"
            elif scripts:
                local += 1
    return local, rule, megabytes


profile, most = yaml.safe_load(Path(sys.argv[1]).read_text()), Counter()
with subprocess.Popen(sys.argv[2:]) as workflow:
    while workflow.poll() is None:
        local, rule, megabytes = look()
        most |= Counter({"local jobs": local, **({rule: round(megabytes)} if rule else {})})
        time.sleep(0.1)

print(f"At most: {dict(most)}")
assert workflow.returncode == 0
assert most["local jobs"] == profile["resources"]["local_jobs"]
for rule, asked in profile["set-resources"].items():
    assert 0 < 2 * most[rule] <= asked["mem_mb"], f"{rule} needs more memory than half its share"
