"""What a derivation leaves behind: the lines of a solution, and how to work out their numbers."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from axialis.expressions.tree import PI, Constant, Node, Product, Sum, signed
from axialis.figures import Drawing
from axialis.markup import Math, Text
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.script.typeset import typeset
from axialis.solutions.script.variables import Values, Variable, variables
from axialis.solutions.solution import StepKind
from axialis.units import Dimension


def _is_done_by_eye(term: Node) -> bool:
    """A sum of plain values, or of small multiples of them."""
    if isinstance(term, Product):
        factors = [one for one in term.parts if not isinstance(one, Constant)]
        return (
            len(factors) == 1
            and factors[0] in term.over
            and PI not in term.parts
            and _is_done_by_eye(factors[0])
        )
    return all(map(_is_done_by_eye, term.parts)) if isinstance(term, Sum) else isinstance(term, Variable)


@dataclass(frozen=True, eq=False)
class Symbols:
    term: Node

    @cached_property
    def math(self) -> Math:
        return typeset(self.term)


@dataclass(frozen=True, eq=False)
class Numbers:
    """A formula with numbers in place of its symbols. On a calculator they give `result`."""

    term: Node
    result: Variable
    widths: dict[Hashable, float] = field(default_factory=dict, repr=False)  # measured so far

    @cached_property
    def inputs(self) -> tuple[Variable, ...]:
        return variables(self.term)

    @cached_property
    def is_plain_sum(self) -> bool:
        return _is_done_by_eye(self.term)

    @cached_property
    def addends(self) -> tuple[Variable, ...]:
        """The terms of a sum that are bare values."""
        terms = self.term.parts if isinstance(self.term, Sum) else ()
        return tuple(one for one in terms if isinstance(one, Variable))

    @cached_property
    def is_scaling(self) -> bool:
        """Whether it is one number times or over another, whatever its sign."""
        term = signed(self.term)[1]
        return (
            isinstance(term, Product)
            and len(term.parts) == 2
            and all(isinstance(one, Variable | Constant) and one != PI for one in term.parts)
        )


@dataclass(frozen=True, eq=False)
class Amount:
    """A variable's value, in the consistent units or in the unit that its template asks for."""

    variable: Variable
    own_unit: bool = False


@dataclass(frozen=True, eq=False)
class Mixed:
    """A formula with numbers in place of all its symbols but the `unknowns`."""

    term: Node
    unknowns: frozenset[Variable]
    behind: tuple[Numbers, ...] = ()  # how its coefficients follow from the numbers printed before it


Side = Symbols | Numbers | Amount | Mixed


@dataclass(frozen=True, eq=False)
class Chain:
    """Sides, each after the sign that joins it to the one before. A comma starts another equation."""

    sides: tuple[tuple[str, Side], ...]
    lead: Math | None = None
    number: int | None = None
    is_dynamic: bool = False  # as a stage of a line that is, whatever its own numbers

    @cached_property
    def dynamic(self) -> bool:
        used = [one for _, side in self.sides if isinstance(side, Numbers) for one in side.inputs]
        used += [side.variable for _, side in self.sides if isinstance(side, Amount)]
        return self.is_dynamic or any(one.dimension.time for one in used)


@dataclass(frozen=True)
class Prose:
    text: Text
    is_apart: bool = field(default=False, kw_only=True)  # it opens a paragraph, and does not run on


@dataclass(frozen=True)
class Remark:
    """A sentence that depends on the variant; an empty one is left out."""

    write: Callable[[Variant], str]
    is_apart: bool = field(default=False, kw_only=True)


@dataclass(frozen=True)
class Sketch:
    draw: Callable[[Variant], Drawing | tuple[Drawing, str] | None]  # it may bring a caption of its own
    caption: str
    quotes: Dimension | None = None  # whose values it prints from the solver, so that the text must agree
    words: str = ""  # the sentence that introduces it, which is left out with it


