"""A copy of a gradebook export with the class's totals in one column."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from axialis.exams.matching import StudentIndex, described
from axialis.files.text import read_bytes
from axialis.results.gradebook.column import (
    NO_MARK,
    Column,
    find_column,
    grade_columns,
    only_empty_column,
    place_for_new_column,
)
from axialis.results.gradebook.systems import MOODLE, PLAIN, System, new_heading, recognise
from axialis.results.result import StudentResult, counted, points_text, present
from axialis.tables import Row, Table, TableOptions
from axialis.tables.cells import shown, some_of
from axialis.tables.editing import with_column
from axialis.tables.people import People, find_people, names_people
from axialis.tables.reading import MAX_BYTES, parse_tables

_EXCUSED = ("ex", "excused", "exempt")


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
    path, options = gradebook.path, TableOptions(encoding=encoding)
    content = read_bytes(path, MAX_BYTES)
    tables = parse_tables(content, str(path), lambda heading: names_people(heading, options), options)
    table = max(tables, key=lambda each: bool(find_people(each, options).identifiers))
    people, notes = find_people(table, options), list[str]()
    rows = _rows_of_students(table, people, index, notes)

    system = recognise(table, people)
    columns = grade_columns(table, people, system)
    column = find_column(table, columns, gradebook.column or title)
    may_choose = not (column or gradebook.column) and system is not PLAIN
    if may_choose and (column := only_empty_column(table, people, columns)):
        notes.append(
            f"Gradebook: '{shown(column.title)}' was filled, as its only grade column. "
            "To add another instead, name it with --gradebook-column."
        )
    maximum = max(result.maximum for result in results)
    cells: dict[int, str | float] = {}
    if is_new := column is None:
        heading = new_heading(system, gradebook.column or title, points_text(maximum))
        cells = {row.line: round(maximum, 2) if people.is_points_possible(row) else "" for row in table.rows}
        cells[table.header.line] = heading
        notes.append(_about_new_column(heading, system, columns, maximum))
    column = column or Column(place_for_new_column(table), "", maximum)
    heading = str(cells.get(table.header.line, table.header[column.position]))

    out_of = column.maximum if gradebook.scale else None
    graded = present(results)
    if out_of and any(abs(result.maximum - out_of) > 0.005 for result in graded):
        notes.append(
            f"Gradebook: the column is out of {points_text(out_of)} and the exam out of "
            f"{points_text(maximum)}, so totals were scaled. --no-scale writes them as they are."
        )
    elif system is MOODLE and not is_new:
        notes.append(f"Gradebook: check that the grade item's maximum in Moodle is {points_text(maximum)}.")
    filled, excused, replaced, unlisted = 0, [], [], []
    for result in graded:
        student = result.sheet.student
        if (row := rows.get(student.id)) is None:
            unlisted.append(described(student))
            continue
        old = "" if is_new else row[column.position]
        if old.casefold() in _EXCUSED:
            excused.append(described(student))
            continue
        total = round(result.percentage * out_of / 100 if out_of else result.total, 2)
        if old not in NO_MARK and old.replace(",", ".") not in (points_text(total), f"{total:.2f}"):
            replaced.append(f"{described(student)} had {shown(old, 20)}")
        cells[row.line] = total
        filled += 1
    lists = {
        "graded, but not in it": unlisted,
        "left as excused": excused,
        "earlier marks replaced": replaced,
    }
    notes += [f"Gradebook: {what}: {some_of(who)}." for what, who in lists.items() if who]
    if waiting := sum(each.awaits_review for result in graded for each in result.parts):
        notes.append(f"Gradebook: with {counted(waiting, 'answer')} still to review, it is not final.")

    upload = f"; in {system.name}: {system.upload}" if system.upload else ""
    return FilledGradebook(
        f"{path.stem}-filled{path.suffix}",
        with_column(content, table, column.position, cells, insert=is_new),
        f"{counted(filled, 'mark')} in '{shown(heading)}'{upload}",
        notes,
    )


def _rows_of_students(table: Table, people: People, index: StudentIndex, notes: list[str]) -> dict[str, Row]:
    claims: dict[str, list[Row]] = {}
    strangers = []
    for row in table.rows:
        if not people.is_furniture(row):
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
        notes.append(f"Gradebook: not matched to a sheet, and left as they were: {some_of(strangers)}.")
    return {student_id: rows[0] for student_id, rows in claims.items()}


def _about_new_column(heading: str, system: System, columns: Sequence[Column], maximum: float) -> str:
    sentences = [
        f"Gradebook: '{shown(heading)}' was added as a new column.",
        system.new_column_advice.format(maximum=points_text(maximum)),
    ]
    if titles := [f"'{shown(column.title)}'" for column in columns if column.title]:
        sentences.append(f"To fill one that is there, give --gradebook-column: {some_of(titles)}.")
    return " ".join(filter(None, sentences))
