"""Submissions from a table, with one row for each student or one for each answer."""

from collections.abc import Mapping
from dataclasses import replace

from axialis.errors import AxialisError
from axialis.exams.matching import Match, StudentIndex
from axialis.exams.record import Record
from axialis.submissions.columns import AnswerColumns, find_answer_columns, has_role, unit_in_heading
from axialis.submissions.damage import has_decimal_commas, typed_in_cell
from axialis.submissions.part_names import PartNames
from axialis.submissions.submission import Intake, Outcome, Submission, Typed
from axialis.submissions.times import chronological
from axialis.tables import Row, Table, TableOptions
from axialis.tables.cells import folded, shown
from axialis.tables.people import People, find_people, names_people
from axialis.tables.reading import parse_tables


class ResponseReader:
    def __init__(
        self, record: Record, index: StudentIndex, options: TableOptions, chosen: Mapping[str, str]
    ) -> None:
        self._record, self._index, self._options, self._chosen = record, index, options, chosen
        self._parts = PartNames(record)
        self._matches: dict[tuple[str, ...], Match] = {}

    def read(self, content: bytes, name: str, intake: Intake) -> None:
        """Every sheet of a workbook that holds answers is read: sections often have one each."""
        tables = parse_tables(content, name, self._knows, self._options)
        layouts, refusals = [], []
        for table in tables:
            try:
                people = find_people(table, self._options)
                layouts.append((table, people, self._columns(table, people)))
            except AxialisError as refusal:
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
        return self._parts.label_in(heading) in self._parts.labels and not heading.isdigit()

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
        units = {label: unit_in_heading(table.header[n]) for label, n in columns.by_label.items()}
        submissions = [self._submission(table, row, people, columns, units) for row in table.rows]
        texts = (typed.text for submission in submissions for typed in submission.answers.values())
        if table.separator == ";" and has_decimal_commas(texts):
            submissions = [_from_comma_table(submission) for submission in submissions]
        if "time" in columns.roles:
            rows_of: dict[str, list[int]] = {}
            for n, submission in enumerate(submissions):
                if submission.student and submission.outcome is Outcome.GRADED:
                    rows_of.setdefault(submission.student.id, []).append(n)
            _sort_by_time(submissions, [row[columns.roles["time"]] for row in table.rows], rows_of)
        return submissions

    def _submission(
        self, table: Table, row: Row, people: People, columns: AnswerColumns, units: Mapping[str, str]
    ) -> Submission:
        source = str(table.place(row))
        if people.is_furniture(row):
            return Submission(source, Outcome.IGNORED, remark="The row is not about a student.")
        identifiers, name = people.identifiers_in(row), people.name_in(row)
        if (key := (name, *identifiers)) not in self._matches:
            self._matches[key] = self._index.match(identifiers, name)
        match, mark = self._matches[key], self._record.settings.decimal_mark
        if columns.one_row_per_answer:
            typed = typed_in_cell(row[columns.roles["answer"]], mark, row[columns.roles.get("unit")])
            problem, part = row[columns.roles.get("problem")], row[columns.roles["part"]]
            label = self._parts.find(
                f"Problem {problem} {part}" if problem.isdigit() else f"{problem} {part}"
            )
            if not (label := label or self._parts.find(part)) and typed.text:
                remark = f"The exam has no part '{shown(problem + ' ' + part)}'."
                return Submission(source, Outcome.UNREADABLE, match.student, remark=remark)
            answers: dict[str, Typed] = {label: typed} if label else {}
        else:
            answers = {
                label: typed_in_cell(row[n], mark, row[columns.units_by_label.get(label)], units[label])
                for label, n in columns.by_label.items()
            }
        submission = Submission(
            source, Outcome.GRADED, match.student, answers, match.remark, table=table.name
        )
        if match.student and match.student.is_spare:
            submission = replace(submission, claimed=name, writer=match.writer)
        if not any(typed.text for typed in answers.values()):
            return replace(submission, outcome=Outcome.EMPTY)
        if match.student is None:
            return replace(submission, outcome=Outcome.UNKNOWN, claimed=" / ".join(identifiers) or name)
        return submission


def _from_comma_table(submission: Submission) -> Submission:
    answers = {label: replace(typed, comma_table=True) for label, typed in submission.answers.items()}
    return replace(submission, answers=answers)


def _headings(table: Table) -> str:
    return f"The headings are: {shown(', '.join(filter(folded, table.header.cells)), 200)}."


def _sort_by_time(submissions: list[Submission], times: list[str], rows_of: Mapping[str, list[int]]) -> None:
    """Put each student's latest row last. The whole column shows which way round dates are written."""
    timed = [n for rows in rows_of.values() for n in rows]
    if len(timed) == len(rows_of):
        return
    timed.sort()
    rank = {timed[position]: n for n, position in enumerate(chronological([times[n] for n in timed]))}
    for rows in rows_of.values():
        overall = sorted(rows, key=rank.__getitem__)
        ordered = [submissions[overall[position]] for position in chronological([times[n] for n in overall])]
        for n, submission in zip(rows, ordered, strict=True):
            submissions[n] = submission
