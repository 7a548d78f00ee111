"""The rows of grades.csv and grading-log.csv."""

from collections.abc import Iterator

from axialis.results.graded_class import GradedClass
from axialis.results.result import points_text

GRADES_NAME = "grades.csv"
LOG_NAME = "grading-log.csv"
MISSING = "missing"
_DECIMALS = 4


def grade_rows(graded: GradedClass) -> Iterator[list[str]]:
    """An absent student's cells are empty, and so is that of a part which a student's sheet lacks."""
    labels = graded.record.labels
    yield ["student_id", "name", *labels, "total", "max"]
    for result in graded.results:
        points = {each.part.label: each.points for each in result.parts} | {"total": result.total}
        cells = {} if result.absent else {name: points_text(n, _DECIMALS) for name, n in points.items()}
        student, maximum = result.sheet.student, points_text(result.maximum, _DECIMALS)
        yield [student.id, student.name, *(cells.get(name, "") for name in (*labels, "total")), maximum]


def log_rows(graded: GradedClass) -> Iterator[list[str]]:
    yield ["source", "outcome", "student_id", "name", "remark"]
    for each in graded.submissions:
        who = (each.student.id, each.student.name) if each.student else (each.claimed, "")
        yield [each.source, each.outcome.value, *who, each.remark]
    for result in graded.results:
        if result.absent:
            yield ["", MISSING, result.sheet.student.id, result.sheet.student.name, "Nothing was graded."]
