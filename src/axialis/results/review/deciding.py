"""Making decisions one at a time. Each is checked, marked and saved in review.csv before it is confirmed."""

from collections.abc import Mapping
from dataclasses import replace

from axialis.errors import AxialisError, Place
from axialis.exams.file_names import REVIEW_NAME
from axialis.exams.record import Record
from axialis.exams.scheme import points_text
from axialis.results.graded_class import GradedClass
from axialis.results.handed_in import HandedIn
from axialis.results.marking import mark_sheet
from axialis.results.reports.changes import Change, changes_since, points_of
from axialis.results.result import PartResult, StudentResult
from axialis.results.review.decisions import Decisions, ReviewRow, read_decisions
from axialis.results.review.rows import OPEN, Review, build_review
from axialis.results.review.saving import ChangedMeanwhile, ReviewFiles
from axialis.submissions.scans.scripts import Scans
from axialis.tables.cells import cleaned

ENTERED = ("points", "corrected_answer", "comment", "rubric")
LONGEST_ENTRY = 2000

Entries = Mapping[str, str]  # by the columns above; a column that is left out is empty


class OpenClass:
    """A marked class that follows review.csv, whoever edits it."""

    def __init__(self, handed_in: HandedIn) -> None:
        self.handed_in = handed_in
        self._decisions = Decisions(handed_in.index)
        self._read()

    def catch_up(self) -> None:
        """Take in whatever was entered elsewhere, in a spreadsheet say."""
        if not self._files.are_current:
            self._read()

    def entries(self, result: StudentResult, part: PartResult) -> dict[str, str]:
        """What has been entered about one answer. Points are out of what the part is worth now."""
        row = self._row(result, part)
        entries = {column: row[column] if row else "" for column in ENTERED}
        if row and row["points"] and row["out_of"] not in ("", points_text(part.part.points)):
            entries["points"] = f"{points_text(100 * part.credit, 4)}%"
        return entries

    def entries_of(self, reference: str) -> dict[str, str]:
        """What has been entered about a page, a spare sheet or a whole submission."""
        row = self._decisions.by_reference.get(reference)
        return {column: row[column] if row else "" for column in ENTERED}

    def open_references(self) -> set[str]:
        """The pages, spare sheets and whole submissions that wait for a person."""
        return {row["ref"] for row in self.graded.review.rows if row["state"] == OPEN and not row.get("part")}

    def entered_references(self) -> list[str]:
        """Whatever a person has entered something about."""
        return [reference for reference, row in self._decisions.by_reference.items() if row.entries]

    def answer(self, student_id: str, label: str) -> tuple[StudentResult, PartResult]:
        """One student's result, and that of one of their parts."""
        for result in self.graded.results:
            for part in result.parts if result.sheet.student.id == student_id else ():
                if part.part.label == label:
                    return result, part
        raise AxialisError("That answer is no longer part of this exam. Reload the page.")

    def decide_answer(self, student_id: str, label: str, entries: Entries) -> StudentResult:
        """Enter a decision about one answer, in place of any earlier one. Only its sheet is marked again."""
        result, part = self.answer(student_id, label)
        student, record = result.sheet.student, self.handed_in.record
        about = {"student_id": student.id, "name": student.name, "part": label, "ref": part.reference}
        about |= {"out_of": points_text(part.part.points)}
        if part.awaits_review:
            about["cause"] = part.mark.feedback
        decisions = self._with(self._decisions, self._row(result, part), about, entries)
        sheet = record.sheets[result.spare or student.id]
        marked = mark_sheet(record, sheet, result.answers, decisions, student)

        own = Decisions(decisions.index, by_reference=decisions.by_reference, added=decisions.added)
        references = {each.reference for each in (*result.parts, *marked.parts)}
        rows = [row for row in self.graded.review.rows if row.get("ref") not in references]
        review = Review([*rows, *build_review([marked], (), (), own, Scans()).rows], self.graded.review.notes)
        results = [marked if each is result else each for each in self.graded.results]
        self._save(decisions, replace(self.graded, results=results, review=review))
        return marked

    def decide_submissions(self, entries: Mapping[str, Entries]) -> None:
        """Enter decisions about pages, spare sheets or whole submissions, by `ref`. All are marked again."""
        decisions = self._decisions
        for reference, entered in entries.items():
            decisions = self._with(
                decisions, decisions.by_reference.get(reference), {"ref": reference}, entered
            )
        self._save(decisions, self.handed_in.marked(decisions))

    def changes_under(self, record: Record) -> list[Change]:
        """Whose marks would move under other points or tolerances."""
        regraded = replace(self.handed_in, record=record).marked(self._decisions)
        return changes_since(points_of(self.graded.results), regraded.results)

    def _read(self) -> None:
        handed_in = self.handed_in
        files = ReviewFiles.now_in(handed_in.folder)
        decisions = read_decisions(handed_in.folder, handed_in.record, handed_in.index)
        decisions.weighed = self._decisions.weighed
        self.graded = handed_in.marked(decisions)
        self._files, self._decisions = files, decisions

    def _row(self, result: StudentResult, part: PartResult) -> ReviewRow | None:
        return self._decisions.row_for(part.reference, (result.sheet.student.id, result.spare), part.part)

    def _with(
        self, known: Decisions, old: ReviewRow | None, about: Mapping[str, str], entries: Entries
    ) -> Decisions:
        """The decisions with a new row in place of `old`. Columns of the instructor's own stay."""
        entered = {column: cleaned(" ".join(entries.get(column, "").split())) for column in ENTERED}
        if any(len(text) > LONGEST_ENTRY or "\0" in text for text in entered.values()):
            raise AxialisError(f"An entry may have {LONGEST_ENTRY:,} characters of text.")
        place = old.place if old else Place(str(self.handed_in.folder / REVIEW_NAME))
        row = ReviewRow(place, {**(old.cells if old else {}), **about, **entered})
        replaced = known.by_reference.get(row["ref"])
        return replace(
            known,
            rows=[*(each for each in known.rows if each is not old and each is not replaced), row],
            by_reference={**known.by_reference, row["ref"]: row},
            added={key: each for key, each in known.added.items() if each is not old},
        )

    def _save(self, decisions: Decisions, graded: GradedClass) -> None:
        try:
            self._files = self._files.save(graded.review)
        except ChangedMeanwhile:
            self._read()
            raise
        self._decisions, self.graded = decisions, graded
