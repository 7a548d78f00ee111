"""YAML as plain data with line numbers, checked against a pydantic model.

The document is built from the parser's events, so no tag is ever acted on, and limits apply before
an alias is expanded. Every scalar stays the text that was typed (`007`, `1e3`, `no`); the model converts it.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeVar

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from axialis.errors import AxialisError, Place

if TYPE_CHECKING:
    from pydantic import BaseModel

MAX_BYTES = 200_000
MAX_VALUES = 20_000
MAX_DEPTH = 20

KeyPath = tuple[str | int, ...]
Model = TypeVar("Model", bound="BaseModel")


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    lines: dict[KeyPath, int] = field(repr=False)

    def place(self, *path: str | int) -> Place:
        """The place of the key at `path`, or of the nearest one above it that the file has."""
        found: KeyPath = ()
        for step in path:
            if (*found, step) in self.lines:
                found = (*found, step)
        key = ".".join(step for step in found if isinstance(step, str))
        return Place(self.name, self.lines.get(found, 1), key)

    def validate(self, model: type[Model]) -> Model:
        """The data as `model`, or one error that names the line, the key and the likely mend."""
        from pydantic import ValidationError

        from axialis.files.explanations import explain

        if not isinstance(self.data, dict):
            raise self.place().error("expected lines of the form 'key: value'.")
        try:
            return model.model_validate(self.data)
        except ValidationError as failure:
            # A misspelt key also shows as a missing one, and a union fails once for each of its forms.
            worst = max(
                failure.errors(),
                key=lambda error: (
                    error["type"] == "extra_forbidden",
                    self.place(*error["loc"]).key.count("."),
                    not error["type"].endswith("_type"),
                ),
            )
            raise self.place(*worst["loc"]).error(explain(dict(worst), model)) from None


def parse_yaml(text: str, name: str) -> Document:
    """The text as lists, mappings and strings, with the line of each key. `name` is for messages."""
    if len(text) > MAX_BYTES:
        raise Place(name).error(f"the file is larger than the limit of {MAX_BYTES // 1000} kB.")
    # Web pages and word processors turn the spaces that YAML depends on into no-break spaces.
    text = re.sub(r"(?m)(?:^[ \xa0-]+|:\xa0)", lambda spaces: spaces[0].replace("\xa0", " "), text)
    builder = _Builder(name)
    try:
        data = builder.document(iter(YAML(typ="safe", pure=True).parse(text)))
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        opened = error.context_mark
        begun = f" (in what begins on line {opened.line + 1})" if opened and opened.line != mark.line else ""
        advice = (
            "Indent with spaces, not tabs."
            if "\\t" in str(error.problem)
            else "Check the indentation and brackets, and put quotes round text that holds ': ' or '{'."
        )
        raise Place(name, mark.line + 1).error(f"not valid YAML: {error.problem}{begun}. {advice}") from None
    except (YAMLError, ValueError, AssertionError, OverflowError) as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise Place(name, line).error(f"not valid YAML: {str(error).splitlines()[0]}.") from None
    return Document(name, data, builder.lines)


class _Builder:
    def __init__(self, name: str) -> None:
        self.name = name
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def document(self, stream: Iterator[Any]) -> Any:
        data = None
        for event in stream:
            if isinstance(event, events.NodeEvent):
                value = self.value(event, stream, ())
                if data is not None and value is not None:
                    raise self.error(event, "a second document begins here. Remove the '---' above it.")
                data = data if value is None else value
        if data is None:
            raise Place(self.name).error("the file is empty.")
        return data

    def error(self, event: Any, message: str) -> AxialisError:
        return Place(self.name, event.start_mark.line + 1).error(message)

    def value(self, event: Any, stream: Iterator[Any], path: KeyPath) -> Any:
        self.lines.setdefault(path, event.start_mark.line + 1)
        if len(path) > MAX_DEPTH:
            raise self.error(event, f"nested more than {MAX_DEPTH} levels deep.")
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f"the alias *{event.anchor} has no finished anchor above it.")
            value, size = self.anchors[event.anchor]
            self.grow(event, size)
            return value
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self.error(event, "YAML tags (words that begin with '!') are not allowed.")
        before = self.size
        self.grow(event, 1)
        if isinstance(event, events.ScalarEvent):
            self.grow(event, len(event.value) // 50)
            if re.search("[\0\ud800-\udfff]", event.value):
                raise self.error(event, "this text holds an escape that is not a character.")
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, events.SequenceStartEvent):
            value = [self.value(item, stream, (*path, n)) for n, item in enumerate(_until_end(stream))]
        else:
            value = self.mapping(stream, path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - before)
        return value

    def mapping(self, stream: Iterator[Any], path: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        for key in _until_end(stream):
            if not isinstance(key, events.ScalarEvent):
                raise self.error(key, "a key must be plain text. Put quotes round text that begins with '{'.")
            if key.value in entries:
                first = self.lines[(*path, key.value)]
                raise self.error(key, f"'{key.value}' is given twice; it is also on line {first}.")
            self.lines[(*path, key.value)] = key.start_mark.line + 1
            entries[key.value] = self.value(next(stream), stream, (*path, key.value))
        merged = entries.pop("<<", [])
        sources: Sequence[Any] = merged if isinstance(merged, list) else [merged]
        for source in sources:
            if not isinstance(source, dict):
                raise Place(self.name, self.lines[(*path, "<<")]).error(
                    "'<<' must be given keys with values."
                )
            entries = {**source, **entries}
        return entries

    def grow(self, event: Any, values: int) -> None:
        self.size += values
        if self.size > MAX_VALUES:
            raise self.error(event, f"the file holds more than {MAX_VALUES:,} values, counting its aliases.")


def _until_end(stream: Iterator[Any]) -> Iterator[Any]:
    while not isinstance(event := next(stream), events.CollectionEndEvent):
        yield event
