import csv
import shutil
import zipfile

import pytest
from workflow.study import COMPARISON, jobs_in

from hexrepro import Crossing, Hexagon, predict, simulate


def test_the_comparison_holds_the_librarys_own_numbers(built):
    rows = list(csv.DictReader((built / COMPARISON).read_text().splitlines()))
    assert len(rows) == 2 * 9
    assert jobs_in(built.output)["shard"] == 4
    for hexagon in Hexagon(8, 8), Hexagon(10, 4, 14, 6, 8, 10):
        own = {row["event"]: row for row in rows if row["hexagon"] == hexagon.name}
        assert {e: int(own[e]["count"]) for e in Crossing} == simulate(hexagon, 3000, seed=1)
        assert {e: float(own[e]["predicted"]) for e in Crossing} == pytest.approx(predict(hexagon))


def test_a_run_says_what_is_ahead_and_ends_with_the_verdict(built):
    assert "4 simulating 6,000 samples; roughly" in built.output
    verdict = (built / "results/verdict.txt").read_text("utf-8").strip()
    assert f"{verdict}\nRead {built / 'results/report.pdf'}" in built.output


def test_every_promised_file_is_built(built):
    tables = [f"{t}.{kind}" for t in ("summary", "errors", "asymptotes") for kind in ("csv", "tex")]
    promised = {f"results/tables/{name}" for name in (*tables, "audit.csv", "macros.tex")}
    assert promised | {"results/report.pdf"} <= built.products().keys()
    assert len([*built.folder.glob("figures/*.pdf")]) == 8
    assert len([*built.folder.glob("figures/*.png")]) == 8


def test_counts_do_not_depend_on_shard_size_cores_or_order(built, fresh):
    fresh.edit("src/hexrepro/store/ranges.py", "return 5 <<", "return 7 <<")
    fresh.write("other.yaml", "\ufeffhexagons:\r\n- 10x4x14x6x8x10\r\n- [8, 8]\r\n")
    elsewhere = fresh / "else where"
    output = fresh.run(COMPARISON, "--cores=1", "--configfile", "other.yaml", "-d", elsewhere)
    assert jobs_in(output)["shard"] == 2
    ours, theirs = ((f / COMPARISON).read_text().splitlines() for f in (built, elsewhere))
    assert ours != theirs
    assert sorted(ours) == sorted(theirs)


@pytest.mark.parametrize(
    ("options", "lifted"), [([], True), (["--max-jobs-per-timespan=50/1s"], False)]
)
def test_only_the_default_limit_on_the_job_rate_is_lifted(fresh, options, lifted):
    probe = 'print("lifted:", workflow.scheduler.job_rate_limiter is None)'
    fresh.edit("workflow/rules/messages.smk", "onsuccess:", f"onsuccess:\n    {probe}")
    assert f"lifted: {lifted}" in fresh.run("results/maps/8x8.json", *options)


def test_snakemakes_own_report_has_the_figures(study):
    study.run("--report", "report.zip")
    with zipfile.ZipFile(study / "report.zip") as report:
        assert any(name.endswith("probabilities.png") for name in report.namelist())


def test_the_linter_has_only_the_complaints_that_we_accept(built):
    lints = built.run("--lint", succeeds=False).splitlines()
    complaints = {line.strip() for line in lints if line.startswith("    * ")}
    assert complaints == {
        "* Specify a conda environment or container for each rule.:",  # ./run pins it instead
        "* Shell command directly uses variable PYTHON from outside of the rule:",
        "* Shell command directly uses variable SCRIPTS from outside of the rule:",
    }


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("sample=5", "--config: unknown key 'sample'; did you mean 'samples'?"),
        ("counts=archived", "counts=archived, but seed 1 is not archived"),
    ],
)
def test_a_mistake_stops_the_run_with_one_message(fresh, setting, message):
    output = fresh.run("--config", setting, succeeds=False)
    assert output.count(message) == 1
    assert not jobs_in(output)
    assert "Traceback" not in output
    assert 'File "' not in output


def test_the_studies_build_and_reuse_the_main_runs_shards(study):
    study.append(
        "config.yaml",
        """study_scale: 0.5
studies:
  shapes: {samples: 6000, hexagons: [[10, 4, 14, 6, 8, 10]]}
  finite_size: [{shape: [1, 1], rungs: {4: 6000, 8: 6000}}]
  rare_events: [{event: ":ABC", hexagons: [4x12], replicas: 8, trials: 256}]""",
    )
    output = study.run("studies")
    assert jobs_in(output)["shard"] == 1
    assert f"Read {study / 'results/studies.pdf'}" in output
    header = (study / "results/studies/rare_events.csv").read_text().splitlines()[0]
    assert header == "hexagon,event,predicted,measured,stderr"
    shutil.rmtree(study / ".snakemake")
    assert not study.plan("studies")
