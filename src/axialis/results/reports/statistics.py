"""How the class did, and how each part behaved."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from axialis.grading import Status
from axialis.grading.mark import DIMENSION, NO_UNIT, POWER_OF_TEN, SIGN
from axialis.results.result import PartResult, StudentResult

FEWEST_TO_CORRELATE = 5
BANDS = 10
_SLIPS = {
    SIGN: "wrong sign",
    POWER_OF_TEN: "power of ten",
    DIMENSION: "wrong kind of unit",
    NO_UNIT: "no unit",
}


@dataclass(frozen=True)
class PartStatistics:
    example: PartResult  # one student's, for the label and the wording
    statuses: Counter[Status]
    difficulty: float  # the mean share of the points that was earned, so higher is easier
    discrimination: float | None  # its correlation with the score on the other parts

    @property
    def students(self) -> int:
        return self.statuses.total()


@dataclass(frozen=True)
class MistakeCount:
    name: str
    feedback: str
    students: int
    labels: list[str]


def distribution(results: Sequence[StudentResult]) -> list[int]:
    """How many scored 0 to under 10 %, and so on. The last band includes 100 %."""
    bands = Counter(min(int(round(each.percentage, 6) * BANDS // 100), BANDS - 1) for each in results)
    return [bands[band] for band in range(BANDS)]


def part_statistics(results: Sequence[StudentResult]) -> list[PartStatistics]:
    """With `pick`, one label stands for several questions, and each has its own figures."""
    groups: dict[tuple[int, str, str], list[tuple[PartResult, float]]] = {}
    for result in results:
        total, maximum = result.total, result.maximum
        for each in result.parts:
            others = maximum - each.part.points
            rest = (total - each.points) / others if others > 1e-9 else 0.0
            key = (each.problem.number, each.problem.variant.template, each.part.label)
            groups.setdefault(key, []).append((each, round(rest, 9)))
    return [
        PartStatistics(
            group[0][0],
            Counter(each.mark.status for each, _ in group),
            statistics.fmean(each.credit for each, _ in group),
            _correlation([each.credit for each, _ in group], [rest for _, rest in group]),
        )
        for _, group in sorted(groups.items())
    ]


def _correlation(credits: list[float], rests: list[float]) -> float | None:
    if len(credits) < FEWEST_TO_CORRELATE or len(set(credits)) == 1 or len(set(rests)) == 1:
        return None
    return statistics.correlation(credits, rests)


def mistake_counts(results: Sequence[StudentResult]) -> list[MistakeCount]:
    """Each recognised mistake, with the number of students who made it at least once; commonest first."""
    made: dict[str, list[tuple[str, PartResult]]] = {}
    for result in results:
        for each in result.parts:
            if each.mark.status is Status.MISTAKE:
                made.setdefault(each.mark.mistake, []).append((result.sheet.student.id, each))
    counts = [
        MistakeCount(
            _SLIPS.get(name) or name.replace("_", " ").replace("-", " "),
            "" if name in _SLIPS else cases[0][1].mark.feedback,
            len({student_id for student_id, _ in cases}),
            sorted({each.part.label for _, each in cases}, key=lambda label: (len(label), label)),
        )
        for name, cases in made.items()
    ]
    return sorted(counts, key=lambda count: (-count.students, count.name))
