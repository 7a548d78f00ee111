"""How each LMS heads a column of grades."""

import re
from dataclasses import dataclass

from axialis.tables import Table
from axialis.tables.cells import folded
from axialis.tables.people import People

_MAXIMUM = r"(?P<maximum>\d[\d.,]*)"


@dataclass(frozen=True)
class System:
    name: str
    grade_heading: re.Pattern[str]  # with the group `title`, and `maximum` if the heading states it
    new_heading: str
    new_column_advice: str
    upload: str


CANVAS = System(
    "Canvas",
    re.compile(r"(?P<title>.+) \(\d+\)"),
    "{title}",
    "Canvas will offer to create the assignment.",
    "Grades > Import",
)
MOODLE = System(
    "Moodle",
    re.compile(r"(?:[^:]{1,30}: )?(?P<title>.+) \((?:Real|Punkte|Brut|Reale|Punten|Reëel|Rzeczywista)\)"),
    "{title}",
    "When you import it, map it to a grade item whose maximum is {maximum}.",
    "Grades > Import > CSV file; identify users by email address or ID number",
)
BLACKBOARD = System(
    "Blackboard",
    re.compile(rf"(?P<title>.+?) ?(?:\[\D*{_MAXIMUM}[^\]]*\] ?)?\|\d+"),
    "{title} [Total Pts: {maximum} Score]",
    "Blackboard makes a new column a text column worth no points, so create it there and export again.",
    "Grade Center > Work Offline > Upload",
)
BRIGHTSPACE = System(
    "Brightspace",
    re.compile(rf"(?P<title>.+) Points Grade(?: <(?:[^>]*?MaxPoints:{_MAXIMUM})?[^>]*>)?"),
    "{title} Points Grade <Numeric MaxPoints:{maximum}>",
    "Tick 'Create new grade item' when you import it.",
    "Grades > Enter Grades > Import",
)
PLAIN = System("plain table", re.compile(r"(?P<title>.+)"), "{title}", "", "")


def recognise(table: Table, people: People) -> System:
    headings = table.header.cells
    words = set(map(folded, headings))
    if people.canvas:
        return CANVAS
    if people.hash_marks:
        return BRIGHTSPACE
    if words & {"lastaccess", "availability"} or any(map(BLACKBOARD.grade_heading.fullmatch, headings)):
        return BLACKBOARD
    if "idnumber" in words or any(map(MOODLE.grade_heading.fullmatch, headings)):
        return MOODLE
    return PLAIN


def new_heading(system: System, title: str, maximum: str) -> str:
    title = " ".join(title.split())
    if system is CANVAS:  # it drops a column that looks like one of its totals
        title = re.sub(r"(?i)((?:current|final).*)\b(?:score|points|grade)s?", r"\1Marks", title)
        title = re.sub(r"\((\d+)\)$", r"\1", title)  # and would take this for an assignment's id
    return system.new_heading.format(title=title, maximum=maximum)
