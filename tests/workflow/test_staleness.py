"""Exactly the stale work reruns. Each `study` is a moved copy of the built one."""

import os
import shutil

from workflow.study import COMPARISON, jobs_in

COMPUTING = {"conformal_map", "integrals", "shard", "merge"}


def computing(plan):
    return {rule: jobs for rule, jobs in plan.items() if rule in COMPUTING}


def test_comments_time_stamps_moving_and_lost_metadata_rerun_nothing(study):
    for name in ("simulation/kernel.py", "theory/paper.py", "presentation/style.py"):
        study.append(f"src/hexrepro/{name}", "# a remark")
    study.append("config.yaml", "# a remark")
    study.edit("workflow/rules/common.smk", "2>&1", " 2>&1")
    for path in [*(study / "src").rglob("*"), *(study / "workflow").rglob("*")]:
        os.utime(path)  # as a branch switch does
    assert not study.plan()
    shutil.rmtree(study / ".snakemake")
    assert not study.plan()


def test_adding_a_hexagon_runs_its_jobs_and_the_presentation(study):
    plan = study.plan("--config", "hexagons=[8x8, 9x7, 10x4x14x6x8x10]")
    assert computing(plan) == {"conformal_map": 1, "integrals": 1, "shard": 2, "merge": 1}
    assert {"summary_table", "errors_figure", "report_pdf"} <= plan.keys()
    assert not {"events_figure", "asymptotes_table", "theory_curve"} & plan.keys()


def test_removing_or_reordering_simulates_nothing_even_without_metadata(study):
    shutil.rmtree(study / ".snakemake")
    for hexagons in ("[10x4x14x6x8x10, 8x8]", "[8x8]"):
        plan = study.plan("--config", f"hexagons={hexagons}")
        assert not computing(plan)
        assert "report_pdf" in plan


def test_raising_samples_reuses_the_whole_shards(study):
    assert computing(study.plan("--config", "samples=5120")) == {"shard": 2, "merge": 2}


def test_changing_the_seed_back_simulates_nothing(built, study):
    assert jobs_in(study.run(COMPARISON, "--config", "seed=2"))["shard"] == 4
    assert (study / COMPARISON).read_bytes() != (built / COMPARISON).read_bytes()
    assert not computing(jobs_in(study.run(COMPARISON)))
    assert (study / COMPARISON).read_bytes() == (built / COMPARISON).read_bytes()


def test_editing_or_deleting_a_figure_redraws_it_alone(study):
    study.append("src/hexrepro/paper/figures/errors.py", "EDITED = True")
    assert study.plan().keys() == {"errors_figure", "report_pdf"}
    (study / "figures/events.png").unlink()
    assert study.plan().keys() == {"errors_figure", "events_figure", "report_pdf"}


def test_editing_the_theory_reruns_it_and_no_shard(study):
    study.append("src/hexrepro/theory/paper.py", "EDITED = True")
    plan = study.plan()
    assert plan["integrals"] == 2
    assert {"comparison", "report_pdf"} <= plan.keys()
    assert not {"shard", "merge"} & plan.keys()


def test_a_kernel_with_other_outcomes_never_passes_in_silence(study):
    study.edit("src/hexrepro/simulation/colours.py", "0x7FEB352D", "0x7FEB352F")
    for _ in range(2):
        shutil.rmtree(study / ".snakemake")
        output = study.run(COMPARISON, succeeds=False)
        assert "the outcomes have changed" in output
        assert "shard" not in jobs_in(output)
