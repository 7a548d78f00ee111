"""responses.csv: the table that an instructor fills in."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.matching import StudentIndex
from axialis.exams.roster import Student
from axialis.files.atomic import write_whole
from axialis.files.text import read_bytes
from axialis.tables import Table, TableOptions, write_csv
from axialis.tables.editing import with_rows
from axialis.tables.headings import meaning_of
from axialis.tables.people import find_people
from axialis.tables.reading import MAX_BYTES, parse_tables

RESPONSES_NAME = "responses.csv"


def write_responses(path: Path, students: Iterable[Student], labels: Sequence[str]) -> str | None:
    """Write the blank table, or add late students to one that has been typed in.

    Returns a warning if the file had to be left as it is.
    """
    students = list(students)
    content = read_bytes(path, MAX_BYTES) if path.exists() else b""
    try:
        table = parse_tables(content, str(path), meaning_of, TableOptions())[0] if content.strip() else None
    except AxialisError as error:
        return f"{error} The file was left as it is; add any new students to it yourself."
    if table is None or _is_untouched(table):
        rows = ([student.id, student.name, *[""] * len(labels)] for student in students)
        write_csv(path, [["student_id", "name", *labels], *rows])
        return None

    people, index = find_people(table, TableOptions()), StudentIndex(students)
    if not (people.identifiers and table.separator):
        return f"{path} is no longer the table that was issued. It was left as it is."
    listed = {index.match(people.identifiers_in(row), people.name_in(row)).student for row in table.rows}
    late = []
    for student in students:
        if student not in listed:
            cells = {**dict.fromkeys(people.names[:1], student.name), people.identifiers[0]: student.id}
            late.append([cells.get(n, "") for n in range(len(table.header.cells))])
    if late:
        write_whole(path, with_rows(content, table, late), durable=True)
    return None


def _is_untouched(table: Table) -> bool:
    as_issued = table.header.line == 1 and list(table.header.cells[:2]) == ["student_id", "name"]
    only_parts = all(heading[:1].isdigit() and len(heading) <= 4 for heading in table.header.cells[2:])
    return as_issued and only_parts and not any(any(row.cells[2:]) for row in table.rows)
