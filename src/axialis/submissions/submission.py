"""One row or one file, and what became of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from axialis.exams.record import Sheet
from axialis.exams.roster import Student
from axialis.submissions.scans.findings import Flaw
from axialis.submissions.scans.scripts import ScannedAnswer

Repeats = Literal["last", "first", "best"]  # which of a student's submissions or attempts counts


class Outcome(StrEnum):
    GRADED = "graded"
    REPEATED = "repeated"  # another submission of the student counts instead
    HELD = "not counted"  # all that the student sent to the server was too late, or came after the key
    UNKNOWN = "unknown student"
    UNREADABLE = "unreadable"
    EMPTY = "empty"  # a row with no answers: the student is absent, not given zero
    IGNORED = "ignored"  # an LMS's receipt, say


@dataclass(frozen=True)
class Typed:
    """One answer as it was handed in."""

    text: str
    doubt: str = ""  # why a person must look at it, whatever it says
    unit: str = ""  # the one that its column's heading asks for
    comma_table: bool = False  # its table was saved with decimal commas
    scan: ScannedAnswer | None = None  # where it is on paper; `text` is then the likeliest reading
    weight: float = 1.0  # the share of its credit that it keeps, being late
    earlier: tuple[Mapping[str, "Typed"], ...] = ()  # past states of its problem's boxes, which may earn more

    @property
    def is_empty(self) -> bool:
        """Whether the box plainly holds nothing, or its page was not handed in."""
        return not (self.text or self.doubt) or bool(self.scan and self.scan.flaw is Flaw.PAGE_MISSING)


@dataclass(frozen=True)
class Submission:
    source: str  # "responses.csv, line 4"
    outcome: Outcome
    student: Student | None = None
    answers: Mapping[str, Typed] = field(default_factory=dict)  # by label, for each box that it has
    remark: str = ""
    claimed: str = ""  # who it says it is from, if they are unknown or the sheet is a spare
    writer: Student | None = None  # of a spare sheet, if the submission leaves no doubt
    table: str = ""  # the one that it is a row of
    unordered: str = ""  # why it cannot be put in order among the student's other rows, and what to do
    pages_unread: bool = False  # a PDF whose pages may hold answers that its form does not
    sheet: Sheet | None = None  # if the student wrote on a copy of another's
    listed_by_page: bool = False  # a file of scans whose pages have rows of their own in the review


@dataclass
class Intake:
    """Everything that was handed in, earliest first."""

    submissions: list[Submission] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
