"""A student's sheet. Nothing in it holds an answer or the seed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.settings import ExamSettings
from axialis.exams.sheet_layout import MILLIMETRE, RegionKind
from axialis.figures import problem_figure
from axialis.markup import Text, parse_text
from axialis.printing.documents.blanks import Blank, Blanks, SheetPart, sheet_parts
from axialis.printing.documents.content import (
    PAPERS,
    Name,
    Paper,
    Picture,
    fitted,
    points_in_words,
    points_number,
    running_head,
)
from axialis.printing.documents.qr_code import qr_code

COVER_FROM = 3  # problems; a shorter sheet starts on its first page
MARGIN = round(22 * MILLIMETRE, 2)  # clear of the corner codes

_TALLEST_FIGURE = 340.0
_LARGEST_QR_CODE = 130.0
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
    parts: tuple[SheetPart, ...]


@dataclass(frozen=True)
class SheetDocument:
    kind: ClassVar[str] = "sheet"

    paper: Paper
    margin: float
    title: str  # of the PDF
    exam: str
    course: str
    date: str
    name: Name
    id: Name
    name_blank: Blank | None  # on a spare sheet, as is the next
    id_blank: Blank | None
    head_left: str
    head_right: Name
    foot: Name
    cover: bool
    compact: bool
    instructions: tuple[Instruction, ...]
    check: OnlineCheck | None
    marks: tuple[tuple[tuple[str, str], ...], ...]  # tables, of columns, each with a heading and points
    problems: tuple[SheetProblem, ...]
    blanks: tuple[Blank, ...]  # all of them, each at its `index`


def describe_sheet(record: Record, sheet: Sheet) -> SheetDocument:
    """What this student's sheet says."""
    settings, problems, student = record.settings, record.problems(sheet), sheet.student
    paper, compact, blanks = PAPERS[settings.paper], settings.layout == "compact", Blanks()
    tolerances = Counter(each.rules.tolerance_of(part.answer) for each in problems for part in each.parts)
    usual = settings.tolerance if settings.tolerance in tolerances else tolerances.most_common(1)[0][0]
    name_blank = None if student.name else blanks.add(RegionKind.NAME, "Your name")
    id_blank = blanks.add(RegionKind.ID, "Your student ID") if student.is_spare else None
    printed = tuple(_problem(problem, usual, blanks, paper.width - 2 * MARGIN) for problem in problems)
    rules = _rules(record, problems, usual, tolerance_varies=len(tolerances) > 1)
    return SheetDocument(
        paper=paper,
        margin=MARGIN,
        title=f"{settings.title}: {student.id}",
        exam=settings.title,
        course=settings.course,
        date=settings.date,
        name=Name(student.name),
        id=Name(student.id),
        name_blank=name_blank,
        id_blank=id_blank,
        head_left=running_head(settings.course, settings.title),
        head_right=Name(running_head(student.name)),
        foot=Name(f"ID {student.id}"),
        cover=len(problems) >= COVER_FROM and not compact,
        compact=compact,
        instructions=(
            *map(_instruction, settings.paragraphs),
            *(Instruction(parse_text(rule), listed=True) for rule in rules),
        ),
        check=_online_check(settings, sheet),
        marks=_marks(problems, record.maximum(sheet)),
        problems=printed,
        blanks=tuple(blanks.made),
    )


def _instruction(paragraph: str) -> Instruction:
    listed = paragraph.startswith(_BULLETS)
    return Instruction(parse_text(paragraph[2:] if listed else paragraph), listed)


def _marks(problems: Sequence[IssuedProblem], total: float) -> tuple[tuple[tuple[str, str], ...], ...]:
    columns = [(str(problem.number), points_number(problem.points)) for problem in problems]
    tables = [columns[n : n + _PROBLEMS_PER_TABLE] for n in range(0, len(columns), _PROBLEMS_PER_TABLE)]
    tables[-1].append(("Total", points_number(total)))
    return tuple(map(tuple, tables))


def _problem(problem: IssuedProblem, usual_tolerance: float, blanks: Blanks, width: float) -> SheetProblem:
    drawing = problem_figure(problem.variant)
    return SheetProblem(
        problem.number,
        points_in_words(problem.points),
        parse_text(problem.variant.statement),
        fitted(drawing, width, _TALLEST_FIGURE) if drawing else None,
        sheet_parts(problem, usual_tolerance, blanks),
    )


def _rules(
    record: Record, problems: Sequence[IssuedProblem], usual_tolerance: float, *, tolerance_varies: bool
) -> list[str]:
    how = "Your numbers are your own. " + (
        "Type each final answer in its box, then save this file and hand it in. Do not print it to a new PDF."
        if record.fillable
        else "Write each final answer in its box."
    )
    if any(len(each.parts) > 1 and len({part.points for part in each.parts}) == 1 for each in problems):
        how += " The parts of a problem count equally, unless their points are shown."
    signed = any(answer.signed for problem in problems for answer in problem.variant.answers.values())
    rules = replace(problems[0].rules, tolerance=usual_tolerance, tolerances={})
    return [
        how,
        _SIGNS + (_TENSION_AND_COMPRESSION if signed else ""),
        " ".join(rules.sentences(tolerance_varies=tolerance_varies)),
    ]


def _online_check(settings: ExamSettings, sheet: Sheet) -> OnlineCheck | None:
    if not settings.check_url:
        return None
    link = f"{settings.check_url}/s/{sheet.code}"
    terms = f"You have {settings.attempts} attempt{'s' if settings.attempts > 1 else ''} at each part"
    if deadline := settings.deadline:
        offset = f"{deadline:%z}"[:5]
        zone = "UTC" if offset == "+0000" else f"UTC{offset[:3]}:{offset[3:]}".replace("-", "−")
        terms += f", until {deadline:%H:%M} ({zone}) on {deadline.day} {deadline:%B %Y}"
    picture = fitted(qr_code(link), _LARGEST_QR_CODE, _LARGEST_QR_CODE)
    return OnlineCheck(Name(settings.check_url), link, sheet.printed_code, f"{terms}.", picture)
