"""The parts of a problem on a sheet, and the blanks in which a student answers them."""

from dataclasses import dataclass, replace

from axialis.exams.record import IssuedProblem
from axialis.exams.scheme import Part, points_in_words
from axialis.exams.sheet_layout import MILLIMETRE, RegionKind
from axialis.grading.rules import percent
from axialis.markup import Math, Operator, Text, escape, parse_math, parse_text, row
from axialis.markup.decimal_comma import in_exam_style
from axialis.markup.speech import to_speech
from axialis.markup.width import line_width
from axialis.printing.documents.content import NO_BREAK_SPACE
from axialis.problems.parts import Answer, AskedPart, Kind

LINK_PREFIX = "axialis-blank:"
BOX_WIDTH, BOX_HEIGHT = 112.0, 28.0
ROOM_FOR_UNIT = 38.0

_TICK_SIDE = 11.0
_INDENT = 19.0  # beside a part's letter, as the page templates have it
_BEFORE_OPTION, _AFTER_OPTION = 32.0, 10.0
_FONT_SIZE = 11.0


@dataclass(frozen=True)
class Blank:
    """An empty outline. An engine puts `link` round it, by which the finished PDF tells where it fell."""

    kind: RegionKind
    width: float
    height: float
    description: str  # for a screen reader
    label: str = ""  # of its part
    option: str = ""
    question: str = ""  # of a tick box: what all of its part's options answer
    index: int = -1

    @property
    def link(self) -> str:
        return f"{LINK_PREFIX}{self.index}"


class Blanks:
    """Numbers the blanks of one sheet."""

    def __init__(self) -> None:
        self.made: list[Blank] = []

    def add(self, blank: Blank) -> Blank:
        """The same blank with its index."""
        self.made.append(replace(blank, index=len(self.made)))
        return self.made[-1]


@dataclass(frozen=True)
class NumberBox:
    symbol: Math  # with its equals sign
    blank: Blank
    unit: Text | None  # None if the student must write it

    @property
    def unit_width(self) -> float:
        """The same for all usual units, so that boxes line up."""
        return round(max(ROOM_FOR_UNIT, _FONT_SIZE * line_width(self.unit) + 7), 1) if self.unit else 0.0


@dataclass(frozen=True)
class TickBox:
    blank: Blank
    text: Text


@dataclass(frozen=True)
class SheetPart:
    """It has a `box`, or `options`, or an `area`."""

    letter: str  # "(a)"
    ask: Text  # with its points and tolerance, where they are its own
    box: NumberBox | None
    options: tuple[TickBox, ...]
    options_across: int
    area: Blank | None


def asks_only_numbers(problem: IssuedProblem) -> bool:
    """Whether one "Find" can stand over all its parts."""
    return all(part.box for part in problem.variant.parts.values())


def sheet_parts(
    problem: IssuedProblem, usual_tolerance: float, blanks: Blanks, width: float
) -> tuple[SheetPart, ...]:
    """Each part as it is asked, with new blanks for it. `width` is that of the page's text."""
    parts = []
    for part in problem.parts:
        asked, label = problem.variant.parts[part.answer], part.label
        ask = _ask(problem, part, usual_tolerance)
        question = f"{label}: {to_speech(ask)}"
        box = area = None
        if asked.box:
            box = _number_box(asked.box, question, label, blanks, with_unit=problem.rules.unit_required)
        if asked.kind is Kind.BY_HAND:
            size = round(width - _INDENT, 1), round(asked.room * MILLIMETRE, 1)
            area = blanks.add(Blank(RegionKind.BY_HAND, *size, question, label))
        options = _tick_boxes(asked, question, label, blanks)
        parts.append(
            SheetPart(f"({part.letter})", ask, box, options, _across(options, width - _INDENT), area)
        )
    return tuple(parts)


def _ask(problem: IssuedProblem, part: Part, usual_tolerance: float) -> Text:
    asked, rules = problem.variant.parts[part.answer], problem.rules
    notes = (
        [points_in_words(part.points, NO_BREAK_SPACE)]
        if len({each.points for each in problem.parts}) > 1
        else []
    )
    if asked.box and (tolerance := rules.tolerance_of(part.answer)) != usual_tolerance:
        notes.append(f"±{percent(tolerance)}")
    if asked.box and rules.unit_required and asked.box.key.unit.label:
        notes.append("with its unit")
    words = asked.ask if asks_only_numbers(problem) else asked.prompt
    return parse_text(f"{words} [{in_exam_style('; '.join(notes), rules.decimal_mark)}]" if notes else words)


def _number_box(number: Answer, question: str, label: str, blanks: Blanks, *, with_unit: bool) -> NumberBox:
    unit = "" if with_unit else number.key.unit.label
    description = f"{question.removesuffix('.')}, in {unit}" if unit else question
    width = BOX_WIDTH + (ROOM_FOR_UNIT if with_unit else 0)
    blank = blanks.add(Blank(RegionKind.ANSWER, width, BOX_HEIGHT, description, label))
    symbol = row(parse_math(number.symbol), Operator("="))
    return NumberBox(symbol, blank, None if with_unit else parse_text(escape(unit)))


def _tick_boxes(asked: AskedPart, question: str, label: str, blanks: Blanks) -> tuple[TickBox, ...]:
    boxes = []
    for option in asked.options:
        text = parse_text(option.text)
        description = f"{option.letter}: {to_speech(text)}"
        blank = Blank(RegionKind.OPTION, _TICK_SIDE, _TICK_SIDE, description, label, option.letter, question)
        boxes.append(TickBox(blanks.add(blank), text))
    return tuple(boxes)


def _across(options: tuple[TickBox, ...], width: float) -> int:
    """How many options share a row: all of them if they fit, else as many as make the rows even."""
    if not options:
        return 0
    widest = _FONT_SIZE * max(line_width(each.text) for each in options) + _BEFORE_OPTION + _AFTER_OPTION
    most = max(1, min(5, int(width // widest)))
    rows = -(-len(options) // most)
    return min(most, 4) if rows == 1 and len(options) < 4 else -(-len(options) // rows)
