"""Submissions from fillable sheets. The stamp inside a PDF, not its name, says whose it is."""

import re
from dataclasses import replace
from pathlib import PurePosixPath

from axialis.errors import AxialisError
from axialis.exams.matching import StudentIndex, described
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.exams.sheet_layout import ID_FIELD, NAME_FIELD, STAMP_FIELD
from axialis.submissions.form_fields import Form, read_form
from axialis.submissions.page_content import boxes_drawn_in, page_text
from axialis.submissions.submission import Outcome, Submission, Typed
from axialis.submissions.uploads import uploaders

_WRITER_FIELDS = (NAME_FIELD, ID_FIELD)  # of a spare sheet
_TYPE_IT_IN = "Type its answers into responses.csv, and grade both."
_PRINTED_ID = re.compile(r"\bID\b:?\s*([^\r\n]{1,200})")


class SheetReader:
    """Reads the form of a returned PDF. What is written on its pages is noticed, but not read."""

    def __init__(self, record: Record, index: StudentIndex) -> None:
        self._record, self._index = record, index
        self._by_stamp = {sheet.stamp: sheet for sheet in record.sheets.values()}

    def read(self, content: bytes, source: str, path: str) -> Submission:
        """`source` names the file for the user, and `path` is its name in a download."""
        try:
            return self._read(content, source, path)
        except AxialisError as error:
            return self.unreadable(source, path, f"{error} Ask for it again.")

    def unreadable(self, source: str, path: str, remark: str, owner: Student | None = None) -> Submission:
        """A file that cannot be graded, under the name of whoever it seems to come from."""
        senders = uploaders(path, self._index)
        student = next(iter(senders)) if len(senders) == 1 else owner or self._named_in(path)
        return Submission(source, Outcome.UNREADABLE, student, remark=remark)

    def _read(self, content: bytes, source: str, path: str) -> Submission:
        form, senders = read_form(content), uploaders(path, self._index)
        stamps = [stamp for stamp in (form.stamp, *form.values.get(STAMP_FIELD, ())) if stamp]
        sheets = [self._by_stamp[stamp] for stamp in dict.fromkeys(stamps) if stamp in self._by_stamp]
        if len(sheets) != 1:
            owner = None if sheets else self._printed_owner(content)
            listed = self.unreadable(source, path, _why_not_ours(bool(stamps), len(sheets), owner), owner)
            return replace(listed, pages_unread=bool(sheets) or not stamps)

        owner = sheets[0].student
        if senders and owner not in senders and not owner.is_spare:
            return self.unreadable(
                source,
                path,
                f"This is the sheet of {described(owner)}, handed in by {min(map(described, senders))}. "
                "To grade it as its owner's, rename the file.",
            )
        labels = [part.label for part in self._record.parts(sheets[0])]
        boxes = {label: form.boxes[label] for label in labels if label in form.boxes}
        drawn_in = boxes_drawn_in(content, boxes) | (form.marked_over & boxes.keys())
        answers = {label: _answer(form, label, label in drawn_in) for label in labels}
        unread = any(typed.doubt for typed in answers.values())
        if not any(typed.text for typed in answers.values()):
            if any(label in form.values for label in answers):
                cause = "Every box is empty" + (", but the pages are written on" if unread else "")
            else:
                cause = "The PDF has no form fields: it was flattened, or was not issued with --fillable"
            remark = f"{cause}. Look at it. {_TYPE_IT_IN}"
            return Submission(source, Outcome.UNREADABLE, owner, remark=remark, pages_unread=unread)
        named = self._named_in(path)
        submission = Submission(source, Outcome.GRADED, owner, answers, pages_unread=unread)
        if owner.is_spare:
            name, typed_id = (" ".join(form.values.get(field, ())) for field in _WRITER_FIELDS)
            claimed = self._index.match([typed_id] if typed_id else [], name).student
            writer = next(iter(senders)) if len(senders) == 1 else claimed or named
            return replace(submission, claimed=name or typed_id, writer=writer)
        if named and named != owner:
            remark = f"Named after {described(named)}, but it is this student's sheet."
            return replace(submission, remark=remark)
        return submission

    def _named_in(self, path: str) -> Student | None:
        sheet = self._record.sheets.get(PurePosixPath(path).stem)
        return sheet.student if sheet else None

    def _printed_owner(self, content: bytes) -> Student | None:
        """The one student whose id the pages print. Ids may hold spaces, so the longest is taken."""
        owners: set[Student] = set()
        for line in _PRINTED_ID.findall(page_text(content)):
            words = line.split()
            fitting = (self._record.sheets.get(" ".join(words[:n])) for n in range(len(words), 0, -1))
            sheet: Sheet | None = next(filter(None, fitting), None)
            owners |= {sheet.student} if sheet else set()
        return owners.pop() if len(owners) == 1 else None


def _answer(form: Form, label: str, drawn_in: bool) -> Typed:
    texts, doubt = form.values.get(label), ""
    if texts is None:
        doubt = "The PDF has lost the box for this part."
    elif len(texts) > 1:
        doubt = "The PDF holds several answers for this part."
    elif drawn_in:
        doubt = "Something is written or drawn over this box, or beside it."
    elif not texts and form.written_on:
        doubt = "The box is empty, but the PDF is written on outside the boxes."
    return Typed(" | ".join(texts or ()), doubt and f"{doubt} Look at the page.")


def _why_not_ours(stamped: bool, sheets: int, printed_owner: Student | None) -> str:
    if sheets:
        return "The PDF joins the sheets of several students. Grade each student's own file."
    if stamped:
        return "This is a sheet of another exam, or one that has since been reissued."
    if printed_owner:
        return f"The pages bear the id of {described(printed_owner)}, but it was flattened. {_TYPE_IT_IN}"
    return f"This is not a sheet of this exam, or it was flattened by printing or scanning. {_TYPE_IT_IN}"
