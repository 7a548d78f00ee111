"""Marking a problem that was answered more than once on the homework server."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from axialis.exams.record import IssuedProblem
from axialis.problems.parts import Kind
from axialis.results.result import PartResult
from axialis.submissions.submission import Typed

MarkOnce = Callable[[Mapping[str, Typed] | None], list[PartResult]]


def mark_attempts(
    problem: IssuedProblem, answers: Mapping[str, Typed] | None, mark: MarkOnce
) -> list[PartResult]:
    """For each part of one problem, the result of whichever state of the boxes earns it most.

    The later state wins a tie. An answer that the instructor has decided displaces all before it, so that
    their decision can lower a mark. Of a part that is marked by hand, only the last text stands.
    """
    if answers is None:
        return mark(None)
    labels = [part.label for part in problem.parts]
    tried = [
        part.label for part in problem.parts if problem.variant.parts[part.answer].kind is not Kind.BY_HAND
    ]
    competing = [label for label in tried if label in answers and answers[label].earlier]
    states = [*(answers[competing[0]].earlier if competing else ()), answers]
    kept: dict[str, PartResult] = {}
    for boxes in states:
        for result in mark(boxes):
            label = result.part.label
            typed = boxes.get(label, Typed(""))
            result = replace(result, weight=typed.weight) if typed.weight != 1 else result
            before = kept.get(label) if label in competing else None
            if before is None or result.decision.is_made or result.credit >= before.credit:
                kept[label] = result
    return [kept[label] for label in labels]
