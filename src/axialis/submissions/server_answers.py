"""Submissions from the homework server: which of a student's attempts count."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from axialis.exams.record import Record
from axialis.exams.scheme import Part
from axialis.grading.rules import percent
from axialis.submissions.attempts import Attempt, Exposure, Terms, read_store
from axialis.submissions.lateness import is_held, weighed
from axialis.submissions.submission import Outcome, Repeats, Submission, Typed
from axialis.tables.cells import shown

SERVER = "the server"


def server_submissions(record: Record, folder: Path, repeats: Repeats | None) -> list[Submission]:
    """One for each student who has answered, and one for each sheet that was answered and then reissued.

    `repeats` overrides the exam's `attempt_counted`.
    """
    with read_store(folder) as store:
        attempts, terms = store.attempts(), store.all_terms()
    stamps = {student_id: sheet.stamp for student_id, sheet in record.sheets.items()}
    stale = Counter(each.student_id for each in attempts if stamps.get(each.student_id) != each.stamp)
    submissions = []
    for student_id, count in stale.items():
        student = record.sheets[student_id].student if student_id in stamps else None
        remark = f"Attempts by '{shown(student_id)}' at a sheet that is no longer issued: {count}."
        submissions.append(Submission(SERVER, Outcome.UNREADABLE, student, remark=remark))
    by_stamp = by_sheet(attempts)
    for student_id, sheet in record.sheets.items():
        if own := weighed(by_stamp[sheet.stamp], record.settings, terms[student_id]):
            answers: dict[str, Typed] = {}
            for scheme in record.schemes_of(sheet):
                answers |= counted_answers(scheme.parts, own, repeats or record.settings.attempt_counted)
            outcome = Outcome.GRADED if answers else Outcome.HELD
            remark = " ".join(remarks(own, terms[student_id]))
            submissions.append(Submission(SERVER, outcome, sheet.student, answers, remark))
    return submissions


def by_sheet(attempts: Iterable[Attempt]) -> defaultdict[str, list[Attempt]]:
    """By the sheet's stamp, in their order."""
    grouped = defaultdict(list)
    for attempt in attempts:
        grouped[attempt.stamp].append(attempt)
    return grouped


def counted_answers(parts: Sequence[Part], attempts: Sequence[Attempt], repeats: Repeats) -> dict[str, Typed]:
    """The answers to one problem, from a student's weighed attempts.

    Follow-through depends on the other boxes, so what competes under `best` is each state of the whole
    problem. Under `last` the state before a fall in weight competes too: a late answer lowers no mark.
    """
    labels = {part.label for part in parts}
    counting = [each for each in attempts if each.weight and each.part in labels]
    if repeats == "first":
        return {each.part: Typed(each.text, weight=each.weight) for each in reversed(counting)}
    boxes: dict[str, Typed] = {}
    earlier: list[Mapping[str, Typed]] = []
    weight = 1.0
    for _, group in groupby(counting, key=lambda each: (each.batch, each.time)):
        sent = list(group)
        if boxes and (repeats == "best" or sent[0].weight < weight):
            earlier.append(boxes)
        boxes = boxes | {each.part: Typed(each.text, weight=each.weight) for each in sent}
        weight = sent[0].weight
    return {label: replace(typed, earlier=tuple(earlier)) for label, typed in boxes.items()}


def remarks(attempts: Sequence[Attempt], terms: Terms) -> Iterator[str]:
    """What the instructor must know of a student's weighed attempts."""
    found: dict[str, dict[str, None]] = {}
    for attempt in attempts:
        if remark := about_attempt(attempt, terms):
            found.setdefault(remark, {})[attempt.part] = None
    for remark, labels in found.items():
        yield f"{remark}: {', '.join(labels)}."


def about_attempt(attempt: Attempt, terms: Terms) -> str:
    """Empty unless this weighed attempt was late, or came after the key."""
    if is_held(attempt, terms):
        return "Sent after opening the key, and not counted"
    if not attempt.weight:
        return "Late, and not counted"
    after = {
        Exposure.NONE: "",
        Exposure.OFFERED: "after the key was released, which they had not opened",
        Exposure.OPENED: "after opening the key, and counted by the instructor's decision",
    }[attempt.exposure]
    if attempt.late:
        return f"Late, for {percent(attempt.weight)} of the credit" + (f", and {after}" if after else "")
    return after and f"Sent {after}"
