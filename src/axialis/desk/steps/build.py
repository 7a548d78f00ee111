"""Step 1: the exam's settings and problems, beside the sheet as it will print."""

import base64
import io
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

import pypdfium2
from flask import Blueprint, Response, abort, jsonify, request

from axialis.desk.context import desk, draft_as_shown, exam_folder, page, reply
from axialis.desk.steps.catalogue import offered_template
from axialis.errors import AxialisError
from axialis.exams.editing import ExamDraft
from axialis.exams.exam import Exam, Problem, load_exam
from axialis.exams.scheme import Part
from axialis.exams.settings import ExamSettings
from axialis.issuing.preview import sample_sheet
from axialis.problems.parts import AskedPart
from axialis.problems.template import Template
from axialis.submissions.page_content import PDFIUM_LOCK

screen = Blueprint("build", __name__)

# The seed is never shown, and a stylesheet is a path, which no form may name.
_SETTINGS = set(ExamSettings.model_fields) - {"format", "seed", "problems", "stylesheet"}
_PAGES_SHOWN = 24


@dataclass(frozen=True)
class Row:
    """One problem of the exam. With a fault in the exam file, only its entry is known."""

    entry: Mapping[str, Any]
    problem: Problem | None = None
    offered: Mapping[str, AskedPart] = field(default_factory=dict)  # every part of its one template

    @property
    def asked(self) -> dict[str, Part]:
        return {part.answer: part for part in self.problem.choices[0].scheme.parts} if self.problem else {}


@screen.get("/build")
def show() -> Response:
    """The settings and the problems, or the fault in the exam file."""
    draft = exam_folder().draft()
    rows, fault = [Row(entry) for entry in draft.problems], ""
    try:
        with desk().drawing:
            if rows:
                exam = load_exam(draft.path, draft.text)
                rows = [_row(row.entry, problem) for row, problem in zip(rows, exam.problems, strict=True)]
            else:
                draft.check()
    except AxialisError as error:
        fault = str(error)
    locked = exam_folder().is_issued and "unlocked" not in request.args
    return page("build.html", draft=draft, rows=rows, fault=fault, locked=locked)


def _row(entry: Mapping[str, Any], problem: Problem) -> Row:
    if len(problem.choices) > 1:
        return Row(entry, problem)
    return Row(entry, problem, Template(problem.choices[0].template.definition).draw(1, problem.units).parts)


@screen.post("/build/setting")
def set_setting() -> Response:
    """Change one key of the exam."""
    draft, key = draft_as_shown(), request.form.get("key", "")
    if key not in _SETTINGS:
        abort(400)
    draft.set(key, request.form.get("value", "").replace("\r\n", "\n").strip())
    return _saved(draft)


@screen.post("/build/add")
def add_problem() -> Response:
    """Add a template from the catalogue."""
    draft, reference = exam_folder().draft(), request.form.get("id", "")
    with desk().drawing:
        title = offered_template(reference).title
    draft.add_problem(reference)
    return _saved(draft, f"Added “{title}” as problem {len(draft.problems)}.")


@screen.post("/build/<int:index>/move")
def move_problem(index: int) -> Response:
    """Up, down or out. This is never refused, since it is how a faulty problem is got rid of."""
    draft, way = _draft_with(index), request.form.get("way")
    order = [n for n in range(len(draft.problems)) if n != index]
    position = max(index - 1, 0) if way == "up" else min(index + 1, len(order))
    if way != "out":
        order.insert(position, index)
    draft.keep_problems(order)
    draft.save()
    if way == "out":
        return reply(said=f"Removed problem {index + 1}.", version=draft.version, focus="add-problems")
    return reply(said=f"It is now problem {position + 1}.", version=draft.version, focus=f"{way}-{position}")


@screen.post("/build/<int:index>/points")
def set_points(index: int) -> Response:
    """Of a problem, or of one of its parts."""
    draft, value = _draft_with(index), request.form.get("value", "").strip()
    if not value:
        raise AxialisError("Type the points, such as 10.")
    if part := request.form.get("part"):
        draft.set_for_part(index, "points", _asked(draft, index, part), part, value)
    else:
        draft.set_for_problem(index, "points", value)
    return _saved(draft)


@screen.post("/build/<int:index>/part")
def ask_part(index: int) -> Response:
    """Ask one part of a problem, or leave it out."""
    draft, part = _draft_with(index), request.form.get("part", "")
    asked = _asked(draft, index)
    offered = list(_exam(draft).problems[index].choices[0].template.definition.parts)
    wanted = [name for name in offered if ("value" in request.form if name == part else name in asked)]
    if not wanted:
        raise AxialisError("A problem needs one part at least. Remove the problem instead.")
    draft.ask_parts(index, asked, wanted, offered)
    return _saved(draft)


@screen.post("/build/<int:index>/choices")
def ask_as_choices(index: int) -> Response:
    """Turn a numeric part into a choice, or back."""
    draft, part = _draft_with(index), request.form.get("part", "")
    draft.list_part(index, "as_choices", _asked(draft, index, part), part, listed="value" in request.form)
    return _saved(draft)


@screen.get("/build/sheet.pdf")
def sheet() -> Response:
    """A sample student's sheet."""
    with desk().drawing:
        return Response(sample_sheet(exam_folder().exam()), mimetype="application/pdf")


@screen.get("/build/sheet")
def sheet_pages() -> Response:
    """The same PDF as pictures, which every browser shows alike."""
    with desk().drawing:
        content = sample_sheet(exam_folder().exam())
    with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(content)) as document:
        pictures = [_as_picture(document[n]) for n in range(min(len(document), _PAGES_SHOWN))]
        return jsonify(pages=pictures, count=len(document))


def _as_picture(sheet_page: pypdfium2.PdfPage) -> str:
    content = io.BytesIO()
    sheet_page.render(scale=1.6, grayscale=True).to_pil().save(content, "PNG", compress_level=1)
    return f"data:image/png;base64,{base64.b64encode(content.getvalue()).decode()}"


def _draft_with(index: int) -> ExamDraft:
    draft = draft_as_shown()
    return draft if index < len(draft.problems) else abort(404)


def _exam(draft: ExamDraft) -> Exam:
    with desk().drawing:
        return load_exam(draft.path, draft.text)


def _asked(draft: ExamDraft, index: int, including: str = "") -> list[str]:
    names = [part.answer for part in _exam(draft).problems[index].choices[0].scheme.parts]
    return names if including in ("", *names) else abort(400)


def _saved(draft: ExamDraft, said: str = "") -> Response:
    with desk().drawing:
        draft.check()
    draft.save()
    return reply(said=said or f"Saved in {draft.path.name}.", version=draft.version)
