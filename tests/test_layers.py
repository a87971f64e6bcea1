"""What may import what."""

import subprocess
import sys
from pathlib import Path

import pytest

from hexrepro.pipeline.staleness import PACKAGE, closure


@pytest.mark.parametrize(("one", "other"), [("theory", "simulation"), ("simulation", "theory")])
def test_theory_and_simulation_do_not_know_each_other(one, other):
    used = closure((PACKAGE / one).rglob("*.py"))
    assert PACKAGE / "hexagon.py" in used
    assert not [path for path in used if path.is_relative_to(PACKAGE / other)]


def test_a_shard_job_loads_neither_pandas_nor_matplotlib(tmp_path):
    script = Path(__file__).parents[1] / "workflow/scripts/shard.py"
    command = [sys.executable, "-X", "importtime", script, "4x4", "1", "0", "9", tmp_path / "out"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "numba" in loaded
    assert not loaded & {"pandas", "matplotlib", "snakemake"}
