"""From a YAML file, however it was saved, to nested lists and mappings of text.

YAML's own types are left out on purpose: it reads 010 as eight and 1e6 as a word.
"""

import json
from pathlib import Path
from typing import TypeAlias

import yaml

Value: TypeAlias = "str | list[Value] | dict[str, Value]"

# What word processors, web pages and old editors put in the place of plain characters.
_PLAIN = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’", "'")
    | dict.fromkeys("–—−", "-")
    | dict.fromkeys("\ufeff\u200b\u2060\x1a\x0c", "")
    | {"\t": "    "}
)


def _decode(data: bytes) -> str:
    try:
        text = data.decode(json.detect_encoding(data))  # UTF-8, 16 or 32, marked or not
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")  # code pages agree on all that a value may hold
    return text.translate(_PLAIN)


def _value(node: yaml.Node, parents: tuple[yaml.Node, ...] = ()) -> Value:
    if node in parents:
        raise ValueError(f"line {node.start_mark.line + 1}: this entry contains itself")
    if isinstance(node, yaml.SequenceNode):
        return [_value(item, (*parents, node)) for item in node.value]
    if not isinstance(node, yaml.MappingNode):
        return str(node.value).strip()
    mapping: dict[str, Value] = {}
    for key_node, item in node.value:
        key = str(_value(key_node, (*parents, node)))
        if key in mapping:
            raise ValueError(f"line {key_node.start_mark.line + 1}: the key {key!r} is repeated")
        mapping[key] = _value(item, (*parents, node))
    return mapping


def read_document(path: Path) -> dict[str, Value]:
    """The keys of a config file."""
    text = _decode(path.read_bytes())
    try:
        nodes = [node for node in yaml.compose_all(text, yaml.BaseLoader) if node.value != ""]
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
    document = _value(nodes[0]) if nodes else {}
    if not isinstance(document, dict):
        raise ValueError("expected lines of the form 'key: value'")
    return document


def as_text(value: object) -> Value:
    """Undo the types that Snakemake guesses for the values of ``--config``."""
    if isinstance(value, dict):
        return {str(key): as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [as_text(item) for item in value]
    return "" if value is None else str(value).translate(_PLAIN).strip()
