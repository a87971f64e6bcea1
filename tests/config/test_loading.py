import math
from pathlib import Path

import pytest

from hexrepro import Hexagon, Polygon
from hexrepro.config import loading
from hexrepro.studies.registry import STUDIES, study_readers

SHIPPED = Path(__file__).parents[2] / "config.yaml"
CLEAN = '# café\nseed: 10\nsamples: "1000000"\nhexagons:\n  - 120\n  - [300, 700]\n'


ELL = "[[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]"
POLYGON = f"hexagons: [{{name: ell, vertices: {ELL}, scale: 40}}]"


def load_settings(files, overrides):
    return loading.load_settings(files, overrides, study_readers())


def sizes(listing):
    return {run.domain.shape: run.size for run in listing.values()}


@pytest.fixture
def load(tmp_path):
    def load(content, **overrides):
        path = tmp_path / "config.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_settings([path], overrides)

    return load


def test_the_shipped_config_is_the_papers():
    bottoms = [math.floor(120.471 + 56.4706 * i) for i in range(33)]
    settings = load_settings([SHIPPED], {})
    assert list(sizes(settings.hexagons).items()) == [
        (Hexagon(b, 2048 - b), 3_276_800) for b in bottoms
    ]


def test_a_clean_file(load):
    settings = load(CLEAN)
    assert sizes(settings.hexagons) == {Hexagon(120, 1928): 10**6, Hexagon(300, 700): 10**6}
    assert (settings.seed, settings.counts) == (10, "simulated")


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252", "mac-roman"]
)
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_however_it_was_saved(load, encoding, line_end):
    assert load(CLEAN.replace("\n", line_end).encode(encoding)) == load(CLEAN)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        *[
            ('"1000000"', number)
            for number in ("1e6", "1_000_000", "1,000,000", "1 000 000", "1000000.0", "“1E+06”")
        ],
        ("10\n", "010\n"),
        ("[300, 700]", "300x700"),
        ("[300, 700]", "300 × 700"),
        ("[300, 700]", "['300', 700.0, 300, 700, 300, 700]"),
        ("[300, 700]", "{sides: 300x700}"),
        ("  - ", "\t- "),
        ("  - ", "\u00a0\u00a0– "),
        ("# café", "---"),
        ("700]\n", "700]\n---\n\x1a"),
    ],
)
def test_however_it_was_typed(load, clean, typed):
    assert load(CLEAN.replace(clean, typed)) == load(CLEAN)


def test_later_layers_win_but_a_hexagons_own_samples_win_over_all(load):
    config = "samples: 5\nhexagons: [8x8, {sides: [64, 64], samples: 1e8}]"
    assert list(sizes(load(config, samples=1e3).hexagons).values()) == [1000, 10**8]
    assert sizes(load(config, hexagons=[["3", "4"]], Samples="3,276,800").hexagons) == {
        Hexagon(3, 4): 3_276_800
    }


def test_the_shipped_studies_do_not_depend_on_side_sum():
    small = load_settings([SHIPPED], {"side_sum": 64, "hexagons": [20]})
    assert small.studies == load_settings([SHIPPED], {}).studies


def test_one_key_scales_every_study():
    full, quick = (load_settings([SHIPPED], {"study_scale": s}).studies for s in (1, 0.001))
    assert len(full["shapes"]) >= 40
    for study, runs in full.items():
        for name, run in runs.items():
            if study == "rare_events":
                assert quick[study][name].size < run.size
            else:
                assert quick[study][name].size == math.ceil(run.size / 1000)


@pytest.mark.parametrize("off", ["null", "[]", "false", "", "~", "False"])
def test_a_later_file_can_turn_a_study_off(tmp_path, off):
    (tmp_path / "mine.yaml").write_text(f"studies:\n  finite_size: {off}\n  shapes: {{samples: 7}}")
    studies = load_settings([SHIPPED, tmp_path / "mine.yaml"], {}).studies
    assert set(STUDIES) - set(studies) == {"finite_size"}
    assert set(sizes(studies["shapes"]).values()) == {7}


def test_a_polygon_reads_the_same_from_a_list_a_text_or_a_file_beside_the_config(load, tmp_path):
    (run,) = load(POLYGON).hexagons.values()
    assert run.domain.shape == Polygon([(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)], scale=40)
    (tmp_path / "my outline.csv").write_text("x;y\n0;0\n2;0\n2;1,0\n1;1\n1;2\n0;2\n", "utf-16")
    pairs = "[(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]"
    for typed in ("my outline.csv", '"0,0 2,0 2,1 1,1 1,2 0,2"', pairs):
        assert load(POLYGON.replace(ELL, typed)) == load(POLYGON)


