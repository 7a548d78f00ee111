"""The names of an issued exam's files, and names for students' ids that suit every file system."""

import hashlib
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import Path

SHEETS, SOLUTIONS, FEEDBACK_FOLDER = "sheets", "solutions", "feedback"  # folders with a file for each student
RECORD_NAME, PRINT_PDF, KEY_PDF, KEY_CSV = "exam.json", "print.pdf", "key.pdf", "key.csv"
GRADES_NAME, LOG_NAME, REVIEW_NAME = "grades.csv", "grading-log.csv", "review.csv"
REPORT_NAME, LAST_RUN_NAME = "report.html", "marks.json"
RESULTS = (GRADES_NAME, LOG_NAME, LAST_RUN_NAME, REPORT_NAME, FEEDBACK_FOLDER)  # of every run of grading

_ORDINARY = re.compile(r"\w([\w.@+ -]*[\w@+-])?")
_RESERVED = re.compile(r"(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)
_MAX_BYTES = 100


def file_stems(student_ids: Iterable[str]) -> dict[str, str]:
    """Each id's file name without its suffix. Ordinary ids are unchanged; the rest end in '~' and a hash.

    Give the ids in the order of issue: adding one at the end then renames nobody.
    """
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for student_id in dict.fromkeys(student_ids):
        as_compared = unicodedata.normalize("NFKC", student_id).upper().casefold()
        fits = len(student_id.encode(errors="replace")) <= _MAX_BYTES
        if fits and _ORDINARY.fullmatch(student_id) and not _RESERVED.match(student_id):
            ordinary = as_compared not in taken
            taken.add(as_compared)
        else:
            ordinary = False
        stems[student_id] = student_id if ordinary else _with_hash(student_id)
    return stems


def numbered_names(stem: str) -> Iterator[str]:
    """'stem', 'stem-2', 'stem-3' and so on, from which to take the first that is free."""
    return (f"{stem}-{n}" if n > 1 else stem for n in count(1))


def _with_hash(student_id: str) -> str:
    readable = re.sub(r"[^\w@+-]+", "_", student_id).strip("_-")[:24] or "id"
    return f"{readable}~{hashlib.sha256(student_id.encode(errors='surrogatepass')).hexdigest()[:12]}"


def path_from(folder: Path, path: Path) -> Path:
    """The path as it is stored in an exam's folder, so that the whole course can be moved."""
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve()))
    except ValueError:  # on another Windows drive
        return path.resolve()


def seen_from_here(path: Path) -> Path:
    """The path from the working folder, if it lies within that."""
    path = path.resolve()
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
