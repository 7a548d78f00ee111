"""A student's sheet. Nothing in it holds an answer or the seed."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from axialis.exams.dates import zone_text
from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.scheme import points_in_words, points_text
from axialis.exams.settings import ExamSettings
from axialis.exams.sheet_layout import MILLIMETRE, RegionKind
from axialis.markup import Text, parse_text
from axialis.markup.decimal_comma import in_exam_style
from axialis.phrases import counted
from axialis.printing.documents.blanks import (
    BOX_HEIGHT,
    BOX_WIDTH,
    Blank,
    Blanks,
    SheetPart,
    asks_only_numbers,
    sheet_parts,
)
from axialis.printing.documents.content import (
    NO_BREAK_SPACE,
    PAPERS,
    Name,
    Paper,
    Picture,
    fitted,
    running_head,
)
from axialis.printing.documents.handout import Handout
from axialis.printing.documents.qr_code import qr_code
from axialis.problems.parts import Kind

COVER_FROM = 3  # problems; a shorter sheet starts on its first page
MARGIN = round(22 * MILLIMETRE, 2)  # clear of the corner codes

_TALLEST_FIGURE = 340.0
_NAME_WIDTH = 190.0
_COMPACT_SCALE, _TIGHT_SCALE = 0.85, 0.7  # of a figure, whose labels are then 8 or 6.7 pt
_COMPACT_PAGES_PER_PROBLEM = 3 / 5
_PARTS_BESIDE_FIGURE = 235.0  # the width that they need
_LARGEST_QR_CODE = 130.0
_LITTLE_TEXT = 300  # characters
_PROBLEMS_PER_TABLE = 9
_BULLETS = ("- ", "* ", "• ")
_SIGNS = (
    "Signs: tension and elongation are positive, compression and shortening negative, "
    "unless a part says otherwise."
)
_TENSION_AND_COMPRESSION = " You may write (T) or (C) in place of the sign of a force or stress."


@dataclass(frozen=True)
class Instruction:
    text: Text
    listed: bool  # it has a bullet


@dataclass(frozen=True)
class OnlineCheck:
    address: Name
    link: str
    code: str
    terms: str  # how often, and until when
    qr_code: Picture


@dataclass(frozen=True)
class SheetProblem:
    number: int
    points: str
    statement: Text
    figure: Picture | None
    beside: bool  # whether the parts stand beside the figure
    across: int  # how many parts share a row, each with its box under its words; 0 for boxes beside them
    lead: str  # over the parts
    parts: tuple[SheetPart, ...]
    working: bool  # whether the rest of its page is left for working


@dataclass(frozen=True)
class SheetDocument:
    kind: ClassVar[str] = "sheet"

    paper: Paper
    margin: float
    title: str  # of the PDF
    exam: str
    course: str
    date: str
    version: str
    name: Name
    id: Name
    name_blank: Blank | None  # on a spare sheet, as is the next
    id_blank: Blank | None
    head_left: str
    head_right: Name
    foot: Name
    cover: bool
    airy: bool  # a cover with little on it, which can afford wide gaps
    compact: bool
    instructions: tuple[Instruction, ...]
    check: OnlineCheck | None
    marks: tuple[tuple[tuple[str, str], ...], ...]  # tables, of columns, each with a heading and points
    problems: tuple[SheetProblem, ...]
    blanks: tuple[Blank, ...]  # all of them, each at its `index`

    @property
    def most_pages(self) -> float:
        """How many it should take. One that takes more is described again, as `tight`."""
        return math.ceil(_COMPACT_PAGES_PER_PROBLEM * len(self.problems)) if self.compact else math.inf


def describe_sheet(handout: Handout, *, tight: bool = False) -> SheetDocument:
    """What this student's sheet says. `tight` gives smaller figures."""
    record, sheet, problems = handout.record, handout.sheet, handout.problems
    settings, student = record.settings, sheet.student
    paper, compact, blanks = PAPERS[settings.paper], settings.layout == "compact", Blanks()
    tolerances = Counter(
        each.rules.tolerance_of(name)
        for each in problems
        for name, part in each.variant.parts.items()
        if part.box
    )
    usual = settings.tolerance
    if tolerances and usual not in tolerances:
        usual = tolerances.most_common(1)[0][0]
    name_blank = id_blank = None
    if not student.name:
        name_blank = blanks.add(Blank(RegionKind.NAME, _NAME_WIDTH, BOX_HEIGHT, "Your name"))
    if student.is_spare:
        id_blank = blanks.add(Blank(RegionKind.ID, BOX_WIDTH, BOX_HEIGHT, "Your student ID"))
    width = paper.width - 2 * MARGIN
    scale = _TIGHT_SCALE if tight else _COMPACT_SCALE if compact else 1.0
    figures = (
        fitted(each, min(width, scale * each.width), scale * _TALLEST_FIGURE) if each else None
        for each in handout.figures
    )
    printed = tuple(
        _problem(problem, figure, usual, blanks, width, compact=compact)
        for problem, figure in zip(problems, figures, strict=True)
    )
    rules = [_how_to_answer(record, problems)]
    if tolerances:
        rules += _rules_for_numbers(problems, usual, tolerance_varies=len(tolerances) > 1)
    version = f"Version {sheet.version}" if sheet.version else ""
    return SheetDocument(
        paper=paper,
        margin=MARGIN,
        title=f"{settings.title}: {student.id}",
        exam=settings.title,
        course=settings.course,
        date=settings.date,
        version=version,
        name=Name(student.name),
        id=Name(student.id),
        name_blank=name_blank,
        id_blank=id_blank,
        head_left=running_head(settings.course, settings.title),
        head_right=Name(running_head(student.name)),
        foot=Name(" · ".join(filter(None, (f"ID {student.id}", version)))),
        cover=len(problems) >= COVER_FROM and not compact,
        airy=not settings.check_url and len(settings.title + settings.instructions) < _LITTLE_TEXT,
        compact=compact,
        instructions=(
            *map(_instruction, settings.paragraphs),
            *(
                Instruction(parse_text(in_exam_style(rule, settings.decimal_mark)), listed=True)
                for rule in rules
            ),
        ),
        check=_online_check(settings, sheet, _kinds(problems)),
        marks=_marks(problems, record.maximum(sheet), settings.decimal_mark),
        problems=printed,
        blanks=tuple(blanks.made),
    )


