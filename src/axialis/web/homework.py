"""The rules of an issued homework: who may answer what, how often and until when."""

import logging
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.record import IssuedProblem, Sheet
from axialis.exams.record_file import RECORD_NAME, read_record
from axialis.grading import Mark, Status, grade
from axialis.submissions.attempts import Attempt, AttemptStore

_MISREAD_LETTERS = str.maketrans("OIL", "011")  # which no code contains


@dataclass(frozen=True)
class Standing:
    """Where a student stands with one part."""

    mark: Mark  # of the last attempt
    used: int
    left: int

    @property
    def finished(self) -> bool:
        return self.left == 0 or self.mark.status == Status.CORRECT


@dataclass
class Receipt:
    """What became of the answers that were sent, by part."""

    counted: list[str] = field(default_factory=list)
    unreadable: dict[str, Mark] = field(default_factory=dict)
    refused: dict[str, str] = field(default_factory=dict)  # why


class Issue:
    """The record as it stood at one time."""

    def __init__(self, folder: Path) -> None:
        self.record = read_record(folder)
        self._by_code = {sheet.code: sheet for sheet in self.record.sheets.values()}
        self._problems = {code: self.record.problems(sheet) for code, sheet in self._by_code.items()}
        self._last_marked: dict[tuple[str, int], tuple[tuple[str, ...], dict[str, Mark]]] = {}

    def find(self, code: str) -> Sheet | None:
        """Case, spaces and hyphens do not matter."""
        letters = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", code[:100]))
        return self._by_code.get(letters.upper().translate(_MISREAD_LETTERS))

    def problems(self, sheet: Sheet) -> tuple[IssuedProblem, ...]:
        return self._problems[sheet.code]

    def marks(self, sheet: Sheet, texts: Mapping[str, str]) -> dict[str, Mark]:
        """By part, exactly as `axialis grade` marks the same texts."""
        by_label: dict[str, Mark] = {}
        for problem in self.problems(sheet):
            typed = tuple(texts.get(part.label, "") for part in problem.parts)
            key = sheet.code, problem.number
            if (known := self._last_marked.get(key)) is None or known[0] != typed:
                answers = {part.answer: text for part, text in zip(problem.parts, typed, strict=True)}
                known = self._last_marked[key] = typed, grade(problem.variant, answers, problem.rules)
            by_label |= {part.label: known[1][part.answer] for part in problem.parts}
        return by_label

    def standings(self, sheet: Sheet, attempts: Sequence[Attempt]) -> dict[str, Standing]:
        marks = self.marks(sheet, {attempt.part: attempt.text for attempt in attempts})
        used, allowed = Counter(attempt.part for attempt in attempts), self.record.settings.attempts
        return {
            label: Standing(mark, used[label], max(allowed - used[label], 0)) for label, mark in marks.items()
        }


class Homework:
    def __init__(self, folder: Path, clock: Callable[[], datetime] = lambda: datetime.now(UTC)) -> None:
        self._folder, self._clock = folder, clock
        self._version = self._record_version()
        self._issue = Issue(folder)
        self.store = AttemptStore(folder)

    def _record_version(self) -> int | None:
        try:
            return (self._folder / RECORD_NAME).stat().st_mtime_ns
        except OSError:
            return None

    def issue(self) -> Issue:
        """Read again once the record changes, so that a late student or a new deadline needs no restart."""
        if (version := self._record_version()) != self._version:
            try:
                self._issue = Issue(self._folder)
            except AxialisError as error:
                logging.getLogger(__name__).warning("Still serving the earlier record. %s", error)
            self._version = version
        return self._issue

    def closed_because(self, issue: Issue) -> str:
        """Empty while answers are accepted."""
        deadline = issue.record.settings.deadline
        if self.store.released:
            return "The solutions are out"
        return "The deadline has passed" if deadline and self._clock() > deadline else ""

    def submit(self, issue: Issue, sheet: Sheet, typed: Mapping[str, str]) -> Receipt:
        """Count each new, readable answer. All that the receipt lists as counted is on disk."""
        while True:  # goes round again only if another request changed this sheet while it was being marked
            state = self.closed_because(issue), self.store.attempts(sheet.stamp)
            receipt, attempts = self._weigh(issue, sheet, typed, *state)
            if not attempts:
                return receipt
            with self.store.transaction():
                if state == (self.closed_because(issue), self.store.attempts(sheet.stamp)):
                    self.store.add(*attempts)
                    return receipt

    def _weigh(
        self, issue: Issue, sheet: Sheet, typed: Mapping[str, str], closed: str, earlier: Sequence[Attempt]
    ) -> tuple[Receipt, list[Attempt]]:
        receipt, attempts = Receipt(), []
        standings = issue.standings(sheet, earlier)
        texts = {label: standing.mark.typed for label, standing in standings.items()}
        new = {label: typed[label] for label in texts if typed.get(label, "") not in ("", texts[label])}
        # Refusal comes before marking, so that it cannot depend on the answer.
        for label in list(new):
            if refusal := closed or _finished_because(standings[label]):
                receipt.refused[label] = refusal
                del new[label]
        marks, now = issue.marks(sheet, texts | new), self._clock()
        for label, text in new.items():
            mark, standing = marks[label], standings[label]
            if mark.status == Status.REVIEW:
                receipt.unreadable[label] = mark
            elif mark.status != Status.BLANK and not _is_repeat(mark, standing.mark):
                attempts.append(Attempt(sheet.student.id, sheet.stamp, label, standing.used + 1, text, now))
                receipt.counted.append(label)
        return receipt, attempts


def _finished_because(standing: Standing) -> str:
    if standing.mark.status == Status.CORRECT:
        return "This part is already right"
    return "No attempts are left" if standing.finished else ""


def _is_repeat(new: Mark, last: Mark) -> bool:
    """The same value, spelled another way."""
    return (new.read_as, new.value, new.mistake) == (last.read_as, last.value, last.mistake)


def score(problems: Sequence[IssuedProblem], standings: Mapping[str, Standing]) -> float:
    return sum(
        part.points * standings[part.label].mark.credit for problem in problems for part in problem.parts
    )
