import math
from pathlib import Path

import pytest

from hexrepro import Hexagon
from hexrepro.config.settings import load_settings

SHIPPED = Path(__file__).parents[1] / "config.yaml"
CLEAN = '# café\nseed: 10\nsamples: "1000000"\nhexagons:\n  - 120\n  - [300, 700]\n'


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
    assert list(settings.hexagons.items()) == [(Hexagon(b, 2048 - b), 3_276_800) for b in bottoms]


def test_a_clean_file(load):
    settings = load(CLEAN)
    assert settings.hexagons == {Hexagon(120, 1928): 10**6, Hexagon(300, 700): 10**6}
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
    assert list(load(config, samples=1e3).hexagons.values()) == [1000, 10**8]
    assert load(config, hexagons=[["3", "4"]], samples="3,276,800").hexagons == {
        Hexagon(3, 4): 3_276_800
    }


def test_the_shipped_studies_do_not_depend_on_side_sum():
    small = load_settings([SHIPPED], {"side_sum": 64, "hexagons": [20]})
    assert small.studies == load_settings([SHIPPED], {}).studies


def test_one_key_scales_every_study():
    full, quick = (load_settings([SHIPPED], {"study_scale": s}).studies for s in (1, 0.001))
    assert [(h, n // 1000) for h, n in full.runs] == quick.runs
    assert len(full.shapes) >= 40
    assert all(quick.rare_events[key] != effort for key, effort in full.rare_events.items())


@pytest.mark.parametrize(
    ("text", "message"),
    [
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
