import json
from decimal import Decimal

import pytest

from hexrepro import Crossing, Hexagon, predict, simulate
from hexrepro.cli import main


def test_simulate_prints_the_librarys_counts(capsys):
    main(["simulate", "12x8", "--samples", "1e3", "--seed", "1", "--start", "5", "--json"])
    assert json.loads(capsys.readouterr().out) == simulate(Hexagon(12, 8), 1000, seed=1, start=5)


def test_predict_prints_the_librarys_probabilities(capsys):
    main(["predict", "120x1928", "--json"])
    assert json.loads(capsys.readouterr().out) == predict(Hexagon(120, 1928))


@pytest.mark.parametrize(("digits", "expected"), [("1", "0.1"), ("20", "0.14085526681589709350")])
def test_json_keeps_the_digits_asked_for(capsys, digits, expected):
    main(["predict", "5x5", "--digits", digits, "--json"])
    assert str(json.loads(capsys.readouterr().out, parse_float=Decimal)["AB"]) == expected


@pytest.mark.parametrize("command", ["predict", "simulate"])
def test_tables_have_a_line_for_each_event(capsys, command):
    main([command, "4x3"])
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == list(Crossing)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("predict 120,1928", "joined by x"),
        ("predict 2x3x4x5x6x7", "do not close"),
        ("predict 4x4 --digits 0", "at least 1"),
        ("simulate 4x4 --samples 2.5", "whole number"),
        ("simulate 20000x20000", "too large"),
    ],
)
def test_bad_input_exits_with_its_cause(capsys, arguments, cause):
    with pytest.raises(SystemExit) as stop:
        main(arguments.split())
    assert stop.value.code
    assert cause in f"{stop.value.code} {capsys.readouterr().err}"


def test_init_overwrites_nothing(tmp_path):
    (tmp_path / "config.yaml").write_text("mine")
    with pytest.raises(SystemExit, match=r"would overwrite .*config\.yaml"):
        main(["init", str(tmp_path)])
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
