"""Changing a user's YAML in place, so that its comments, order and spelling stay as they were.

A round trip through a YAML library respells values, and loses or misplaces the comments of a list that is
reordered. So the parser only says where things stand, and the text is cut there.
"""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ruamel.yaml import YAML, events

from axialis.errors import AxialisError, Place
from axialis.files.yaml_document import KeyPath, parse_yaml

Value = str | Sequence["Value"] | Mapping[str, "Value"]

_PLAIN = re.compile(r"[\w.(](?:[\w./%()+-]|:(?=\d)| (?=\w))*")
_COMMENT = re.compile(r"(?:^|\s)(#.*)", re.MULTILINE)


@dataclass
class _Node:
    """Where a value stands in the text. A block collection ends where its last value does."""

    start: int
    end: int
    is_block: bool = False
    entries: dict[str, tuple["_Node", "_Node"]] | None = None  # each key with its value
    items: list["_Node"] | None = None
    scalars: list[tuple[int, int]] = field(default_factory=list)  # a '#' within these begins no comment


class YamlText:
    """A document under change. Every change is read back, and refused unless it did just what was asked."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self._line_end = "\r\n" if "\r\n" in text else "\r" if "\r" in text else "\n"
        self._text = re.sub(r"\r\n?", "\n", text).removesuffix("\n") + "\n"
        self.data: Any = parse_yaml(self._text, name).data

    @property
    def text(self) -> str:
        return self._text.replace("\n", self._line_end)

    def set(self, path: KeyPath, value: Value | None, *, before: str = "") -> None:
        """Give the key at `path` a value, or remove it with None. A new key goes above the key `before`."""
        expected, key = deepcopy(self.data), str(path[-1])
        holder = _at(expected, path[:-1])
        if holder.get(key) == value:
            return
        mapping = self._node(path[:-1])
        if value is None:
            del holder[key]
        else:
            holder[key] = value
        if mapping.entries is None or not mapping.is_block:
            text = self._replaced(mapping, _flow(holder))
        elif key not in mapping.entries:
            text = self._with_key(mapping, key, holder.get(key, ""), before)
        else:
            text = self._with_value(*mapping.entries[key], value)
        self._accept(text, expected)

    def wrap(self, path: KeyPath, key: str) -> None:
        """Turn the bare list item at `path` into a mapping that holds it under `key`."""
        expected, node = deepcopy(self.data), self._node(path)
        holder = _at(expected, path[:-1])
        holder[path[-1]] = {key: holder[path[-1]]}
        entry = f"{key}: {self._text[node.start : node.end]}"
        self._accept(
            self._replaced(node, entry if self._node(path[:-1]).is_block else f"{{{entry}}}"), expected
        )

    def arrange(self, key: str, items: Sequence[int | Mapping[str, Value]]) -> None:
        """Rewrite the list at a top-level key from its own items, by position, and new ones.

        An item takes its comments with it. Those of an item that is left out stay at the end of the list.
        """
        if key not in self.data:
            self._accept(f"{self._text}{key}:\n", {**self.data, key: None})
        old = self.data[key] or []
        expected = {**self.data, key: [old[n] if isinstance(n, int) else n for n in items] or None}
        name, node = (self._node(()).entries or {})[key]
        if node.items and node.is_block:
            indent, bounds = self._item_bounds(name, node.items)
            head, tail = self._text[: bounds[0]], self._text[bounds[-1] :]
            chunks = [self._text[start:end] for start, end in pairwise(bounds)]
            comments = [self._comments(node, *span) for span in pairwise(bounds)]
            kept = [line for n, lines in enumerate(comments) if n not in items for line in lines]
        else:
            indent, end = "  ", self._end_of_line(max(node.end if node.items is not None else 0, name.end))
            head, tail = f"{self._text[: name.end]}:\n", self._text[end:]
            chunks = [f"{indent}- {self._text[item.start : item.end]}\n" for item in node.items or []]
            kept = self._comments(node, name.end, end)
        body = [chunks[item] if isinstance(item, int) else _block_item(item, indent) for item in items]
        self._accept("".join([head, *body, *(f"{indent}{line}\n" for line in kept), tail]), expected)

    def _item_bounds(self, name: _Node, items: Sequence[_Node]) -> tuple[str, list[int]]:
        """The dashes' indent, and where each item's lines begin and the last one's end."""
        bounds, indent, end = [], "", self._end_of_line(name.end)
        for item in items:
            between = self._text[end : item.start]
            dash = re.search(r"(?m)^( *)-(?=\s)", between)
            indent, start = (dash[1], dash.start()) if dash else (indent, 0)
            heading = re.search(rf"(?m)(?:^ {{0,{len(indent)}}}#.*\n)*\Z", between[:start])
            bounds.append(end + (heading.start() if heading else start))
            end = self._end_of_line(item.end)
        inner = re.match(rf"(?:{indent} +#.*\n)*", self._text[end:])
        return indent, [*bounds, end + (inner.end() if inner else 0)]

    def _with_key(self, mapping: _Node, key: str, value: Value, before: str) -> str:
        entries = mapping.entries or {}
        names = list(entries)
        above = names[names.index(before) - 1] if before in names[1:] else names[-1]
        indent = " " * self._column(entries[above][0].start)
        end = self._end_of_line(max(node.end for node in entries[above]))
        return (
            f"{self._text[:end]}{indent}{key}: {_spelt(value, indent, self._text[end:])}\n{self._text[end:]}"
        )

    def _with_value(self, name: _Node, node: _Node, value: Value | None) -> str:
        line = name.start - self._column(name.start)
        indent, end = " " * (name.start - line), self._end_of_line(max(name.end, node.end))
        lead, comments = self._text[line : name.start], self._comments(node, name.end, end)
        on_one_line = self._text.count("\n", line, end) == 1
        if value is None:
            lines = [lead.rstrip()] if lead.strip() else []  # the dash of a list item stays
        elif (
            on_one_line
            and node.end > node.start
            and "\n" not in (spelt := _spelt(value, indent, self._text[end:]))
        ):
            return self._replaced(node, spelt)
        else:
            lines = [f"{self._text[line : name.end]}: {_spelt(value, indent, self._text[end:])}"]
        lines += [f"{indent}{comment}" for comment in comments]
        return "".join([self._text[:line], *(f"{each}\n" for each in lines), self._text[end:]])

    def _replaced(self, node: _Node, spelt: str) -> str:
        end = self._end_of_line(node.end)
        comments = "".join(f"{each}\n" for each in self._comments(node, node.start, node.end))
        return self._text[: node.start] + spelt + self._text[node.end : end] + comments + self._text[end:]

    def _comments(self, node: _Node, start: int, end: int) -> list[str]:
        letters = list(self._text[start:end])
        for first, last in node.scalars:
            for position in range(max(first, start), min(last, end)):
                letters[position - start] = "x"
        return _COMMENT.findall("".join(letters))

    def _column(self, position: int) -> int:
        return position - self._text.rfind("\n", 0, position) - 1

    def _end_of_line(self, position: int) -> int:
        return self._text.index("\n", max(position - 1, 0)) + 1

    def _node(self, path: KeyPath) -> _Node:
        stream = iter(YAML(typ="safe", pure=True).parse(self._text.replace("\xa0", " ")))
        node = _read(
            next(event for event in stream if isinstance(event, events.NodeEvent)), stream, self._text
        )
        for step in path:
            if isinstance(step, int) and node.items is not None:
                node = node.items[step]
            elif node.entries is not None and step in node.entries:
                node = node.entries[str(step)][1]
            else:
                raise self._refusal()
        return node

    def _accept(self, text: str, expected: Any) -> None:
        try:
            data = parse_yaml(text, self.name).data
        except AxialisError as error:
            raise self._refusal() from error
        if data != expected:
            raise self._refusal()
        self._text, self.data = text, data

    def _refusal(self) -> AxialisError:
        return Place(self.name).error(
            "this cannot be changed here without changing something else, perhaps because of an anchor (&) "
            "or an alias (*). Edit the file itself."
        )


