"""What a student sees of a homework, and what their form means."""

from collections.abc import Mapping, Sequence

from flask import abort, current_app, redirect, request, url_for
from werkzeug import Response

from axialis.exams.record import IssuedProblem, Sheet
from axialis.files.database import StorageError
from axialis.submissions.lateness import deadlines
from axialis.web.course import arrival
from axialis.web.homework import LONGEST_WRITING, REFUSALS, Homework, Phase, Receipt, phase
from axialis.web.issue import Issue
from axialis.web.pages import solution_steps
from axialis.web.part_views import SheetView
from axialis.web.site import page

_NOT_SAVED = "The server could not save these answers, and no attempt was used. Send them again in a moment."
_OTHER_SHEET = (
    "Your problems have been issued again since you opened this page. Check your answers against them."
)
_ENTER_KEY = "typed"  # the value of the form's first button, which the Enter key presses


def answers(homework: Homework, sheet: Sheet) -> Response:
    """The student's problems. A POST checks one problem if it names one, and otherwise all."""
    issue = homework.issue()
    if request.method != "POST":
        return _sheet_page(homework, issue, sheet, {}, Receipt())
    typed = _changed_answers(issue, sheet)
    if request.form.get("sheet", sheet.stamp) != sheet.stamp:
        return _sheet_page(homework, issue, sheet, typed, Receipt(), 409, _OTHER_SHEET)
    problems = _problems_to_check(issue.problems(sheet), typed)
    checked = [part.label for problem in problems for part in problem.parts]
    try:
        receipt = homework.submit(issue, sheet, typed, checked, arrival(homework))
    except StorageError as error:
        current_app.logger.error("%s", error)
        return _sheet_page(homework, issue, sheet, typed, Receipt(), 503, _NOT_SAVED)
    if receipt.unreadable or receipt.refused or receipt.kept:
        status = 409 if receipt.refused or receipt.kept else 200
        return _sheet_page(homework, issue, sheet, typed, receipt, status)
    if first := next(iter(receipt.counted or [label for label in checked if label in typed]), None):
        place = f"part-{first}"
    else:
        place = f"answers-{problems[0].number}" if problems else "unchecked"
    return redirect(url_for("sheet", code=sheet.code, _anchor=place), 303)


def solution(homework: Homework, sheet: Sheet, number: int) -> Response:
    """The worked solution of one problem, once it is released to this student."""
    issue, terms = homework.issue(), homework.store.terms(sheet.student.id)
    problems = issue.problems(sheet)
    if phase(issue, homework.store.state(), terms, arrival(homework)) is not Phase.RELEASED:
        abort(403, "Your instructor has not released the solutions yet.")
    if not 1 <= number <= len(problems):
        abort(404)
    homework.note_key_opened(sheet.student.id)
    problem = problems[number - 1]
    steps = solution_steps(problem.variant)
    return page("solution.html", settings=issue.settings, sheet=sheet, problem=problem, steps=steps)


def _field(name: str) -> str:
    return " ".join(request.form.get(name, "").split())


def _changed_answers(issue: Issue, sheet: Sheet) -> dict[str, str]:
    """A box that still holds the attempt that its page showed is no new answer: the page may be out of date.

    An empty text discards a draft.
    """
    typed = {}
    for label in (part.label for part in issue.record.parts(sheet)):
        if _field(label) not in ("", _field(f"shown-{label}")):
            typed[label] = _field(label)
        elif _field(f"draft-{label}"):
            typed[label] = ""
    return typed


def _problems_to_check(problems: Sequence[IssuedProblem], typed: Mapping[str, str]) -> list[IssuedProblem]:
    """Enter does not say which box it was pressed in, so it checks a problem only if there is no doubt."""
    pressed = request.form.get("problem", "")
    if pressed != _ENTER_KEY:
        return [each for each in problems if str(each.number) == pressed] or list(problems)
    waiting = [label for label, text in typed.items() if text]
    just_typed = [label for label in waiting if typed[label] != _field(f"draft-{label}")] or waiting
    meant = [each for each in problems if any(part.label in just_typed for part in each.parts)]
    return meant if len(meant) == 1 else []


def _sheet_page(
    homework: Homework,
    issue: Issue,
    sheet: Sheet,
    sent: Mapping[str, str],
    receipt: Receipt,
    status: int = 200,
    error: str = "",
) -> Response:
    work, now = homework.work(issue, sheet), arrival(homework)
    stage = phase(issue, homework.store.state(), work.terms, now)
    if stage is Phase.NOT_OPEN:
        return page("not_open.html", 409 if sent else 200, settings=issue.settings, sheet=sheet)
    if stage is Phase.RELEASED:
        homework.note_key_opened(sheet.student.id)
    drafts = homework.store.drafts(sheet.stamp)
    if error:  # what was not saved goes back in its box
        drafts |= {label: text for label, text in sent.items() if text}
    unchecked = {
        label: drafts[label]
        for label, standing in work.standings.items()
        if label in drafts and not standing.finished and stage is not Phase.RELEASED
    }
    return page(
        "sheet.html",
        status,
        commas=issue.settings.decimal_mark == "comma",
        view=SheetView(issue, work, stage, unchecked, receipt, sent),
        settings=issue.settings,
        repeats=issue.repeats,
        sheet=sheet,
        problems=issue.problems(sheet),
        closed=REFUSALS.get(stage, ""),
        times=deadlines(issue.settings, work.terms),
        has_choices=any(each.asked.options for each in work.standings.values()),
        longest_writing=LONGEST_WRITING,
        error=error,
    )
