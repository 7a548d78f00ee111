"""Simulated answers: right ones in various spellings, and each kind of slip in turn."""

import math
import random
from collections.abc import Iterator
from itertools import cycle, islice

from axialis.exams.record import Record
from axialis.problems.parts import Answer
from axialis.problems.variant import Variant
from axialis.units import Quantity, plain_number

Answers = dict[str, str]

_MOST_SLIPS = 0.95  # the weakest student's chance of a slip in a problem


def simulated_rows(record: Record) -> Iterator[list[str]]:
    """A response table. The last student is absent."""
    chance, labels = random.Random(1), record.labels
    slips = cycle(
        (_method, _carried, _sign, _method, _arithmetic, _unclear, _method, _power_of_ten, _gave_up)
    )
    yield ["student_id", "name", *labels]
    sheets = list(record.sheets.values())
    for rank, sheet in enumerate(sheets[:-1]):
        weakness = _MOST_SLIPS * (rank * 7 % 11 + 1) / 11
        cells: Answers = {}
        for problem in record.problems(sheet):
            variant = problem.variant
            typed = {name: _written(each, each.key.value, chance) for name, each in variant.answers.items()}
            if chance.random() < weakness:
                typed |= next(filter(None, (slip(variant, chance) for slip in islice(slips, 9))))
            cells |= {part.label: typed[part.answer] for part in problem.parts}
        yield [sheet.student.id, sheet.student.name, *(cells.get(label, "") for label in labels)]
    yield [sheets[-1].student.id, sheets[-1].student.name, *[""] * len(labels)]


def _written(answer: Answer, value: float, chance: random.Random) -> str:
    unit, style = answer.key.unit, chance.random()
    if style < 0.3 and answer.signed and value:
        return f"{Quantity(abs(value), unit).text(3)} ({'T' if value > 0 else 'C'})"
    return Quantity(value, unit).text(3) if style < 0.7 else plain_number(value, 4)


def _scaled(variant: Variant, chance: random.Random, factor: float) -> Answers:
    name, answer = chance.choice(list(variant.answers.items()))
    return {name: _written(answer, answer.key.value * factor, chance)}


def _sign(variant: Variant, chance: random.Random) -> Answers:
    return _scaled(variant, chance, -1)


def _power_of_ten(variant: Variant, chance: random.Random) -> Answers:
    return _scaled(variant, chance, 1000)


def _arithmetic(variant: Variant, chance: random.Random) -> Answers:
    return {
        n: _written(a, a.key.value * chance.uniform(1.1, 1.7), chance) for n, a in variant.answers.items()
    }


def _method(variant: Variant, chance: random.Random) -> Answers:
    values = chance.choice(variant.mistakes).values if variant.mistakes else {}
    return {name: _written(variant.answers[name], value, chance) for name, value in values.items()}


def _carried(variant: Variant, chance: random.Random) -> Answers:
    """A wrong answer, and a later one worked out correctly from it."""
    for link in variant.links:
        values = {name: variant.answers[name].key.si for name in link.sources}
        values[link.sources[0]] *= 1.23
        values[link.target] = link.follow(values)
        if math.isnan(values[link.target]):
            continue
        answers = {name: variant.answers[name] for name in values}
        return {n: _written(a, a.key.unit.from_si(values[n]), chance) for n, a in answers.items()}
    return {}


def _unclear(variant: Variant, chance: random.Random) -> Answers:
    name, answer = list(variant.answers.items())[-1]
    hedged = f"{plain_number(answer.key.value, 3)} or {plain_number(2 * answer.key.value, 3)}"
    return {name: chance.choice([hedged, "see my working"])}


def _gave_up(variant: Variant, chance: random.Random) -> Answers:
    return dict.fromkeys(list(variant.answers)[chance.randrange(len(variant.answers)) :], "")
