"""Which of the reader's readings may be marked without a person seeing them.

The reader misreads a few numbers in a hundred, often confidently. But it never sees the key, and a misreading
hardly ever lands on a value that was expected. So only such values are accepted.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import takewhile

from axialis.exams.record import IssuedProblem
from axialis.exams.sheet_layout import RegionKind
from axialis.grading import Mark, Status
from axialis.grading.mark import DIMENSION, NO_UNIT, POWER_OF_TEN, SIGN
from axialis.grading.wrong_values import within
from axialis.submissions.submission import Typed

Marker = Callable[[Mapping[str, Typed]], Mapping[str, Mark]]

LEAST_CONFIDENCE = 0.5  # of all the readings that earn the same
_WHERE_CHANCE_IS_LIKELIER = 0.9  # for follow-through, and in the outer half of the key's band
_EDGE = 0.002  # within this share of the edge of a band, the last digit decides
_WORTH_MARKING, _SERIOUS_RIVAL = 0.02, 0.1  # the confidence of another reading
_LIKE_MISREADINGS = (SIGN, POWER_OF_TEN, DIMENSION, NO_UNIT)  # as a lost minus, point or letter gives
_LOST_SIGNS_AND_POINTS = (-1, 0.001, 0.01, 0.1, 10, 100, 1000)  # as factors
_DIGITS = re.compile(r"[0-9][0-9.,]*|\.[0-9]+")

_UNEXPECTED = "The reading is not a value that was expected, so it may be a misreading."
_LOST_MARK = "A minus sign, a point or a unit may have been misread."
_UNSURE = "The reader is unsure of the writing."
_NEARLY_RIGHT = "One misread digit, point or sign would change the mark."
_CARRIED = "A later answer may follow from this one, so its exact digits matter."


def with_doubts(problem: IssuedProblem, answers: Mapping[str, Typed], marker: Marker) -> dict[str, Typed]:
    """The same answers, by name, with a doubt on each reading that a person must see."""
    judged = dict(answers)
    read = [
        name
        for name, typed in answers.items()
        if typed.scan and typed.scan.kind is RegionKind.ANSWER and not typed.doubt
    ]
    if not read:
        return judged
    marks = marker(judged)
    for name in read:
        if doubt := _doubt(problem, name, judged, marks[name], marker):
            judged[name] = replace(judged[name], doubt=doubt)
            if any(each.status is Status.FOLLOW_THROUGH for each in marks.values()):
                marks = marker(judged)  # nothing follows through from it now
    for name in read:
        if not judged[name].doubt and _may_be_carried(problem, name, judged, marks, marker):
            judged[name] = replace(judged[name], doubt=_CARRIED)
            return with_doubts(problem, judged, marker)
    return judged


def _doubt(
    problem: IssuedProblem, name: str, answers: Mapping[str, Typed], mark: Mark, marker: Marker
) -> str:
    if mark.status in (Status.WRONG, Status.REVIEW, Status.BLANK) or mark.value is None:
        return _LOST_MARK if mark.mistake == DIMENSION else _UNEXPECTED
    if mark.mistake in _LIKE_MISREADINGS:
        return _LOST_MARK
    typed = answers[name]
    assert typed.scan
    best, *others = typed.scan.readings
    earlier = dict(takewhile(lambda each: each[0] != name, answers.items()))
    support = best.confidence
    for other in others:
        if other.confidence < _WORTH_MARKING and mark.status is Status.CORRECT:
            break
        rival = marker({**earlier, name: Typed(other.text)})[name]
        if (rival.status, rival.credit) == (mark.status, mark.credit):
            support += other.confidence
        elif rival.credit > mark.credit or (other.confidence >= _SERIOUS_RIVAL and _is_a_likely_slip(rival)):
            return _UNSURE
    off_centre = mark.status is Status.CORRECT and not _is_right(problem, name, mark.value, share=0.5)
    by_chance = off_centre or mark.status is Status.FOLLOW_THROUGH
    if support < (_WHERE_CHANCE_IS_LIKELIER if by_chance else LEAST_CONFIDENCE):
        return _UNSURE
    if by_chance or mark.status is not Status.CORRECT:
        beside = (_as_text(problem, name, mark.value * (1 + shift)) for shift in (-_EDGE, _EDGE))
        if any(marker({**earlier, name: each})[name].credit != mark.credit for each in beside):
            return _NEARLY_RIGHT
    if mark.status is not Status.CORRECT:
        near = (
            *_respelt(typed.text, mark.value),
            *(factor * mark.value for factor in _LOST_SIGNS_AND_POINTS),
        )
        if any(_is_right(problem, name, value) for value in near):
            return _NEARLY_RIGHT
    return ""


def _is_a_likely_slip(mark: Mark) -> bool:
    return mark.status in (Status.MISTAKE, Status.FOLLOW_THROUGH) and mark.mistake != DIMENSION


def _is_right(problem: IssuedProblem, name: str, value: float, share: float = 1.0) -> bool:
    variant = problem.variant
    return within(value, variant.answers[name].key.value, share * problem.rules.band(variant, name))


def _as_text(problem: IssuedProblem, name: str, value: float) -> Typed:
    return Typed(f"{value:.6e} {problem.variant.answers[name].key.unit.label}")


def _respelt(text: str, value: float) -> Iterator[float]:
    """The values, in the unit of `value`, that one other digit would give, or a leading 1 more or less."""
    if not (found := _DIGITS.search(text)):
        return
    digits = found[0].replace(",", "")
    if digits.count(".") > 1 or not (size := float(digits)):
        return
    spellings = [
        digits[:n] + other + digits[n + 1 :]
        for n, digit in enumerate(digits)
        for other in "0123456789"
        if digit not in (".", other)
    ]
    for spelling in (*spellings, f"1{digits}", f"0{digits.removeprefix('1')}"):
        yield value * float(spelling) / size


def _is_near_a_known_value(problem: IssuedProblem, name: str, mark: Mark) -> bool:
    """As an answer must be that follows from an expected value, a little off."""
    if mark.value is None or mark.status in (Status.CORRECT, Status.FOLLOW_THROUGH):
        return False
    variant = problem.variant
    known = [
        variant.answers[name].key.value,
        *(each.values[name] for each in variant.mistakes if name in each.values),
    ]
    return any(within(mark.value, each, abs(each) / 4) for each in known)


def _may_be_carried(
    problem: IssuedProblem, name: str, answers: Mapping[str, Typed], marks: Mapping[str, Mark], marker: Marker
) -> bool:
    """Whether a misread digit that leaves this mark alone could cost a later part its follow-through."""
    value, parts = marks[name].value, list(problem.variant.answers)
    later = [
        each
        for each in parts[parts.index(name) + 1 :]
        if each in answers
        and answers[each].text
        and marks[each].status not in (Status.CORRECT, Status.FOLLOW_THROUGH)
    ]
    if not later or value is None:
        return False
    # A later reading that still waits is taken at its word, so that both rows open at once.
    hoped = {**answers, **{each: Typed(answers[each].text) for each in later}}
    before = marker(hoped)
    later = [each for each in later if _is_near_a_known_value(problem, each, before[each])]
    if not later:
        return False
    band = problem.rules.tolerance_of(name) * abs(value)
    close = [each for each in _respelt(answers[name].text, value) if within(each, value, 2 * band)]
    close = list({round((each - value) / (band or 1), 1): each for each in close}.values())  # no two alike
    needed = dict(list(hoped.items())[: list(hoped).index(later[-1]) + 1])
    for other in close:
        after = marker({**needed, name: _as_text(problem, name, other)})
        if after[name].status is marks[name].status and any(
            after[n].credit > before[n].credit for n in later
        ):
            return True
    return False
