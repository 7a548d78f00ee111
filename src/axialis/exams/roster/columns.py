"""What a roster's columns hold where its headings do not say: a missing header, further ids, enrolment."""

import re
from dataclasses import replace
from pathlib import PurePath

from axialis.tables import Row, Table
from axialis.tables.cells import folded, shown
from axialis.tables.headings import is_someone_elses, meaning_of
from axialis.tables.people import EMAIL_ADDRESS, People

_ID = re.compile(r"#?[A-Za-z_-]{0,12}\d[\w/-]*")
_LOGIN = re.compile(r"[a-z][a-z0-9._-]{2,}")
_DATE = re.compile(r"\d{1,4}[-/]\d\d?[-/]\d{1,4}")
_NAME = re.compile(r"[^\W\d][^\d@]*")
_NOT_AN_ID = re.compile(
    r"phone|mobil|tel|cell|date|birth|dob|geburt|zip|post|room|seat|grade|score|mark|total|point|time|last"
    r"|section|group|course|class|crn|year|term|pass|pin|ssn|social|iban|comment|note"
)
_MOODLE_PARTICIPANTS = re.compile(r"groups|gruppen|groupes|grupos|gruppi|groepen")


def with_header(table: Table) -> Table | None:
    """The table under headings of our own, if its first row is a student like the others."""
    width = len(table.header.cells)
    rows = [*(row for row in table.above if any(map(_is_id, row.cells))), table.header, *table.rows]
    headings = [""] * width
    columns = [[row[n] for row in rows if row[n]] for n in range(width)]
    for n, cells in enumerate(columns):
        if table.header[n] and all(map(EMAIL_ADDRESS.fullmatch, cells)):
            headings[n] = "email"
    ids = [n for n, cells in enumerate(columns) if table.header[n] and all(map(_is_id, cells))]
    names = [n for n, cells in enumerate(columns) if cells and all(map(_is_name, cells))]
    whole = bool(names) and all(re.search("[ ,]", cell) for cell in columns[names[0]])
    if not ids and whole:
        ids = [n for n, cells in enumerate(columns) if cells and all(map(_LOGIN.fullmatch, cells))]
    if ids:  # a column that counts the rows is an id only if there is no better
        headings[max(ids, key=lambda n: (len(set(columns[n])), min(map(len, columns[n])) > 2))] = "student id"
    if not any(headings):
        return None
    if whole or len(names) == 1:
        headings[names[0]] = "name"
    elif names:
        headings[names[0]], headings[names[1]] = "first name", "last name"
    roles = ", ".join(f"{n + 1} as {heading}" for n, heading in enumerate(headings) if heading)
    note = f"{table.name} has no header, so its columns were read: {roles}. Add a header to change that."
    return replace(table, header=Row(rows[0].line, headings), rows=rows, notes=(*table.notes, note))


def _is_id(cell: str) -> bool:
    return bool(_ID.fullmatch(cell)) and not _DATE.fullmatch(cell)


def _is_name(cell: str) -> bool:
    return bool(_NAME.fullmatch(cell)) and not _LOGIN.fullmatch(cell) and meaning_of(cell) != "name"


def further_ids(table: Table, people: People) -> list[int]:
    """Columns of any heading that tell every student apart. Submissions may come under these too."""
    columns = []
    for n, heading in enumerate(table.header.cells):
        if (
            n in (*people.identifiers, *people.names)
            or meaning_of(heading)
            or is_someone_elses(heading)
            or _NOT_AN_ID.search(folded(heading))
        ):
            continue
        owners = {(row[n], *people.identifiers_in(row)[:1]) for row in table.rows if row[n]}
        cells = {cell for cell, *_ in owners}
        id_like = all(
            (_is_id(cell) and len(cell) > 3) or _LOGIN.fullmatch(cell) or EMAIL_ADDRESS.fullmatch(cell)
            for cell in cells
        )
        if id_like and len(cells) == len(owners) and 4 * len(cells) > len(table.rows):
            columns.append(n)
    return columns


def about_staff(table: Table, people: People) -> list[str]:
    """A warning for Moodle's list of participants, which does not say who teaches."""
    headings = table.header.cells
    ends_in_groups = len(people.names) == 2 and _MOODLE_PARTICIPANTS.fullmatch(folded(headings[-1]))
    is_bare = len(headings) <= 4 and list(headings[:: len(headings) - 1 or 1]) == [
        "First name",
        "Email address",
    ]
    is_called_so = "participants" in PurePath(table.name).name.casefold()
    if people.role is not None or not (people.emails and (ends_in_groups or is_bare or is_called_so)):
        return []
    return [
        f"{table.name} looks like Moodle's list of participants, which includes teachers and other staff: "
        "each gets a sheet. The file from Grades > Export lists only students."
    ]


def why_no_ids(table: Table) -> str:
    """The likeliest reason that no column of ids was found, and what to do about it."""
    cells = list(filter(None, table.header.cells))
    found = shown(", ".join(cells), 200)
    if len(cells) == 1 and len(cells[0].split()) > 1 and any(map(_mixes_id_and_name, table.rows[:5])):
        return (
            f"ids and names are in one column, as in '{shown(table.rows[0][0])}'. "
            "Separate them with commas, semicolons or tabs, under the header 'student_id,name'."
        )
    if not any(map(meaning_of, cells)) and all(_is_name(cell) and cell.istitle() for cell in cells):
        return (
            f"this seems to be a list of names with no header and no ids: it begins '{found}'. "
            "Add a column of ids, under the header 'student_id,name', or name one with --id-column."
        )
    return (
        f"no column holds student ids. The headings are: {found}. "
        "Call one 'student_id', or name it with --id-column."
    )


def _mixes_id_and_name(row: Row) -> bool:
    return bool(re.search(r"[\d@]", row[0]) and re.search(r"\s", row[0]))
