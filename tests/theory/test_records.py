"""The workflow's two theory stages."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from hexrepro import Hexagon, predict
from hexrepro.theory.records import integrals_json, map_json

SCRIPTS = Path(__file__).parents[2] / "workflow" / "scripts"


@pytest.mark.parametrize(("name", "integral"), [("300x700", "H_a"), ("5x2x7x3x4x5", "G_D")])
def test_the_scripts_write_exactly_what_predict_returns(name, integral, tmp_path):
    mapping, output = tmp_path / "map.json", tmp_path / "integrals.json"
    subprocess.run([sys.executable, SCRIPTS / "conformal_map.py", name, mapping], check=True)
    subprocess.run([sys.executable, SCRIPTS / "integrals.py", mapping, output], check=True)
    assert output.read_text() == integrals_json(map_json(Hexagon.parse(name)))
    record = json.loads(output.read_text())
    assert record["hexagon"] == name
    assert integral in record["integrals"]
    assert record["probabilities"] == predict(Hexagon.parse(name))


@pytest.mark.parametrize(("name", "other"), [("3x7", "4x4"), ("5x2x7x3x4x5", "2x8x2x2x8x2")])
def test_the_integrals_come_from_the_map_and_not_from_the_name(name, other):
    mapping = json.loads(map_json(Hexagon.parse(other))) | {"hexagon": name}
    record = json.loads(integrals_json(json.dumps(mapping)))
    assert record["probabilities"] == predict(Hexagon.parse(other))


def test_a_theory_job_loads_no_heavy_library_and_not_the_simulation():
    code = "import sys, hexrepro.theory.records; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "hexrepro.theory.paper" in loaded
    assert not {"hexrepro.simulation", "numba", "scipy", "pandas", "mpmath"} & set(loaded)
