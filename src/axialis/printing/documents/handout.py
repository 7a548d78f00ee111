"""What a student's sheet and their worked solutions share."""

from dataclasses import dataclass
from functools import cached_property

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.figures import Drawing, problem_figure


@dataclass(frozen=True)
class Handout:
    """One student's problems, solved and drawn once however many documents show them."""

    record: Record
    sheet: Sheet

    @cached_property
    def problems(self) -> tuple[IssuedProblem, ...]:
        return self.record.problems(self.sheet)

    @cached_property
    def figures(self) -> tuple[Drawing | None, ...]:
        return tuple(problem_figure(problem.variant) for problem in self.problems)
