"""What a second run may do to an exam that is already issued."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.exam import Exam, load_exam, read_settings, with_templates
from axialis.exams.file_names import RECORD_NAME
from axialis.exams.matching import StudentIndex
from axialis.exams.record import Record, Sheet
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.exams.settings import SCHEDULE_KEYS, ExamSettings
from axialis.files.yaml_document import parse_yaml
from axialis.issuing.records import empty_record, stylesheet_of
from axialis.phrases import some_of
from axialis.problems.catalogue.library import template_ids
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template
from axialis.results.regrading import redrawing_change
from axialis.tables.cells import shown

_FORCE = "give --force to issue it afresh, which may change everyone's problems"


def exam_to_issue(path: Path, folder: Path, *, force: bool) -> tuple[Exam, list[str]]:
    """The exam, with any note. Once it is issued, the record stands in for a lost template or picture."""
    try:
        return load_exam(path), []
    except AxialisError as error:
        if force or not (folder / RECORD_NAME).exists():
            raise
        (settings, _), issued = read_settings(path), read_record(folder)
        if redrawing_change(issued.settings, settings):
            raise
        try:
            exam = with_templates(Exam(settings, (), path), templates_as_issued(issued))
        except AxialisError:  # the fault is in the exam file, and the first message has its line
            raise error from None
        return exam, [f"The templates and pictures stay as issued, since one cannot be read now: {error}"]


def continue_exam(exam: Exam, issued: Record, folder: Path, *, update: bool, notes: list[str]) -> Exam:
    """The exam from which to draw late students. Raises unless `update` covers whatever has changed."""
    opening = f"{folder} holds an issued exam, and"
    if change := redrawing_change(issued.settings, exam.settings):
        raise AxialisError(
            f"{opening} {change[0]} since. Undo the change, choose another --out, or {_FORCE}."
        )
    changes = list(_changed_templates(issued, empty_record(exam)))
    # An upgrade of Axialis may reword a shipped template, and that is no change of the instructor's.
    if not update and (template := next((change for change, shipped in changes if not shipped), None)):
        raise AxialisError(
            f"{opening} {template} since. Give --update to go on with the templates as issued, or {_FORCE}."
        )
    if not update and (keys := _changed_keys(issued, exam)):
        raise AxialisError(
            f"{opening} the exam file has changed since: {', '.join(keys)}. Give --update to print the "
            f"sheets again with the same givens, or {_FORCE}."
        )
    exam = replace(exam, issued_edition=issued.edition)
    if issued.settings.check_url and issued.settings.deadline != exam.settings.deadline:
        notes.append("The new deadline holds from now on. Sheets printed before still show the old one.")
    if not changes:
        return exam
    notes.append(f"The templates stay as issued, although {changes[0][0]}. --force would use the new ones.")
    return with_templates(exam, templates_as_issued(issued))


def templates_as_issued(issued: Record) -> list[dict[str, Template]]:
    """Each problem's, from the record and ready to draw from."""
    return [
        {
            name: Template(parse_template(each.text, each.id, picture=each.picture))
            for name, each in problem.items()
        }
        for problem in issued.templates
    ]


def forced_exam(exam: Exam, issued: Record) -> Exam:
    """The exam to draw afresh. Under the same heading it is the same exam, and keeps its codes."""
    same = replace(exam, settings=issued.settings).edition == exam.edition
    return replace(exam, issued_edition=issued.edition) if same else exam


def keys_to_reprint_for(old: ExamSettings, new: ExamSettings) -> list[str]:
    """The settings that differ, but for those whose change outdates no printed sheet."""
    return [key for key, value in new if key not in ("format", *SCHEDULE_KEYS) and value != getattr(old, key)]


def _changed_keys(issued: Record, exam: Exam) -> list[str]:
    old, new = issued.settings, exam.settings
    keys = [f"'{key}'" for key in keys_to_reprint_for(old, new) if key != "problems"]
    if old.stylesheet == new.stylesheet and issued.stylesheet != stylesheet_of(exam, issued):
        keys.append(f"its stylesheet, {new.stylesheet}")
    for number, (before, after) in enumerate(zip(old.problems, new.problems, strict=True), 1):
        keys += [f"'{key}' of problem {number}" for key, value in after if value != getattr(before, key)]
    return keys


def _changed_templates(issued: Record, fresh: Record) -> Iterator[tuple[str, bool]]:
    """Each change in words, and whether it is to shipped templates alone."""

    def content(text: str) -> str:
        """The same whatever the comments, the indentation and the line ends."""
        return json.dumps(parse_yaml(text, "template").data)

    for number, (old, new) in enumerate(zip(issued.templates, fresh.templates, strict=True), 1):
        if set(old) != set(new):
            shipped = set(template_ids()) >= set(old) ^ set(new)
            yield f"the templates that problem {number} picks from have changed", shipped
        for name in (name for name in new if name in old):
            before, after = old[name].text, new[name].text
            if before != after and content(before) != content(after):
                yield f"the template {name} has changed", name in template_ids()
            elif len({picture.source for each in (old, new) if (picture := each[name].picture)}) > 1:
                yield f"the picture of the template {name} has changed", False


def sort_students(
    issued: Record, students: Sequence[Student], *, update: bool, notes: list[str]
) -> tuple[dict[str, Sheet], list[Student]]:
    """Everyone who has a sheet, with the roster's news of them, and those who have none yet."""
    sheets, listed = dict(issued.sheets), {student.id for student in students}
    unlisted = {each.student.id: each.student for each in sheets.values() if each.student.id not in listed}
    index = StudentIndex(list(unlisted.values()))
    late, renamed = [], []
    for student in students:
        known = sheets[student.id].student if student.id in sheets else None
        if not known:
            # A spreadsheet drops leading zeros, and an LMS may give a student a further id.
            alike = index.find([student.id, *student.aliases])
            if not (alike and alike.id in unlisted and _may_be_same_name(alike.name, student.name)):
                late.append(student)
                continue
            known = unlisted.pop(alike.id)
            notes.append(f"'{shown(student.id)}' already has a sheet as '{shown(known.id)}', and keeps it.")
        if student.name not in ("", known.name) and not update:
            renamed.append(known.id)
        aliases = dict.fromkeys((*known.aliases, student.id, *student.aliases))
        name = (student.name or known.name) if update else known.name
        others = tuple(alias for alias in aliases if alias != known.id)
        now = Student(known.id, name, others, student.email or known.email)
        sheets[known.id] = replace(sheets[known.id], student=now)
    if renamed:
        notes.append(f"The roster has another name for {some_ids(renamed)}. Give --update to print it.")
    if unlisted:
        notes.append(f"Issued earlier and not in this roster, but kept: {some_ids(list(unlisted))}.")
    return sheets, late


def _may_be_same_name(first: str, second: str) -> bool:
    words = [set(name.casefold().replace(",", " ").split()) for name in (first, second)]
    return words[0] <= words[1] or words[1] <= words[0]


def some_ids(ids: Sequence[str]) -> str:
    """The first few, safe to print."""
    return some_of([shown(each) for each in ids], 5)
