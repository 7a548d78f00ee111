"""Reading whatever list of students the instructor has."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from axialis.errors import Place
from axialis.exams.roster.columns import about_staff, further_ids, why_no_ids, with_header
from axialis.exams.roster.enrolment import LeftOut, about_strange_states, left_out
from axialis.exams.roster.student import ROUNDED_ID, Student, checked_student, first_address
from axialis.phrases import some_of
from axialis.tables import Row, Table, TableOptions, read_tables
from axialis.tables.cells import folded, shown
from axialis.tables.people import People, find_people, names_people

MAX_STUDENTS = 20_000
_FORMER = re.compile("drop|withdr|waitlist|former|staff|teachers")  # in the title of a sheet


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    remarks: tuple[str, ...] = ()  # for the user: what was guessed, or may be amiss
    left_out: tuple[LeftOut, ...] = ()

    @property
    def notes(self) -> tuple[str, ...]:
        """Everything that the user should hear, as sentences."""
        return (*self.remarks, *map(str, self.left_out))


def read_roster(path: Path, options: TableOptions | None = None) -> Roster:
    """The students in the file's order. Each one's id is the most telling identifier that their row has."""
    options = options or TableOptions()
    tables, remarks = _lists_of_students(path, options)
    students: dict[str, tuple[Student, Place]] = {}
    others: list[LeftOut] = []
    for table in tables:
        people = find_people(table, options)
        if not people.identifiers:
            raise table.place(table.header).error(why_no_ids(table))
        remarks += [*table.notes, *about_staff(table, people), *about_strange_states(table, people)]
        further = [] if people.canvas else further_ids(table, people)
        for row in table.rows:
            if other := left_out(table, row, people):
                others += [other] if other.id else []
                continue
            student, place = _student(table, row, people, options, further), table.place(row)
            if student.id in students:
                earlier, first = students[student.id]
                student = _merged(earlier, student, first, place)
                remarks.append(f"{place}: '{shown(student.id)}' is listed again, and gets one sheet.")
                place = first
            students[student.id] = student, place
    if not 0 < len(students) <= MAX_STUDENTS:
        count = f"more than {MAX_STUDENTS:,}" if students else "no"
        why = f" The first row is {others[0].reason}." if others and not students else ""
        raise tables[0].place(tables[0].header).error(f"there are {count} students below this header.{why}")
    if not any(student.name for student, _ in students.values()):
        remarks.append(
            f"{path}: no names were found, so the sheets have none. Name a column with --name-column."
        )
    gone = tuple(each for each in others if each.id not in students)  # and not just moved to another section
    return Roster(tuple(student for student, _ in students.values()), tuple(remarks), gone)


def _lists_of_students(path: Path, options: TableOptions) -> tuple[list[Table], list[str]]:
    """The first sheet that lists students, with those like it for other sections; and a note of the rest."""
    tables = read_tables(path, lambda heading: names_people(heading, options), options)
    tables = [table.without(options.ignored) for table in tables]
    current = [table for table in tables if not _FORMER.search(folded(table.sheet))] or tables
    first = max(current, key=lambda table: (_has_ids(table, options), len(table.header.cells) > 1))
    headings = list(filter(None, first.header.cells))
    alike = [table for table in current if list(filter(None, table.header.cells)) == headings]
    unread = [f"'{shown(table.sheet)}'" for table in tables if table not in alike]
    notes = [f"{path}: not read: {some_of(unread)}. Choose another sheet with --sheet."] if unread else []
    if not (options.id_column or _has_ids(first, options)):
        return [with_header(first) or first], notes
    return alike, notes


def _has_ids(table: Table, options: TableOptions) -> bool:
    if options.id_column:
        return folded(options.id_column) in map(folded, table.header.cells)
    return bool(find_people(table, TableOptions()).identifiers or options.email_column)


def _merged(earlier: Student, later: Student, first: Place, place: Place) -> Student:
    """One student from two rows, as when they are in two sections. Two people with one id are an error."""
    names = {" ".join(sorted(map(folded, each.name.split()))) for each in (earlier, later)}
    if len(names) > 1 or not (earlier.name or earlier.aliases == later.aliases):
        where = f"on line {first.line}" if first.file == place.file else f"in {first}"
        raise place.error(f"duplicate student id '{shown(later.id)}'; it is also {where}.")
    aliases = tuple(dict.fromkeys((*earlier.aliases, *later.aliases)))
    return replace(earlier, aliases=aliases, email=earlier.email or later.email)


def _student(
    table: Table, row: Row, people: People, options: TableOptions, further: Sequence[int]
) -> Student:
    identifiers, name, place = people.identifiers_in(row), people.name_in(row), table.place(row)
    if not identifiers or (options.id_column and not row[people.identifiers[0]]):
        heading = shown(table.header[people.identifiers[0]])
        raise place.error(f"'{shown(name) or 'this row'}' has no id in the column '{heading}'.")
    student_id, *aliases = dict.fromkeys([*identifiers, *filter(None, (str(row[n]) for n in further))])
    if rounded := ROUNDED_ID.fullmatch(student_id):
        student_id = rounded[1] + (rounded[2] or "")
        if len(student_id) != int(rounded[3]) + 1:
            raise place.error(
                f"a spreadsheet has rounded this id to {rounded[0]}, and its digits are lost. "
                "Export the roster again and do not save it from Excel, or choose another --id-column."
            )
    email = first_address([*(str(row[n]) for n in people.emails), *identifiers])
    return checked_student(student_id, name, aliases, email, place.error)
