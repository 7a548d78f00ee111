"""Telling scans from the other files that are handed in. The image libraries load only if there are any."""

import re
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from axialis.errors import AxialisError
from axialis.exams.record import Record
from axialis.jobs.progress import Progress
from axialis.submissions.bundles import MAX_FILE_BYTES, Member
from axialis.submissions.scans.findings import FormField, ScanFile
from axialis.submissions.scans.store import SCANNED_FOLDER, ScanStore
from axialis.submissions.submission import Submission

if TYPE_CHECKING:
    from axialis.submissions.returned_sheets import SheetReader
    from axialis.submissions.scans.importing import ScanImporter

IMAGE_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".heif", ".webp", ".bmp")

_IMAGE_START = re.compile(rb"\xff\xd8\xff|\x89PNG|II[*+]\0|MM\0[*+]|....ftyp(hei[cx]|m[is]f1)", re.DOTALL)
_NO_MARKS = (
    "This is not a PDF, and the exam was issued without the scan marks that a picture is read by. "
    "Type its answers into responses.csv."
)


def is_image(member: Member) -> bool:
    """By its name, or by its first bytes. Raises AxialisError if it cannot be opened."""
    if member.path.lower().endswith(IMAGE_SUFFIXES):
        return True
    with member.opened() as content:
        return bool(_IMAGE_START.match(content.read(16)))


class ScannedFiles:
    """The scans of one run, and those of earlier runs, which stay in the exam's folder."""

    def __init__(self, folder: Path, record: Record) -> None:
        self.positions: dict[str, int] = {}  # among the other submissions, by digest
        self._folder, self._record = folder, record
        self._has_marks = any(sheet.layouts for sheet in record.sheets.values())

    @cached_property
    def _importer(self) -> "ScanImporter":
        from axialis.submissions.scans.importing import ScanImporter

        return ScanImporter(self._folder, self._record)

    @property
    def _any_kept(self) -> bool:
        return "_importer" in vars(self) or (self._folder / SCANNED_FOLDER).is_dir()

    def stands_in_for(self, path: Path) -> bool:
        """Whether the pages of this file, which is gone, are kept."""
        return self._any_kept and self._importer.was_named(path)

    def add_image(self, member: Member, position: int) -> None:
        """Raises AxialisError, with a sentence that names no file."""
        if not self._has_marks:
            raise AxialisError(_NO_MARKS)
        self._note(self._importer.finished(member) or self._importer.add(member, {}), member, position)

    def add_pdf(self, member: Member, position: int, sheets: "SheetReader") -> Submission | None:
        """The submission of its form, unless its pages must be read. Raises as `add_image` does."""
        if self._any_kept and (file := self._importer.finished(member)):
            self._note(file, member, position)
            return None
        form = {}
        if member.size <= MAX_FILE_BYTES or not self._has_marks:
            submission = sheets.read(member.read(), member.source, member.path)
            if not (submission.pages_unread and self._has_marks):
                return submission
            form = {label: FormField(each.text, each.doubt) for label, each in submission.answers.items()}
        self._note(self._importer.add(member, form), member, position)
        return None

    def examine(self, model: Path | None, jobs: int | None, progress: Progress) -> ScanStore | None:
        """Reads whatever is new. None if the exam has no scans."""
        if not self._any_kept:
            return None
        self._importer.examine(model, jobs, progress)
        return self._importer.store if self._importer.store.files else None

    def _note(self, file: ScanFile, member: Member, position: int) -> None:
        self.positions[file.digest] = position
        if member.file and member.path == member.file.as_posix():
            self._importer.note_named(member.file)

    def close(self) -> None:
        if "_importer" in vars(self):
            self._importer.close()
