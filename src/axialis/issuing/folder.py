"""The folder of an issued exam.

The record is written before any sheet, and whatever it outdates is removed before that. So a file that exists
is whole and current, and a run that was stopped at any point resumes by making those that are missing.
"""

import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import count
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams import file_names as names
from axialis.exams.file_names import RECORD_NAME, SHEETS, SOLUTIONS, file_stems
from axialis.exams.record import Record
from axialis.exams.record_file import read_record, write_record
from axialis.files.atomic import PARTIAL_SUFFIX
from axialis.issuing.reissuing import keys_to_reprint_for
from axialis.submissions.attempts import DATABASE_NAME
from axialis.submissions.blank import RESPONSES_NAME

_OF_THE_CLASS = (names.PRINT_PDF, names.KEY_PDF, names.KEY_CSV)
_OF_THE_ANSWERS = (RESPONSES_NAME, *names.RESULTS)
_LOCK_NAME = ".lock"


@contextmanager
def locked(folder: Path, say: Callable[[str], None]) -> Iterator[None]:
    """Wait for any other run in this folder. SQLite's lock is portable, and dies with its process."""
    if folder.exists() and not folder.is_dir():
        raise AxialisError(f"{folder} is a file. Name a folder with --out.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / _LOCK_NAME).touch()
    with closing(sqlite3.connect(folder / _LOCK_NAME, timeout=0.5, isolation_level=None)) as lock:
        for attempt in count():
            try:
                lock.execute("PRAGMA journal_mode = OFF")
                lock.execute("BEGIN EXCLUSIVE")
                break
            except sqlite3.Error as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise AxialisError(f"Cannot lock {folder / _LOCK_NAME}: {error}.") from error
                if attempt == 0:
                    say(f"Waiting for another run in {folder} to finish.")
        _remove_leftovers(folder)
        yield


def _remove_leftovers(folder: Path) -> None:
    """A run that was killed may have left a hidden, unfinished file."""
    patterns = [f".{name}.*" for name in (RECORD_NAME, RESPONSES_NAME, *_OF_THE_CLASS)]
    for pattern in (*patterns, f"{SHEETS}/.*", f"{SOLUTIONS}/.*"):
        for path in folder.glob(pattern + PARTIAL_SUFFIX):
            with suppress(OSError):
                path.unlink()


def is_missing(path: Path) -> bool:
    """An empty file counts as missing."""
    return not path.is_file() or path.stat().st_size == 0


def issued_in(folder: Path, *, force: bool) -> Record | None:
    """The folder's record, if it has one. Sheets without a record are refused unless `force` is given."""
    if (folder / RECORD_NAME).exists():
        return read_record(folder)
    found = [name for name in _OF_THE_CLASS if (folder / name).exists()]
    found += [name for name in (SHEETS, SOLUTIONS) if any((folder / name).glob("*.pdf"))]
    if found and not force:
        raise AxialisError(
            f"{folder} has {', '.join(found)} but no {RECORD_NAME} to say what was issued. "
            "Choose another --out, or give --force to write over them."
        )
    return None


def replace_record(folder: Path, issued: Record | None, record: Record, notes: list[str]) -> None:
    """Write the record, once whatever it outdates is removed or set aside."""
    if record == issued:
        return
    if issued:
        _keep_superseded(folder, issued, record, notes)
    outdated = list(_outdated(issued, record))
    if outdated or not issued or list(issued.sheets) != list(record.sheets):
        outdated += _OF_THE_CLASS
    for name in outdated:
        (folder / name).unlink(missing_ok=True)
    write_record(record, folder)


def _outdated(issued: Record | None, record: Record) -> Iterator[str]:
    stems = file_stems(record.sheets)
    old_stems = file_stems(issued.sheets) if issued else {}
    alike = (
        issued is not None
        and not keys_to_reprint_for(issued.settings, record.settings)
        and (issued.templates, issued.stylesheet) == (record.templates, record.stylesheet)
    )
    for student_id in old_stems | stems:
        old, new = issued.sheets.get(student_id) if issued else None, record.sheets.get(student_id)
        same = alike and old and new and (old.student.name, old.variants) == (new.student.name, new.variants)
        same = same and old_stems[student_id] == stems[student_id]
        for stem in filter(None, {old_stems.get(student_id), stems.get(student_id)}):
            if not same:
                yield f"{SOLUTIONS}/{stem}.pdf"
            if not (same and issued and issued.fillable == record.fillable):
                yield f"{SHEETS}/{stem}.pdf"


def _keep_superseded(folder: Path, issued: Record, record: Record, notes: list[str]) -> None:
    """Sheets that were handed out must stay gradable, and their answers must not meet the new key."""
    pairs = [(sheet, record.sheets.get(student_id)) for student_id, sheet in issued.sheets.items()]
    if all(new and new.variants == old.variants for old, new in pairs):
        return
    redrawn = any(new and new.stamp != old.stamp for old, new in pairs) or not any(new for _, new in pairs)
    if redrawn and (folder / DATABASE_NAME).exists():
        raise AxialisError(
            f"{folder / DATABASE_NAME} holds students' attempts at the issued problems, so these cannot be "
            "drawn again. Choose another --out, or move that file away."
        )
    kept = next(path for number in count(1) if not (path := folder / f"superseded-{number}").exists())
    kept.mkdir()
    copied = [name for name in (RECORD_NAME, names.REVIEW_NAME) if (folder / name).exists()]
    for name in copied:
        shutil.copy2(folder / name, kept)
    moved = [name for name in _OF_THE_ANSWERS if redrawn and (folder / name).exists()]
    for name in moved:
        (folder / name).rename(kept / name)
    notes.append(f"The earlier issue is kept in {kept}: {', '.join(copied + moved)}.")