def _instruction(paragraph: str) -> Instruction:
    listed = paragraph.startswith(_BULLETS)
    return Instruction(parse_text(paragraph[2:] if listed else paragraph), listed)


def _marks(
    problems: Sequence[IssuedProblem], total: float, decimal_mark: str
) -> tuple[tuple[tuple[str, str], ...], ...]:
    def column(heading: str, points: float) -> tuple[str, str]:
        return heading, in_exam_style(points_text(points), decimal_mark)

    columns = [column(str(problem.number), problem.points) for problem in problems]
    tables = [columns[n : n + _PROBLEMS_PER_TABLE] for n in range(0, len(columns), _PROBLEMS_PER_TABLE)]
    tables[-1].append(column("Total", total))
    return tuple(map(tuple, tables))


def _problem(
    problem: IssuedProblem,
    figure: Picture | None,
    usual_tolerance: float,
    blanks: Blanks,
    width: float,
    *,
    compact: bool,
) -> SheetProblem:
    variant, only_numbers = problem.variant, asks_only_numbers(problem)
    beside = compact and only_numbers and figure is not None and _fits_beside(figure, problem, width)
    return SheetProblem(
        number=problem.number,
        points=in_exam_style(points_in_words(problem.points, NO_BREAK_SPACE), problem.rules.decimal_mark),
        statement=parse_text(variant.statement),
        figure=figure,
        beside=beside,
        across=1 if beside else 2 if compact and only_numbers and len(problem.parts) not in (1, 3) else 0,
        lead="Find" if only_numbers else "",
        parts=sheet_parts(problem, usual_tolerance, blanks, width),
        working=bool(variant.answers) and not compact,
    )


def _fits_beside(figure: Picture, problem: IssuedProblem, width: float) -> bool:
    """There each part takes a line more, which only a tall figure repays."""
    return figure.width + _PARTS_BESIDE_FIGURE <= width and figure.height > 26 * len(problem.parts)


def _kinds(problems: Sequence[IssuedProblem]) -> set[Kind]:
    return {part.kind for problem in problems for part in problem.variant.parts.values()}


def _how_to_answer(record: Record, problems: Sequence[IssuedProblem]) -> str:
    kinds = _kinds(problems)
    own_numbers = not record.settings.versions and any(problem.variant.givens for problem in problems)
    verb = "Type" if record.fillable else "Write"
    sentences = {
        "Your numbers are your own.": own_numbers,
        f"{verb} each final answer in its box.": Kind.NUMBER in kinds,
        "Where a part has options, tick exactly one.": Kind.CHOICE in kinds,
        "A choice earns all or nothing.": kinds >= {Kind.CHOICE, Kind.NUMBER},
        "Where a part has a frame, keep your answer inside it.": Kind.BY_HAND in kinds,
        "Then save this file and hand it in. Do not print it to a new PDF.": record.fillable,
        "Do your working on separate paper.": record.settings.layout == "compact" and Kind.NUMBER in kinds,
        "The parts of a problem count equally, unless their points are shown.": any(
            len(each.parts) > 1 and len({part.points for part in each.parts}) == 1 for each in problems
        ),
    }
    return " ".join(sentence for sentence, applies in sentences.items() if applies)


def _rules_for_numbers(
    problems: Sequence[IssuedProblem], usual: float, *, tolerance_varies: bool
) -> list[str]:
    signed = any(part.box and part.box.signed for each in problems for part in each.variant.parts.values())
    rules = replace(problems[0].rules, tolerance=usual, tolerances={})
    return [
        _SIGNS + (_TENSION_AND_COMPRESSION if signed else ""),
        " ".join(rules.sentences(tolerance_varies=tolerance_varies)),
    ]


def _online_check(settings: ExamSettings, sheet: Sheet, kinds: set[Kind]) -> OnlineCheck | None:
    if not settings.check_url:
        return None
    link = f"{settings.check_url}/s/{sheet.code}"
    terms = f"You have {counted(settings.attempts, 'attempt')} at each part"
    if settings.attempts > 1 and Kind.CHOICE in kinds:
        terms += " (a choice may have fewer)"
    if deadline := settings.deadline:
        terms += f", until {deadline:%H:%M} ({zone_text(deadline)}) on {deadline.day}\xa0{deadline:%B %Y}"
    picture = fitted(qr_code(link), _LARGEST_QR_CODE, _LARGEST_QR_CODE)
    return OnlineCheck(Name(settings.check_url), link, sheet.printed_code, f"{terms}.", picture)
