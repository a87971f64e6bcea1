"""From a YAML file, however it was saved, to nested lists and mappings of text.

YAML's own types are left out on purpose: it reads 010 as eight and 1e6 as a word.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from hexrepro.support.text import MAX_BYTES, PLAIN_CHARACTERS, decode

Value: TypeAlias = "str | list[Value] | dict[str, Value]"

# Far above real use: the shipped config has 4 kB, 5 levels, 48 entries in a list and 500 values.
MAX_DEPTH = 20
MAX_ENTRIES = 5_000
MAX_VALUES = 50_000

USER = "user"  # the section for the user's own rules, which keeps YAML's types and its letter case


@dataclass
class _Size:
    """A running total, which stops the reading as soon as it passes a limit."""

    values: int = 0
    characters: int = 0

    def add(self, depth: int, entries: int = 0, text: str = "") -> None:
        """Count one more value, which lies ``depth`` levels deep and has these entries or text."""
        self.values += 1
        self.characters += len(text)
        if depth > MAX_DEPTH:
            raise ValueError(f"is nested too deeply; the limit is {MAX_DEPTH} levels")
        if entries > MAX_ENTRIES:
            raise ValueError(f"a list or mapping is too long; the limit is {MAX_ENTRIES:,} entries")
        if self.values > MAX_VALUES or self.characters > MAX_BYTES:
            raise ValueError(
                f"is too large; the limit is {MAX_VALUES:,} values and {MAX_BYTES:,} characters, "
                "with every alias (*name) written out"
            )


class _Loader(yaml.BaseLoader):
    """A YAML parser that stops as soon as a limit is passed, since parsing is the slow part."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._size, self._depth = _Size(), 0

    def compose_node(self, parent: yaml.Node | None, index: Any) -> yaml.Node | None:
        self._size.add(self._depth, len(parent.value) + 1 if parent else 0)
        self._depth += 1
        node = super().compose_node(parent, index)
        self._depth -= 1
        return node


def _rejoined(items: list[Value]) -> list[Value]:
    """Join the items between round brackets: YAML cuts [(3, 4), (5, 6)] at every comma."""
    result: list[Value] = []
    start = None  # where the bracket that is still open began
    for item in items:
        result.append(item)
        if not isinstance(item, str):
            start = None
        elif item.startswith("("):
            start = None if ")" in item else len(result) - 1
        elif item.endswith(")") and start is not None:
            result[start:] = [", ".join(map(str, result[start:]))]
            start = None
    return result


def _value(node: yaml.Node, size: _Size, parents: tuple[yaml.Node, ...] = ()) -> Value:
    """A node of YAML as text, or as lists and mappings of text."""
    if node in parents:
        raise ValueError(f"line {node.start_mark.line + 1}: this entry contains itself")
    size.add(len(parents), text=node.value if isinstance(node, yaml.ScalarNode) else "")
    parents = (*parents, node)
    if isinstance(node, yaml.SequenceNode):
        return _rejoined([_value(item, size, parents) for item in node.value])
    if not isinstance(node, yaml.MappingNode):
        return str(node.value).strip()
    mapping: dict[str, Value] = {}
    for key_node, item in node.value:
        key = str(_value(key_node, size, parents)).lower()
        if key in mapping:
            raise ValueError(f"line {key_node.start_mark.line + 1}: the key {key!r} is repeated")
        is_users_own = key == USER and len(parents) == 1
        mapping[key] = "" if is_users_own else _value(item, size, parents)
    return mapping


def _user_section(text: str) -> Any:
    """The section ``user`` of a config, as any Snakemake workflow would read it."""
    loader = yaml.SafeLoader(text)
    try:
        while loader.check_node():
            document = loader.get_node()
            if not isinstance(document, yaml.MappingNode):
                continue
            for key, section in document.value:
                if str(key.value).strip().lower() == USER:
                    _check_size(section, _Size())
                    return loader.construct_document(section)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ValueError(f"{USER}: line {line}: {error.problem}") from None
    return None


def _check_size(node: yaml.Node, size: _Size, depth: int = 0) -> None:
    """Refuse a node that would be too large with its aliases written out."""
    size.add(depth)
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _check_size(item, size, depth + 1)
    elif isinstance(node, yaml.MappingNode):
        for key, item in node.value:
            _check_size(key, size, depth + 1)
            _check_size(item, size, depth + 1)


def read_document(path: Path) -> dict[str, Any]:
    """The keys of a config file, in lower case at every depth but within ``user``."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise ValueError(f"is too large; the limit is {MAX_BYTES:,} bytes")
    text = decode(data)
    try:
        nodes = [node for node in yaml.compose_all(text, _Loader) if node.value != ""]
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark or error.problem_mark
        line = min(mark.line if mark else 0, len(text.splitlines()) - 1)
        raise ValueError(
            f"line {line + 1} ({text.splitlines()[line].strip()!r}) is not valid YAML: "
            f"{error.problem}. Check the indentation, brackets and the space after each colon"
        ) from None
    except yaml.YAMLError as error:
        raise ValueError(f"not plain text: {str(error).splitlines()[0]}") from None
    if len(nodes) > 1:
        raise ValueError("holds more than one YAML document: remove the '---' between them")
    document = _value(nodes[0], _Size()) if nodes else {}
    if not isinstance(document, dict):
        raise ValueError("expected lines of the form 'key: value'")
    if USER in document:
        document[USER] = _user_section(text)
    return document


def _text(value: object, size: _Size, depth: int) -> Value:
    """A Python value as text, or as lists and mappings of text."""
    if isinstance(value, Mapping):
        return _text_mapping(value, size, depth)
    if isinstance(value, list | tuple):
        size.add(depth, len(value))
        return _rejoined([_text(item, size, depth + 1) for item in value])
    text = "" if value is None else str(value)
    size.add(depth, text=text)
    return text.translate(PLAIN_CHARACTERS).strip()


def _text_mapping(value: Mapping[Any, object], size: _Size, depth: int) -> dict[str, Value]:
    """A mapping with its keys in lower case, and with all its values as text."""
    size.add(depth, len(value))
    mapping: dict[str, Value] = {}
    for typed, item in value.items():
        key = str(_text(typed, size, depth + 1)).lower()
        if key in mapping:
            raise ValueError(f"the key {key!r} is repeated")
        mapping[key] = _text(item, size, depth + 1)
    return mapping


def read_overrides(overrides: Mapping[str, object]) -> dict[str, Any]:
    """The keys of ``--config`` as a file would give them, undoing Snakemake's guesses of type."""
    ours: dict[str, object] = {}
    users_own: dict[str, Any] = {}
    for key, value in overrides.items():
        if str(key).lower() == USER:
            users_own[USER] = value
        else:
            ours[key] = value
    return _text_mapping(ours, _Size(), 0) | users_own
