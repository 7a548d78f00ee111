"""A copy of a gradebook export with the class's totals in one column."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from axialis.exams.matching import StudentIndex, described
from axialis.exams.scheme import points_text
from axialis.files.text import read_bytes
from axialis.phrases import counted, some_of
from axialis.results.gradebook.column import (
    NO_MARK,
    Column,
    find_column,
    grade_columns,
    only_empty_column,
    place_for_new_column,
    worksheet_column,
)
from axialis.results.gradebook.systems import MOODLE, PLAIN, System, kept_heading, new_heading, recognise
from axialis.results.result import StudentResult, present
from axialis.tables import Row, Table, TableOptions
from axialis.tables.cells import shown
from axialis.tables.editing import ColumnEdit, edited_as_csv, edited_text, edited_workbook
from axialis.tables.ods import is_ods
from axialis.tables.people import People, find_people, names_people
from axialis.tables.reading import MAX_BYTES, parse_tables
from axialis.tables.workbook import is_workbook

_EXCUSED = ("ex", "excused", "exempt")
_HELD_BACK = "not final, so held back until the review is done (--provisional writes them now)"


@dataclass(frozen=True)
class Gradebook:
    path: Path
    column: str | None = None  # by default, the exam's title
    scale: bool = True  # to the column's maximum, where the export states one
    provisional: bool = False  # whether to write totals that lack an unmarked part


@dataclass(frozen=True)
class FilledGradebook:
    name: str
    content: bytes
    description: str
    notes: list[str]


def fill_gradebook(
    gradebook: Gradebook,
    title: str,
    results: Sequence[StudentResult],
    index: StudentIndex,
    encoding: str | None,
) -> FilledGradebook:
    """The file to upload. For an LMS it has only the rows that get a mark: an empty cell would delete one."""
    path, options = gradebook.path, TableOptions(encoding=encoding)
    content = read_bytes(path, MAX_BYTES)
    tables = parse_tables(content, str(path), lambda heading: names_people(heading, options), options)
    table = max(tables, key=lambda each: bool(find_people(each, options).identifiers))
    people, notes = find_people(table, options), list[str]()
    rows = _rows_of_students(table, people, index, notes)
    system, maximum = recognise(table, people), max(result.maximum for result in results)

    found = _existing_column(table, people, system, gradebook.column, title, notes)
    cells: dict[int, str | float] = {}
    if found:
        heading = kept_heading(system, table.header[found.position])
        if heading != table.header[found.position]:
            notes.append(f"Gradebook: the column is now headed '{shown(heading)}', or Canvas would drop it.")
            cells[table.header.line] = heading
        if system is MOODLE:
            notes.append(
                f"Gradebook: check that the grade item's maximum in Moodle is {points_text(maximum)}."
            )
    else:
        heading = new_heading(system, gradebook.column or title, points_text(maximum))
        cells = {row.line: round(maximum, 2) if people.is_points_possible(row) else "" for row in table.rows}
        cells[table.header.line] = heading
        notes.append(_about_new_column(heading, system, grade_columns(table, people, system), maximum))

    totals = _totals(gradebook, present(results), rows, found, notes)
    unmarked = [row for row in table.rows if row.line not in totals and not people.is_heading_row(row)]
    deleted = set() if system is PLAIN else {row.line for row in unmarked}
    if deleted:
        rows_left = counted(len(deleted), "row")
        notes.append(
            f"Gradebook: left out {rows_left} with no mark here, so {system.name} keeps what it has."
        )
    if system.upload:
        identifier = _identifier(table, people, [row for row in table.rows if row.line in totals])
        steps = system.upload.format(heading=shown(heading), identifier=identifier)
        notes.append(f"Gradebook: in {system.name}, go to {steps}")
    position = found.position if found else place_for_new_column(table)
    edit = ColumnEdit(position, cells | totals, insert=not found, deleted=deleted)
    if table.separator:
        suffix, filled = path.suffix, edited_text(content, table, edit)
    elif system is PLAIN and is_workbook(content) and not is_ods(content):
        suffix, filled = path.suffix, edited_workbook(content, table, edit)
    else:  # no LMS imports the workbooks that it exports
        suffix, filled = ".csv", edited_as_csv(table, edit)
    description = f"{counted(len(totals), 'mark')} in '{shown(heading)}'"
    upload = f", to upload to {system.name}" if system.upload else ""
    return FilledGradebook(f"{path.stem}-filled{suffix}", filled, description + upload, notes)


def _existing_column(
    table: Table, people: People, system: System, wanted: str | None, title: str, notes: list[str]
) -> Column | None:
    columns = grade_columns(table, people, system)
    column = worksheet_column(table) or find_column(table, columns, wanted or title)
    if not (column or wanted or system is PLAIN) and (column := only_empty_column(table, people, columns)):
        notes.append(
            f"Gradebook: '{shown(column.title)}' was filled, as its only grade column. "
            "To add another instead, name it with --gradebook-column."
        )
    return column


def _totals(
    gradebook: Gradebook,
    graded: Sequence[StudentResult],
    rows: Mapping[str, Row],
    column: Column | None,
    notes: list[str],
) -> dict[int, float]:
    """The marks to write, by line. `column` is None if it is new."""
    maximum = max((result.maximum for result in graded), default=0.0)
    out_of = (column.maximum if column else maximum) if gradebook.scale else None
    if out_of and any(abs(result.maximum - out_of) > 0.005 for result in graded):
        notes.append(
            f"Gradebook: the column is out of {points_text(out_of)} and the exam out of "
            f"{points_text(maximum)}, so totals were scaled. --no-scale writes them as they are."
        )
    totals, lists = {}, defaultdict[str, list[str]](list)
    for result in graded:
        who, row = described(result.sheet.student), rows.get(result.sheet.student.id)
        old = row[column.position] if row and column else ""
        if row is None:
            lists["graded, but not in it"].append(who)
        elif old.casefold() in _EXCUSED:
            lists["left as excused"].append(who)
        elif not gradebook.provisional and any(each.is_unmarked for each in result.parts):
            lists[_HELD_BACK].append(who)
        else:
            total = totals[row.line] = round(result.percentage * out_of / 100 if out_of else result.total, 2)
            if old not in NO_MARK and old.replace(",", ".") not in (points_text(total), f"{total:.2f}"):
                lists["earlier marks replaced"].append(f"{who} had {shown(old, 20)}")
            if result.waiting:
                lists["written, but not final, with answers still to review"].append(who)
    notes += [f"Gradebook: {what}: {some_of(who)}." for what, who in lists.items()]
    return totals


def _identifier(table: Table, people: People, rows: Sequence[Row]) -> str:
    """The column to match users by. Moodle gives up the whole import at one empty cell in it."""
    whole = [n for n in (*people.emails, *people.identifiers) if all(row[n] for row in rows)]
    return f"'{shown(table.header[whole[0]])}'" if whole else "a column that every row has"


def _rows_of_students(table: Table, people: People, index: StudentIndex, notes: list[str]) -> dict[str, Row]:
    claims: dict[str, list[Row]] = {}
    strangers = []
    for row in table.rows:
        if not people.is_not_a_student(row):
            identifiers, name = people.identifiers_in(row), people.name_in(row)
            # An LMS's own number for somebody else may happen to be a student's id.
            identifiers[1:] = [
                n for n in identifiers[1:] if not n.isdigit() or index.find([n]) in index.named(name)
            ]
            if student := index.match(identifiers, name).student:
                claims.setdefault(student.id, []).append(row)
            else:
                strangers.append(f"line {row.line} ({shown(name or ' '.join(identifiers))})")
    if not claims:
        raise table.place(table.header).error(
            "no row of this gradebook is a student of this exam. It needs a column of the ids, logins or "
            "emails that the roster had."
        )
    for student_id, (first, *others) in claims.items():
        if others:
            message = f"this row and line {first.line} are both student '{shown(student_id)}'."
            raise table.place(others[0]).error(message)
    if strangers:
        notes.append(f"Gradebook: not matched to a sheet, so given no mark: {some_of(strangers)}.")
    return {student_id: rows[0] for student_id, rows in claims.items()}


def _about_new_column(heading: str, system: System, columns: Sequence[Column], maximum: float) -> str:
    sentences = [
        f"Gradebook: '{shown(heading)}' was added as a new column.",
        system.new_column_advice.format(maximum=points_text(maximum)),
    ]
    if titles := [f"'{shown(column.title)}'" for column in columns if column.title]:
        sentences.append(f"To fill one that is there, give --gradebook-column: {some_of(titles)}.")
    return " ".join(filter(None, sentences))
