# What every rule shares. Each calls one function of the package with arguments by name,
#
#     shell: job("paper.audit.audit:audit", "comparison")
#
# and lists among its inputs what makes it stale:
#
#     code=stamp("paper.audit.audit"), settings=noted("name", its slice of the config)

import json
import os
import sys
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from hexrepro.support.errors import plain_errors
from hexrepro.support.files import write_text
from hexrepro.jobs.job import FOREIGN_VARIABLES
from hexrepro.jobs.stamps import code_stamp

# Not in a rule's params or command, which would make shards rerun when the folder moves.
os.environ.update(HEXREPRO_PYTHON=sys.executable)
CAPTION = HOME.join("workflow/caption.rst").get_path_or_uri(secret_free=True)
# One core a job: otherwise each job's linear algebra starts a thread for every core.
ONE_THREAD = "OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1"
PLACES = workflow.modifier.path_modifier  # a module's prefix


def job(function, names=""):
    """The command that calls a function. Each name fills the parameter that is called the same.

    A name is an input's, unless it says otherwise, like wildcards.seed or output.tex. If it names
    no output, the function's result goes to the rule's outputs.
    """
    fields = [name if "." in name else f"input.{name}" for name in names.split()]
    if not any("output" in field.split(".") for field in fields):
        fields.append("output")
    unset = " ".join(f"-u {name}" for name in FOREIGN_VARIABLES)
    arguments = " ".join(f"--{field.rpartition('.')[2]} {{{field}:q}}" for field in fields)
    python = f'env {unset} {ONE_THREAD} "$HEXREPRO_PYTHON" -P -X utf8'
    return f"{python} -m hexrepro.jobs.job {function} {arguments} >{{log:q}} 2>&1"


@cache
def scratch():
    return TemporaryDirectory(prefix="hexrepro-")


@cache
def kept(name, text):
    """A file that holds this text, and is rewritten only when the text changes.

    A dry run must leave no trace, so what it would rewrite goes to a scratch folder. Each file has
    a folder to itself, because Snakemake lists a folder once and misses what is added later.
    """
    path = PLACES.modify(f"results/stamps/{name}/stamp.json", "input")
    if Path(path).is_file() and Path(path).read_bytes() == text.encode():
        return path
    if workflow.dryrun or not workflow.executor_plugin or not workflow.is_main_process:
        path = f"{scratch().name}/{name}/stamp.json"
    write_text(path, text)
    return path


def stamp(module):
    """An input that changes when a module does, or anything that it imports."""

    def file(wildcards):
        name = module(wildcards) if callable(module) else module.format(**wildcards)
        with plain_errors():
            return kept(f"code/{name}", code_stamp(name))

    return file


def noted(name, settings):
    """An input that holds some settings as JSON. They may be a function of the wildcards."""

    def file(wildcards):
        with plain_errors():
            content = settings(wildcards) if callable(settings) else settings
            return kept(name.format(**wildcards), json.dumps(content) + "\n")

    return file


def shown(path, category):
    """An output that Snakemake's own report shows, with the rule's `caption` parameter."""
    return report(path, caption=CAPTION, category=category)


def figure(name, category):
    """The outputs of a rule that draws."""
    return [f"figures/{name}.pdf", shown(f"figures/{name}.png", category)]


def figure_files(names, kinds=("pdf", "png")):
    return [f"figures/{name}.{kind}" for name in names for kind in kinds]
