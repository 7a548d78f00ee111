"""Step 5, Return: the report, a regrade that is seen first, the gradebook and the feedback."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from string import ascii_lowercase

from flask import Blueprint, Response, request, url_for

from axialis.desk import tasks
from axialis.desk.context import desk, draft_as_shown, exam_folder, folder_address, page, reply, start_job
from axialis.desk.folders import GRADEBOOKS
from axialis.desk.marks import last_request, open_class, results_are_current, within_reach
from axialis.desk.uploads import chosen, keep, safe_name
from axialis.errors import AxialisError
from axialis.exams.editing import ExamDraft
from axialis.exams.file_names import FEEDBACK_FOLDER
from axialis.exams.record import Record
from axialis.exams.scheme import points_text
from axialis.grading.rules import percent
from axialis.results.gradebook import Gradebook
from axialis.results.regrading import with_marking_from
from axialis.results.request import Request
from axialis.results.result import PartResult, present
from axialis.results.review.deciding import OpenClass
from axialis.results.scans.marked_scripts import SCRIPTS_FOLDER

screen = Blueprint("return", __name__)


@dataclass(frozen=True)
class PartSettings:
    """One row of the regrade form."""

    results: list[PartResult]
    names: list[str]  # by which the exam file may call this problem's parts
    name: str

    @property
    def example(self) -> PartResult:
        return self.results[0]

    @property
    def values(self) -> dict[str, str]:
        """By key of the exam file."""
        part, rules = self.example.part, self.example.problem.rules
        tolerance, drop = percent(rules.tolerance_of(part.answer)), "on" if part.dropped else ""
        return {"points": points_text(part.points), "tolerance": tolerance, "drop": drop}


@dataclass
class Regrade:
    """The exam file with the form's changes, not yet saved."""

    draft: ExamDraft
    record: Record | None = None  # None if the form changes nothing
    errors: dict[str, str] = field(default_factory=dict)  # by field


@screen.get("/return")
def show() -> Response:
    """The results, and whose marks the regrade in the address would move."""
    folder = exam_folder()
    if not folder.is_issued:
        return page("return.html", results=[])
    with desk().files:
        marks = open_class(folder)
        regrade = _regrade(marks, folder.draft(), request.args)
        return page(
            "return.html",
            draft=folder.draft(),
            marks=marks,
            results=present(marks.graded.results),
            is_current=results_are_current(folder, marks.handed_in.request),
            parts=list(_parts(marks)),
            regrade=regrade,
            changes=marks.changes_under(regrade.record) if regrade.record and not regrade.errors else None,
        )


def _parts(marks: OpenClass) -> Iterator[PartSettings]:
    by_label: dict[str, list[PartResult]] = {label: [] for label in marks.graded.record.labels}
    for result in present(marks.graded.results):
        for each in result.parts:
            by_label[each.part.label].append(each)
    for results in filter(None, by_label.values()):
        problem, part = results[0].problem, results[0].part
        templates = list(marks.graded.record.templates[problem.number - 1].values())
        longest = max(len(each.answers) for each in templates)
        names = list(templates[0].answers if len(templates) == 1 else ascii_lowercase[:longest])
        yield PartSettings(results, names, names[problem.parts.index(part)])


def _regrade(marks: OpenClass, draft: ExamDraft, typed: Mapping[str, str]) -> Regrade:
    """The fields are tried one at a time, so that an error can stand beside its own."""
    regrade = Regrade(draft)
    for part in _parts(marks) if "regrade" in typed else ():
        for key, was in part.values.items():
            name, index = f"{key}-{part.example.part.label}", part.example.problem.number - 1
            value = typed.get(name, "" if key == "drop" else was).strip()
            if value == was:
                continue
            trial = ExamDraft(draft.path, regrade.draft.text)
            try:
                if key == "drop":
                    trial.list_part(index, key, part.names, part.name, listed=bool(value))
                else:
                    trial.set_for_part(index, key, part.names, part.name, value)
                regrade.record = with_marking_from(marks.handed_in.issued, trial.path, trial.text)
                regrade.draft = trial
            except AxialisError as error:
                regrade.errors[name] = str(error)
    return regrade


@screen.post("/return/regrade")
def agree() -> Response:
    """Save the regrade that was shown, and mark again."""
    folder = exam_folder()
    regrade = _regrade(open_class(folder), draft_as_shown(), request.form)
    for message in regrade.errors.values():
        raise AxialisError(message)
    regrade.draft.save()
    asked = replace(last_request(folder), as_issued=False, exam_file=None)
    start_job("Marking again", partial(tasks.grade, folder.issued, within_reach(folder, asked)))
    return reply(job=True, go=url_for("return.show"))


def _request() -> Request:
    return within_reach(exam_folder(), last_request(exam_folder()))


@screen.post("/return/refresh")
def refresh() -> Response:
    """Write the results again, with the decisions made since."""
    return start_job(
        "Bringing the results up to date", partial(tasks.grade, exam_folder().issued, _request())
    )


@screen.post("/return/feedback")
def feedback() -> Response:
    """Start writing the feedback, or the marked scripts."""
    scripts = request.form.get("what") == "scripts"
    asked = replace(_request(), show_key="show_key" in request.form, marked_scripts=scripts)
    download = url_for("downloads.issued", name=SCRIPTS_FOLDER if scripts else FEEDBACK_FOLDER)
    return start_job(
        "Writing the feedback", partial(tasks.grade, exam_folder().issued, asked, download=download)
    )


@screen.post("/return/gradebook")
def gradebook() -> Response:
    """Start filling the export that was dropped."""
    folder, form, file = exam_folder(), request.form, chosen(request.files.getlist("files"))[0]
    path = keep(file, folder.within(GRADEBOOKS) / safe_name(file))
    wanted = Gradebook(path, form.get("column", "").strip() or None, "scale" in form, "provisional" in form)
    task = partial(
        tasks.fill_gradebook, folder.issued, _request(), wanted, folder_address("downloads.issued")
    )
    return start_job("Filling the gradebook", task)
