"""The shape of the rule files, and the studies' place in them."""

import builtins
import re
import subprocess
import sys
import textwrap

import pytest
from pdfs import squeezed, text_of
from workflow.study import ELL, ROOT

from hexrepro.studies.registry import STUDIES

RULE_FILES = [ROOT / "Snakefile", *sorted((ROOT / "workflow/rules").rglob("*.smk"))]


def code_of(path):
    """Without comments, and without strings other than f-strings."""
    return re.sub(
        r'""".*?"""|(?<!f)"[^"\n]*"(?!\w)|#[^\n]*', "", path.read_text("utf-8"), flags=re.S
    )


def imported(path):
    lists = re.findall(r"^\s*(?:from \S+ )?import (.*)", code_of(path), re.MULTILINE)
    return {name.strip() for names in lists for name in names.split(",")} - set(dir(builtins))


@pytest.mark.parametrize("path", RULE_FILES, ids=lambda path: path.name)
def test_no_rule_file_leans_on_anothers_imports(path):
    anywhere = set().union(*map(imported, RULE_FILES))
    code = re.sub(r"^\s*from \S+", "", code_of(path), flags=re.MULTILINE)
    used = set(re.findall(r"(?<![.\w/])[A-Za-z_]\w*\b(?![=/])", code))
    assert used & anywhere <= imported(path)


def test_each_rule_is_stamped_with_the_module_that_it_runs():
    text = "".join(path.read_text("utf-8") for path in RULE_FILES).replace("wildcards.", "")
    rules = re.split(r"\n *rule\b", re.sub(r"(?m)^#.*", "", text))
    pairs = [re.findall(r'(?:stamp|job)\(\s*f?"([^":]+)', rule) for rule in rules]
    pairs = [pair for pair in pairs if pair and not pair[0].startswith("{")]
    # Shards have no inputs, and deposit and docs always run.
    unstamped = ["pipeline.simulating"], ["pipeline.storing"], ["paper.diagrams.nine_events"]
    pairs = [pair for pair in pairs if pair not in unstamped]
    assert len(pairs) == sum(rule.count('code=stamp("') for rule in rules) > 0
    assert [pair for pair in pairs if len(pair) != 2 or pair[0] != pair[1]] == []


def test_shared_rules_and_the_report_name_no_study():
    shared = [path for path in RULE_FILES if path.parent.name != "studies"]
    shared += [
        path for path in (ROOT / "src/hexrepro/studies").glob("*.*") if path.stem != "registry"
    ]
    pattern = "|".join(rf'"{name}"|studies[./]{name}\b' for name in STUDIES)
    assert [path.name for path in shared if re.search(pattern, path.read_text("utf-8"))] == []


def test_a_study_can_be_added_just_as_the_manual_says(study):
    manual = (ROOT / "docs/architecture.md").read_text("utf-8").partition("## Adding a study")[2]
    files = re.findall(r"`(\S+)`:\n\n *```\w*\n(.*?) *```", manual, re.DOTALL)
    assert len(files) == 4
    for name, text in files:
        study.write(name, textwrap.dedent(text))
    study.write("src/hexrepro/studies/coin/__init__.py", "")
    settings = "--config", "studies={coin: 2000, finite_size: null, rare_events: false}"
    assert "unknown key 'coin'" in study.run("studies", *settings, succeeds=False)

    study.edit("src/hexrepro/studies/registry.py", "STUDIES = (", 'STUDIES = ("coin",')
    output = study.run("studies", *settings)
    assert re.search(r"^Coin\. .*\nShapes\. .*\nRead ", output, re.MULTILINE)
    assert squeezed("The regular hexagon was sampled 1,000 times") in text_of(
        study / "results/studies.pdf"
    )

    study.edit("workflow/rules/studies/coin.smk", 'publish("coin"', 'publish("con"')
    assert "there is no study 'con'" in study.run("-n", succeeds=False)


def test_the_studies_report_says_what_the_file_of_fits_says(study):
    ladder = f"[{{name: ell, vertices: {ELL}, rungs: {{8: 1000}}}}]"
    study.append("config.yaml", f"  polygons: {ladder}\n  lattices: {ladder}")
    names = "finite_size", "polygons", "lattices"
    study.run(*(f"results/fits/{name}.json" for name in names))
    for name in names:
        study.edit(f"results/fits/{name}.json", "a fit needs", f"the file of {name} asks for")
    output = study.run("studies")
    report = text_of(study / "results/studies.pdf")
    for name in names:
        assert f"the file of {name} asks for" in output
        assert squeezed(f"the file of {name} asks for") in report

    for name in names:
        study.append(f"results/fits/{name}.json", "")
    readers = {f"{name}_{part}" for name in names for part in ("figure", "section")}
    readers |= {"finite_size_tables", "polygons_limits", "lattices_limits"}
    assert readers <= study.plan("studies").keys()


def test_each_study_has_a_target_of_its_own(fresh):
    assert fresh.plan("shapes").keys() == {
        *("conformal_map", "integrals", "shard", "fingerprint", "merge"),
        *("shapes_comparison", "shapes_fit", "shapes_figure", "residuals_figure"),
    }


def test_the_linter_has_only_the_complaints_that_we_accept(built):
    lints = built.run("--lint", succeeds=False).splitlines()
    assert {line.strip() for line in lints if line.startswith("    * ")} == {
        "* Specify a conda environment or container for each rule.:",  # ./run pins it instead
        "* Mixed rules and functions in same snakefile.:",
    }


def test_a_shard_job_loads_neither_pandas_nor_matplotlib(tmp_path):
    job = "-X importtime -m hexrepro.jobs.job pipeline.simulating:shard"
    arguments = f"{job} --subject 4x4 --seed 1 --start 0 --stop 9 --output".split()
    imports = subprocess.run(
        [sys.executable, *arguments, tmp_path / "out"], capture_output=True, text=True, check=True
    ).stderr
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "numba" in loaded
    assert not loaded & {"pandas", "matplotlib", "snakemake"}
