"""What one student earned."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from axialis.exams.record import IssuedProblem, Sheet
from axialis.exams.scheme import Part
from axialis.grading import Mark, Status
from axialis.problems.parts import AskedPart, Kind
from axialis.submissions.scans.scripts import ScannedAnswer
from axialis.submissions.submission import Typed

BLANK = "blank"


@dataclass(frozen=True)
class Decision:
    """What the instructor entered in the review file for one answer."""

    credit: float | None = None  # a share of the part's points
    corrected: str = ""  # BLANK if the box is to count as empty
    comment: str = ""
    ticks: frozenset[int] = frozenset()  # the lines of the rubric that were met, counting from 0
    by_rubric: bool = False  # the credit comes from the ticks

    @property
    def is_made(self) -> bool:
        return self.credit is not None or bool(self.corrected)


@dataclass(frozen=True)
class PartResult:
    problem: IssuedProblem
    part: Part
    written: str  # as it was handed in
    reference: str  # ties a decision to this answer
    mark: Mark  # of the corrected answer, if there is one
    decision: Decision
    scan: ScannedAnswer | None = None  # if it is on paper; `written` is then the likeliest reading
    weight: float = 1.0  # the share of the mark's credit that a late answer keeps

    @property
    def asked(self) -> AskedPart:
        return self.problem.variant.parts[self.part.answer]

    @property
    def credit(self) -> float:
        return self.mark.credit * self.weight if self.decision.credit is None else self.decision.credit

    @property
    def points(self) -> float:
        return self.credit * self.part.points

    @property
    def awaits_review(self) -> bool:
        return self.mark.status is Status.REVIEW and self.decision.credit is None and not self.part.dropped

    @property
    def is_unmarked(self) -> bool:
        """It waits, and not for being an unclear typed answer. So it has no points yet, not even zero."""
        is_typed = self.written and not self.scan and self.asked.kind is not Kind.BY_HAND
        return self.awaits_review and not is_typed


@dataclass(frozen=True)
class StudentResult:
    sheet: Sheet  # the one that they answered, under their name
    parts: tuple[PartResult, ...]
    absent: bool  # nothing of theirs was graded, so they have no mark: not even zero
    spare: str = ""  # the id of the spare sheet, if they answered one in place of their own
    answers: Mapping[str, Typed] | None = None  # those that count, by label; None if nothing was handed in

    @property
    def waiting(self) -> list[str]:
        """The labels of the parts that a person has still to look at. Until then the total is not final."""
        return [each.part.label for each in self.parts if each.awaits_review]

    @property
    def total(self) -> float:
        return sum(each.points for each in self.parts)

    @property
    def maximum(self) -> float:
        return sum(each.part.points for each in self.parts)

    @property
    def percentage(self) -> float:
        return 100 * self.total / self.maximum if self.maximum else 0.0


def present(results: Iterable[StudentResult]) -> list[StudentResult]:
    """Those who have a mark."""
    return [result for result in results if not result.absent]
