"""One student's deadlines, and what each of their attempts is worth. The server and `grade` both go by it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from axialis.exams.settings import ExamSettings
from axialis.submissions.attempts import Attempt, Exposure, Terms


@dataclass(frozen=True)
class Deadlines:
    """None is never."""

    due: datetime | None  # for full credit
    final: datetime | None  # for any credit
    late_credit: float

    def is_late(self, time: datetime) -> bool:
        """Whether an answer that arrives then is late."""
        return self.due is not None and time > self.due

    def is_over(self, time: datetime) -> bool:
        """Whether an answer that arrives then is too late to count."""
        return self.final is not None and time > self.final

    def weight(self, time: datetime) -> float:
        """The share of its credit that an answer keeps if it arrives then."""
        return 0.0 if self.is_over(time) else self.late_credit if self.is_late(time) else 1.0


def deadlines(settings: ExamSettings, terms: Terms) -> Deadlines:
    """An extension never shortens the class's time, and does not move the end of late credit."""
    if settings.deadline is None:
        return Deadlines(None, None, 1.0)
    due = max(settings.deadline, terms.extension or settings.deadline).astimezone(settings.deadline.tzinfo)
    if settings.late is None:
        return Deadlines(due, due, 0.0)
    return Deadlines(due, settings.late.until and max(settings.late.until, due), settings.late.credit)


def weighed(attempts: Iterable[Attempt], settings: ExamSettings, terms: Terms) -> list[Attempt]:
    """A student's attempts under today's deadlines, or under those that held then if these were kinder.

    So an extension forgives what was late, and no later change makes late what was on time.
    """
    now = deadlines(settings, terms)
    judged = []
    for each in attempts:
        if each.late:
            each = replace(each, late=now.is_late(each.time), weight=max(each.weight, now.weight(each.time)))
        judged.append(replace(each, weight=0.0) if is_held(each, terms) else each)
    return judged


def is_held(attempt: Attempt, terms: Terms) -> bool:
    """Whether it was sent after its student opened the key, and the instructor has not let it count."""
    return attempt.exposure is Exposure.OPENED and not terms.excused
