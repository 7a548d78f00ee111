"""Which rows of a roster are not enrolled students."""

import re
from dataclasses import dataclass
from enum import StrEnum

from axialis.errors import Place
from axialis.phrases import some_of
from axialis.tables import Row, Table
from axialis.tables.cells import folded, shown
from axialis.tables.people import People

_STUDENT_ROLE = re.compile(
    r"(?!studentview|studentassist)(student|studier|etudiant|estud|alum|learner|teilnehm)"
)
_STAFF_ROLE = re.compile(
    r"ta(enrollment)?$|[gu]ta$|.*(teach|instruct|assist|tutor|observ|design|lectur|profes|grader|marker|manag"
    r"|admin|staff|faculty|guest|audit|mentor|builder|creator|librar|studentview|trainer|dozent|enseign|docent)"
)
_GONE = re.compile(
    r".*(drop|withdr|inactiv|suspend|delet|cancel|conclud|waitlist|waiting|audit|expired|removed|disabled|reject"
    r"|transferredout|unavailable|abgemeldet|exmatrik|warteliste|desinscri|abandon|retirad)"
    r"|(not|un|de|dis)(enrol|regist|current|activ|attend)|(no|n|false|0|nein|non|d|w|wd|wl|dr|dd|left|baja)$"
)
_ENROLLED = re.compile(
    r".*(enrol|regist|activ|aktiv|current|attend|invited|angemeldet|inscri|confirm|added|submi|student)"
    r"|(yes|y|true|1|ja|oui|ok|e|re|rw|)$"
)


class Ground(StrEnum):
    STAFF = "not a student"
    NOT_ENROLLED = "not enrolled"
    PRETEND = "the LMS's test student"
    NOT_A_PERSON = "not about a student"  # a footer, say


@dataclass(frozen=True)
class LeftOut:
    """A row of the roster that gets no sheet."""

    place: Place
    id: str
    name: str
    ground: Ground
    heading: str = ""  # of the column that says so, if one does
    cell: str = ""

    @property
    def who(self) -> str:
        return shown(self.name or self.id)

    @property
    def reason(self) -> str:
        """'not enrolled (Status: Dropped)'."""
        return (
            f"{self.ground} ({shown(self.heading)}: {shown(self.cell)})" if self.cell else self.ground.value
        )

    def __str__(self) -> str:
        return f"{self.place}: left out '{self.who}', {self.reason}."


def left_out(table: Table, row: Row, people: People) -> LeftOut | None:
    """Why the row is not an enrolled student's, unless it is."""
    column = None
    if people.is_not_a_student(row):
        ground = Ground.PRETEND
    elif _is_remark(row, people):
        ground = Ground.NOT_A_PERSON
    elif _is_staff(row[people.role]):
        ground, column = Ground.STAFF, people.role
    elif gone := [n for n in people.statuses if _GONE.match(folded(row[n]))]:
        ground, column = Ground.NOT_ENROLLED, gone[0]
    else:
        return None
    who = next(iter(people.identifiers_in(row)), ""), people.name_in(row)
    return LeftOut(table.place(row), *who, ground, table.header[column], row[column])


def about_strange_states(table: Table, people: People) -> list[str]:
    """A note for each column of roles or states that tells students apart in words that we do not know."""
    notes = []
    for n in (*people.statuses, *([] if people.role is None else [people.role])):
        known = (_STUDENT_ROLE, _STAFF_ROLE) if n == people.role else (_GONE, _ENROLLED)
        cells = dict.fromkeys(row[n] for row in table.rows if row[n])
        strange = [
            f"'{shown(cell)}'" for cell in cells if not any(each.match(folded(cell)) for each in known)
        ]
        if strange and len(cells) > 1:
            notes.append(
                f"{table.name}: those whose '{shown(table.header[n])}' is {some_of(strange, 5)} were "
                "taken to be enrolled students. Delete the rows of any who are not."
            )
    return notes


def _is_staff(cell: str) -> bool:
    """Moodle lists all of a person's roles, and a student who also assists still sits the exam."""
    roles = [folded(role) for role in re.split("[,;]", cell)]
    return any(map(_STAFF_ROLE.match, roles)) and not any(map(_STUDENT_ROLE.match, roles))


def _is_remark(row: Row, people: People) -> bool:
    """A footer such as 'Total: 31 students', alone in its row where an id should be."""
    cells = list(filter(None, row.cells))
    if len(cells) != 1 or people.name_in(row):
        return False
    return not folded(cells[0]) or bool(
        people.names and re.search(r"[^\W\d]{3}.*\s|\s.*[^\W\d]{3}", cells[0][:200])
    )
