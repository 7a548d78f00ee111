"""A student's sheet. Nothing that is passed to the page holds an answer or the seed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import pydyf

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.scheme import Part
from axialis.exams.settings import ExamSettings
from axialis.figures import Drawing, problem_figure
from axialis.grading.rules import percent
from axialis.markup import parse_text, to_plain
from axialis.printing.answer_box import INDENT, AnswerBox, answer_box, part_row
from axialis.printing.form_fields import Field, add_fields
from axialis.printing.furniture import PAPERS, RunningHeads, marks_table
from axialis.printing.rendering import Rendered, points_in_words, points_number, read_css, render

COVER_FROM = 3  # problems; a shorter sheet starts on its first page

_PROBLEMS_PER_TABLE = 10
_LONGEST_HEAD = 100  # characters
_SIGNS = (
    "Signs: tension and elongation are positive, compression and shortening negative, "
    "unless a part says otherwise."
)
_TENSION_AND_COMPRESSION = " You may write (T) or (C) in place of the sign of a force or stress."


@dataclass(frozen=True)
class _Box:
    label: str
    letter: str
    ask: str  # with its points and tolerance, where they are its own
    unit: str
    frame: AnswerBox
    row: Drawing | None


@dataclass(frozen=True)
class _Question:
    number: int
    points: float
    statement: str
    figure: Drawing | None
    boxes: list[_Box]
    equal_parts: bool


def render_sheet(record: Record, sheet: Sheet) -> Rendered:
    settings, problems = record.settings, record.problems(sheet)
    paper, student = PAPERS[settings.paper], sheet.student
    exam = " · ".join(filter(None, (settings.course, settings.title)))
    heads = RunningHeads(_shortened(exam), _shortened(student.name), f"ID {student.id}", paper)
    tolerances = Counter(each.rules.tolerance_of(part.answer) for each in problems for part in each.parts)
    usual = settings.tolerance if settings.tolerance in tolerances else tolerances.most_common(1)[0][0]
    rules = replace(problems[0].rules, tolerance=usual, tolerances={})
    questions = [_question(problem, usual, paper.text_width) for problem in problems]
    answers = [answer for problem in problems for answer in problem.variant.answers.values()]
    context = {
        "course": settings.course,
        "title": settings.title,
        "date": settings.date,
        "student": student,
        "heads": heads,
        "cover": len(problems) >= COVER_FROM,
        "marks": _marks(problems, record.maximum(sheet)),
        "instructions": settings.paragraphs,
        "rules": [
            _how_to_answer(questions, fillable=record.fillable),
            _SIGNS + (_TENSION_AND_COMPRESSION if any(answer.signed for answer in answers) else ""),
            " ".join(rules.sentences(tolerance_varies=len(tolerances) > 1)),
        ],
        "width": paper.text_width,
        "indent": INDENT,
        "check": _check(settings, sheet),
        "questions": questions,
    }

    def finish(document: Any, pdf: Any) -> None:
        pdf.info["AxialisSheet"] = pydyf.String(sheet.stamp)
        if record.fillable:
            boxes = (box for question in questions for box in question.boxes)
            add_fields(
                document, pdf, [Field(box.label, _describe(box), box.frame) for box in boxes], sheet.stamp
            )

    more_css = "" if heads.fit else read_css("running-heads")
    return render("sheet", settings.paper, context, more_css=more_css, finish=finish, margins=heads.on_page)


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_HEAD else text[:_LONGEST_HEAD] + "…"


def _marks(problems: Sequence[IssuedProblem], total: float) -> list[Drawing]:
    columns = [(str(problem.number), points_number(problem.points)) for problem in problems]
    groups = [columns[n : n + _PROBLEMS_PER_TABLE] for n in range(0, len(columns), _PROBLEMS_PER_TABLE)]
    groups[-1].append(("Total", points_number(total)))
    return [marks_table(tuple(group)) for group in groups]


def _question(problem: IssuedProblem, usual_tolerance: float, width: float) -> _Question:
    variant, rules = problem.variant, problem.rules
    unequal = len({part.points for part in problem.parts}) > 1

    def box(part: Part) -> _Box:
        answer, tolerance = variant.answers[part.answer], rules.tolerance_of(part.answer)
        letter, unit = f"({part.label[-1]})", answer.key.unit.label
        notes = [points_in_words(part.points)] if unequal else []
        notes += [f"±{percent(tolerance)}"] if tolerance != usual_tolerance else []
        notes += ["with its unit"] if rules.unit_required and unit else []
        ask = f"{answer.ask} [{'; '.join(notes)}]" if notes else answer.ask
        frame = answer_box(answer.symbol, unit, room_for_unit=rules.unit_required)
        return _Box(part.label, letter, ask, unit, frame, part_row(letter, ask, frame, width))

    boxes = [box(part) for part in problem.parts]
    equal_parts = len(boxes) > 1 and not unequal
    return _Question(
        problem.number, problem.points, variant.statement, problem_figure(variant), boxes, equal_parts
    )


def _how_to_answer(questions: list[_Question], *, fillable: bool) -> str:
    text = "Your numbers are your own. " + (
        "Type each final answer in its box, then save this file and hand it in. Do not print it to a new PDF."
        if fillable
        else "Write each final answer in its box."
    )
    if any(each.equal_parts for each in questions):
        text += " The parts of a problem count equally, unless their points are shown."
    return text


def _describe(box: _Box) -> str:
    return f"{box.label}: {to_plain(parse_text(box.ask))}" + (f", in {box.unit}" if box.unit else "")


def _check(settings: ExamSettings, sheet: Sheet) -> dict[str, Any] | None:
    if not settings.check_url:
        return None
    from axialis.printing.qr_code import qr_code

    link, deadline = f"{settings.check_url}/s/{sheet.code}", settings.deadline
    closes = ""
    if deadline:
        offset = f"{deadline:%z}"[:5]
        zone = "UTC" if offset == "+0000" else f"UTC{offset[:3]}:{offset[3:]}".replace("-", "−")
        closes = f"{deadline:%H:%M} ({zone}) on {deadline.day} {deadline:%B %Y}"
    return {
        "address": settings.check_url,
        "link": link,
        "code": sheet.printed_code,
        "qr_code": qr_code(link),
        "attempts": settings.attempts,
        "closes": closes,
    }
