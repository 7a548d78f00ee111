"""What a screen's functions need: the desk, the exam that the address names, and the ways to answer."""

import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, cast
from urllib.parse import quote

from flask import Response, abort, current_app, g, jsonify, request, url_for
from jinja2 import Environment

from axialis.desk.folders import Course, ExamFolder
from axialis.desk.jobs import Jobs, Task
from axialis.errors import AxialisError
from axialis.exams.editing import ExamDraft
from axialis.files.templating import page_templates
from axialis.phrases import counted
from axialis.results.scans.pages import picture_cell
from axialis.tables import TableOptions
from axialis.web import pages

STEPS = {"build": "Build", "issue": "Issue", "collect": "Collect", "review": "Review", "return": "Return"}


@dataclass(frozen=True)
class Desk:
    """One running desk."""

    course: Course
    jobs: Jobs = field(default_factory=Jobs)
    files: threading.RLock = field(default_factory=threading.RLock)  # held while a request changes them
    drawing: threading.RLock = field(default_factory=threading.RLock)  # figures' caches allow one thread


def desk() -> Desk:
    """The one that is serving this request."""
    return cast(Desk, current_app.extensions["desk"])


def exam_folder() -> ExamFolder:
    """Of the exam that the address names. An unknown one is a 404."""
    if "folder" not in g:
        g.folder = desk().course.exams().get(g.exam) or abort(404)
    return cast(ExamFolder, g.folder)


def page(template: str, status: int = 200, /, **context: Any) -> Response:
    """A whole page. Within an exam, it gets the steps above it."""
    folder = g.get("folder")
    frame = {"url": url_for, "folder": folder, "step": request.blueprint, "job": desk().jobs.status}
    frame["args"] = request.args
    return Response(
        _environment().get_template(template).render(frame | context), status, mimetype="text/html"
    )


def reply(*, go: str = "", said: str = "", **more: Any) -> Response:
    """Tell the page that a form was accepted. It goes to `go`, or else shows itself afresh."""
    return jsonify(go=go, said=said, **more)


def start_job(activity: str, task: Task) -> Response:
    """Start it, and tell the page to follow its progress."""
    desk().jobs.start(activity, task)
    return reply(job=True)


def draft_as_shown() -> ExamDraft:
    """The exam file, provided that it is still the one from which the form was made."""
    draft = exam_folder().draft()
    if request.form.get("version") != draft.version:
        raise AxialisError(
            f"{draft.path.name} was changed elsewhere, so this was not saved. Reload the page."
        )
    return draft


def table_options(typed: Mapping[str, str]) -> TableOptions:
    """The fields that stand for the command's --id-column and its kin."""
    names = ("id_column", "name_column", "email_column", "sheet", "encoding")
    given: dict[str, Any] = {name: typed.get(name, "").strip() or None for name in names}
    return TableOptions(**given)


@cache
def _environment() -> Environment:
    ours, shared = Path(__file__).with_name("templates"), pages.environment()
    names = {**shared.globals, "STEPS": STEPS, "picture": picture_address}
    return page_templates(ours, pages.TEMPLATES, filters={**shared.filters, "counted": counted}, names=names)


def folder_address(endpoint: str) -> str:
    """The address to which a file's quoted name is added, for a job that has yet to choose the name."""
    return url_for(endpoint, name="-").removesuffix("-")


def picture_address(path: Path | None) -> str:
    """Of a scanned page or a crop."""
    if path is None:
        return ""
    if "pictures" not in g:  # a list of answers asks for thousands
        g.pictures = folder_address("downloads.issued")
    return f"{g.pictures}{quote(picture_cell(path))}?show"
