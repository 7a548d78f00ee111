"""What became of every scanned page, and the script that each student's pages make."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from axialis.exams.record import Sheet
from axialis.exams.roster import Student
from axialis.exams.sheet_layout import Rect, RegionKind
from axialis.submissions.scans.findings import Flaw, FormField, Reading


@dataclass(frozen=True)
class ScannedAnswer:
    kind: RegionKind
    page_number: int  # in the sheet
    paper: str  # what a decision is tied to: the same for another scan or another reading of this paper
    crop: Path | None = None  # a JPEG of the box; None if the page is missing or disputed
    page: Path | None = None  # a JPEG of the whole page, upright
    place: Rect | None = None  # of the box on that picture, in shares of its width and height
    readings: tuple[Reading, ...] = ()  # the likeliest first; for a choice, the letters that are marked
    flaw: Flaw | None = None
    form: FormField | None = None  # what was typed there, if the page is of a fillable sheet


class Fate(StrEnum):
    PLACED = "placed"
    WORKING = "working"  # a loose page that a person gave to a student
    TWICE = "scanned twice"
    BLANK = "blank"
    DISMISSED = "dismissed"  # by a person, or by their choosing its rival
    DISPUTED = "disputed"  # one of several different papers with one code
    MISSENT = "handed in by another"
    UNIDENTIFIED = "unidentified"
    OTHER_EXAM = "of another exam"
    OTHER_ISSUE = "of another issue"  # of this exam, but issued afresh since, or from another folder
    DAMAGED = "damaged"

    @property
    def needs_a_person(self) -> bool:
        return self not in (Fate.PLACED, Fate.WORKING, Fate.TWICE, Fate.BLANK, Fate.DISMISSED)


@dataclass(frozen=True)
class Verdict:
    """What a person decided about a page. With no student and no dismissal: use it as its code says."""

    student: Student | None = None
    page_number: int | None = None  # with a student, None means loose working
    dismissed: bool = False

    @property
    def text(self) -> str:
        """As it is written in review.csv, under `corrected_answer`."""
        if self.student is None:
            return "dismiss" if self.dismissed else "use"
        return self.student.id + (f" page {self.page_number}" if self.page_number else "")


@dataclass(frozen=True)
class ScannedPage:
    id: str
    source: str  # "scans.pdf, page 12"
    fate: Fate
    picture: Path | None  # None if it is damaged
    remark: str = ""
    student: Student | None = None  # whose sheet it is of; for an unidentified page, a suggestion
    page_number: int | None = None  # in that sheet; likewise
    file: str = ""  # the digest of its file
    upload: str = ""  # the path of that file, if an LMS has named its sender in it

    @property
    def looks_like_working(self) -> bool:
        """Whether it is a loose page that follows a student's, and fills no gap in their sheet."""
        return self.fate is Fate.UNIDENTIFIED and self.student is not None and self.page_number is None

    @property
    def reference(self) -> str:
        """The `ref` of its row in review.csv."""
        return page_reference(self.id)


def page_reference(page_id: str) -> str:
    """Marked as a whole submission's is, since it is about no one part."""
    return f"r1-sp{page_id}"


@dataclass(frozen=True)
class Script:
    """One sheet's scanned pages."""

    sheet: Sheet  # under the name of another student, if a person has said that they wrote on a copy of it
    length: int  # the pages that it was printed with
    pages: Mapping[int, ScannedPage]  # by number
    disputed: Mapping[int, Sequence[ScannedPage]]  # the rival papers, by number
    working: Sequence[ScannedPage]
    answers: Mapping[str, ScannedAnswer]  # by label
    identity: Sequence[ScannedAnswer] = ()  # the name and the id that are written on a spare sheet

    @property
    def missing(self) -> list[int]:
        return [n for n in range(1, self.length + 1) if n not in self.pages and n not in self.disputed]


@dataclass(frozen=True)
class Scans:
    pages: Sequence[ScannedPage] = ()  # every one, in the order of scanning
    scripts: Mapping[str, Script] = field(default_factory=dict)  # by the id on their sheets
