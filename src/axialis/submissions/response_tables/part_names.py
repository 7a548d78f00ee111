"""Which part of the exam a heading or a cell names."""

import re
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from axialis.exams.record import Record
from axialis.markup import parse_text, to_plain
from axialis.problems.parts import Kind
from axialis.problems.variant import stored_parts
from axialis.tables.cells import folded
from axialis.units import Dimension, parse_unit

_WORD = r"(?:q|p|no|question|problem|prob|part|answer|task|exercise|aufgabe|exercice|problema|pregunta)"
_LETTER = (
    r"(?:[._-]?(?P<close>[a-z])(?![^\W_])"  # 1a, 1.a
    r"|[\s.,:–-]*(?:part\s*\(?|\()(?P<marked>[a-z])\b"  # 1 (a), 1, part a
    r"|[\s.,:–-]+(?P<apart>[a-z])(?:$|[).:]))"  # '1 a)', but not '1. A rod is heated'
)
_LABEL = re.compile(rf"(?:^\W*|\b{_WORD}[\s._#-]*|[(\[]|\s(?=\d+[a-z]\W*$))0*(?P<number>\d{{1,3}}){_LETTER}")
_PROBLEM = re.compile(rf"\W*(?:{_WORD}[\s._#-]*(\d{{1,3}})\b|(\d{{1,3}})$)")
_SHEETS_SAMPLED = 50


class _Asked(NamedTuple):
    label: str
    name: str
    ask: str
    kind: Kind
    unit: str


def _words(text: str) -> str:
    words = (folded(word) for word in text.split())
    return f" {' '.join(word for word in words if word not in ('', 'the'))} "


class PartNames:
    """The exam's parts, and the ways in which people refer to them."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self.labels = record.labels
        self.by_problem = [list(labels) for _, labels in groupby(self.labels, lambda label: label[:-1])]

    def label_in(self, text: str) -> str | None:
        """The label that the text spells out, as in 'Q1(a): the stress'. The exam may have no such part."""
        text = text[:500].casefold()
        if found := _LABEL.search(text):
            return found["number"] + (found["close"] or found["marked"] or found["apart"])
        if len(within := set(re.split(r"[\W_]+", text)).intersection(self.labels)) == 1:
            return within.pop()
        if found := _PROBLEM.match(text):
            number = found[1] or found[2]
            if f"{number}a" in self.labels and f"{number}b" not in self.labels:
                return f"{number}a"
        return None

    def find(self, text: str) -> str | None:
        """The part that the text names by its label, by its answer's name or by the words of its question."""
        if label := self.label_in(text):
            return label if label in self.labels else None
        problem = _PROBLEM.match(text.casefold())
        words = _words(text[:2000])
        fits = [
            (len(wording), label)
            for label, name, question in self._wordings
            for wording, is_there in ((name, name == text), (question, question in words))
            if is_there and (not problem or label[:-1] == (problem[1] or problem[2]))
        ]
        longest = {label for length, label in fits if length == max(fits)[0]}
        return longest.pop() if len(longest) == 1 else None

    @cached_property
    def kinds(self) -> dict[str, set[Kind]]:
        """By label. With `pick`, one label may stand for parts of several kinds."""
        return {label: {each.kind for each in self._asked if each.label == label} for label in self.labels}

    @cached_property
    def dimensions(self) -> dict[str, set[Dimension]]:
        """Of the numbers that each label stands for."""
        return {
            label: {parse_unit(each.unit).dimension for each in self._asked if each.label == label}
            for label in self.labels
        }

    @cached_property
    def typed_labels(self) -> list[str]:
        """Those that a table needs a column for: work that is marked by hand is usually on paper."""
        return [label for label, kinds in self.kinds.items() if kinds != {Kind.BY_HAND}]

    @cached_property
    def _wordings(self) -> set[tuple[str, str, str]]:
        """Each label with its answer's name, and with its question as words between spaces."""
        return {(each.label, each.name, _words(to_plain(parse_text(each.ask)))) for each in self._asked}

    @cached_property
    def _asked(self) -> set[_Asked]:
        """From several sheets, since a question may name a drawn material."""
        asked = set()
        for sheet in list(self._record.sheets.values())[:_SHEETS_SAMPLED]:
            stored = (
                {**variant["answers"].get(name, {}), **row}
                for variant in sheet.variants
                for name, row in stored_parts(variant).items()
            )
            for part, row in zip(self._record.parts(sheet), stored, strict=True):
                asked.add(_Asked(part.label, part.answer, row["ask"], Kind(row["kind"]), row.get("unit", "")))
        return asked
