"""Putting each student's rows of one table in the order in which they were handed in."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from axialis.submissions.submission import Outcome, Submission
from axialis.submissions.times import chronological, date_readings, parse_time
from axialis.tables import Row, Table
from axialis.tables.cells import folded, shown

_UNFINISHED = re.compile(
    r"inprogress|(never|not|un)(yet)?(submitted|finished|completed?|started)|overdue|abandoned|draft|started"
    r"|incomplete|partial|open|untaken|preview|false|no|inbearbeitung|nieabgegeben|uberfallig|encours"
    r"|jamaisenvoyee?|encurso|enprogreso|nuncapresentado|emprogresso|incorso|bezig"
)
_FINISHED = re.compile(
    r"finished|submitted|completed?|graded|needsgrading|pendingreview|done|closed|late|ontime|true|yes|ok"
    r"|beendet|abgeschlossen|terminee?|finalizad[oa]|completato|beeindigd|ipaddress|"
)


class AttemptOrder:
    """`roles` gives the columns, if any, of the time, date, zone, state and number of an attempt."""

    def __init__(self, table: Table, roles: Mapping[str, int], day_first: bool | None) -> None:
        self._table, self._day_first = table, day_first
        self._time, self._state, self._attempt = map(roles.get, ("time", "state", "attempt"))
        self._date, self._zone = roles.get("date"), roles.get("zone")

    def applied_to(self, rows: Sequence[Row], submissions: Sequence[Submission]) -> list[Submission]:
        """The rows' submissions, with each student's latest last and their unfinished ones set aside."""
        ordered, positions = list(submissions), dict[str, list[int]]()
        for n, submission in enumerate(submissions):
            if submission.student and submission.outcome is Outcome.GRADED:
                positions.setdefault(submission.student.id, []).append(n)
        for own in positions.values():
            finished = [n for n in own if not self._is_unfinished(rows[n])]
            for n in set(own) - set(finished):
                ordered[n] = _unfinished(ordered[n], rows[n][self._state], bool(finished))
            for n in finished:
                if not _FINISHED.fullmatch(folded(state := rows[n][self._state])):
                    remark = f"Its state is '{shown(state, 30)}'. {ordered[n].remark}"
                    ordered[n] = replace(ordered[n], remark=remark.strip())
            if _disagree([ordered[n] for n in finished or own]):
                counted = finished or own
                order, doubt = self._order([rows[n] for n in counted])
                moved = [replace(ordered[counted[place]], unordered=doubt) for place in order]
                for n, submission in zip(counted, moved, strict=True):
                    ordered[n] = submission
        return ordered

    @cached_property
    def _readings(self) -> list[bool]:
        if self._day_first is not None:
            return [self._day_first]
        return date_readings(map(self._when, self._table.rows))

    def _when(self, row: Row) -> str:
        """The row's time, with its date and its zone if they have columns of their own."""
        time = row[self._time]
        dated = any(parse_time(time, day_first=way) for way in (True, False))
        return f"{'' if dated else row[self._date]} {time} {row[self._zone]}".strip()

    def _is_unfinished(self, row: Row) -> bool:
        """In whatever language, Moodle writes a dash for the time of an attempt that has not ended."""
        return bool(_UNFINISHED.fullmatch(folded(row[self._state]))) or row[self._time] == "-"

    def _order(self, rows: Sequence[Row]) -> tuple[list[int], str]:
        """Positions, earliest first, and why that order cannot be trusted, if it cannot."""
        order = list(range(len(rows)))
        states = {row[self._state] for row in rows}
        if len(states) > 1 and (strange := sorted(s for s in states if not _FINISHED.fullmatch(folded(s)))):
            cause = f"it is not known whether one that is '{shown(strange[0])}' counts"
            return order, self._doubt(rows, cause, self._state, "Delete the row")
        numbers = [row[self._attempt] for row in rows]
        if all(re.fullmatch(r"[0-9]{1,9}", number) for number in numbers):
            order.sort(key=lambda n: int(numbers[n]))
            if len(set(numbers)) == len(numbers):
                return order, ""
        times = [self._when(rows[n]) for n in order]
        if len(set(times)) == 1:
            return order, ""
        first, *others = (chronological(times, day_first=way) for way in self._readings)
        if first and others in ([], [first]):
            return [order[n] for n in first], ""
        written = " and ".join(f"'{shown(time, 40)}'" for time in list(dict.fromkeys(times))[:3])
        if first or any(others):
            cause, remedy = f"{written} can be read in two orders", "Give --dates day-first or month-first"
        else:
            cause, remedy = f"{written} cannot be put in order", "Write them as 2031-05-14 17:00"
        return order, self._doubt(rows, cause, self._time, remedy)

    def _doubt(self, rows: Sequence[Row], cause: str, column: int | None, remedy: str) -> str:
        lines = ", ".join(str(row.line) for row in rows[:6])
        heading = shown(self._table.header[column]) or f"#{(column or 0) + 1}"
        return (
            f"{self._table.name}, lines {lines}: one student has several rows, and {cause}. {remedy}, give "
            f'--repeats best, or go on without that column: --ignore-column "{heading}".'
        )


def _unfinished(submission: Submission, state: str, has_finished_another: bool) -> Submission:
    opening = f"This attempt was not finished ('{shown(state, 30)}')" if state else "This was not finished"
    if has_finished_another:
        return replace(submission, outcome=Outcome.REPEATED, remark=f"{opening}, so a finished one counts.")
    return replace(submission, remark=f"{opening}, but the student has no other. {submission.remark}".strip())


def _disagree(submissions: Sequence[Submission]) -> bool:
    """Whether it matters which of them counts."""
    texts = {(label, typed.text) for each in submissions for label, typed in each.answers.items()}
    return len(texts) > len({label for label, _ in texts})
