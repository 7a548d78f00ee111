"""How far the class has got, for the instructor's page."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import datetime

from axialis.exams.record import Sheet
from axialis.grading import Status
from axialis.submissions.attempts import Attempt
from axialis.web.homework import Issue, Standing, score


@dataclass(frozen=True)
class StudentProgress:
    sheet: Sheet
    standings: dict[str, Standing]
    score: float
    maximum: float
    last_seen: datetime | None


@dataclass(frozen=True)
class PartProgress:
    label: str
    students: int
    tried: int
    right: int
    commonest_slip: str


def student_progress(issue: Issue, attempts: list[Attempt]) -> list[StudentProgress]:
    by_sheet: defaultdict[str, list[Attempt]] = defaultdict(list)
    for attempt in attempts:
        by_sheet[attempt.stamp].append(attempt)
    rows = []
    for sheet in issue.record.sheets.values():
        own = by_sheet[sheet.stamp]
        standings = issue.standings(sheet, own)
        total = score(issue.problems(sheet), standings)
        last_seen = own[-1].time.astimezone() if own else None
        rows.append(StudentProgress(sheet, standings, total, issue.record.maximum(sheet), last_seen))
    return rows


def part_progress(label: str, students: list[StudentProgress]) -> PartProgress:
    standings = [student.standings[label] for student in students if label in student.standings]
    slips = Counter(standing.mark.mistake for standing in standings if standing.mark.mistake)
    return PartProgress(
        label,
        students=len(standings),
        tried=sum(standing.used > 0 for standing in standings),
        right=sum(standing.mark.status == Status.CORRECT for standing in standings),
        commonest_slip="".join(f"{name} ({count})" for name, count in slips.most_common(1)),
    )