def test_a_hexagon_on_another_lattice_is_named_after_both(load):
    config = "hexagons: [8x8, {sides: [8, 8], lattice: Kagome_site}]"
    assert list(load(config).hexagons) == ["8x8", "8x8-kagome-site"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p: 0.6", "the workflow stays at the threshold"),
        ("hexagons: [{sides: 8x8, p: 0.6}]", "entry 1 .*stays at the threshold"),
        (
            "hexagons: [{sides: 8x8, lattice: square}]",
            "square-bond.*square-site|square-site.*square-bond",
        ),
        ("hexagons: [{sides: 8x8, lattice: honeycomb}]", "kagome-site"),
        (POLYGON.replace("ell", "Overall"), "names the total"),
        (POLYGON.replace("ell", "3x1"), "reads as a hexagon's name"),
        (POLYGON.replace("ell", "8x8-kagome-site"), "reads as a hexagon's name"),
        (POLYGON.replace("ell", '"a\\nb"'), "one line"),
        (POLYGON.replace("name: ell, ", ""), "the key 'name' is missing"),
        (POLYGON.replace(", scale: 40", ""), "scale"),
        (POLYGON.replace(ELL, "none.csv"), "there is no file .*none.csv"),
        (POLYGON.replace("[2, 1]", "[2, one]"), "vertex 2: 'one' is not a number"),
        (POLYGON[:-1] + f", {{name: ell, vertices: {ELL}, scale: 9}}]", "ell is repeated"),
        (POLYGON[:-1] + f", {{name: b, vertices: {ELL}, scale: 40}}]", "b is ell again"),
        ("sampels: 5", "config.yaml: unknown key 'sampels'; did you mean 'samples'"),
        ("seed: 1\nseed: 2", "line 2: the key 'seed' is repeated"),
        ("hexagons: [120, 120x1928]", r"entry 2 \(120x1928\): .* repeated; it is also entry 1"),
        ("hexagons: [[2, 3, 4, 5, 6, 7]]", r"entry 1 \(\[2, 3, 4, 5, 6, 7\]\): .* do not close"),
        ("hexagons: [8x8, [1, 5]]", "entry 2 .* at least 2, not 1"),
        ("hexagons: [2047]", "top side"),
        ("hexagons: [20000x20000]", "too large"),
        ("hexagons: [{side: 8x8}]", "did you mean 'sides'"),
        ("hexagons: [{sides: 8x8, samples: 3,276,800}]", "put quotes"),
        ("hexagons: []", "hexagons: the list is empty"),
        ("", "hexagons: the list is empty"),
        ("samples: 2.5", "samples: must be a whole number, not 2.5"),
        ("samples: -4", "samples: must be at least 1, not -4"),
        ("samples: 100.000", "may mark thousands"),
        ("samples: 1,5", "not a number"),
        ("samples: 1e999", "at most"),
        ("samples:", "the value is missing"),
        ("counts: archive", "did you mean 'archived'"),
        ("samples: 1e12\nhexagons: [120]", "limit is 50,000"),
        ("seed: 1\nsamples:4096\nhexagons: [120]", "line 2 .*not valid YAML"),
        ("seed: 1\n---\nseed: 2", "more than one"),
        ("hexagons: [8x8]\nstudy_scale: 0", "study_scale: must be above 0"),
        ("hexagons: [8x8]\nstudies: {shape: 1}", "studies: .*did you mean 'shapes'"),
    ],
)
def test_mistakes_are_named(load, text, message):
    with pytest.raises(ValueError, match=message):
        load(text)


def test_a_mistake_on_the_command_line_is_blamed_on_it(load):
    with pytest.raises(ValueError, match="--config: samples: must be a whole number"):
        load(CLEAN, samples=0.5)


def test_a_name_in_a_code_page_is_read_if_western_and_otherwise_refused(load):
    western, cyrillic = (POLYGON.replace("name: ell", f"name: {name}") for name in ("Café", "угол"))
    assert [*load(western.encode("cp1252")).hexagons] == ["Café"]
    assert [*load(b"# \xe9\n" + cyrillic.encode()).hexagons] == ["угол"]
    with pytest.raises(ValueError, match="save the config as UTF-8"):
        load(cyrillic.encode("cp1251"))
