"""Writing the results without losing anything that the instructor has typed into an earlier copy."""

import hashlib
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from axialis.exams.file_names import FEEDBACK_FOLDER, file_stems
from axialis.files.atomic import write_whole
from axialis.results.graded_class import GradedClass
from axialis.results.reports.html_pages import feedback_pages


def save_tables(
    folder: Path, tables: Mapping[str, bytes], digests: Mapping[str, str]
) -> tuple[dict[str, str], list[str]]:
    """`digests` are those of the tables as they were last written. Returns the new ones, and notes."""
    notes = []
    for name, content in tables.items():
        path = folder / name
        found = path.read_bytes() if path.is_file() else None
        if found == content:
            continue  # it may be open in a spreadsheet
        if found and _digest(found) != digests.get(name):
            copy = _kept(path, found)
            notes.append(
                f"{path} may have been edited, so it was kept as {copy.name}. "
                "Marks that should last go in review.csv."
            )
        write_whole(path, content, durable=True)
    return {**digests, **{name: _digest(content) for name, content in tables.items()}}, notes


def save_feedback(folder: Path, graded: GradedClass, show_key: bool) -> None:
    """Write each graded student's page."""
    stems = file_stems(graded.record.sheets)
    paths = {student_id: folder / FEEDBACK_FOLDER / f"{stem}.html" for student_id, stem in stems.items()}
    for result, page in feedback_pages(folder, graded, show_key):
        write_whole(paths.pop(result.sheet.student.id), page)
    for path in paths.values():  # an absent student's page from an earlier run would contradict grades.csv
        path.unlink(missing_ok=True)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _kept(path: Path, content: bytes) -> Path:
    copies = (path.with_name(f"{path.stem}-edited-{n}{path.suffix}") for n in count(1))
    copy = next(each for each in copies if not each.exists() or each.read_bytes() == content)
    write_whole(copy, content, durable=True)
    return copy
