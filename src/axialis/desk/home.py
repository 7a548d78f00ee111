"""The first screen: the folder's exams, and starting one."""

import re

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from axialis.desk.context import desk, page, reply
from axialis.desk.folders import EXAM_NAME, TOP, ExamFolder
from axialis.errors import AxialisError
from axialis.exams.editing import ExamDraft
from axialis.exams.file_names import LAST_RUN_NAME, file_stems, numbered_names
from axialis.exams.starter import starter_exam

screen = Blueprint("home", __name__)


@screen.get("/")
def enter() -> Response:
    """A folder with one exam opens at the step that the exam has reached."""
    exams = desk().course.exams()
    return resume(next(iter(exams))) if len(exams) == 1 else show()


@screen.get("/exams")
def show() -> Response:
    """The list of exams."""
    exams = {name: (folder, _title(folder)) for name, folder in desk().course.exams().items()}
    return page("home.html", exams=exams, root=desk().course.root.resolve())


@screen.get("/open/<name>")
def resume(name: str) -> Response:
    """Lead to the step that an exam has reached."""
    folder, step = desk().course.exams().get(name), "build"
    if folder and folder.is_issued:
        step = "collect" if (folder.issued / LAST_RUN_NAME).exists() else "issue"
    return redirect(url_for(f"{step}.show", exam=name), 303)


@screen.post("/exams")
def start() -> Response:
    """The first exam goes in the folder itself, and each further one in a subfolder named after it."""
    course, title = desk().course, request.form.get("title", "").strip()
    if not title:
        raise AxialisError("Give the exam a title.")
    name = TOP
    if course.exams():
        stem = re.sub(r"\W+", "-", title.lower())[:40].strip("-") or "exam"
        stem = file_stems([stem])[stem]
        name = next(each for each in numbered_names(stem) if not (course.root / each).exists())
    path = course.inside(course.root / ("" if name == TOP else name) / EXAM_NAME)
    draft = ExamDraft(path, starter_exam(with_problems=False))
    for key in ("title", "course", "units", "paper"):
        draft.set(key, request.form.get(key, "").strip())
    draft.check()
    draft.save()
    return reply(go=url_for("catalogue.show", exam=name))


def _title(folder: ExamFolder) -> str:
    try:
        return str(folder.draft().get("title") or folder.exam_file)
    except AxialisError as error:
        return f"Cannot be read. {error}"
