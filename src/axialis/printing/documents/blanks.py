"""The parts of a problem on a sheet, and the blanks in which a student answers them."""

from dataclasses import dataclass

from axialis.exams.record import IssuedProblem
from axialis.exams.scheme import Part
from axialis.exams.sheet_layout import RegionKind
from axialis.grading.rules import percent
from axialis.markup import Math, Operator, Text, escape, parse_math, parse_text, row
from axialis.markup.speech import to_speech
from axialis.printing.documents.content import points_in_words

LINK_PREFIX = "axialis-blank:"

_SIZES = {
    RegionKind.ANSWER: (112.0, 28.0),
    RegionKind.NAME: (190.0, 28.0),
    RegionKind.ID: (112.0, 28.0),
}
_ROOM_FOR_UNIT = 38.0


@dataclass(frozen=True)
class Blank:
    """An empty outline. An engine puts `link` round it, by which the finished PDF tells where it fell."""

    index: int
    kind: RegionKind
    width: float
    height: float
    description: str  # for a screen reader
    label: str = ""  # of its part
    option: str = ""

    @property
    def link(self) -> str:
        return f"{LINK_PREFIX}{self.index}"


class Blanks:
    """Numbers the blanks of one sheet."""

    def __init__(self) -> None:
        self.made: list[Blank] = []

    def add(self, kind: RegionKind, description: str, label: str = "", *, wider: float = 0) -> Blank:
        """The next blank, in the usual size of its kind."""
        width, height = _SIZES[kind]
        self.made.append(Blank(len(self.made), kind, width + wider, height, description, label))
        return self.made[-1]


@dataclass(frozen=True)
class SheetPart:
    letter: str  # "(a)"
    ask: Text  # with its points and tolerance, where they are its own
    symbol: Math  # with its equals sign
    blank: Blank
    unit: Text | None  # None if the student must write it


def sheet_parts(problem: IssuedProblem, usual_tolerance: float, blanks: Blanks) -> tuple[SheetPart, ...]:
    """Each part as it is asked, with new blanks for it."""
    rules, unequal = problem.rules, len({part.points for part in problem.parts}) > 1

    def printed(part: Part) -> SheetPart:
        answer, tolerance = problem.variant.answers[part.answer], rules.tolerance_of(part.answer)
        unit = answer.key.unit.label
        notes = [points_in_words(part.points)] if unequal else []
        notes += [f"±{percent(tolerance)}"] if tolerance != usual_tolerance else []
        notes += ["with its unit"] if rules.unit_required and unit else []
        ask = parse_text(f"{answer.ask} [{'; '.join(notes)}]" if notes else answer.ask)
        unit_words = f", in {unit}" if unit and not rules.unit_required else ""
        blank = blanks.add(
            RegionKind.ANSWER,
            f"{part.label}: {to_speech(ask)}{unit_words}",
            part.label,
            wider=_ROOM_FOR_UNIT if rules.unit_required else 0,
        )
        symbol = row(parse_math(answer.symbol), Operator("="))
        beside = None if rules.unit_required else parse_text(escape(unit))
        return SheetPart(f"({part.label[-1]})", ask, symbol, blank, beside)

    return tuple(map(printed, problem.parts))
