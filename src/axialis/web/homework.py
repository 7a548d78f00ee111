"""The rules of an issued homework: who may answer what, how often and until when."""

import logging
import re
import secrets
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.record import CODE_ALPHABET, CODE_LENGTH, Sheet
from axialis.grading import Mark, Status
from axialis.submissions.attempts import Attempt, AttemptStore, Exposure, Release, State, Terms
from axialis.submissions.lateness import deadlines
from axialis.submissions.server_answers import by_sheet
from axialis.submissions.submission import Typed
from axialis.web.issue import Issue, Standing, Work, files_version

LONGEST_WRITING = 2000  # characters in an answer that is marked by hand

_TOO_LONG = f"This is longer than {LONGEST_WRITING:,} characters. Shorten it."
_MISREAD_LETTERS = str.maketrans("OIL", "011")  # which no code contains


class Phase(StrEnum):
    """What a student can do at some moment."""

    NOT_OPEN = "not open"
    OPEN = "open"
    LATE = "late"  # answers earn a share of their credit
    OVER = "over"  # answers are kept, and count only after an extension
    CLOSED = "closed"
    RELEASED = "released"


REFUSALS = {
    Phase.NOT_OPEN: "The homework has not opened",
    Phase.CLOSED: "The homework is closed",
    Phase.RELEASED: "The solutions are out",
}


@dataclass
class Receipt:
    """What became of the answers that were sent, by part."""

    counted: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)  # stored, though they do not count as things stand
    unreadable: dict[str, Mark] = field(default_factory=dict)
    refused: dict[str, str] = field(default_factory=dict)  # why


def phase(issue: Issue, state: State, terms: Terms, now: datetime) -> Phase:
    """For the student whose terms these are."""
    times = deadlines(issue.settings, terms)
    reopened = terms.reopened and terms.extension is not None and now <= terms.extension
    if state.release is Release.EVERYONE or (state.release is Release.WHEN_DUE and times.is_over(now)):
        return Phase.RELEASED
    if issue.settings.opens and now < issue.settings.opens:
        return Phase.NOT_OPEN
    if state.closed and not reopened:
        return Phase.CLOSED
    return Phase.OVER if times.is_over(now) else Phase.LATE if times.is_late(now) else Phase.OPEN


class Homework:
    """An issued folder and its database. `on_change` hears of each student whose mark may have moved."""

    def __init__(self, folder: Path, clock: Callable[[], datetime] = lambda: datetime.now(UTC)) -> None:
        self.folder, self.clock = folder, clock
        self.on_change: Callable[[str], None] = lambda student_id: None
        self._version = files_version(folder)
        self._issue = Issue(folder)
        self.store = AttemptStore(folder)

    def issue(self) -> Issue:
        """Read again once its files change, so a late student or a regrade needs no restart."""
        if (version := files_version(self.folder)) != self._version:
            with self.changing_access():
                try:
                    self._issue = Issue(self.folder)
                except AxialisError as error:
                    logging.getLogger(__name__).warning("Still serving the earlier record. %s", error)
            self._version = version
        return self._issue

    def find(self, code: str) -> Sheet | None:
        """The sheet that a code opens, with that code. Case, spaces and hyphens do not matter."""
        letters = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", code[:100]))
        code, issue = letters.upper().translate(_MISREAD_LETTERS), self.issue()
        sheet = issue.by_first_code.get(code) or issue.record.sheets.get(self.store.student_with(code) or "")
        sheet = sheet and self.sheet_of(sheet.student.id)
        return sheet if sheet and sheet.code == code else None

    def sheet_of(self, student_id: str) -> Sheet | None:
        """A student's sheet, with the code that opens it now."""
        sheet = self.issue().record.sheets.get(student_id)
        return sheet and replace(sheet, code=self.store.terms(student_id).code or sheet.code)

    def work(self, issue: Issue, sheet: Sheet) -> Work:
        """What one student has done."""
        return issue.work(sheet, self.store.attempts(sheet.stamp), self.store.terms(sheet.student.id))

    def everyones_work(self, issue: Issue) -> list[Work]:
        """In the order of issue."""
        attempts, terms = by_sheet(self.store.attempts()), self.store.all_terms()
        return [
            issue.work(replace(sheet, code=terms[key].code or sheet.code), attempts[sheet.stamp], terms[key])
            for key, sheet in issue.record.sheets.items()
        ]

    @contextmanager
    def changing_access(self) -> Iterator[None]:
        """A transaction that may hide the key again. It first notes everyone who can see it now."""
        with self.store.transaction():
            state, terms, now = self.store.state(), self.store.all_terms(), self.clock()
            for key in self._issue.record.sheets if state.release else ():
                if not terms[key].exposure and phase(self._issue, state, terms[key], now) is Phase.RELEASED:
                    self.store.set_terms(key, replace(terms[key], exposure=Exposure.OFFERED))
            yield

    def change_terms(self, student_id: str, change: Callable[[Terms], Terms]) -> None:
        """Save what the instructor allows one student."""
        with self.changing_access():
            self.store.set_terms(student_id, change(self.store.terms(student_id)))
        self.on_change(student_id)

    def give_new_code(self, student_id: str) -> None:
        """The old one stops working."""
        code = "".join(secrets.choice(CODE_ALPHABET) for _ in range(CODE_LENGTH))
        self.change_terms(student_id, lambda terms: replace(terms, code=code))

    def note_key_opened(self, student_id: str) -> None:
        """Call before sending a page that shows the key."""
        if self.store.terms(student_id).exposure is not Exposure.OPENED:
            with self.store.transaction():
                terms = self.store.terms(student_id)
                self.store.set_terms(student_id, replace(terms, exposure=Exposure.OPENED, excused=False))

    def submit(
        self, issue: Issue, sheet: Sheet, typed: Mapping[str, str], checked: Collection[str], now: datetime
    ) -> Receipt:
        """Count each new, readable answer to a `checked` part, and keep the rest of `typed` as drafts.

        `now` is when the answers arrived. All that the receipt lists as counted or kept is on disk.
        """

        def stored() -> tuple[State, Terms, list[Attempt]]:
            return self.store.state(), self.store.terms(sheet.student.id), self.store.attempts(sheet.stamp)

        while True:  # goes round again only if another process changed this sheet while it was being marked
            state, terms, earlier = seen = stored()
            work, stage = issue.work(sheet, earlier, terms), phase(issue, state, terms, now)
            new = {
                label: text for label, text in typed.items() if text not in ("", work.standings[label].text)
            }
            receipt, attempts = _judge(issue, work, {k: new[k] for k in new if k in checked}, stage, now)
            old_drafts = self.store.drafts(sheet.stamp)
            drafts = {label: text for label, text in old_drafts.items() if label not in typed} | {
                label: text[: 2 * LONGEST_WRITING]
                for label, text in new.items()
                if (label not in checked or label in receipt.unreadable or stage is Phase.CLOSED)
                and not work.standings[label].finished
            }
            if not attempts and (drafts == old_drafts or stage in (Phase.NOT_OPEN, Phase.RELEASED)):
                return receipt
            with self.store.transaction():
                if seen != stored():
                    continue
                if attempts:
                    self.store.add(*attempts)
                if drafts != old_drafts:
                    self.store.set_drafts(sheet.stamp, drafts)
            self.on_change(sheet.student.id)
            return receipt


