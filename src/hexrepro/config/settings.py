"""The keys of config.yaml, checked in full before any job runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from hexrepro.config import values
from hexrepro.config.document import Value, as_text, read_document
from hexrepro.config.studies import Studies, read_scale, read_studies
from hexrepro.errors import blaming
from hexrepro.hexagon import Hexagon
from hexrepro.store.ranges import check_job_count

DEFAULTS: dict[str, Value] = {
    "seed": "2014",
    "samples": "3276800",
    "counts": "simulated",
    "side_sum": "2048",
    "study_scale": "1",
}
KEYS = (*DEFAULTS, "hexagons", "studies")


@dataclass(frozen=True)
class Settings:
    """A checked config."""

    seed: int
    counts: str
    hexagons: dict[Hexagon, int]  # the number of samples of each, in the config's order
    studies: Studies


def _merge(base: dict[str, Value], update: dict[str, Value]) -> dict[str, Value]:
    merged = dict(base)
    for key, new in update.items():
        old = base.get(key)
        merged[key] = _merge(old, new) if isinstance(old, dict) and isinstance(new, dict) else new
    return merged


def load_settings(files: Sequence[Path], overrides: Mapping[str, object]) -> Settings:
    """Read the files in turn, and then ``--config``; the last to set a key wins."""
    layers = []
    for file in files:
        with blaming(file.name):
            layers.append((file.name, read_document(file)))
    layers.append(("--config", {key: as_text(value) for key, value in overrides.items()}))

    merged = DEFAULTS
    source = dict.fromkeys(KEYS, layers[0][0])
    for name, layer in layers:
        with blaming(name):
            source |= {values.choice(key, KEYS, "key"): name for key in layer}
        merged = _merge(merged, layer)
    place = {key: f"{name}: {key}" for key, name in source.items()}

    with blaming(place["seed"]):
        seed = values.natural(merged["seed"])
    with blaming(place["samples"]):
        samples = values.whole(merged["samples"])
    with blaming(place["counts"]):
        counts = values.choice(values.shown(merged["counts"]).lower(), ("simulated", "archived"))
    with blaming(place["side_sum"]):
        side_sum = values.whole(merged["side_sum"], least=4)
    with blaming(place["hexagons"]):
        hexagons = values.sampled_hexagons(merged.get("hexagons", ""), side_sum, samples)
    with blaming(place["study_scale"]):
        scale = read_scale(merged["study_scale"])
    with blaming(place["studies"]):
        studies = read_studies(merged.get("studies", ""), side_sum, scale)
        check_job_count(dict(studies.runs))
    check_job_count(hexagons)
    return Settings(seed, counts, hexagons, studies)
