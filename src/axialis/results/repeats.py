"""Which of a student's submissions count."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from axialis.errors import AxialisError
from axialis.submissions.submission import Outcome, Repeats, Submission, Typed


def choose(
    submissions: Sequence[Submission],
    labels: Sequence[str],
    repeats: Repeats,
    total: Callable[[Mapping[str, Typed]], float],
) -> tuple[dict[str, Typed], list[Submission]]:
    """The answers that count, and the same submissions with what became of each.

    A submission replaces another only in the parts that it has a box for, so that rows of one answer each,
    or one file for each problem, add up. An empty box replaces only what an earlier row of the same table
    held, which is the same student's earlier try at the same form.
    """
    if repeats != "best" and (doubt := next((each.unordered for each in submissions if each.unordered), "")):
        raise AxialisError(doubt)
    order = list(range(len(submissions)))
    boxes = [label for submission in submissions for label in submission.answers]
    if repeats == "first":
        order.reverse()
    elif repeats == "best" and len(set(boxes)) < len(boxes):
        order.sort(key=lambda n: total(submissions[n].answers))
    winners = _winners(submissions, order, labels)
    answers = {label: submissions[n].answers[label] for label, n in winners.items()}

    judged = []
    for n, submission in enumerate(submissions):
        given = [label for label, typed in submission.answers.items() if typed.text]
        lost = [label for label in given if winners.get(label, n) != n]
        remarks = [submission.remark]
        if lost:
            instead = " and ".join(dict.fromkeys(submissions[winners[label]].source for label in lost))
            which = f" for {', '.join(lost)}" if n in winners.values() else ""
            remarks.append(f"The {repeats} counts{which}: {instead}.")
        if emptied := [label for label in lost if not answers[label].text]:
            remarks.append(f"That leaves {', '.join(emptied)} blank.")
        if foreign := [label for label in given if label not in labels]:
            remarks.append(f"This student's sheet has no part {', '.join(foreign)}.")
        outcome = Outcome.REPEATED if lost else Outcome.GRADED
        judged.append(replace(submission, outcome=outcome, remark=" ".join(filter(None, remarks))))
    return answers, judged


def _winners(
    submissions: Sequence[Submission], order: Sequence[int], labels: Sequence[str]
) -> dict[str, int]:
    """For each part, the position of the submission that counts. Those later in `order` prevail."""
    winners = {}
    for label in labels:
        last_of_each: dict[str | int, int] = {}
        for n in order:
            if label in submissions[n].answers:
                last_of_each.pop(submissions[n].table or n, None)
                last_of_each[submissions[n].table or n] = n
        filled = [n for n in last_of_each.values() if not submissions[n].answers[label].is_empty]
        if candidates := filled or list(last_of_each.values()):
            winners[label] = candidates[-1]
    return winners
