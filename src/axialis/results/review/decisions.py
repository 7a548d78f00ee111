"""Reading what the instructor has entered in review.csv.

A row's `ref` is a hash of the sheet, the part and the answer, so a decision finds its answer whatever a
spreadsheet has done to the other cells, and lets go of an answer that has changed.
"""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from unicodedata import normalize

from axialis.errors import AxialisError, Place, too_new
from axialis.exams.file_names import REVIEW_NAME
from axialis.exams.matching import StudentIndex, described
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.exams.scheme import Part, points_text
from axialis.grading import Mark
from axialis.problems.parts import AskedPart, Kind
from axialis.results.result import BLANK, Decision
from axialis.results.review.rubrics import RUBRIC, read_ticks
from axialis.submissions.damage import spreadsheet_damage
from axialis.submissions.submission import Submission
from axialis.tables import TableOptions, read_tables
from axialis.tables.cells import folded, shown

REVIEW_FORMAT = 1
COLUMNS = (
    *("student_id", "name", "part", "typed", "cause", "out_of"),
    *("points", "corrected_answer", "comment", "state", "ref"),
)
PICTURE = "picture"  # a further column, where there are scans
_KNOWN = {folded(column): column for column in (*COLUMNS, PICTURE, RUBRIC)}
_POINTS = re.compile(r"\+?((?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d\d?)?) ?(%?)", re.ASCII)
_WHOLE = "s"  # marks the `ref` of a whole submission
_ROUNDING = 0.0051  # `out_of` is shown to two decimals


def _reference(kind: str, *contents: object) -> str:
    # It begins with a letter, so that no spreadsheet takes it for a number.
    return f"r{REVIEW_FORMAT}-{kind}{hashlib.sha256(json.dumps(contents).encode()).hexdigest()[:12]}"


def as_compared(text: str) -> str:
    """Without what saving in a spreadsheet changes: spaces, and a number's last zeros."""
    text = " ".join(text.split())
    return text.rstrip("0").rstrip(".") if re.fullmatch(r"-?\d+\.\d+", text) else text


def answer_reference(sheet: Sheet, label: str, text: str | None) -> str:
    """The `ref` of one answer. `text` is None if the student handed nothing in."""
    return _reference("", sheet.stamp, label, text and as_compared(text))


def spare_reference(sheet: Sheet) -> str:
    """The `ref` of the row that says whose a spare sheet is."""
    return _reference(_WHOLE, "spare", sheet.stamp)


def submission_reference(submission: Submission) -> str:
    """The `ref` of a row or a file that could not be graded."""
    if submission.answers:
        texts = sorted((label, as_compared(typed.text)) for label, typed in submission.answers.items())
        return _reference(_WHOLE, submission.claimed.casefold().lstrip("0"), texts)
    return _reference(_WHOLE, PurePath(submission.source).name, submission.student and submission.student.id)


@dataclass
class ReviewRow:
    place: Place
    cells: dict[str, str]  # by column; also those that the instructor has added

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    @property
    def entries(self) -> dict[str, str]:
        """What the instructor has typed here."""
        ours = {*COLUMNS, PICTURE} - {"points", "corrected_answer", "comment"}
        return {column: text for column, text in self.cells.items() if text and column not in ours}

    def is_about(self, student: Student, part: Part, index: StudentIndex) -> bool:
        """False only if the row plainly names another answer; a spreadsheet may have ruined the id."""
        named = (
            index.find([self["student_id"]])
            if self["student_id"].lstrip("0") != student.id.lstrip("0")
            else None
        )
        # The rows of a spare sheet bear the name of whoever it was last given to.
        return (named in (None, student) or student.is_spare) and folded(self["part"]) in ("", part.label)

    def credit(self, part: Part) -> float | None:
        """Points are kept as a share of `out_of`, so they follow a later change to what the part is worth."""
        if not self["points"]:
            return None
        points, out_of = (_POINTS.fullmatch(normalize("NFKC", self[name])) for name in ("points", "out_of"))
        if not points:
            damage = " A spreadsheet has changed the cell." if spreadsheet_damage(self["points"]) else ""
            message = f"points must be a number such as 2.5 or 50%, not '{shown(self['points'])}'.{damage}"
            raise self.place.error(message)
        given = float(points[1].replace(",", "."))
        most = float(out_of[1].replace(",", ".")) if out_of else part.points
        most = 100 if points[2] else part.points if abs(most - part.points) < _ROUNDING else most
        if given > most + _ROUNDING and not part.dropped:
            raise self.place.error(
                f"{shown(self['points'])} is more than the {points_text(most)} that this part is out of."
            )
        return 1.0 if given > max(most - _ROUNDING, 0) else given / most if most else 0.0