@dataclass(frozen=True)
class Box:
    answer: str
    part: str  # its letter, if the solution has several


Line = Chain | Prose | Remark | Sketch | Box
Evaluator = Callable[[Values, Analysis], float]


@dataclass(frozen=True)
class Script:
    """It serves every variant that shows the same `observations` and whose values pass the same `guards`."""

    sections: tuple[tuple[str, StepKind, tuple[Line, ...]], ...]
    program: tuple[tuple[Variable, Evaluator], ...]
    observations: tuple[tuple[Callable[[Analysis], Hashable], Hashable], ...]
    guards: tuple[tuple[Callable[[Values], Hashable], Hashable], ...]
    answers: tuple[tuple[str, Variable], ...]
    checks: tuple[tuple[Node, Node], ...]  # the two sides of each check of equality
    omissions: tuple[str, ...]  # each completes "The worked solution …"

    @cached_property
    def chains(self) -> list[Chain]:
        return [line for *_, lines in self.sections for line in lines if isinstance(line, Chain)]

    @cached_property
    def calculations(self) -> tuple[tuple[Numbers, bool], ...]:
        """Latest first, each with whether its units are those of dynamics."""
        sides = [
            (one, chain.dynamic)
            for chain in self.chains
            for _, side in chain.sides
            for one in (side.behind if isinstance(side, Mixed) else (side,))
        ]
        return tuple((side, dynamic) for side, dynamic in reversed(sides) if isinstance(side, Numbers))

    @cached_property
    def results(self) -> dict[Dimension, list[Variable]]:
        """What its lines work out, by dimension."""
        results: dict[Dimension, list[Variable]] = {}
        for numbers, _ in self.calculations:
            results.setdefault(numbers.result.dimension, []).append(numbers.result)
        return results

    @cached_property
    def neighbours(self) -> list[list[Variable]]:
        """Results that are read together: those of one dimension in a line, and f₁ with f₂."""
        groups: dict[Hashable, list[Variable]] = {}
        for numbers, _ in self.calculations:
            if numbers.result.name:
                groups.setdefault((numbers.result.letter, numbers.result.dimension), []).append(
                    numbers.result
                )
            for one in numbers.inputs:
                if not one.given:
                    groups.setdefault((numbers, one.dimension), []).append(one)
        return [group for group in groups.values() if len(group) > 1]

    @cached_property
    def quoted(self) -> list[Variable]:
        """What a box or a sketch also prints, from the solver."""
        sketches = [line for *_, lines in self.sections for line in lines if isinstance(line, Sketch)]
        drawn = [one for sketch in sketches if sketch.quotes for one in self.results.get(sketch.quotes, ())]
        return [*(variable for _, variable in self.answers), *drawn]

    def checks_hold(self, values: Values) -> bool:
        """Whether the two sides of each of its checks agree."""
        return agree(self.checks, values)

    def values(self, variant: Variant) -> Values | None:
        """Every variable's value, or None if this script does not lead to that variant's keys."""
        analysis = variant.analysis
        if any(observe(analysis) != seen for observe, seen in self.observations):
            return None
        values: dict[Variable, float] = {}
        try:
            for variable, evaluate in self.program:
                values[variable] = evaluate(values, analysis)
            if any(examine(values) != seen for examine, seen in self.guards):
                return None
        except (ArithmeticError, ValueError):
            return None
        if not self.checks_hold(values):
            return None
        for name, variable in self.answers:
            answer = variant.answers[name]
            if abs(values[variable] - answer.key.si) > 1e-6 * answer.scale * answer.key.unit.factor:
                return None
        return values


def agree(pairs: Iterable[tuple[Node, Node]], values: Values) -> bool:
    """Whether the two terms of each pair have the same value."""
    return all(
        math.isclose(left.value(values), right.value(values), rel_tol=1e-6, abs_tol=1e-12)
        for left, right in pairs
    )


def sign_of(value: float) -> int:
    return (value > 0) - (value < 0)
