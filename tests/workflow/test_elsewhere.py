"""The workflow outside a checkout: from a wheel, and as a module of another workflow."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import pandas as pd
from workflow.study import COMPARISON, ELL, ROOT, Study

from hexrepro import Polygon, simulate
from hexrepro.cli import main


def test_a_folder_made_from_the_wheel_runs_the_installed_workflow(built, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    study = Study(tmp_path / "study")
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(study / "src")  # where Study points PYTHONPATH
    init = [sys.executable, "-m", "hexrepro", "init", study.folder]
    subprocess.run(init, env=os.environ | {"PYTHONPATH": str(study / "src")}, check=True)
    made = {path.name for path in study.folder.iterdir()}
    assert made == {"src", "Snakefile", "config.yaml", "profiles"}

    study.run(COMPARISON, "--config", "counts=archived", "hexagons=[120]")
    assert study.read(COMPARISON).count(",3276800,") == 9

    # With the checkout's results in place, all is up to date but what is missing.
    study.shrink_shards()
    shutil.rmtree(study / "results")
    shutil.rmtree(study / ".snakemake")
    for name in ("results", "figures"):
        shutil.copytree(built / name, study / name)
    for name in ("config.yaml", "square.csv"):
        shutil.copy(built / name, study / name)
    (study / "figures/errors.pdf").unlink()
    assert study.build() == {"errors_figure": 1, "report_pdf": 1}
    assert study.products() == built.products()


def test_the_workflow_serves_as_a_module_with_a_prefix(built, tmp_path):
    host = Study(tmp_path)
    (host / "src").symlink_to(built / "src")
    host.write("config.yaml", "the_hosts_own_key: 1")
    host.write(
        "Snakefile",
        f"""
module percolation:
    snakefile: {str(built / "Snakefile")!r}
    config: {{"seed": 1, "samples": 3000, "hexagons": ["8x8"]}}
    prefix: "inner"

use rule * from percolation as hex_*

rule mine:
    default_target: True
    input: "inner/{COMPARISON}"
""",
    )
    host.run()
    assert host.read(f"inner/{COMPARISON}").splitlines() == built.read(COMPARISON).splitlines()[:10]
    assert not (host / "results").exists()
    assert not host.plan()


def test_the_tutorials_polygon_runs_in_a_new_folder(tmp_path):
    study = Study(tmp_path)
    main(["init", str(tmp_path)])
    tutorial = (ROOT / "docs/tutorial.md").read_text("utf-8")
    study.write("config.yaml", re.search("```yaml(.*?)```", tutorial, re.DOTALL)[1])
    study.run(COMPARISON)
    assert {"verdict", "report_pdf"} <= study.plan().keys()
    counts = pd.read_csv(study / COMPARISON).query("hexagon == 'ell'")["count"]
    assert [*counts] == [*simulate(Polygon(ELL, scale=600), 10**4, lattice="square-bond").values()]
