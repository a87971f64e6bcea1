"""What each study hands to the verdict and the report."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from hexrepro.presentation.document import as_json
from hexrepro.support.errors import remakeable
from hexrepro.support.files import read_json, write_json


class Section(NamedTuple):
    """One study's conclusion, and its part of the report."""

    title: str
    question: str  # these two open the report, in a line each
    answer: str
    good: bool
    verdict: str  # the finding in full
    template: str  # typst source that defines section(run)
    details: Mapping[str, object]  # what that function gets as `run`


def write_section(section: Section, path: Path) -> None:
    """Write a section as JSON, with its tables and formulas in the form that typst reads."""
    write_json(as_json(section._asdict()), path)


def read_section(path: Path) -> Section:
    """Read the file that `write_section` wrote. Raise ValueError if it holds anything else."""
    with remakeable(path):
        fields = read_json(path)
        if not isinstance(fields, dict) or set(fields) != set(Section._fields):
            raise ValueError(
                f"it is not a section, which has the keys {', '.join(Section._fields)}"
            )
        return Section(**fields)


def verdict_text(sections: Sequence[Section]) -> str:
    """The content of ``verdict.txt``: a line for each study."""
    text = "".join(f"{section.title}. {section.verdict}\n" for section in sections)
    return text.replace("\N{WORD JOINER}", "")  # what `document.literal` adds for typst