@dataclass
class Decisions:
    index: StudentIndex
    rows: list[ReviewRow] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    by_reference: dict[str, ReviewRow] = field(default_factory=dict)
    added: dict[tuple[str, str], ReviewRow] = field(default_factory=dict)  # by hand: they have no `ref` yet
    weighed: dict[str, Mapping[str, Mark]] = field(default_factory=dict)  # scanned problems, as marked so far

    def row_for(self, reference: str, student_ids: Sequence[str], part: Part) -> ReviewRow | None:
        """The row about an answer. A spare sheet's may have been added under its id or its writer's."""
        added = (self.added.get((student_id, part.label)) for student_id in student_ids)
        return next(filter(None, added), None) or self.by_reference.get(reference)

    def about(
        self, reference: str, owner: Student, writer: Student, part: Part, asked: AskedPart
    ) -> Decision:
        """What was decided about one answer on the sheet of `owner`."""
        row = self.row_for(reference, (writer.id, owner.id), part)
        if row is None:
            return Decision()
        if row.entries and not row.is_about(owner, part, self.index):
            raise row.place.error(
                f"this row's 'ref' is that of {described(writer)}, part {part.label}. "
                "If you copied the row to decide another answer, empty its 'ref'."
            )
        corrected = BLANK if folded(row["corrected_answer"]) == BLANK else row["corrected_answer"]
        credit, ticks = row.credit(part), read_ticks(row[RUBRIC], asked, row.place)
        if credit is None and ticks is not None:
            return Decision(asked.credit_for(ticks), corrected, row["comment"], ticks, by_rubric=True)
        if credit is None and asked.kind is Kind.BY_HAND and corrected == BLANK:
            credit = 0.0
        return Decision(credit, corrected, row["comment"], ticks or frozenset())

    def student_in(self, row: ReviewRow) -> Student | None:
        """The student whose id was entered as the corrected answer of a whole submission's row."""
        if not row["corrected_answer"]:
            return None
        match = self.index.match([row["corrected_answer"]])
        if match.student is None:
            raise row.place.error(match.remark)
        return match.student


def review_files(folder: Path) -> tuple[Path, ...]:
    """review.csv, and then the names under which a spreadsheet may have saved it."""
    return tuple((folder / REVIEW_NAME).with_suffix(suffix) for suffix in (".csv", ".xlsx", ".ods"))


def read_decisions(folder: Path, record: Record, index: StudentIndex) -> Decisions:
    """From review.csv, and from a workbook if it was saved as one. The later file has the last word."""
    paths = [path for path in review_files(folder) if path.exists()]
    decisions = Decisions(index)
    latest: dict[str | tuple[str, str], ReviewRow] = {}
    for path in sorted(paths, key=lambda each: each.stat().st_mtime_ns):
        if path.name != REVIEW_NAME:
            decisions.notes.append(
                f"Decisions were also read from {path}. Delete it when you are done with it."
            )
        in_file: dict[str | tuple[str, str], ReviewRow] = {}
        for row in _rows(path):
            if not row.entries and not (row["ref"] and row["typed"]):
                continue
            key = row["ref"] or _added_by_hand(row, record, index)
            first = in_file.setdefault(key, row)
            if first.entries and row.entries and first.entries != row.entries:
                raise row.place.error(
                    f"line {first.place.line} decides the same answer differently. Keep one."
                )
            if row.entries or key not in latest:
                in_file[key] = latest[key] = row
    for key, row in latest.items():
        decisions.rows.append(row)
        if isinstance(key, str):
            decisions.by_reference[key] = row
        else:
            decisions.added[key] = row
    return decisions


def _rows(path: Path) -> Iterator[ReviewRow]:
    if not path.stat().st_size:
        return
    table = read_tables(path, lambda heading: folded(heading) in _KNOWN, TableOptions())[0]
    width = max(len(row.cells) for row in (table.header, *table.rows))
    headings: list[str] = []
    for n in range(width):
        heading = _KNOWN.get(folded(table.header[n]), table.header[n])
        headings.append(heading if heading and heading not in headings else f"column {n + 1}")
    if missing := [column for column in ("student_id", "part", "points", "ref") if column not in headings]:
        raise AxialisError(
            f"{table.place(table.header)}: the column '{missing[0]}' is missing, so decisions cannot be tied "
            f"to answers. Put it back, or rename this file to start a new {REVIEW_NAME}."
        )
    for line in table.rows:
        row = ReviewRow(table.place(line), dict(zip(headings, line.cells, strict=False)))
        row.cells["ref"] = row["ref"].lower()
        if row["part"] and f"-{_WHOLE}" in row["ref"]:  # a file's row, filled in as if added by hand
            row.cells["ref"] = ""
        version = re.match(r"r(\d{1,9})-", row["ref"])
        if version and int(version[1]) > REVIEW_FORMAT:
            raise row.place.error(too_new("file", version[1], REVIEW_FORMAT))
        yield row


def _added_by_hand(row: ReviewRow, record: Record, index: StudentIndex) -> tuple[str, str]:
    match = index.match([row["student_id"]] if row["student_id"] else [], row["name"])
    if match.student is None:
        raise row.place.error(match.remark)
    labels = [part.label for part in record.parts(record.sheets[match.student.id])]
    if folded(row["part"]) not in labels:
        raise row.place.error(
            f"'{shown(row['part'])}' is not one of this student's parts: {', '.join(labels)}."
        )
    return match.student.id, folded(row["part"])
