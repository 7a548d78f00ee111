"""The students of a class, from whatever list the instructor has."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from axialis.errors import AxialisError, Place
from axialis.tables import Row, Table, TableOptions, read_tables
from axialis.tables.cells import cleaned, folded, shown
from axialis.tables.people import EMAIL_ADDRESS, People, find_people, names_people

MAX_STUDENTS = 20_000
MAX_ID_LENGTH = 200
MAX_NAME_LENGTH = 300
ROUNDED_ID = re.compile(r"(\d)(?:[.,](\d+))?E\+(\d\d)", re.IGNORECASE)
_STAFF = {"teacher", "instructor", "ta", "teachingassistant", "noneditingteacher", "observer", "designer"}


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()  # the login, the email and other ids: submissions may give any of them
    # Empty if the roster gives none. It is among the identifiers above too, so it adds nothing to equality.
    email: str = field(default="", compare=False)

    @property
    def is_spare(self) -> bool:
        """Whether this is a numbered copy with no name, which anybody may have been handed."""
        return not (self.name or self.aliases) and bool(re.fullmatch(r"C\d{3,}", self.id))


def first_address(identifiers: Iterable[str]) -> str:
    """The first of these that has the form of an email address, if any has."""
    return next(filter(EMAIL_ADDRESS.fullmatch, identifiers), "")


@dataclass(frozen=True)
class LeftOut:
    """A row of a roster that gets no sheet."""

    place: Place
    who: str
    reason: str

    def __str__(self) -> str:
        return f"{self.place}: left out '{self.who}', {self.reason}."


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    remarks: tuple[str, ...] = ()  # for the user: what was guessed
    left_out: tuple[LeftOut, ...] = ()

    @property
    def notes(self) -> tuple[str, ...]:
        return (*self.remarks, *map(str, self.left_out))


def typed_student(student_id: str, name: str, email: str) -> Student:
    """A student who is in no roster."""
    student_id, name, email = (cleaned(" ".join(each.split())) for each in (student_id, name, email))
    if not student_id:
        raise AxialisError("Type the student's id, as your gradebook has it.")
    if email and not EMAIL_ADDRESS.fullmatch(email):
        raise AxialisError(f"'{shown(email)}' is not an email address.")
    aliases = [email] if email not in ("", student_id) else []
    return _checked(student_id, name, aliases, email or first_address([student_id]), AxialisError)


def read_roster(path: Path, options: TableOptions | None = None) -> Roster:
    """The students in the file's order. Each one's id is the most telling identifier that their row has."""
    options = options or TableOptions()
    tables = read_tables(path, lambda heading: names_people(heading, options), options)
    table = max(tables, key=lambda sheet: any(names_people(cell, options) for cell in sheet.header.cells))
    people = find_people(table, options)
    if not people.identifiers:
        found = shown(", ".join(filter(None, table.header.cells)), 200)
        raise table.place(table.header).error(
            f"no column holds student ids. The headings are: {found}. "
            "Call one 'student_id', or name it with --id-column."
        )
    notes = [*table.notes]
    if len(tables) > 1:
        notes.append(f"Only {table.name} was read. Choose another with --sheet.")

    students: dict[str, tuple[Student, Row]] = {}
    left_out = []
    for row in table.rows:
        if people.is_furniture(row) or folded(row[people.role]) in _STAFF or _is_remark(row, people):
            if identifiers := people.identifiers_in(row):
                who = shown(people.name_in(row) or identifiers[0])
                left_out.append(LeftOut(table.place(row), who, "not a student"))
            continue
        student = _student(table, row, people, options)
        if student.id in students:
            first = students[student.id][1].line
            message = f"duplicate student id '{shown(student.id)}'; it is also on line {first}."
            raise table.place(row).error(message)
        students[student.id] = student, row
    if not 0 < len(students) <= MAX_STUDENTS:
        count = f"more than {MAX_STUDENTS:,}" if students else "no"
        raise table.place(table.header).error(f"there are {count} students below this header.")
    return Roster(tuple(student for student, _ in students.values()), tuple(notes), tuple(left_out))


def _is_remark(row: Row, people: People) -> bool:
    """A footer such as 'Total: 31 students', alone in its row where an id should be."""
    cells = list(filter(None, row.cells))
    if len(cells) != 1 or people.name_in(row):
        return False
    return not folded(cells[0]) or bool(
        people.names and re.search(r"[^\W\d]{3}.*\s|\s.*[^\W\d]{3}", cells[0][:200])
    )


def _student(table: Table, row: Row, people: People, options: TableOptions) -> Student:
    identifiers, name, place = people.identifiers_in(row), people.name_in(row), table.place(row)
    if not identifiers or (options.id_column and not row[people.identifiers[0]]):
        heading = shown(table.header[people.identifiers[0]])
        raise place.error(f"'{shown(name) or 'this row'}' has no id in the column '{heading}'.")
    student_id, *aliases = identifiers
    if rounded := ROUNDED_ID.fullmatch(student_id):
        student_id = rounded[1] + (rounded[2] or "")
        if len(student_id) != int(rounded[3]) + 1:
            raise place.error(
                f"a spreadsheet has rounded this id to {rounded[0]}, and its digits are lost. "
                "Export the roster again and do not save it from Excel, or choose another --id-column."
            )
    email = first_address([*(str(row[n]) for n in people.emails), *identifiers])
    return _checked(student_id, name, aliases, email, place.error)


def _checked(
    student_id: str, name: str, aliases: list[str], email: str, error: Callable[[str], AxialisError]
) -> Student:
    if len(student_id) > MAX_ID_LENGTH or len(name) > MAX_NAME_LENGTH:
        raise error(f"an id may have {MAX_ID_LENGTH} characters, and a name {MAX_NAME_LENGTH}.")
    if re.search(r"[\0-\x1f\x7f]", student_id):
        raise error(f"the id '{shown(student_id)}' holds a line break or another control character.")
    return Student(student_id, re.sub(r"[\0-\x1f\x7f-\x9f]", "", name), tuple(aliases), email)
