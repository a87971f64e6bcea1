# The files that rules ask for.

from hexrepro.store.archive import require_archived
from hexrepro.store.counts import shard_name
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.store.ranges import shard_ranges
from hexrepro.store import replica_archive
from hexrepro.store import replicas as replica_records
from hexrepro.simulation.splitting.plan import Target

# All that determines a shard is in its path, so a finished shard is never stale.
RUN = f"v{STREAM_VERSION}/seed{{seed}}/{{hexagon}}"
SHARD_FOLDER = f"results/shards/{RUN}"


wildcard_constraints:
    hexagon=r"\d+(?:x\d+)+",
    target=r"\d+x\d+-[a-z_]+-\d+",
    seed=r"\d+",
    samples=r"\d+",
    replicas=r"\d+",
    start=r"\d+",
    stop=r"\d+",


def theory_files(hexagons):
    return [f"results/theory/{hexagon}.json" for hexagon in hexagons]


def shard_files(wildcards):
    folder = SHARD_FOLDER.format(**wildcards)
    ranges = shard_ranges(Hexagon.parse(wildcards.hexagon), int(wildcards.samples))
    return [f"{folder}/{shard_name(samples)}" for samples in ranges]


def counts_file(hexagon, samples):
    run = RUN.format(seed=SETTINGS.seed, hexagon=hexagon)
    return f"results/counts/{SETTINGS.counts}/{run}/{samples}.csv"


def counts_files(hexagons):
    """An input function, so that only the target asked for must be in the archive."""

    def files(wildcards):
        if SETTINGS.counts == "archived":
            with plain_errors():
                for hexagon, samples in hexagons.items():
                    require_archived(hexagon, SETTINGS.seed, samples)
        return [counts_file(hexagon, samples) for hexagon, samples in hexagons.items()]

    return files


def replica_shards(target, seed, replicas):
    return [path.as_posix() for path in replica_records.shard_files(target, seed, replicas)]


def replica_files(wildcards):
    """Like `counts_files`, for the rare events."""
    runs = [(target, SETTINGS.seed, n) for target, n in SETTINGS.studies.targets.items()]
    if SETTINGS.counts == "simulated":
        return [path for run in runs for path in replica_shards(*run)]
    with plain_errors():
        for run in runs:
            replica_archive.require_archived(*run)
    return [replica_archive.archive_file(target, seed) for target, seed, _ in runs]


def findings(wildcards):
    """An input function, so that a config without studies still serves the other targets."""
    if not FINDINGS:
        sys.exit(
            "hexrepro: the config has no studies. Put shapes, finite_size or rare_events under "
            "'studies:' in config.yaml; docs/studies.md has an example."
        )
    return FINDINGS
