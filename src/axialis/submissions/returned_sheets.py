"""Submissions from fillable sheets. The stamp inside a PDF, not its name, says whose it is."""

from pathlib import PurePosixPath

from axialis.errors import AxialisError
from axialis.exams.matching import StudentIndex, described
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.submissions.form_fields import Form, read_form
from axialis.submissions.submission import Outcome, Submission, Typed
from axialis.submissions.uploads import uploaders

STAMP_FIELD = "axialis_sheet"
_TYPE_IT_IN = "Type its answers into responses.csv, and grade both."


class SheetReader:
    def __init__(self, record: Record, index: StudentIndex) -> None:
        self._record, self._index = record, index
        self._by_stamp = {sheet.stamp: sheet for sheet in record.sheets.values()}

    def read(self, content: bytes, source: str, path: str) -> Submission:
        senders = uploaders(path, self._index)
        try:
            form = read_form(content)
        except AxialisError as error:
            return self.unreadable(source, path, f"{error} Ask for it again.")
        stamps = [stamp for stamp in (form.stamp, *form.values.get(STAMP_FIELD, ())) if stamp]
        sheets = [self._by_stamp[stamp] for stamp in dict.fromkeys(stamps) if stamp in self._by_stamp]
        if len(sheets) != 1:
            return self.unreadable(source, path, _why_not_ours(bool(stamps), len(sheets)))

        owner = sheets[0].student
        if senders and owner not in senders:
            return self.unreadable(
                source,
                path,
                f"This is the sheet of {described(owner)}, handed in by {min(map(described, senders))}. "
                "To grade it as its owner's, rename the file.",
            )
        answers = self._answers(form, sheets[0])
        if not any(typed.text for typed in answers.values()):
            if any(label in form.values for label in answers):
                cause = "Every box is empty" + ", but the pages are written on" * form.written_on
            else:
                cause = "The PDF has no form fields: it was flattened, or was not issued with --fillable"
            remark = f"{cause}. Look at it. {_TYPE_IT_IN}"
            return Submission(source, Outcome.UNREADABLE, owner, remark=remark)
        named = self._named_in(path)
        remark = f"Named after {described(named)}, but it is this student's sheet." if named else ""
        return Submission(source, Outcome.GRADED, owner, answers, remark * (named != owner))

    def unreadable(self, source: str, path: str, remark: str) -> Submission:
        senders = uploaders(path, self._index)
        student = next(iter(senders)) if len(senders) == 1 else self._named_in(path)
        return Submission(source, Outcome.UNREADABLE, student, remark=remark)

    def _named_in(self, path: str) -> Student | None:
        sheet = self._record.sheets.get(PurePosixPath(path).stem)
        return sheet.student if sheet else None

    def _answers(self, form: Form, sheet: Sheet) -> dict[str, Typed]:
        answers = {}
        for part in self._record.parts(sheet):
            texts, doubt = form.values.get(part.label), ""
            if texts is None:
                doubt = "The PDF has lost the box for this part. Look at the page."
            elif len(texts) > 1:
                doubt = "The PDF holds several answers for this part. Look at the page."
            elif not texts and form.written_on:
                doubt = "The box is empty, but the PDF is written on outside the boxes. Look at the page."
            answers[part.label] = Typed(" | ".join(texts or ()), doubt)
        return answers


def _why_not_ours(stamped: bool, sheets: int) -> str:
    if sheets:
        return "The PDF joins the sheets of several students. Grade each student's own file."
    if stamped:
        return "This is a sheet of another exam, or one that has since been reissued."
    return f"This is not a sheet of this exam, or it was flattened by printing or scanning. {_TYPE_IT_IN}"
