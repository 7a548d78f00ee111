"""The marker's key: key.pdf and the rows of key.csv.

Each student's part of key.pdf is set as a drawing, at a small share of the cost of a table. A name that needs
another font or a second line goes through WeasyPrint, which can print any script.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.roster import Student
from axialis.figures.geometry import Box
from axialis.figures.lettering import letter
from axialis.figures.primitives import Drawing, Span, Text
from axialis.printing.rendering import Rendered, render
from axialis.printing.typeface import has_letters, text_width

KEY_COLUMNS = ("student_id", "part", "template", "answer", "value", "unit", "tolerance")

_WIDTH = 524.0  # fits both papers
_SIZE, _LEADING = 8.0, 10.0
_NAME_SIZE, _NAME_LEADING = 9.5, 13.8
_TALLEST_DRAWING = 300.0  # a page can break only between drawings
_CELL_GAP, _PROBLEM_GAP = 4.0, 11.0
_USUAL_TABS = (13.0, 38.0, 94.0, 0.0)
_WIDE = Context(prec=400)


class _Cell(NamedTuple):
    spans: tuple[Span, ...]
    width: float


class _Band(NamedTuple):
    """A strip across the page: a student's name, or problems side by side."""

    texts: list[Text]
    width: float
    height: float


_Line = tuple[_Cell, ...]  # a part's label, symbol, key and range; or a template's id alone


def key_rows(record: Record, sheet: Sheet) -> Iterator[tuple[str | float, ...]]:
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


def render_key(record: Record, sheets: Sequence[Sheet], *, opening: bool) -> Rendered:
    """The pages for some of the students. Only the `opening` ones have the title and the list of problems."""
    students = []
    for sheet in sheets:
        heading = _heading(sheet.student)
        bands = [*filter(None, [heading]), *_answers(record, sheet)]
        students.append((sheet.student, heading is not None, list(_stacked(bands))))
    context = {
        "course": record.settings.course,
        "title": record.settings.title,
        "opening": opening,
        "schemes": record.schemes,
        "students": students,
    }
    return render("key", record.settings.paper, context, tagged=False)


def _heading(student: Student) -> _Band | None:
    spans, pen = [], 0.0
    for words, bold in ((student.id, True), (student.name, False)):
        if not has_letters(words, (False, bold)):
            return None
        spans.append(Span(f"{words} ", False, bold, _NAME_SIZE, pen, 0.0))
        pen += _NAME_SIZE * (text_width(words, (False, bold)) + 0.5)
    text = Text(complex(0, _NAME_SIZE), tuple(spans), Box(0, 0, 0, 0))
    return _Band([text], _WIDTH, _NAME_LEADING) if pen <= _WIDTH else None


def _stacked(bands: Iterable[_Band]) -> Iterator[Drawing]:
    texts: list[Text] = []
    width = top = 0.0
    for band in bands:
        if texts and top + band.height > _TALLEST_DRAWING:
            yield Drawing(width, top, (), tuple(texts), "")
            texts, width, top = [], 0.0, 0.0
        texts += [text._replace(start=text.start + top * 1j) for text in band.texts]
        width, top = max(width, band.width), top + band.height
    yield Drawing(width, top, (), tuple(texts), "")


def _words(text: str, *, bold: bool = False, italic: bool = False) -> _Cell:
    width = _SIZE * text_width(text, (italic, bold))
    return _Cell((Span(text, italic, bold, _SIZE, 0.0, 0.0),), width)


def _lines(problem: IssuedProblem, *, picked: bool) -> list[_Line]:
    variant = problem.variant
    lines: list[_Line] = [(_words(variant.template[-42:], italic=True),)] if picked else []
    for part in problem.parts:
        answer = variant.answers[part.answer]
        key, low, high = printed_range(
            answer.key.value, answer.scale, problem.rules.band(variant, part.answer)
        )
        symbol = letter(f"${answer.symbol}$", _SIZE).lines[0][0]
        lines.append(
            (
                _words(part.label),
                _Cell(symbol.spans, symbol.width),
                _words(f"{key} {answer.key.unit.label}".strip(), bold=True),
                _words("dropped" if part.dropped else f"{low} to {high}"),
            )
        )
    return lines


def _tabs(lines: Sequence[_Line]) -> list[float]:
    """Where each cell of a problem starts, and where the last ends."""
    tabs = [0.0]
    columns = zip(*(line for line in lines if len(line) > 1), strict=True)
    for column, usual in zip(columns, _USUAL_TABS, strict=True):
        tabs.append(max(usual, tabs[-1] + max(cell.width for cell in column) + _CELL_GAP))
    tabs[-1] = max(tabs[-1] - _CELL_GAP, lines[0][0].width)
    return tabs


def _answers(record: Record, sheet: Sheet) -> Iterator[_Band]:
    """Problems side by side, three to a band if they fit."""
    problems = [
        _lines(each, picked=len(record.templates[each.number - 1]) > 1) for each in record.problems(sheet)
    ]
    tabs = [_tabs(lines) for lines in problems]
    for across in (3, 2, 1):
        widths = [max(each[-1] for each in tabs[column::across]) for column in range(min(across, len(tabs)))]
        spare = _WIDTH - sum(widths) - _PROBLEM_GAP * (len(widths) - 1)
        if spare >= 0:
            break
    # Equal columns line up from one student to the next.
    pitch = (_WIDTH + _PROBLEM_GAP) / across
    even = max(widths) + _PROBLEM_GAP <= pitch
    lefts = [
        n * pitch if even else sum(widths[:n]) + n * (_PROBLEM_GAP + spare / across) for n in range(across)
    ]
    for start in range(0, len(problems), across):
        group = problems[start : start + across]
        texts = [
            Text(complex(left + tab, _SIZE + row * _LEADING), cell.spans, Box(0, 0, 0, 0))
            for left, lines, stops in zip(lefts, group, tabs[start:], strict=False)
            for row, line in enumerate(lines)
            for cell, tab in zip(line, stops, strict=False)
        ]
        yield _Band(texts, max(_WIDTH, *widths), _LEADING * max(map(len, group)) + 3)
