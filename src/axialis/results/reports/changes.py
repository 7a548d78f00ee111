"""Whose marks differ from those of the last run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from axialis.exams.roster import Student
from axialis.exams.scheme import points_text
from axialis.results.last_run import Points
from axialis.results.result import StudentResult, present

CHANGES_NAME = "changes.csv"
_ABSENT = "absent"


@dataclass(frozen=True)
class Change:
    student: Student
    before: str  # the total, or "absent"
    after: str
    parts: str  # "1a 0 → 5, 2b 2.5 → 5"

    @property
    def is_now_absent(self) -> bool:
        return self.after == _ABSENT and not self.student.is_spare  # whose marks have gone to a student


def points_of(results: Sequence[StudentResult]) -> Points:
    """The marks, in the form in which a run stores them."""
    return {
        result.sheet.student.id: {each.part.label: round(each.points, 9) for each in result.parts}
        for result in present(results)
    }


def changes_since(before: Points, results: Sequence[StudentResult]) -> list[Change]:
    """The students whose marks differ from `before` in any part."""
    after, changes = points_of(results), []
    for result in results:
        student = result.sheet.student
        old, new = before.get(student.id), after.get(student.id)
        if old != new:
            moved = [
                f"{label} {points_text(old.get(label, 0))} → {points_text(points)}"
                for label, points in (new or {}).items()
                if old and old.get(label) != points
            ]
            changes.append(Change(student, _total(old), _total(new), ", ".join(moved)))
    return changes


def change_rows(changes: Sequence[Change]) -> Iterator[list[str]]:
    """The table for changes.csv."""
    yield ["student_id", "name", "before", "after", "parts"]
    for change in changes:
        yield [change.student.id, change.student.name, change.before, change.after, change.parts]


def _total(points: dict[str, float] | None) -> str:
    return _ABSENT if points is None else points_text(sum(points.values()))
