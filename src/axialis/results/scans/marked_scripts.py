"""The folder of marked scripts, with the names by which an LMS gives each file to its student."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath

from axialis.exams.file_names import file_stems
from axialis.exams.matching import StudentIndex
from axialis.exams.roster import Student
from axialis.files.atomic import write_whole
from axialis.jobs.progress import Progress
from axialis.phrases import counted
from axialis.results.graded_class import GradedClass
from axialis.results.result import present
from axialis.submissions.scans.scripts import Script
from axialis.submissions.uploads import is_upload, uploaders
from axialis.tables import TableOptions, read_tables
from axialis.tables.people import find_people, names_people

SCRIPTS_FOLDER = "marked-scripts"

# Moodle numbers the students of each assignment afresh. Its worksheet has the number after a word in the
# site's language.
_PARTICIPANT = re.compile(r"[^\W\d_][^\d@]*? ([0-9]{1,12})")
_MOODLE_UPLOAD = re.compile(r"_([0-9]{1,12})_assignsubmission_")
_UNSAFE = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_LONGEST_NAME = 180  # bytes


def participants_in(worksheet: Path, index: StudentIndex, encoding: str | None) -> dict[str, str]:
    """Moodle's number for each student, by id. Empty unless the file is an assignment's grading worksheet."""
    options = TableOptions(encoding=encoding)
    table = read_tables(worksheet, lambda heading: names_people(heading, options), options)[0]
    people, numbers = find_people(table, options), {}
    if not all(_PARTICIPANT.fullmatch(row[0]) for row in table.rows):
        return {}
    for row in table.rows:
        identifiers = [each for each in people.identifiers_in(row) if each != row[0]]
        if student := index.match(identifiers, people.name_in(row)).student:
            numbers[student.id] = row[0].split()[-1]
    return numbers


def save_marked_scripts(
    folder: Path, graded: GradedClass, participants: Mapping[str, str], progress: Progress
) -> list[str]:
    """Returns notes."""
    from axialis.results.scans.marked_pages import marked_script  # pikepdf is slow to import

    scripts = graded.scans.scripts
    results = [each for each in present(graded.results) if (each.spare or each.sheet.student.id) in scripts]
    if not results:
        return ["There are no scanned pages, so there are no marked scripts."]
    index = StudentIndex(graded.record.students)
    stems, written, by_id = file_stems(graded.record.sheets), set(), 0
    for result in progress("Marked scripts", results, len(results)):
        student = result.sheet.student
        script = scripts[result.spare or student.id]
        name = _name_in_lms(student, script, participants, index)
        if not name or folder / SCRIPTS_FOLDER / name in written:
            name, by_id = f"{stems[student.id]}.pdf", by_id + 1
        written.add(path := folder / SCRIPTS_FOLDER / name)
        write_whole(path, marked_script(result, script, graded.record.settings.title))
    for path in set((folder / SCRIPTS_FOLDER).rglob("*.pdf")) - written:  # its marks may be out of date
        path.unlink()
    advice = (
        f"Named by the student's id: {counted(by_id, 'marked script')}. For Moodle's bulk upload, give the "
        "assignment's grading worksheet as --gradebook."
    )
    return [advice] if by_id else []


def _name_in_lms(
    student: Student, script: Script, participants: Mapping[str, str], index: StudentIndex
) -> str | None:
    uploads = [page.upload for page in script.pages.values() if is_upload(page.upload)]
    uploads = [each for each in uploads if uploaders(each, index) == {student}]  # never back to another
    on_roster = (each for each in (student.id, *student.aliases) if each.startswith("Participant"))
    number = (
        participants.get(student.id)
        or _first_group(map(_MOODLE_UPLOAD.search, uploads))
        or _first_group(map(_PARTICIPANT.fullmatch, on_roster))
    )
    if number:
        return (
            f"{_safe(student.name or student.id).replace('_', ' ')}_{number}_assignsubmission_file_marked.pdf"
        )
    if not uploads:
        return None
    # Canvas and Brightspace take back the names that they gave. Brightspace may have given one to a folder.
    parts = PurePosixPath(uploads[0]).parts
    start = max(n for n in range(len(parts)) if is_upload("/".join(parts[n:])))
    own = parts[start:] if len(parts) - start < 2 else (parts[start], parts[-1])
    return "/".join([*map(_safe, own[:-1]), f"{_safe(PurePosixPath(own[-1]).stem)}.pdf"])


def _first_group(matches: Iterable[re.Match[str] | None]) -> str | None:
    return next((match[1] for match in matches if match), None)


def _safe(name: str) -> str:
    shortened = _UNSAFE.sub(" ", name).encode(errors="replace")[:_LONGEST_NAME].decode(errors="ignore")
    return shortened.strip(" .~") or "script"
