"""Checks a user's file against the JSON Schema that editors use, and says what is wrong."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from coldspec.errors import ColdspecError, suggestion
from coldspec.rulebook.documents import Document, Fields, Items

SCHEMAS = Path(__file__).parent / "schemas"

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_FORMS = {
    "object": "'key: value' lines",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "true or false",
}


def validate(document: Fields, schema_name: str) -> None:
    """Raise the first fault of `document` under the schema `rule`, `edition` or `case`."""
    errors = _validator(schema_name).iter_errors(_typed(document))
    error = min(errors, key=lambda found: found.validator == "required", default=None)
    if error is None:
        return
    node: Any = document
    for key in error.absolute_path:
        node = node[key]
    where = ".".join(str(key) for key in error.absolute_path if isinstance(key, str))
    subject = f"'{where}'" if where else "the file"
    match error.validator:
        case "additionalProperties":
            known = error.schema["properties"]
            node = next(key for key in node if key not in known)
            cure = suggestion(node, known, f"Use one of: {', '.join(known)}.")
            message = f"'{node}' is not a key of {subject}. {cure}"
        case "required":
            missing = next(key for key in error.validator_value if key not in node)
            message = f"{subject} has no '{missing}'. Add it."
        case "enum":
            choices = ", ".join(map(str, error.validator_value))
            message = f"{subject} cannot be '{node}'. Use one of: {choices}."
        case "type":
            kinds = error.validator_value
            forms = " or ".join(_FORMS[k] for k in ([kinds] if isinstance(kinds, str) else kinds))
            message = f"{subject} must be {forms}. Rewrite it so."
        case _:
            message = f"{subject}: {error.message}. {error.schema.get('description', '')}".strip()
    raise ColdspecError(message, node.place)


@cache
def _validator(schema_name: str) -> Any:
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    schemas = {path.name: json.loads(path.read_bytes()) for path in SCHEMAS.glob("*.json")}
    resources = [(name, Resource.from_contents(schema)) for name, schema in schemas.items()]
    registry: Registry[Any] = Registry().with_resources(resources)
    return Draft202012Validator(schemas[f"{schema_name}.json"], registry=registry)


def _typed(node: Document) -> Any:
    """The document as an editor's YAML 1.2 reader sees it."""
    if isinstance(node, Fields):
        return {str(key): _typed(value) for key, value in node.items()}
    if isinstance(node, Items):
        return [_typed(item) for item in node]
    if not node.quoted and _NUMBER.fullmatch(node):
        return float(node)
    if not node.quoted and node.lower() in ("true", "false"):
        return node.lower() == "true"
    return str(node)
