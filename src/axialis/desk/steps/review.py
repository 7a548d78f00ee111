"""Step 4: the answers that need a person, one at a time. static/review.js is the other half."""

import json
from collections import Counter
from typing import Any

from flask import Blueprint, Response, abort, jsonify, request

from axialis import figures
from axialis.desk.answers import shown_answer
from axialis.desk.context import desk, exam_folder, page
from axialis.desk.marks import open_class
from axialis.exams.matching import described
from axialis.results.result import BLANK, PartResult, StudentResult
from axialis.results.review.deciding import ENTERED, OpenClass
from axialis.results.review.rows import OPEN

screen = Blueprint("review", __name__)

_CONFLICT = (
    "This answer was changed elsewhere meanwhile, so your entry was not saved. It is shown as it is now. "
    "Press ↓ to leave it so, or Esc to decide it yourself."
)


@screen.get("/review")
def show() -> Response:
    """The empty screen, which its script fills."""
    exam_folder()
    return page("review.html")


@screen.get("/review/answers")
def answers() -> Response:
    """The answers to show, grouped by part."""
    scope, student_id = request.args.get("scope", "waiting"), request.args.get("student", "")

    def is_wanted(result: StudentResult, part: PartResult) -> bool:
        if scope == "all":
            return bool(student_id) or not result.absent
        return (
            part.awaits_review if scope == "waiting" else part.decision.is_made or bool(part.decision.comment)
        )

    with desk().files:
        marks = open_class(exam_folder())
        results = marks.graded.results
        chosen = [result for result in results if student_id in ("", result.sheet.student.id)]
        shown = [
            _described(marks, each, part) for each in chosen for part in each.parts if is_wanted(each, part)
        ]
        comments = Counter(part.decision.comment for each in results for part in each.parts)
        others = len(marks.open_references())
        return jsonify(
            answers=sorted(shown, key=lambda each: each["order"]),
            waiting=_waiting(marks),
            students=[(each.sheet.student.id, described(each.sheet.student)) for each in results],
            comments=[text for text, _ in comments.most_common() if text],
            blank=BLANK,
            elsewhere=f"Pages or files that need you first: {others:,}." if others else "",
        )


@screen.post("/review/decide")
def decide() -> tuple[Response, int]:
    """The reply holds the problem's answers as they now stand, and is sent once review.csv is on disk."""
    marks, form = open_class(exam_folder()), request.form
    student_id, label = form.get("student", ""), form.get("part", "")
    result, part = marks.answer(student_id, label)
    conflict = form.get("seen") != _version(marks, result, part)
    if not conflict:
        entries = {column: form.get(column, "") for column in ENTERED}
        if "ticks" in form:
            entries["rubric"] = "+".join(form["ticks"].split()) or "none"
        result = marks.decide_answer(student_id, label, entries)
    parts = [each for each in result.parts if each.problem.number == part.problem.number]
    now = {"answers": [_described(marks, result, each) for each in parts], "waiting": _waiting(marks)}
    return (jsonify(now | {"error": _CONFLICT}), 409) if conflict else (jsonify(now), 200)


@screen.get("/review/sketch.png")
def model_sketch() -> Response:
    """What a part that is marked by hand should show, with this student's numbers."""
    with desk().files:
        _, part = open_class(exam_folder()).answer(
            request.args.get("student", ""), request.args.get("part", "")
        )
    variant = part.problem.variant
    with desk().drawing:
        sketch = variant.parts[part.part.answer].sketch or abort(404)
        picture = figures.to_png(figures.model_sketch(variant, sketch) or abort(404))
    return Response(picture, mimetype="image/png", headers={"Cache-Control": "private, max-age=600"})


def _waiting(marks: OpenClass) -> int:
    return sum(row["state"] == OPEN and bool(row.get("part")) for row in marks.graded.review.rows)


def _version(marks: OpenClass, result: StudentResult, part: PartResult) -> str:
    """Changes with the answer, and with whatever is entered about it."""
    return json.dumps([part.reference, *marks.entries(result, part).values()])


def _described(marks: OpenClass, result: StudentResult, part: PartResult) -> dict[str, Any]:
    entries, version = marks.entries(result, part), _version(marks, result, part)
    return shown_answer(result, part) | {"entries": entries, "version": version}
