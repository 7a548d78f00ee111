"""Submissions from a table, with one row for each student or one for each answer."""

from collections.abc import Mapping
from dataclasses import replace

from axialis.errors import AxialisError
from axialis.exams.matching import Match, StudentIndex, described
from axialis.exams.record import Record
from axialis.exams.roster import Student
from axialis.submissions.damage import as_written, has_decimal_commas, typed_in_cell
from axialis.submissions.response_tables.attempt_order import AttemptOrder
from axialis.submissions.response_tables.columns import ANY_PART, AnswerColumns, find_answer_columns
from axialis.submissions.response_tables.headings import has_role, is_unit, question_in, unit_in_heading
from axialis.submissions.response_tables.numbered import piece_of
from axialis.submissions.response_tables.part_names import PartNames
from axialis.submissions.response_tables.qualifiers import QUALIFIERS, with_sense
from axialis.submissions.submission import Intake, Outcome, Submission, Typed
from axialis.tables import Row, Table, TableOptions
from axialis.tables.cells import folded, shown
from axialis.tables.people import People, find_people, names_people
from axialis.tables.reading import parse_tables

_SEVERAL_IN_ONE = "This cell should hold an answer for each part of the problem. Look up what was written."


class ResponseReader:
    """`chosen` gives the headings that the user named for some parts or roles."""

    def __init__(
        self, record: Record, index: StudentIndex, options: TableOptions, chosen: Mapping[str, str]
    ) -> None:
        self._record, self._index, self._options, self._chosen = record, index, options, chosen
        self._parts = PartNames(record)
        self._matches: dict[tuple[str, ...], Match] = {}

    def read(self, content: bytes, name: str, intake: Intake) -> None:
        """Every sheet of a workbook that holds answers is read: sections often have one each."""
        tables = [
            each.without(self._options.ignored)
            for each in parse_tables(content, name, self._knows, self._options)
        ]
        layouts, refusals = [], []
        for table in tables:
            try:
                people = find_people(table, self._options)
                layouts.append((table, people, self._columns(table, people)))
            except AxialisError as refusal:
                if len(tables) > 1 and self._names_parts(table.header):
                    raise AxialisError(f"{refusal} To read another sheet alone, give --sheet.") from None
                refusals.append(refusal)
        if not layouts:
            raise refusals[0]
        intake.notes += [f"Not read: {refusal}" for refusal in refusals]
        for table, people, columns in layouts:
            intake.notes += [*table.notes, *columns.notes]
            intake.submissions += self._submissions(table, people, columns)

    def _knows(self, heading: str) -> bool:
        if names_people(heading, self._options) or has_role(heading) or heading in self._chosen.values():
            return True
        return self._is_part(heading)

    def _is_part(self, heading: str) -> bool:
        return self._parts.label_in(question_in(heading)) in self._parts.labels and not heading.isdigit()

    def _names_parts(self, row: Row) -> bool:
        return any(map(self._is_part, row.cells))

    def _columns(self, table: Table, people: People) -> AnswerColumns:
        if not (people.identifiers or people.names):
            raise table.place(table.header).error(
                f"no column says who the student is. {_headings(table)} "
                "Call one 'student_id', or name it with --id-column."
            )
        columns = find_answer_columns(table, people, self._parts, self._chosen)
        if columns.by_label or columns.one_row_per_answer:
            return columns
        raise table.place(table.header).error(
            f"no column holds answers. {_headings(table)} Head them with their parts "
            f"({', '.join(self._parts.labels[:3])}, ...), or 'part' and 'answer', or name each with "
            f'--column "{self._parts.labels[0]}=HEADING".'
        )

    def _submissions(self, table: Table, people: People, columns: AnswerColumns) -> list[Submission]:
        units = {
            label: unit_in_heading(table.header[each.column]) for label, each in columns.by_label.items()
        }
        rows = list(table.rows)
        if rows and (stated := self._units_row(rows[0], people, columns)):
            units, rows = units | stated, rows[1:]
        submissions = [self._submission(table, row, people, columns, units) for row in rows]
        texts = (typed.text for submission in submissions for typed in submission.answers.values())
        if table.separator == ";" and has_decimal_commas(texts):
            submissions = [_from_comma_table(submission) for submission in submissions]
        return AttemptOrder(table, columns.roles, self._options.day_first).applied_to(rows, submissions)

    def _units_row(self, row: Row, people: People, columns: AnswerColumns) -> dict[str, str]:
        """The units, if the row is a second line of the header that holds nothing else."""
        cells = {label: row[each.column].strip("()[]") for label, each in columns.by_label.items()}
        units = {label: cell for label, cell in cells.items() if cell not in ("", "-")}
        who = folded(people.name_in(row) + "".join(people.identifiers_in(row)))
        return units if all(map(is_unit, units.values())) and who in ("", "unit", "units") else {}

    def _submission(
        self, table: Table, row: Row, people: People, columns: AnswerColumns, units: Mapping[str, str]
    ) -> Submission:
        source = str(table.place(row))
        if people.is_not_a_student(row):
            return Submission(source, Outcome.IGNORED, remark="The row is not about a student.")
        identifiers, name = people.identifiers_in(row), people.name_in(row)
        if (key := (name, *identifiers)) not in self._matches:
            self._matches[key] = self._index.match(identifiers, name)
        match = self._matches[key]
        if match.student is None and self._is_another_header(table, row):
            raise table.place(row).error(
                "this is a second header, with other columns than the first. Give each table its own file."
            )
        if columns.one_row_per_answer:
            typed = self._typed(row, row[columns.roles["answer"]], columns, ANY_PART)
            problem, part = row[columns.roles.get("problem")], row[columns.roles["part"]]
            label = self._parts.find(
                f"Problem {problem} {part}" if problem.isdigit() else f"{problem} {part}"
            )
            if not (label := label or self._parts.find(part)) and typed.text:
                remark = f"The exam has no part '{shown(problem + ' ' + part)}'."
                return Submission(source, Outcome.UNREADABLE, match.student, remark=remark)
            answers: dict[str, Typed] = {label: typed} if label else {}
        else:
            answers = {label: self._answer(row, columns, label, units[label]) for label in columns.by_label}
        self._check_version(table, row, columns, match.student)
        said = [f"Its comment: '{shown(row[n], 200)}'." for n in columns.comments if row[n]]
        remark = " ".join([match.remark, *said]).strip()
        submission = Submission(source, Outcome.GRADED, match.student, answers, remark, table=table.name)
        if not any(typed.text for typed in answers.values()):
            return replace(submission, outcome=Outcome.EMPTY)
        if match.student is None:
            return replace(submission, outcome=Outcome.UNKNOWN, claimed=" / ".join(identifiers) or name)
        return (
            replace(submission, claimed=name, writer=match.writer) if match.student.is_spare else submission
        )

    def _check_version(self, table: Table, row: Row, columns: AnswerColumns, student: Student | None) -> None:
        column = columns.roles.get("version")
        issued = self._record.sheets[student.id].version if student else ""
        if student and issued and folded(row[column]).removeprefix("version") not in ("", issued.lower()):
            raise table.place(row).error(
                f"this row says version {shown(row[column])}, but {described(student)} was issued version "
                f"{issued}. If they answered another sheet, delete the row and enter their points in "
                f'review.csv. If not, mend the cell or give --ignore-column "{shown(table.header[column])}".'
            )

    def _is_another_header(self, table: Table, row: Row) -> bool:
        """Two files were joined, and what follows would be read under the wrong headings."""
        if not any(names_people(cell, self._options) for cell in row.cells):
            return False
        labels = (
            (self._parts.label_in(cell), self._parts.label_in(table.header[n]))
            for n, cell in enumerate(row.cells)
        )
        return any(here in self._parts.labels and here != above for here, above in labels)

    def _answer(self, row: Row, columns: AnswerColumns, label: str, heading_unit: str) -> Typed:
        column, piece = columns.by_label[label]
        cell = row[column] if piece is None else piece_of(row[column], piece)
        if cell is None:
            return Typed(row[column], _SEVERAL_IN_ONE)
        return self._typed(row, cell, columns, label, heading_unit)

    def _typed(
        self, row: Row, cell: str, columns: AnswerColumns, label: str, heading_unit: str = ""
    ) -> Typed:
        unit, sense = (
            row[columns.qualifiers.get((label, kind), columns.qualifiers.get((ANY_PART, kind)))]
            for kind in QUALIFIERS
        )
        typed = typed_in_cell(cell, self._record.settings.decimal_mark, unit, heading_unit)
        if not (sense and typed.text):
            return typed
        number = as_written(typed.text, self._record.settings.decimal_mark)
        return replace(typed, text=with_sense(number, sense))


def _from_comma_table(submission: Submission) -> Submission:
    answers = {label: replace(typed, comma_table=True) for label, typed in submission.answers.items()}
    return replace(submission, answers=answers)


def _headings(table: Table) -> str:
    return f"The headings are: {shown(', '.join(filter(folded, table.header.cells)), 200)}."
