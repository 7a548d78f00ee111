"""The marker's key: key.pdf and the rows of key.csv."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from typing import ClassVar

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.scheme import Part, points_in_words, points_text
from axialis.markup import Math, Text, escape, estimate_width, parse_math, parse_text
from axialis.markup.decimal_comma import in_exam_style
from axialis.markup.width import line_width
from axialis.printing.documents.content import NO_BREAK_SPACE, PAPERS, Name, Paper, running_head
from axialis.problems.parts import AskedPart

_COLUMNS = ("student_id", "part", "template", "answer", "value", "unit", "tolerance")
_WIDE = Context(prec=400)
_LONGEST_ID = 40  # characters, in the foot of a page
_USUAL_SYMBOL, _USUAL_KEY = 2.7, 6.2  # em, so that most columns line up from one student to the next
_MOST_LINES_IN_LARGE_TYPE = 24


@dataclass(frozen=True)
class KeyLine:
    label: str
    symbol: Math | None  # of a number in a box, as is `accepted`
    key: Text
    accepted: str
    ask: Text  # this and the rest are printed only for a version
    points: str
    rubric: Text


@dataclass(frozen=True)
class KeyProblem:
    template: str  # named only where students have different ones
    lines: tuple[KeyLine, ...]

    @property
    def widths(self) -> tuple[float, float, float]:
        """Of the labels, the symbols and the keys, in em."""
        numbers = [(line.symbol, line.key) for line in self.lines if line.symbol]
        symbols = max([_USUAL_SYMBOL, *(estimate_width(symbol, False) for symbol, _ in numbers)])
        keys = max([_USUAL_KEY, *(1.08 * line_width(key) for _, key in numbers)])  # they are bold
        return 0.5 * len(self.lines[0].label) + 0.6, round(symbols + 0.4, 1), round(keys + 0.5, 1)


@dataclass(frozen=True)
class KeyEntry:
    """A student's keys, or a version's."""

    id: Name
    name: Name
    problems: tuple[KeyProblem, ...]

    @property
    def short_id(self) -> str:
        return self.id.text[:_LONGEST_ID]

    @property
    def is_long(self) -> bool:
        return sum(len(problem.lines) for problem in self.problems) > _MOST_LINES_IN_LARGE_TYPE


@dataclass(frozen=True)
class KeyDocument:
    kind: ClassVar[str] = "key"

    paper: Paper
    title: str
    head: str
    legend: tuple[tuple[str, Text], ...]  # problems' points and parts' rubrics; in the first piece only
    entries: tuple[KeyEntry, ...]
    by_version: bool  # each entry then has a page


def key_columns(record: Record) -> tuple[str, ...]:
    """The heading of key.csv."""
    return (*_COLUMNS, "version") if record.settings.versions else _COLUMNS


def key_rows(record: Record, sheet: Sheet) -> Iterator[tuple[str | float, ...]]:
    """A row for each part. The value of a choice is its letter, and a part marked by hand has none."""
    for problem in record.problems(sheet):
        variant = problem.variant
        for part in problem.parts:
            asked = variant.parts[part.answer]
            key: tuple[str | float, ...] = (asked.right_option.letter if asked.right_option else "", "", "")
            if number := asked.box:
                key = number.key.value, number.key.unit.symbol, problem.rules.band(variant, part.answer)
            version = (sheet.version,) if record.settings.versions else ()
            yield sheet.student.id, part.label, variant.template, part.answer, *key, *version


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
    """The key for some of the students, or one sheet of each version. The `opening` piece has a legend."""
    settings, by_version = record.settings, bool(record.settings.versions)
    return KeyDocument(
        paper=PAPERS[settings.paper],
        title=f"{settings.title}: answer key",
        head=running_head(settings.course, settings.title),
        legend=tuple(_legend(record, sheets[0])) if opening and not by_version else (),
        entries=tuple(_entry(record, sheet) for sheet in sheets),
        by_version=by_version,
    )


def _legend(record: Record, sample: Sheet) -> Iterator[tuple[str, Text]]:
    for problem, schemes in zip(record.problems(sample), record.schemes, strict=True):
        for template, scheme in schemes.items():
            parts = ", ".join(f"({part.letter})\xa0{points_text(part.points)}" for part in scheme.parts)
            points = in_exam_style(
                f"{points_in_words(scheme.points, NO_BREAK_SPACE)}: {parts}", scheme.rules.decimal_mark
            )
            yield str(problem.number), parse_text(escape(f"{template}, {points}"))
        for part in problem.parts if len(schemes) == 1 else ():
            if (rubric := _rubric(problem, part)).paragraphs:
                yield part.label, rubric


def _rubric(problem: IssuedProblem, part: Part) -> Text:
    """Each line with the points that it earns."""
    asked, mark = problem.variant.parts[part.answer], problem.rules.decimal_mark
    lines = (
        f"{line.text} ({in_exam_style(points_text(part.points * asked.credit_for({n})), mark)})"
        for n, line in enumerate(asked.rubric)
    )
    return parse_text("; ".join(lines))


def _entry(record: Record, sheet: Sheet) -> KeyEntry:
    problems = (
        KeyProblem(
            problem.variant.template if len(record.templates[problem.number - 1]) > 1 else "",
            tuple(_line(problem, part, problem.variant.parts[part.answer]) for part in problem.parts),
        )
        for problem in record.problems(sheet)
    )
    if sheet.version:
        return KeyEntry(Name(f"Version {sheet.version}"), Name(""), tuple(problems))
    return KeyEntry(Name(sheet.student.id), Name(sheet.student.name), tuple(problems))


def _line(problem: IssuedProblem, part: Part, asked: AskedPart) -> KeyLine:
    symbol, key, accepted, mark = None, asked.key_markup, "", problem.rules.decimal_mark
    if number := asked.box:
        band = problem.rules.band(problem.variant, part.answer)
        value, low, high = (
            in_exam_style(each, mark) for each in printed_range(number.key.value, number.scale, band)
        )
        symbol, key = parse_math(number.symbol), escape(f"{value}\xa0{number.key.unit.label}".strip())
        accepted = "dropped" if part.dropped else f"{low} to\xa0{high}"
    elif part.dropped:
        key += " (dropped)"
    points = in_exam_style(points_text(part.points), mark)
    return KeyLine(
        part.label, symbol, parse_text(key), accepted, parse_text(asked.ask), points, _rubric(problem, part)
    )
