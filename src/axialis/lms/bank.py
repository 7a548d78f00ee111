"""What a bank holds, whatever its format: groups of items, from each of which a student gets one."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from statistics import fmean

from axialis.errors import AxialisError
from axialis.exams.drawing import bank_variants, identity, keyed_hash
from axialis.exams.exam import Choice, Exam, Problem
from axialis.exams.scheme import Part
from axialis.grading.rules import Rules
from axialis.markup import Text, parse_text
from axialis.markup.decimal_comma import text_with_commas
from axialis.phrases import counted
from axialis.problems.format.questions import HandQuestion
from axialis.problems.parts import AskedPart, Kind
from axialis.problems.variant import Variant
from axialis.solutions import Solution, worked_solution

MAX_VARIANTS = 2000
_ENDLESS = 10**9

_Feeds = list[tuple[Choice, tuple[Part, ...]]]
_Taken = set[tuple[str, str]]


@dataclass(frozen=True)
class Item:
    identifier: str
    title: str
    variant: Variant
    parts: tuple[Part, ...]
    rules: Rules
    shortfalls: dict[str, None] = field(default_factory=dict, compare=False)

    def asked(self, part: Part) -> AskedPart:
        """What one of its parts asks."""
        return self.variant.parts[part.answer]

    @property
    def kind(self) -> Kind:
        """That of its first part. Hand-marked work shares an item with other parts only in JSON."""
        return self.asked(self.parts[0]).kind

    def solution(self) -> Solution:
        """Made anew and not kept, since it is the bulk of an item. Only its shortfalls are noted."""
        solution = worked_solution(self.variant, [part.answer for part in self.parts])
        self.shortfalls.update(dict.fromkeys(solution.shortfalls))
        return solution


@dataclass(frozen=True)
class Group:
    identifier: str
    problem: int
    title: str
    points: float
    items: tuple[Item, ...]
    has_siblings: bool  # other groups ask other parts of the problem, with other numbers


@dataclass(frozen=True)
class Bank:
    exam: Exam
    problems: tuple[Problem, ...]
    count: int  # items in each group
    last_part_only: bool = False
    part_by_part: bool = False  # a group for each part, where an LMS cannot keep parts on one variant
    whole_problems: bool = False  # even a part that is marked by hand stays with the others

    def __post_init__(self) -> None:
        if not 1 <= self.count <= MAX_VARIANTS:
            raise AxialisError(f"--variants must be from 1 to {MAX_VARIANTS}, not {self.count}.")
        if not self.size:
            raise AxialisError("Every part of this exam is dropped, so there is nothing to export.")

    @property
    def title(self) -> str:
        return self.exam.settings.title

    @property
    def instructions(self) -> Text:
        settings = self.exam.settings
        text = parse_text(settings.instructions)
        return text_with_commas(text) if settings.decimal_mark == "comma" else text

    @property
    def identifier(self) -> str:
        return self._identify("quiz", self.title)

    @property
    def size(self) -> int:
        """How many items it holds."""
        return self.count * sum(len(self._layout(problem)) for problem in self.problems)

    def groups(self) -> Iterator[Group]:
        """Drawn one problem at a time, so that a large bank is never all in memory."""
        taken: _Taken = set()
        for problem in self.problems:
            yield from self._groups_of(problem, taken)

    def _identify(self, name: str, *facts: str | int) -> str:
        """Keyed with the seed, so that importing another exam overwrites nothing."""
        digest = keyed_hash(self.exam.settings.seed, "identifier", name, self.last_part_only, *facts)
        return f"ax_{re.sub('[^A-Za-z0-9]+', '_', name)[-40:].strip('_')}_{digest.hex()[:12]}"

    def _layout(self, problem: Problem) -> list[_Feeds]:
        """For each group, the templates that feed it and the parts that each asks there."""
        split = [(choice, self._split(choice)) for choice in problem.choices]
        layout = []
        for kind in (0, 1):  # what the LMS marks, then what a person does
            for index in range(max(len(items[kind]) for _, items in split)):
                layout.append(
                    [(choice, items[kind][index]) for choice, items in split if items[kind][index:]]
                )
        return layout

    def _split(self, choice: Choice) -> tuple[list[tuple[Part, ...]], list[tuple[Part, ...]]]:
        """The parts that share an item. Work by hand stands apart, where the others are asked together."""
        parts = [part for part in choice.scheme.parts if not part.dropped]
        questions = choice.template.definition.parts
        by_hand = [part for part in parts if isinstance(questions[part.answer], HandQuestion)]
        marked = [part for part in parts if part not in by_hand]
        if self.last_part_only and parts:
            return [(replace((marked or parts)[-1], points=choice.scheme.points),)], []
        if self.part_by_part:
            return [(part,) for part in parts], []
        together, apart = (parts, []) if self.whole_problems else (marked, by_hand)
        return [tuple(together)] if together else [], [(part,) for part in apart]

    def _groups_of(self, problem: Problem, taken: _Taken) -> Iterator[Group]:
        layout = self._layout(problem)
        if not layout:
            return
        rows = self._rows(problem, layout, taken)
        templates = [choice.template.id for choice in _feeding(layout)]
        total = fmean(choice.scheme.points for choice in _feeding(layout))
        shares = [fmean(sum(part.points for part in parts) for _, parts in feeds) for feeds in layout]
        for index, points in enumerate(_apportion(total, shares)):
            parts = layout[index][0][1]
            label = parts[0].label if len(layout) > 1 and len(parts) == 1 else str(problem.number)
            yield Group(
                self._identify(f"problem_{label}", self.title, index, *templates),
                problem.number,
                f"Problem {label}: {_subject(problem)}",
                points,
                tuple(row[index] for row in rows),
                has_siblings=len(layout) > 1,
            )

    def _rows(self, problem: Problem, layout: list[_Feeds], taken: _Taken) -> list[list[Item]]:
        """An item for each group in turn, so that a larger bank extends every group of a smaller one."""
        supplies = {choice.template.id: self._unused(problem, choice, taken) for choice in _feeding(layout)}
        rows: list[list[Item]] = []
        for row in range(self.count):
            items = []
            for feeds in layout:
                choice, parts = feeds[row % len(feeds)]
                variant = next(supplies[choice.template.id], None)
                if variant is None:
                    raise problem.place.error(_shortage(choice, row, self.count, len(layout)))
                items.append(self._item(problem, choice, variant, parts, row + 1))
            rows.append(items)
        return rows

    def _unused(self, problem: Problem, choice: Choice, taken: _Taken) -> Iterator[Variant]:
        """The template's variants that are on no sheet and nowhere else in the bank, until they run out.

        A question that asks for no number may have few givens or none, so its variants may repeat.
        """
        variant = None
        with suppress(AxialisError):
            for variant in bank_variants(self.exam, problem, choice, _ENDLESS):
                key = (variant.template, identity(variant.givens))
                if key not in taken or not choice.template.asks_a_number:
                    taken.add(key)
                    yield variant
        if variant is None:
            try:  # It may be that no draw is fair, which is another matter than a shortage.
                choice.template.draw(0, problem.units)
            except AxialisError as error:
                raise problem.place.error(str(error)) from None

    def _item(
        self, problem: Problem, choice: Choice, variant: Variant, parts: tuple[Part, ...], number: int
    ) -> Item:
        facts: list[str | int] = [variant.units, identity(variant.givens), *(part.answer for part in parts)]
        facts += [kind for part in parts if (kind := variant.parts[part.answer].kind) is not Kind.NUMBER]
        facts += [] if choice.template.asks_a_number else [problem.number, number]
        letter = f" ({parts[0].letter})" if len(parts) == 1 < len(variant.parts) else ""
        title, rules = f"{variant.title[:200]}{letter} {number:03d}", choice.scheme.rules
        return Item(self._identify(variant.template, *facts), title, variant, parts, rules)


def _feeding(layout: list[_Feeds]) -> list[Choice]:
    return list({choice.template.id: choice for feeds in layout for choice, _ in feeds}.values())


def _subject(problem: Problem) -> str:
    definitions = [choice.template.definition for choice in problem.choices]
    if len(definitions) == 1:
        return definitions[0].title[:200]
    return ", ".join(dict.fromkeys(each.family or each.title for each in definitions))[:200]


def _apportion(total: float, shares: Sequence[float]) -> list[float]:
    """Points to two decimals, in proportion to the shares, that add up to the total."""
    whole = sum(shares) or 1
    edges = [round(total * sum(shares[:index]) / whole, 2) for index in range(len(shares) + 1)]
    return [round(edges[index + 1] - edges[index], 2) for index in range(len(shares))]


def _shortage(choice: Choice, possible: int, count: int, groups: int) -> str:
    each = f" for each of its {groups} parts" if groups > 1 else ""
    mends = [f"ask for --variants {possible}"] if possible else []
    mends += ["add --parts last"] if groups > 1 and possible else []
    return (
        f"{choice.template.id} cannot give {counted(count, 'distinct variant')}{each}, "
        f"only {possible}; about half of a problem's variants are kept for the printed sheets. "
        f"To go on, {', or '.join([*mends, 'widen its givens'])}."
    )
