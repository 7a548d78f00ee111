"""Submissions from the homework server."""

from collections import Counter
from pathlib import Path

from axialis.exams.record import Record
from axialis.submissions.attempts import last_answers, read_attempts
from axialis.submissions.submission import Outcome, Submission, Typed
from axialis.tables.cells import shown

SERVER = "the server"


def server_submissions(record: Record, folder: Path) -> list[Submission]:
    """One for each student who has answered, and one for each sheet that was answered and then reissued."""
    stamps = {student_id: sheet.stamp for student_id, sheet in record.sheets.items()}
    attempts, submissions = read_attempts(folder), []
    stale = Counter(each.student_id for each in attempts if stamps.get(each.student_id) != each.stamp)
    for student_id, count in stale.items():
        student = record.sheets[student_id].student if student_id in stamps else None
        remark = f"Attempts by '{shown(student_id)}' at a sheet that is no longer issued: {count}."
        submissions.append(Submission(SERVER, Outcome.UNREADABLE, student, remark=remark))
    current = (each for each in attempts if stamps.get(each.student_id) == each.stamp)
    for student_id, texts in last_answers(current).items():
        answers = {label: Typed(text) for label, text in texts.items()}
        submissions.append(Submission(SERVER, Outcome.GRADED, record.sheets[student_id].student, answers))
    return submissions
