"""The marker's key: key.pdf and the rows of key.csv."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from typing import ClassVar

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.scheme import Part
from axialis.markup import Math, Text, escape, parse_math, parse_text
from axialis.printing.documents.content import (
    PAPERS,
    Name,
    Paper,
    points_in_words,
    points_number,
    running_head,
)

KEY_COLUMNS = ("student_id", "part", "template", "answer", "value", "unit", "tolerance")

_WIDE = Context(prec=400)
_LONGEST_ID = 40  # characters, in the foot of a page


@dataclass(frozen=True)
class KeyLine:
    label: str
    symbol: Math | None
    key: Text
    accepted: str


@dataclass(frozen=True)
class KeyProblem:
    template: str  # named only where students have different ones
    lines: tuple[KeyLine, ...]


@dataclass(frozen=True)
class KeyEntry:
    id: Name
    name: Name
    problems: tuple[KeyProblem, ...]

    @property
    def short_id(self) -> str:
        return self.id.text[:_LONGEST_ID]


@dataclass(frozen=True)
class KeyDocument:
    kind: ClassVar[str] = "key"

    paper: Paper
    title: str
    head: str
    legend: tuple[tuple[str, str], ...]  # each problem's number and points; empty in all but the first piece
    entries: tuple[KeyEntry, ...]


def key_rows(record: Record, sheet: Sheet) -> Iterator[tuple[str | float, ...]]:
    """A row of KEY_COLUMNS for each part."""
    for problem in record.problems(sheet):
        variant = problem.variant
        for part in problem.parts:
            key, band = variant.answers[part.answer].key, problem.rules.band(variant, part.answer)
            yield (
                sheet.student.id,
                part.label,
                variant.template,
                part.answer,
                key.value,
                key.unit.symbol,
                band,
            )


def printed_range(value: float, scale: float, band: float) -> tuple[str, str, str]:
    """The key to four figures or more, and the ends of its band rounded inwards, so both are accepted."""
    places = max(0, 3 - math.floor(math.log10(max(scale, abs(value)))), 1 - math.floor(math.log10(band)))

    def printed(number: float, rounding: str) -> str:
        rounded = Decimal(f"{number:.12g}").quantize(Decimal(1).scaleb(-places), rounding, _WIDE)
        return f"{rounded:f}".replace("-", "−") if rounded else "0"

    return (
        printed(value, ROUND_HALF_UP),
        printed(value - band, ROUND_CEILING),
        printed(value + band, ROUND_FLOOR),
    )


def describe_key(record: Record, sheets: Sequence[Sheet], *, opening: bool) -> KeyDocument:
    """The key for some of the students. Only the `opening` piece has the title and the list of problems."""
    settings = record.settings
    return KeyDocument(
        paper=PAPERS[settings.paper],
        title=f"{settings.title}: answer key",
        head=running_head(settings.course, settings.title),
        legend=tuple(_legend(record)) if opening else (),
        entries=tuple(_entry(record, sheet) for sheet in sheets),
    )


def _legend(record: Record) -> Iterator[tuple[str, str]]:
    for number, schemes in enumerate(record.schemes, 1):
        for template, scheme in schemes.items():
            parts = ", ".join(f"({part.label[-1]})\xa0{points_number(part.points)}" for part in scheme.parts)
            yield str(number), f"{template}, {points_in_words(scheme.points)}: {parts}"


def _entry(record: Record, sheet: Sheet) -> KeyEntry:
    problems = (
        KeyProblem(
            problem.variant.template if len(record.templates[problem.number - 1]) > 1 else "",
            tuple(_line(problem, part) for part in problem.parts),
        )
        for problem in record.problems(sheet)
    )
    return KeyEntry(Name(sheet.student.id), Name(sheet.student.name), tuple(problems))


def _line(problem: IssuedProblem, part: Part) -> KeyLine:
    answer, band = problem.variant.answers[part.answer], problem.rules.band(problem.variant, part.answer)
    key, low, high = printed_range(answer.key.value, answer.scale, band)
    return KeyLine(
        part.label,
        parse_math(answer.symbol),
        parse_text(escape(f"{key}\xa0{answer.key.unit.label}".strip())),
        "dropped" if part.dropped else f"{low} to\xa0{high}",
    )
