"""Pydantic's findings, in the words of someone who edits a YAML file."""

import re
from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from axialis.errors import suggestion


def _allowed_keys(model: type[BaseModel], path: Sequence[str | int]) -> list[str]:
    """The keys of the section at `path`. A step that names one form of a union is passed over."""
    schema = model.model_json_schema()

    def forms(part: Any) -> list[dict[str, Any]]:
        if not isinstance(part, dict):
            return []
        if "$ref" in part:
            return forms(schema["$defs"][part["$ref"].rpartition("/")[2]])
        return [part, *(form for option in part.get("anyOf", ()) for form in forms(option))]

    sections = [schema]
    for step in path:
        sections = [
            form
            for section in sections
            for form in forms(
                section.get("properties", {}).get(step)
                or section.get("additionalProperties")
                or section.get("items")
            )
        ] or sections
    return [key for section in sections for key in section.get("properties", {})]


def explain(error: dict[str, Any], model: type[BaseModel]) -> str:
    """One of pydantic's errors, in words for whoever wrote the file."""
    kind, last = error["type"], str(error["loc"][-1]) if error["loc"] else ""
    if kind == "extra_forbidden":
        keys = _allowed_keys(model, error["loc"][:-1])
        if error["input"] is None and (")" in last or not suggestion(last, keys, list_up_to=0)):
            return f"'{last}' stands alone. Inside {{ }} a comma ends a value, so put quotes round it."
        return f"'{last}' is not a key that belongs here.{suggestion(last, keys, list_up_to=30)}"
    if error["input"] is None and any(str(step).endswith(")") for step in error["loc"]):
        return "a comma has split this value. Write a pair as [x, y], and put quotes round other text."
    if kind == "list_type":
        inner = isinstance(error["loc"][-1], int)
        return "expected a list in a list, as in [[A, B]]." if inner else "expected a list, as in [A, B]."
    if kind == "missing":
        return f"'{last}' is missing." if not last.isdigit() else "the list is too short."
    if kind == "value_error":
        return str(error["ctx"]["error"]).rstrip(".") + "."
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return "expected keys with values here, as in {key: value}."
    typed = error.get("input")
    found = f", not '{typed[:60]}'" if isinstance(typed, str) else ", but it is empty" * (typed is None)
    wanted = re.sub(r", unable to .*", "", error["msg"]).replace("Input should be", "expected")
    return f"{wanted.replace('a valid string', 'a single value')}{found}."
