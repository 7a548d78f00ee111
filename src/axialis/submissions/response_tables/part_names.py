"""Which part of the exam a heading or a cell names."""

import re
from functools import cached_property
from itertools import groupby

from axialis.exams.record import Record
from axialis.markup import parse_text, to_plain
from axialis.tables.cells import folded

_WORD = r"(?:q|p|no|question|problem|prob|part|answer|task|exercise|aufgabe|exercice|problema|pregunta)"
_LETTER = (
    r"(?:[._-]?(?P<close>[a-z])(?![^\W_])"  # 1a, 1.a
    r"|[\s.,:–-]*(?:part\s*\(?|\()(?P<marked>[a-z])\b"  # 1 (a), 1, part a
    r"|[\s.,:–-]+(?P<apart>[a-z])(?:$|[).:]))"  # '1 a)', but not '1. A rod is heated'
)
_LABEL = re.compile(rf"(?:^\W*|\b{_WORD}[\s._#-]*|[(\[]|\s(?=\d+[a-z]\W*$))0*(?P<number>\d{{1,3}}){_LETTER}")
_PROBLEM = re.compile(rf"\W*(?:{_WORD}[\s._#-]*(\d{{1,3}})\b|(\d{{1,3}})$)")
_SHEETS_SAMPLED = 50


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
            for wording, label in self._wordings
            if (wording == text or (wording.startswith(" ") and wording in words))
            and (not problem or label[:-1] == (problem[1] or problem[2]))
        ]
        longest = {label for length, label in fits if length == max(fits)[0]}
        return longest.pop() if len(longest) == 1 else None

    @cached_property
    def _wordings(self) -> set[tuple[str, str]]:
        """Answers' names, and questions as words between spaces. A question may name a drawn material."""
        asked = set()
        for sheet in list(self._record.sheets.values())[:_SHEETS_SAMPLED]:
            asks = (answer["ask"] for variant in sheet.variants for answer in variant["answers"].values())
            asked |= {
                (ask, part.answer, part.label)
                for ask, part in zip(asks, self._record.parts(sheet), strict=True)
            }
        names = {(name, label) for _, name, label in asked}
        return names | {(_words(to_plain(parse_text(ask))), label) for ask, _, label in asked}
