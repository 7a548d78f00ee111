"""Equation numbers. Lines are written as they are needed, so they are numbered last, in reading order."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from axialis.markup import Text, Upright, Words
from axialis.phrases import listed
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.writing.wording import curled
from axialis.solutions.script.lines import Chain, Line, Prose

# A citation stands in the text as one private-use character until then.
_FIRST_MARK = 0xF0000
_MARK = re.compile("[\U000f0000-\U000ffffd]")


class Numbering:
    """Provisional numbers for equations, and citations of them."""

    def __init__(self) -> None:
        self._written: dict[Expr, tuple[int, tuple[int, ...]]] = {}
        self._count = 0
        self._citations: list[Sequence[int]] = []

    def find(self, key: Expr, place: tuple[int, ...]) -> int:
        """The provisional number of an equation that stands no later than this place, or zero."""
        number, written_at = self._written.get(key, (0, place))
        return number if written_at <= place else 0

    def add(self, key: Expr, place: tuple[int, ...]) -> int:
        self._count += 1
        self._written[key] = self._count, place
        return self._count

    def share(self, number: int, keys: Sequence[Expr], place: tuple[int, ...]) -> None:
        """Lets these equations, which stand on one line, go by its number."""
        self._written |= dict.fromkeys(keys, (number, place))

    def cite(self, *numbers: int) -> str:
        """Becomes "(1) and (3)"."""
        if (cited := [number for number in numbers if number]) not in self._citations:
            self._citations.append(cited)
        return chr(_FIRST_MARK + self._citations.index(cited))

    def settle(self, sections: Sequence[Sequence[Line]]) -> list[tuple[Line, ...]]:
        """The lines with their final numbers. An equation that nothing cites has none."""
        everything = [line for lines in sections for line in lines]
        marks = {mark for line in everything for words in _words(line) for mark in _MARK.findall(words)}
        cited = {number for mark in marks for number in self._citations[ord(mark) - _FIRST_MARK]}
        provisional = [line.number for line in everything if isinstance(line, Chain) and line.number in cited]
        final = {number: index for index, number in enumerate(provisional, 1)}

        def citation(mark: re.Match[str]) -> str:
            numbers = sorted({final[number] for number in self._citations[ord(mark[0]) - _FIRST_MARK]})
            if len(numbers) > 3 and numbers[-1] - numbers[0] == len(numbers) - 1:
                return f"({numbers[0]}) to ({numbers[-1]})"
            return listed([f"({number})" for number in numbers])

        def settled(line: Line) -> Line:
            if isinstance(line, Chain):
                lead = (
                    Upright(_MARK.sub(citation, line.lead.text))
                    if isinstance(line.lead, Upright)
                    else line.lead
                )
                return replace(line, lead=lead, number=final.get(line.number or 0))
            if isinstance(line, Prose):
                paragraphs = (
                    tuple(
                        replace(span, text=curled(_MARK.sub(citation, span.text)))
                        if isinstance(span, Words)
                        else span
                        for span in spans
                    )
                    for spans in line.text.paragraphs
                )
                return Prose(Text(tuple(paragraphs)), is_apart=line.is_apart)
            return line

        return [tuple(map(settled, _cited_once(lines))) for lines in sections]


def _words(line: Line) -> list[str]:
    """Those that may hold a citation."""
    if isinstance(line, Prose):
        return [span.text for spans in line.text.paragraphs for span in spans if isinstance(span, Words)]
    return [line.lead.text] if isinstance(line, Chain) and isinstance(line.lead, Upright) else []


def _cited_once(lines: Sequence[Line]) -> Iterator[Line]:
    """Of lines in a row that come from the same equations, only the first says so."""
    before = None
    for line in lines:
        lead = line.lead if isinstance(line, Chain) else None
        is_repeat = lead == before and isinstance(lead, Upright) and _MARK.search(lead.text)
        yield replace(line, lead=None) if is_repeat and isinstance(line, Chain) else line
        before = lead
