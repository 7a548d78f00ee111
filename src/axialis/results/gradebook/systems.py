"""How each LMS heads a column of grades."""

import re
import unicodedata
from dataclasses import dataclass

from axialis.tables import Table
from axialis.tables.cells import folded
from axialis.tables.people import People

_MAXIMUM = r"(?P<maximum>\d[\d.,]*)"

_WORKSHEET = {
    "maximumgrade",
    "bestwertung",
    "notemaximale",
    "calificacionmaxima",
    "notamaxima",
    "votomassimo",
}
# Canvas drops a column whose heading holds the name of one of its totals.
_CANVAS_TOTAL = re.compile(r"(current|final|override)(\s+)(?:score|points|grade|status)s?", re.IGNORECASE)


@dataclass(frozen=True)
class System:
    name: str
    grade_heading: re.Pattern[str]  # with the group `title`, and `maximum` if the heading states it
    new_heading: str
    new_column_advice: str
    upload: str  # the steps, with {heading} for the filled column and {identifier} for how to match users

    def grade_column(self, heading: str) -> re.Match[str] | None:
        """The heading's parts, if it is that of a column of grades."""
        return self.grade_heading.fullmatch(unicodedata.normalize("NFKC", heading))


CANVAS = System(
    "Canvas",
    re.compile(r"(?P<title>.+) \(\d+\)"),
    "{title}",
    "Canvas will offer to create the assignment.",
    "Grades > Import. Canvas takes every column of the file, so fill a fresh export each time.",
)
MOODLE = System(
    "Moodle",
    re.compile(
        r"(?:[^:]{1,30}: )?(?P<title>.+) \((?:Real|Punkte|Brut|Reale|Punten|Reëel|Rzeczywista)\)",
        re.IGNORECASE,
    ),
    "{title}",
    "Its grade item needs a maximum of {maximum}.",
    "Grades > Import > CSV file. Identify users by mapping from {identifier} to the same. Under 'Grade item "
    "mappings', map '{heading}' to its grade item: left at 'Ignore', nothing is imported, and Moodle still "
    "reports success. After a regrade, fill a fresh export, since Moodle refuses one that is older than "
    "its marks.",
)
MOODLE_WORKSHEET = System(
    "Moodle",
    re.compile(r"(?!)"),
    "{title}",
    "",
    "the assignment > Submissions > Upload grading worksheet. After a regrade, fill a fresh worksheet, since "
    "Moodle passes over marks that have changed since the download.",
)
BLACKBOARD = System(
    "Blackboard",
    re.compile(rf"(?P<title>.+?) ?(?:\[\D*{_MAXIMUM}[^\]]*\] ?)?\|\d+"),
    "{title} [Total Pts: {maximum} Score]",
    "Blackboard makes a new column a text column worth no points, so create it there and export again.",
    "Grade Center > Work Offline > Upload. Tick only '{heading}'.",
)
BRIGHTSPACE = System(
    "Brightspace",
    re.compile(rf"(?P<title>.+) Points Grade(?: <(?:[^>]*?MaxPoints:{_MAXIMUM})?[^>]*>)?", re.IGNORECASE),
    "{title} Points Grade <Numeric MaxPoints:{maximum}>",
    "Tick 'Create new grade item' when you import it.",
    "Grades > Enter Grades > Import. It takes every column of the file, so fill a fresh export each time.",
)
PLAIN = System("plain table", re.compile(r"(?P<title>.+)"), "{title}", "", "")


def worksheet_maximum(table: Table) -> int | None:
    """In a Moodle assignment's grading worksheet, the column of maxima. The grades are just before it."""
    return next((n for n, cell in enumerate(table.header.cells) if n and folded(cell) in _WORKSHEET), None)


def recognise(table: Table, people: People) -> System:
    """The LMS that the export came from, judging by its headings."""
    headings = table.header.cells
    words = set(map(folded, headings))
    if worksheet_maximum(table):
        return MOODLE_WORKSHEET
    if {"identifier", "grade", "scale"} <= words:
        raise table.place(table.header).error(
            "this assignment is graded on a scale, which takes no points. In its settings, set the grade's "
            "type to Point, and download the worksheet again."
        )
    if people.canvas:
        return CANVAS
    if people.hash_marks:
        return BRIGHTSPACE
    if words & {"lastaccess", "availability"} or any(map(BLACKBOARD.grade_column, headings)):
        return BLACKBOARD
    if words & {"idnumber", "lastdownloadedfromthiscourse"} or any(map(MOODLE.grade_column, headings)):
        return MOODLE
    return PLAIN


def new_heading(system: System, title: str, maximum: str) -> str:
    """The heading of a column that is added."""
    title = " ".join(title.split())
    if system is CANVAS:
        title = re.sub(r"\((\d+)\)$", r"\1", title)  # it would take this for an assignment's id
    return kept_heading(system, system.new_heading.format(title=title, maximum=maximum))


def kept_heading(system: System, heading: str) -> str:
    """A heading that the LMS will not drop. Canvas knows an assignment by its id, and keeps its name."""
    return _CANVAS_TOTAL.sub(r"\1\2Marks", heading) if system is CANVAS else heading
