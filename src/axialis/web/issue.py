"""A served homework as its files stood at one time: the record, the last regrade, and the decisions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.file_names import LAST_RUN_NAME, RECORD_NAME
from axialis.exams.matching import StudentIndex
from axialis.exams.record import IssuedProblem, Sheet
from axialis.exams.record_file import read_record
from axialis.grading import Status
from axialis.problems.parts import AskedPart, Kind
from axialis.results.attempted import mark_attempts
from axialis.results.last_run import read_last_run
from axialis.results.marking import mark_problem, student_result
from axialis.results.regrading import with_regrade
from axialis.results.result import PartResult, StudentResult
from axialis.results.review.decisions import Decisions, read_decisions, review_files
from axialis.submissions.attempts import Attempt, Terms
from axialis.submissions.lateness import weighed
from axialis.submissions.server_answers import counted_answers
from axialis.submissions.submission import Repeats, Typed

_MARKINGS_KEPT = 20_000
_MOST_REWRITINGS = 100  # of an answer that is marked by hand


@dataclass(frozen=True)
class Standing:
    """Where a student stands with one part."""

    counted: PartResult  # what earns their points
    latest: PartResult  # of the last attempt that can count, beside the other parts' last
    last: Attempt | None  # weighed; it may be one that does not count
    used: int
    left: int

    @property
    def asked(self) -> AskedPart:
        """The question."""
        return self.counted.asked

    @property
    def text(self) -> str:
        """What they sent last."""
        return self.last.text if self.last else ""

    @property
    def is_right(self) -> bool:
        """Whether no further answer could earn more."""
        return self.counted.mark.status is Status.CORRECT or self.counted.decision.credit == 1

    @property
    def finished(self) -> bool:
        """Whether the part takes no more answers."""
        return self.left == 0 or self.is_right or (self.is_by_hand and self.counted.decision.is_made)

    @property
    def is_by_hand(self) -> bool:
        """Whether a person marks it. It can be rewritten until they have."""
        return self.asked.kind is Kind.BY_HAND


@dataclass(frozen=True)
class Work:
    """All that one student has sent, marked."""

    result: StudentResult  # as `axialis grade --from-server` gives it
    standings: Mapping[str, Standing]  # by part
    attempts: Sequence[Attempt]  # weighed
    terms: Terms


def files_version(folder: Path) -> list[tuple[int, int, int] | None]:
    """Changes whenever a file changes that an `Issue` is read from."""
    version: list[tuple[int, int, int] | None] = []
    for path in (folder / RECORD_NAME, folder / LAST_RUN_NAME, *review_files(folder)):
        try:
            status = path.stat()
            version.append((status.st_mtime_ns, status.st_size, status.st_ino))
        except FileNotFoundError:
            version.append(None)
    return version


class Issue:
    """Marks as `axialis grade --from-server` does, through the same functions.

    `trouble` says why the last regrade or the decisions could not be applied. Students are served meanwhile.
    """

    def __init__(self, folder: Path) -> None:
        marks_and_decisions = files_version(folder)[1:]
        self.record, self.trouble = read_record(folder), ""
        self.index = StudentIndex(self.record.students)
        self._decisions = Decisions(self.index)
        repeats = None
        try:
            if last := read_last_run(folder):
                self.record = with_regrade(self.record, last.regrade, folder / LAST_RUN_NAME)
                repeats = last.request.repeats if last.request.from_server else None
            self._decisions = read_decisions(folder, self.record, self.index)
        except AxialisError as error:
            self.trouble = str(error)
        self.settings = self.record.settings
        self.repeats: Repeats = repeats or self.settings.attempt_counted
        self.marking_version = self.settings, marks_and_decisions  # a new student alone does not change it
        self.by_first_code = {sheet.code: sheet for sheet in self.record.sheets.values()}
        self._problems: dict[str, tuple[IssuedProblem, ...]] = {}
        self._marked = lru_cache(_MARKINGS_KEPT)(self._mark)

    def problems(self, sheet: Sheet) -> tuple[IssuedProblem, ...]:
        """The sheet's problems, restored once."""
        if sheet.student.id not in self._problems:
            self._problems[sheet.student.id] = self.record.problems(sheet)
        return self._problems[sheet.student.id]

    def mark(
        self, sheet: Sheet, problem: IssuedProblem, boxes: Mapping[str, Typed] | None
    ) -> list[PartResult]:
        """One state of a problem's boxes, or None for a student who has sent nothing that counts."""
        texts = None
        if boxes is not None:
            texts = tuple(
                (part.label, boxes[part.label].text) for part in problem.parts if part.label in boxes
            )
        return self._marked(sheet.student.id, problem.number, texts)

    def _mark(
        self, student_id: str, number: int, texts: tuple[tuple[str, str], ...] | None
    ) -> list[PartResult]:
        sheet = self.record.sheets[student_id]
        boxes = None if texts is None else {label: Typed(text) for label, text in texts}
        marked = partial(mark_problem, self.problems(sheet)[number - 1], sheet, sheet.student)
        try:
            return marked(self._decisions, boxes)
        except AxialisError as error:
            self.trouble = str(error)
            return marked(Decisions(self.index), boxes)

    def work(self, sheet: Sheet, attempts: Sequence[Attempt], terms: Terms) -> Work:
        """From the student's attempts as they are stored."""
        attempts = weighed(attempts, self.settings, terms)
        boxes = {each.part: Typed(each.text) for each in attempts if each.weight}
        last = {each.part: each for each in attempts}
        standings = {}
        for problem in self.problems(sheet):
            counted = latest = self.mark(sheet, problem, boxes or None)
            if answers := counted_answers(problem.parts, attempts, self.repeats):
                counted = mark_attempts(problem, answers, partial(self.mark, sheet, problem))
            for part, best, newest in zip(problem.parts, counted, latest, strict=True):
                used = last[part.label].number if part.label in last else 0
                left = max(self._attempts_at(best.asked) + terms.extra_attempts - used, 0)
                standings[part.label] = Standing(best, newest, last.get(part.label), used, left)
        parts = tuple(each.counted for each in standings.values())
        return Work(student_result(sheet, sheet.student, parts, boxes or None), standings, attempts, terms)

    def _attempts_at(self, asked: AskedPart) -> int:
        """A choice has fewer attempts than options, so that trying each in turn is not sure to succeed."""
        if asked.kind is Kind.BY_HAND:
            return _MOST_REWRITINGS
        return (
            min(self.settings.attempts, len(asked.options) - 1) if asked.options else self.settings.attempts
        )
