"""Reading everything that was handed in, so that each row and each file is accounted for."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from axialis.errors import AxialisError
from axialis.exams.file_names import KEY_CSV, RECORD_NAME
from axialis.exams.matching import StudentIndex
from axialis.exams.record import Record
from axialis.files.text import read_bytes
from axialis.submissions.bundles import Member, is_bundle, members_of
from axialis.submissions.response_tables.reader import ResponseReader
from axialis.submissions.scanned_files import IMAGE_SUFFIXES, ScannedFiles, is_image
from axialis.submissions.submission import Intake, Outcome, Repeats, Submission
from axialis.submissions.uploads import is_litter, is_upload, upload_order, uploaders
from axialis.tables import TableOptions
from axialis.tables.reading import MAX_BYTES

if TYPE_CHECKING:
    from axialis.submissions.returned_sheets import SheetReader

_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")


class Collector:
    """Gathers an `intake` from the server and from files, in the order in which they are added."""

    def __init__(
        self,
        record: Record,
        index: StudentIndex,
        options: TableOptions,
        columns: Mapping[str, str],
        scans: ScannedFiles,
    ) -> None:
        self.intake = Intake()
        self._key: Path | None = None
        self._record, self._index, self._scans = record, index, scans
        self._responses = ResponseReader(record, index, options, columns)

    @cached_property
    def _sheets(self) -> "SheetReader":
        from axialis.submissions.returned_sheets import SheetReader  # pikepdf is slow to import

        return SheetReader(self._record, self._index)

    def add_server(self, folder: Path, repeats: Repeats | None) -> None:
        """Add the answers that were given to `axialis serve`."""
        from axialis.submissions.server_answers import server_submissions

        self.intake.submissions += server_submissions(self._record, folder, repeats)

    def add(self, path: Path) -> None:
        """Add a table, a PDF, a picture, or a folder or zip of them."""
        if not path.exists():
            if self._scans.stands_in_for(path):
                self.intake.notes.append(f"{path} is gone, but its pages were kept when it was read.")
                return
            raise AxialisError(f"{path}: there is no such file or folder.")
        if (path / RECORD_NAME).is_file():
            raise AxialisError(
                f"{path} holds the issued exam. Name the table of responses, or the folder of returned PDFs."
            )
        # Alone, the key is a way to try the marking. With others, as from *.csv, it would fill their blanks.
        if path.name == KEY_CSV and path.with_name(RECORD_NAME).is_file():
            self._key = path
        if self._key and self.intake.submissions:
            raise AxialisError(f"{self._key} is the key, not a submission. Grade the others without it.")
        if is_bundle(path):
            self._add_bundle(path, members_of(path))
        elif _shows_pages(member := Member.on_disk(path, path.as_posix())):
            self._add_member(member, tables=False)
        else:
            self._responses.read(read_bytes(path, MAX_BYTES), str(path), self.intake)

    def _add_bundle(self, path: Path, members: Sequence[Member]) -> None:
        real = [member.path.lower() for member in members if not is_litter(member.path)]
        if not real:
            raise AxialisError(f"{path} holds no files to grade.")
        # Among returned sheets a table is some student's upload, which must not speak for the others.
        tables = not any(name.endswith((".pdf", *IMAGE_SUFFIXES)) for name in real)
        for member in sorted(members, key=lambda each: upload_order(each.path)):
            self._add_member(member, tables)

    def _add_member(self, member: Member, tables: bool) -> None:
        name, add = member.path.lower(), self.intake.submissions.append
        if is_litter(member.path):
            add(Submission(member.source, Outcome.IGNORED, remark="A file of the LMS or the system."))
            return
        try:
            if _is_pdf(member):
                if submission := self._scans.add_pdf(member, len(self.intake.submissions), self._sheets):
                    add(submission)
            elif is_image(member):
                self._scans.add_image(member, len(self.intake.submissions))
            elif not name.endswith(_TABLES):
                kind = (
                    "a zip that cannot be opened within the limits" if name.endswith(".zip") else "not a PDF"
                )
                raise AxialisError(f"This is {kind}. If it holds answers, type them into responses.csv.")
            elif tables:
                self._add_table(member.read(), member)
            else:
                raise AxialisError(
                    "A table among PDFs is not read. To grade it, name it on the command line."
                )
        except AxialisError as error:
            add(self._sheets.unreadable(member.source, member.path, str(error)))

    def _add_table(self, content: bytes, member: Member) -> None:
        """A table in a download that one student has handed in may answer for that student alone."""
        read = Intake()
        self._responses.read(content, member.source, read)
        senders = uploaders(member.path, self._index)
        if senders or is_upload(member.path):
            answered = (each for each in read.submissions if each.outcome is Outcome.GRADED)
            if any((each.writer or each.student) not in senders for each in answered):
                raise AxialisError(
                    "This table is one student's upload, and it holds answers for somebody else, so it is "
                    "not read. To grade it, name it on the command line."
                )
        self.intake.submissions += read.submissions
        self.intake.notes += read.notes


def _is_pdf(member: Member) -> bool:
    if member.path.lower().endswith(".pdf"):
        return True
    with member.opened() as content:
        return content.read(1024).lstrip().startswith(b"%PDF-")


def _shows_pages(member: Member) -> bool:
    """A pipe can be read only once, so it is taken for a table."""
    try:
        return bool(member.file and member.file.is_file()) and (_is_pdf(member) or is_image(member))
    except AxialisError as error:
        raise AxialisError(f"{member.source}: {error}") from None