def _read(event: Any, stream: Iterator[Any], text: str) -> _Node:
    node = _Node(event.start_mark.index, event.end_mark.index)
    if not isinstance(event, events.CollectionStartEvent):
        is_literal = getattr(event, "style", None) in ("|", ">")
        if is_literal:  # its first line may end in a comment, and its span takes in the blank lines below it
            node.end = node.start + len(text[node.start : node.end].rstrip())
        node.scalars = [(text.index("\n", node.start) + 1 if is_literal else node.start, node.end)]
        return node
    children = []
    while not isinstance(inner := next(stream), events.CollectionEndEvent):
        children.append(_read(inner, stream, text))
    node.is_block = not event.flow_style
    node.end = (
        max(each.end for each in children if each.end > each.start) if node.is_block else inner.end_mark.index
    )
    node.scalars = [span for child in children for span in child.scalars]
    if isinstance(event, events.SequenceStartEvent):
        node.items = children
        return node
    node.entries = {}
    for name, value in zip(children[::2], children[1::2], strict=True):
        if value.end == value.start:  # an empty value is marked wherever the next thing begins
            value.start = value.end = name.end
        node.entries[text[name.start : name.end].strip("'\"")] = name, value
    return node


def _at(data: Any, path: KeyPath) -> Any:
    for step in path:
        data = data[step]
    return data


def _block_item(item: Mapping[str, Value], indent: str) -> str:
    lines = [f"{key}: {_flow(value)}\n" for key, value in item.items()]
    return f"{indent}- " + f"{indent}  ".join(lines)


def _spelt(value: Value, indent: str, below: str) -> str:
    """Several lines become a literal block, unless that would take in a comment below it."""
    if not isinstance(value, str) or re.match(rf"\n*{indent} ", below):
        return _flow(value)
    if re.fullmatch(r"\S.*\n[\s\S]*\S", value) and value.replace("\n", "").isprintable():
        return "\n".join(["|-", *(f"{indent}  {line}" if line else "" for line in value.split("\n"))])
    return _flow(value)


def _flow(value: Value | None) -> str:
    if value is None:
        return "null"
    if isinstance(value, str):
        if value != "null" and _PLAIN.fullmatch(value):
            return value
        quoted = json.dumps(value, ensure_ascii=False)
        return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in quoted)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    return "[" + ", ".join(map(_flow, value)) + "]"
