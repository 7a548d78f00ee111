"""How the class did, and how each part behaved."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from axialis.grading import Status
from axialis.grading.mark import DIMENSION, NO_UNIT, POWER_OF_TEN, SIGN
from axialis.markup import escape
from axialis.results.result import PartResult, StudentResult
from axialis.results.review.rows import DECIDED

FEWEST_TO_CORRELATE = 5
BANDS = 10
_SLIPS = {
    SIGN: "wrong sign",
    POWER_OF_TEN: "power of ten",
    DIMENSION: "wrong kind of unit",
    NO_UNIT: "no unit",
}


@dataclass(frozen=True)
class Tally:
    """How many students chose an option, or met a line of a rubric."""

    text: str  # markup
    students: int
    right: int  # how many of them were right to: the draw may decide which option is


@dataclass(frozen=True)
class PartStatistics:
    example: PartResult  # one student's, for the label and the wording
    statuses: Counter[str]  # each a Status, or DECIDED
    difficulty: float | None  # the mean share of the points that was earned; None until one is marked
    discrimination: float | None  # its correlation with the score on the other parts
    tallies: list[Tally]  # for a choice or a rubric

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
    return [_of_one_part(group) for _, group in sorted(groups.items())]


def _of_one_part(group: Sequence[tuple[PartResult, float]]) -> PartStatistics:
    """`group` pairs each student's answer with their share of the other parts' points."""
    answers = [each for each, _ in group]
    credits = [each.credit for each in answers if not each.is_unmarked]
    return PartStatistics(
        answers[0],
        Counter(map(status_of, answers)),
        statistics.fmean(credits) if credits else None,
        _correlation(credits, [rest for each, rest in group if not each.is_unmarked]),
        _option_tallies(answers) if answers[0].asked.options else _rubric_tallies(answers),
    )


def status_of(answer: PartResult) -> str:
    """Its mark's status, unless the instructor has set its points."""
    return answer.mark.status if answer.decision.credit is None else DECIDED


def _option_tallies(answers: Sequence[PartResult]) -> list[Tally]:
    """Options are shuffled and may hold a student's own numbers, so they are counted by name."""
    texts: dict[str, set[str]] = {}
    chosen, right = Counter[str](), Counter[str]()
    for each in answers:
        for option in each.asked.options:
            texts.setdefault(option.name, set()).add(option.text)
            if option.letter == each.mark.option:
                chosen[option.name] += 1
                right[option.name] += option.right
    is_number = answers[0].asked.number is not None
    tallies = [
        Tally(escape(_in_words(name)) if is_number else min(wordings), chosen[name], right[name])
        for name, wordings in texts.items()
    ]
    return sorted(tallies, key=lambda tally: (-tally.students, tally.text))


def _rubric_tallies(answers: Sequence[PartResult]) -> list[Tally]:
    if not any(each.decision.by_rubric for each in answers):
        return []
    met = Counter(line for each in answers if each.decision.by_rubric for line in each.decision.ticks)
    return [Tally(line.text, met[n], met[n]) for n, line in enumerate(answers[0].asked.rubric)]


def version_means(results: Sequence[StudentResult]) -> dict[str, tuple[int, float]]:
    """For each version that was sat, by how many, and their mean percentage."""
    scores: dict[str, list[float]] = {}
    for result in results:
        if result.sheet.version:
            scores.setdefault(result.sheet.version, []).append(result.percentage)
    return {version: (len(each), statistics.fmean(each)) for version, each in sorted(scores.items())}


def _in_words(mistake: str) -> str:
    return _SLIPS.get(mistake) or mistake.replace("_", " ").replace("-", " ")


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
            _in_words(name),
            "" if name in _SLIPS else cases[0][1].mark.feedback,
            len({student_id for student_id, _ in cases}),
            sorted({each.part.label for _, each in cases}, key=lambda label: (len(label), label)),
        )
        for name, cases in made.items()
    ]
    return sorted(counts, key=lambda count: (-count.students, count.name))
