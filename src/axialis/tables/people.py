"""Who each row of a roster, a response file or a gradebook is about."""

import re
from dataclasses import dataclass

from axialis.tables.cells import folded
from axialis.tables.headings import Meaning, meaning_of
from axialis.tables.reading import TableOptions
from axialis.tables.table import Row, Table

EMAIL_ADDRESS = re.compile(r"[^@\s,;<>]+@[^@\s,;<>.]+(\.[^@\s,;<>.]+)+")

_NO_VALUE = {"", "-", "n/a", "#n/a", "null", "anonymous", "anonym", "anonyme", "anónimo"}
_TIME = re.compile(r"\d:\d\d")
_BLACKBOARD = {"lastaccess", "availability"}
_MICROSOFT_FORMS = {"starttime", "completiontime", "startzeit", "heurededebut", "horadeinicio"}
_POINTS_POSSIBLE = {"pointspossible", "moglichepunkte", "pointspossibles", "puntosposibles"}


@dataclass(frozen=True)
class People:
    """The columns that name a student."""

    identifiers: tuple[int, ...]  # ids, logins and emails, the most telling first
    names: tuple[int, ...]  # to be joined with spaces
    emails: tuple[int, ...]  # those of the identifiers that hold addresses
    role: int | None
    statuses: tuple[int, ...]  # which may say that a student has left
    hash_marks: bool  # Brightspace puts '#' before ids and logins
    canvas: bool
    may_repeat_surname: bool

    def identifiers_in(self, row: Row) -> list[str]:
        """The row's ids, logins and emails, the most telling first."""
        cells = (row[n].removeprefix("#").strip() if self.hash_marks else row[n] for n in self.identifiers)
        return list(dict.fromkeys(str(cell) for cell in cells if cell.casefold() not in _NO_VALUE))

    def name_in(self, row: Row) -> str:
        """The whole name. Beside a surname, a column 'name' may hold the given name or the whole."""
        cells = [" ".join(row[n].split()) for n in self.names]
        if self.may_repeat_surname and len(given := cells[0].replace(",", " ").split()) > 1:
            surname = cells[1].split()
            if surname in (given[: len(surname)], given[-len(surname) :]):
                return cells[0]
        return " ".join(filter(None, cells))

    def is_points_possible(self, row: Row) -> bool:
        """Whether it is the row in which Canvas states each column's maximum."""
        return any(folded(cell) in _POINTS_POSSIBLE for cell in row.cells[:3])

    def is_heading_row(self, row: Row) -> bool:
        """Canvas's posting and 'Points Possible' rows, which belong to the header."""
        is_nameless = self.canvas and not (self.name_in(row) or self.identifiers_in(row))
        return is_nameless or self.is_points_possible(row)

    def is_not_a_student(self, row: Row) -> bool:
        """A further row of the header, or an LMS's pretend student."""
        if self.is_heading_row(row):
            return True
        if self.canvas:
            return folded(self.name_in(row)) in ("studenttest", "teststudent")
        return any(identifier.endswith("_previewuser") for identifier in self.identifiers_in(row))


def names_people(heading: str, options: TableOptions) -> bool:
    """Whether a column with this heading says something about who a row is."""
    chosen = (options.id_column, options.name_column, options.email_column)
    return bool(meaning_of(heading)) or any(folded(heading) == folded(name) for name in chosen if name)


def find_people(table: Table, options: TableOptions) -> People:
    """The columns that name students, in the order of trust that suits the system that made the table."""
    headings = {folded(cell) for cell in table.header.cells}
    columns: dict[Meaning | None, list[int]] = {}
    for n, cell in enumerate(table.header.cells):
        columns.setdefault(meaning_of(cell), []).append(n)

    if _is_moodle_in_another_language(table, columns):
        columns |= {"first": [0], "last": [1]}
        if _hold_ids(table, 2):
            columns["id"] = [2]

    def having(*meanings: Meaning) -> list[int]:
        return [n for meaning in meanings for n in columns.get(meaning, [])]

    canvas = bool(headings & {"sisloginid", "sisuserid"}) or {"student", "id", "section"} <= headings
    if canvas:  # its 'ID' is an internal number that students do not know
        identifiers = having("id", "login", "plain id", "email")
    elif headings & _BLACKBOARD:
        identifiers = having("login", "id", "plain id", "email")
    elif headings & _MICROSOFT_FORMS or _counts_responses(table, having("plain id"), having("email")):
        identifiers = having("id", "login", "email")
    else:
        identifiers = having("id", "plain id", "login", "email")
    identifiers += having("other id")
    emails = having("email")
    if options.email_column:
        emails.insert(0, table.column(options.email_column, "--email-column"))
        identifiers.append(emails[0])
    if options.id_column:
        identifiers.insert(0, table.column(options.id_column, "--id-column"))

    first, last = having("first")[:1], having("last", "family or name")[:1]
    whole = having("family or name", "name")[:1]
    given_or_whole = [] if first or not having("last") else having("family or name")[:1]
    names = (first or given_or_whole) + last if (first or given_or_whole) and last else whole or first or last
    if options.name_column:
        names, given_or_whole = [table.column(options.name_column, "--name-column")], []
    if not identifiers and having("name") and _hold_ids(table, having("name")[0]):
        identifiers = having("name")[:1]  # a column 'Student' may hold ids
    hash_marks = bool(headings & {"orgdefinedid", "endoflineindicator"})
    role = next(iter(having("role")), None)
    return People(
        identifiers=tuple(dict.fromkeys(identifiers)),
        names=tuple(names),
        emails=tuple(emails),
        role=role,
        statuses=tuple(having("status")),
        hash_marks=hash_marks,
        canvas=canvas,
        may_repeat_surname=bool(given_or_whole),
    )


def _is_moodle_in_another_language(table: Table, columns: dict[Meaning | None, list[int]]) -> bool:
    """Its exports begin with two names, the id number, perhaps two more columns, and the email."""
    if columns.keys() - {"status"} != {None, "email"} or columns["email"][0] not in (3, 5):
        return False
    return not any(re.search(r"\d", row[0] + row[1]) for row in table.rows)


def _counts_responses(table: Table, plain_ids: list[int], emails: list[int]) -> bool:
    """Microsoft Forms in any language: 'ID', two times, then the email."""
    if not (plain_ids and emails and table.rows) or emails[0] != plain_ids[0] + 3:
        return False
    return all(_TIME.search(table.rows[0][plain_ids[0] + n]) for n in (1, 2))


def _hold_ids(table: Table, column: int) -> bool:
    return bool(table.rows) and all(re.fullmatch(r"\S*\d\S*|", row[column]) for row in table.rows)
