import os
import subprocess
import sys
import zipfile

from workflow.study import CONFIG, ROOT, Study


def test_a_study_made_from_the_wheel_is_byte_identical(built, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    study = Study(tmp_path / "study")
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(study / "src")  # where Study points PYTHONPATH

    init = [sys.executable, "-c", "import hexrepro.cli as c; c.main()", "init", study.folder]
    subprocess.run(init, env=os.environ | {"PYTHONPATH": str(study / "src")}, check=True)
    study.write("config.yaml", CONFIG)
    study.run()
    ours, theirs = study.products(), built.products()
    assert [name for name in theirs if ours.get(name) != theirs[name]] == []
