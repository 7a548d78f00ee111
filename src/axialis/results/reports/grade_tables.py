"""The rows of grades.csv and grading-log.csv."""

from collections.abc import Iterator, Sequence

from axialis.exams.scheme import points_text
from axialis.results.graded_class import GradedClass
from axialis.results.result import StudentResult
from axialis.submissions.scans.scripts import Fate

MISSING = "missing"
_WAITING = "not_final"
_DECIMALS = 4


def grade_rows(labels: Sequence[str], results: Sequence[StudentResult]) -> Iterator[list[str]]:
    """An absent student's cells are empty. So is that of a part which their sheet lacks, or is unmarked.

    While any total is not final, a last column names the parts that each student waits for.
    """
    any_waits = any(result.waiting for result in results)
    header = ["student_id", "name", *labels, "total", "max"]
    yield [*header, _WAITING] if any_waits else header
    for result in results:
        points = {each.part.label: each.points for each in result.parts if not each.is_unmarked}
        points |= {"total": result.total} if points else {}
        cells = {} if result.absent else {name: points_text(n, _DECIMALS) for name, n in points.items()}
        student, maximum = result.sheet.student, points_text(result.maximum, _DECIMALS)
        row = [student.id, student.name, *(cells.get(name, "") for name in (*labels, "total")), maximum]
        # Alone in a cell, '1a' would be one in the morning to a spreadsheet.
        waits_for = f"review {' '.join(result.waiting)}" if result.waiting else ""
        yield [*row, waits_for] if any_waits else row


def log_rows(graded: GradedClass) -> Iterator[list[str]]:
    """What became of every row and file, and then who is absent."""
    yield ["source", "outcome", "student_id", "name", "remark"]
    for each in graded.submissions:
        who = (each.student.id, each.student.name) if each.student else (each.claimed, "")
        yield [each.source, each.outcome.value, *who, each.remark]
    for page in graded.scans.pages:
        known = page.student if page.fate is not Fate.UNIDENTIFIED else None
        which = f"Page {page.page_number}. " if known and page.page_number else ""
        who = (known.id, known.name) if known else ("", "")
        yield [page.source, f"page: {page.fate}", *who, f"{which}{page.remark}".strip()]
    for script in graded.scans.scripts.values():
        who = (script.sheet.student.id, script.sheet.student.name)
        yield from (["", f"page: {MISSING}", *who, f"Page {number}."] for number in script.missing)
    for student in graded.absent:
        yield ["", MISSING, student.id, student.name, "Nothing was graded."]
