import json
import os
import shlex
import subprocess
import sys
from decimal import Decimal

import pytest

import hexrepro
from hexrepro import Crossing, Hexagon, Polygon, compare, predict, simulate
from hexrepro.cli import main
from hexrepro.cli.parser import parse
from hexrepro.simulation.threads import in_threads

INLINE = "module://matplotlib_inline.backend_inline"
ELL = [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]
SQUARE = [(-1, 0), (0, 0), (0, 1), (-1, 1)]


def command(*arguments, **variables):
    words = [sys.executable, "-m", "hexrepro", *arguments]
    return subprocess.run(words, env=os.environ | variables, capture_output=True, text=True)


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
        ("predict 120,176,233", "two or six sides, not 3"),
        ("predict nowhere.csv", "there is no file 'nowhere.csv'"),
        ("predict 0,0 1,0 0,1", "add vertices on its sides for the marks"),
        ("predict 0,0 1,1 1,0 0,1", "vertex 0 to 1 crosses the side from vertex 2 to 3"),
        ("predict 0,0 1,0 1,nan 0,1", "vertex 2 must be a finite number"),
        ("predict 0,0 2,0 2,1 1,1 1,2 0,2 --marks 0,1,2,3,4", "six or eight marks, not 5"),
        ("predict 0,0 2,0 2,1 1,1 1,2 0,2 --marks 0,3,1,5", "mark 1 is out of order"),
        ("predict 4x4 --marks 0,1,2,3", "--marks goes with vertices"),
        ("predict 2x2x20000x2x2x20000", "a less extreme shape"),
        ("simulate 0,0 1,0 1,1 0,1", "a larger scale, such as 100"),
        ("simulate 4x4 --lattice square", "square-site or square-bond?"),
        ("simulate 4x4 --lattice cubic", "the lattices are triangular-site, "),
        ("simulate 4x4 --p 1.5", "from 0 to 1"),
        ("draw 4x4 --output sample.gif", ".png, .svg or .pdf"),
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


@pytest.mark.parametrize(
    ("typed", "shape"),
    [
        *[(sides, Hexagon(120, 1928)) for sides in ("120 1928", "120,1928", "120 x 1928")],
        ("1.5x1", Polygon.equiangular(1.5, 1)),
        ("3x2 --scale 10", Polygon.equiangular(3, 2, scale=10)),
        ('"0,0 2,0 2,1 1,1 1,2 0,2" --marks 0,1,3,5', Polygon(ELL, marks=[0, 1, 3, 5])),
        ("-1,0 0,0 0,1 -1,1", Polygon(SQUARE)),
        ('"-1,0 0,0 0,1 -1,1" --scale 9', Polygon(SQUARE, scale=9)),
        (f'"{SQUARE}"', Polygon(SQUARE)),
        ("outline.csv", Polygon(ELL)),
    ],
)
def test_a_shape_is_read_as_meant(tmp_path, monkeypatch, typed, shape):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "outline.csv").write_text("x,y\n" + "".join(f"{x},{y}\n" for x, y in ELL))
    assert parse(["predict", *shlex.split(typed)]).shape == shape


def test_simulate_hands_on_the_lattice_p_and_cores(capsys, monkeypatch):
    threads = []  # cores never change the counts, so look at how the work is shared out

    def count_threads(work, jobs):
        threads.append(len(jobs))
        return in_threads(work, jobs)

    monkeypatch.setattr("os.cpu_count", lambda: 1000)
    monkeypatch.setattr("hexrepro.simulation.stream.in_threads", count_threads)
    options = "--scale 9 --lattice Square_site --p 0.6 --cores 37 --samples 500 --json"
    main(["simulate", "-1,0 0,0 0,1 -1,1", *options.split()])
    assert threads == [37]
    counts = simulate(Polygon(SQUARE, scale=9), 500, lattice="square-site", p=0.6)
    assert json.loads(capsys.readouterr().out) == counts


def test_compare_prints_the_librarys_table(capsys):
    main(["compare", "30x70", "--samples", "2000", "--json"])
    table = compare(Hexagon(30, 70), 2000).set_index("event")
    assert json.loads(capsys.readouterr().out) == table.to_dict("index")
    assert table["count"].to_dict() == simulate(Hexagon(30, 70), 2000)
    assert table["predicted"].to_dict() == predict(Hexagon(30, 70))


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [
        ("30x70 --samples 2000", "is consistent with theory"),
        ("0,0 2,0 2,1 1,1 1,2 0,2 --scale 6", "scale"),
    ],
)
def test_compare_ends_with_the_verdict(capsys, arguments, verdict):
    main(["compare", *arguments.split()])
    assert verdict in capsys.readouterr().out.splitlines()[-1]


def test_four_marks_print_two_events(capsys):
    main(["predict", "0,0 1,0 1,1 0,1"])
    assert capsys.readouterr().out.split() == ["isolated", "0.50000000", "AB", "0.50000000"]


def test_draw_writes_its_file_from_a_notebooks_shell(tmp_path):
    path = tmp_path / "new folder" / "sample.svg"
    run = command("draw", "9x6", "--event", "ABC", "--output", path, MPLBACKEND=INLINE)
    assert run.stdout.startswith(f"{path}: sample "), run.stderr
    assert "<svg" in path.read_text("utf-8")


def test_a_bare_command_gives_help_and_the_version_is_the_packages():
    assert "To begin: hexrepro predict" in command().stdout
    assert command("--version").stdout.strip() == hexrepro.__version__


def test_a_result_prints_in_a_locale_without_unicode():
    posix = {"LC_ALL": "POSIX", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert "+/-" in command("simulate", "12x36", "--samples", "100", **posix).stdout


def test_the_advice_of_init_works_with_no_snakemake_on_the_path(tmp_path, capsys, monkeypatch):
    monkeypatch.delenv("HEXREPRO_RUN", raising=False)
    main(["init", str(tmp_path / "my study")])
    advice = " && ".join(capsys.readouterr().out.splitlines()[1:])
    bare = os.environ | {"PATH": os.defpath}
    run = subprocess.run(f"{advice} -n", shell=True, env=bare, capture_output=True, text=True)
    assert "33 simulating 135,168 samples" in run.stdout, run.stderr
