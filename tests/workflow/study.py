"""A scratch copy of the whole project, to run the real workflow in and to edit freely."""

import os
import re
import shutil
import signal
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[2]
CONFIG = "seed: 1\nsamples: 3000\nhexagons: [8x8, [10, 4, 14, 6, 8, 10]]\n"
COMPARISON = "results/tables/comparison.csv"


class Study:
    def __init__(self, folder):
        self.folder = folder

    @classmethod
    def create(cls, folder):
        for part in ("src", "workflow", "profiles"):
            shutil.copytree(ROOT / part, folder / part)
        shutil.copy(ROOT / "Snakefile", folder)
        study = cls(folder)
        study.write("config.yaml", CONFIG)
        # Real shards take half a minute. These hold 2560 samples of either hexagon.
        study.edit("src/hexrepro/store/ranges.py", "655_360", "5")
        return study

    def copy(self, folder):
        return Study(shutil.copytree(self.folder, folder))

    def __truediv__(self, name):
        return self.folder / name

    def write(self, name, text):
        (self / name).write_text(text, "utf-8")

    def edit(self, name, old, new):
        text = (self / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def append(self, name, line):
        self.write(name, f"{(self / name).read_text('utf-8')}\n{line}\n")

    def start(self, *arguments):
        return subprocess.Popen(
            [sys.executable, "-m", "snakemake", "--cores=2", *arguments],
            cwd=self.folder,
            env=os.environ | {"PYTHONPATH": str(self / "src")},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            start_new_session=True,
            # A background shell hands down a deaf ear for Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def run(self, *arguments, succeeds=True):
        with self.start(*arguments) as process:
            output = process.communicate()[0]
        assert (process.returncode == 0) == succeeds, output
        return output

    def plan(self, *arguments):
        """How many jobs of each rule a run would start."""
        return jobs_in(self.run("--dry-run", *arguments))

    def products(self):
        patterns = "results/tables/*", "figures/*", "results/*.pdf", "results/studies/*.*"
        paths = [path for pattern in patterns for path in self.folder.glob(pattern)]
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths}


def jobs_in(output):
    rules = re.findall(r"^(?:local)?rule (\w+):", output, re.MULTILINE)
    return Counter(rule for rule in rules if rule != "all")
