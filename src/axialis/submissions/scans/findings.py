"""What was found on a scanned page. It is kept in the exam's folder, so that no page is examined twice."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from axialis.exams.sheet_layout import PageCode, Rect, RegionKind


@dataclass(frozen=True)
class Reading:
    text: str
    confidence: float  # from 0 to 1


class Flaw(StrEnum):
    """Why a person must look at a box, whatever it was read as."""

    MISPLACED = "misplaced"
    BLANK = "blank"
    FAINT = "faint"
    STRUCK_OUT = "struck out"
    SPILLING = "spilling"
    STRAY_MARK = "stray mark"
    LIGHTER_MARK = "lighter mark"
    NOT_READ = "not read"
    SEVERAL_TICKS = "several ticks"
    UNCLEAR_TICK = "unclear tick"
    BY_HAND = "by hand"
    PLACED_BY_HAND = "placed by hand"
    PAGE_MISSING = "page missing"
    PAGE_DISPUTED = "page disputed"


ADVICE = {
    Flaw.MISPLACED: "The box's outline was not found where it should be. Look at the page.",
    Flaw.BLANK: "The box looks blank, but faint pencil can.",
    Flaw.FAINT: "The writing is too faint to be read safely.",
    Flaw.STRUCK_OUT: "Something may be struck out or written over.",
    Flaw.SPILLING: "There is writing outside the box, which may change the answer.",
    Flaw.STRAY_MARK: "The reading does not account for every mark, such as a point or a minus sign.",
    Flaw.LIGHTER_MARK: "There is a fainter mark beside the writing, which was not read.",
    Flaw.NOT_READ: "No reader is installed. The extra 'scan' adds one.",
    Flaw.SEVERAL_TICKS: "More than one option is marked, or a tick was changed.",
    Flaw.UNCLEAR_TICK: "The mark is not a plain tick.",
    Flaw.BY_HAND: "This part is marked by hand.",
    Flaw.PLACED_BY_HAND: "The page was placed by hand, so its boxes were not read.",
    Flaw.PAGE_MISSING: "The page with this part is missing. Find it, scan it and grade again.",
    Flaw.PAGE_DISPUTED: (
        "There are different papers for this page. "
        "Choose one in their own rows, or under Collect at the desk."
    ),
}


@dataclass(frozen=True)
class FoundBox:
    """One part's place to write: its answer box, all its tick boxes, or its area."""

    kind: RegionKind
    label: str
    place: Rect  # on the page's picture, in shares of its width and height
    flaw: Flaw | None = None
    readings: tuple[Reading, ...] = ()  # the likeliest first
    written_beside: bool = False  # then a wider picture is kept too


class PageKind(StrEnum):
    SHEET = "sheet"  # a page of a sheet of this exam
    FOREIGN = "foreign"  # it has corner codes that the record does not know
    BLANK = "blank"
    LOOSE = "loose"  # it has writing, and no code
    DAMAGED = "damaged"


@dataclass(frozen=True)
class FoundPage:
    id: str  # a digest of its pixels, which names its pictures
    number: int  # in its file, from 1
    kind: PageKind
    code: PageCode | None = None  # on a blank or loose page, the one that shows through from the other side
    boxes: tuple[FoundBox, ...] = ()
    same_as: str = ""  # the id of an earlier scan of the same paper
    fault: str = ""  # of a damaged page
    compared: bool = True  # with the sheet's own PDF, to find writing beside the boxes


class FormField(NamedTuple):
    text: str
    doubt: str


@dataclass
class ScanFile:
    """One file of scans."""

    digest: str
    source: str  # for the user
    paths: list[str]  # of each copy within its folder or zip, where an LMS may have named the sender
    length: int  # in pages
    pages: list[FoundPage] = field(default_factory=list)
    reader: str = ""  # a digest of the model that read its boxes
    form: dict[str, FormField] = field(default_factory=dict)  # by label, if it is a fillable sheet

    def where(self, page: FoundPage) -> str:
        return f"{self.source}, page {page.number}" if self.length > 1 else self.source
