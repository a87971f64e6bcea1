"""Each file of test data has its origin stated."""

import re
from pathlib import Path

DATA = Path(__file__).parents[1] / "data"


def test_the_readme_has_a_row_for_each_file_and_folder_and_for_nothing_else():
    text = (DATA / "README.md").read_text("utf-8")
    first_cells = re.findall(r"^\| (`.*?) \|", text, re.MULTILINE)
    described = {name.rstrip("/") for name in re.findall("`(.*?)`", " ".join(first_cells))}
    present = {path.name for path in DATA.iterdir() if not path.name.startswith(".")}
    assert described == present - {"README.md"}