def _judge(
    issue: Issue, work: Work, new: Mapping[str, str], stage: Phase, now: datetime
) -> tuple[Receipt, list[Attempt]]:
    receipt, attempts, sheet, terms = Receipt(), [], work.result.sheet, work.terms
    # Refusal comes before marking, so that it cannot depend on the answer.
    for label in new:
        if refusal := REFUSALS.get(stage) or _finished_because(work.standings[label]):
            receipt.refused[label] = refusal
    new = {label: text for label, text in new.items() if label not in receipt.refused}
    texts = {each.part: each.text for each in work.attempts if each.weight} | new
    boxes, times = {label: Typed(text) for label, text in texts.items()}, deadlines(issue.settings, terms)
    late, weight = times.is_late(now), times.weight(now)
    counts = weight > 0 and (terms.exposure is not Exposure.OPENED or terms.excused)
    for problem in issue.problems(sheet):
        if not any(part.label in new for part in problem.parts):
            continue
        for result in issue.mark(sheet, problem, boxes):
            label, mark = result.part.label, result.mark
            standing = work.standings[label]
            if label not in new or mark.status is Status.BLANK or _is_repeat(mark, standing):
                continue
            if len(new[label]) > LONGEST_WRITING:
                receipt.unreadable[label] = Mark(Status.REVIEW, 0.0, _TOO_LONG)
                continue
            if mark.status is Status.REVIEW and not standing.is_by_hand:
                receipt.unreadable[label] = mark
                continue
            where = sheet.student.id, sheet.stamp, label, standing.used + 1
            attempts.append(
                Attempt(*where, new[label], now, len(work.attempts) + 1, late, weight, terms.exposure)
            )
            (receipt.counted if counts else receipt.kept).append(label)
    return receipt, attempts


def _finished_because(standing: Standing) -> str:
    if standing.is_by_hand and standing.counted.decision.is_made:
        return "This part has been marked"
    if standing.is_right:
        return "This part is already right"
    return "No attempts are left" if standing.finished else ""


def _is_repeat(new: Mark, standing: Standing) -> bool:
    """The same value as the last attempt's, spelled another way."""
    last = standing.latest.mark
    same = (new.read_as, new.value, new.mistake) == (last.read_as, last.value, last.mistake)
    return same and new.status is not Status.REVIEW and standing.latest.written == standing.text
