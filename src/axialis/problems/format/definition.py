"""Everything that a template says, checked and with its expressions parsed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from axialis.expressions.expression import Expression
from axialis.expressions.functions import Query
from axialis.expressions.tree import Name
from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.format.givens import Given, MaterialChoice
from axialis.problems.format.plan import StructurePlan
from axialis.problems.format.questions import AnyQuestion, ChoiceQuestion, Question
from axialis.problems.pictures.raster import Raster
from axialis.units import Dimension, Quantity, System, Unit

Difficulty = Literal["easy", "medium", "hard"]


@dataclass(frozen=True)
class Step:
    """A named formula. `because` is the equation that it comes from, which may use any name."""

    formula: Expression
    say: str  # markup; may be empty
    because: Expression | None
    units: Mapping[System, Unit]
    after_solving: bool  # it uses the solver's results, so the structure cannot use it


@dataclass(frozen=True)
class Search:
    """An inverse question: the value of `vary` at which the first of the conditions is met.

    If `vary` is the search's own name it is the problem's unknown, and the structure is solved with it.
    Otherwise `vary` is a given, and the search is a what-if that changes no other answer.
    """

    vary: str
    until: tuple[Expression, ...]
    start: Expression | None
    say: str
    every: bool = False  # all the conditions must hold, so it is the last to be met that counts


@dataclass(frozen=True)
class DeclaredCheck:
    """The template's own test of its answers: an equation or bounds, for the end of the worked solution."""

    say: str  # markup
    that: Expression
    called: tuple[str, ...]  # TeX for each side that is not a name. A name's equation needs none


@dataclass(frozen=True)
class DeclaredMistake:
    """A mistake that the template adds to the built-in ones."""

    feedback: str
    instead: Mapping[str, Expression]  # steps or answers, worked out wrongly


@dataclass(frozen=True)
class OwnWeight:
    """What the weight of an upright bar means for one of its members."""

    height: Expression  # from its lower end to its upper, as the steps take them. It must be positive
    forces: tuple[Expression, Expression]  # what the weight adds to the solver's force, at each end


@dataclass(frozen=True, eq=False)
class Definition:
    """A loaded template. It hashes by identity, so that what is derived from it can be cached."""

    id: str
    text: str  # the YAML, as loaded
    title: str
    difficulty: Difficulty
    topics: tuple[str, ...]
    materials: Mapping[str, MaterialChoice]
    givens: Mapping[str, Given]  # with those that the materials supply
    unstated: Mapping[str, Quantity]  # sizes that cancel, and are never printed
    require: tuple[Expression, ...]
    structure: StructurePlan | None
    steps: Mapping[str, Step]  # each after those that it uses
    searches: Mapping[str, Search]
    statement: str  # Jinja source
    parts: Mapping[str, AnyQuestion]  # of every kind, in order
    questions: Mapping[str, Question]  # those of the parts that ask for a number
    mistakes: Mapping[str, DeclaredMistake | None]  # None switches a built-in mistake off
    insight: str  # markup
    figure: FigureHints
    symbols: Mapping[str, str]  # TeX for every given, unstated size, step, search and answer
    dimensions: Mapping[str, Dimension]  # of the same names
    format: int = 1  # as the file states it
    picture: Raster | None = None  # the one that `figure.image` names
    prefer: tuple[Expression, ...] = ()  # like `require`, but a draw that fails one only raises a doubt
    parts_stand_alone: bool = False  # each can be asked without those before it
    unneeded: frozenset[str] = frozenset()  # givens that are meant to change no answer
    stated_by_size: frozenset[str] = frozenset()  # givens that the statement prints without their signs
    check: DeclaredCheck | None = None
    weights: Mapping[str, OwnWeight] = field(default_factory=dict)  # by member, if they carry their own
    in_structure: tuple[Expression, ...] = ()  # every expression of the `structure` section
    inferred: tuple[str, ...] = ()  # a sentence on each thing that was taken to be meant, though not said

    @property
    def family(self) -> str:
        """The folder of a shipped template. Empty for any other."""
        return self.id.rpartition("/")[0]

    @property
    def has_weight(self) -> bool:
        """Whether steps add the members' own weight to the solver's results."""
        return bool(self.weights)

    @property
    def choices(self) -> dict[str, ChoiceQuestion]:
        """The parts that are choices."""
        return {name: part for name, part in self.parts.items() if isinstance(part, ChoiceQuestion)}

    @property
    def deciding(self) -> list[Expression]:
        """The formulas and conditions that give the keys, of numbers and of choices."""
        return [
            *(question.formula for question in self.questions.values()),
            *(condition for choice in self.choices.values() for condition in choice.conditions),
            *(condition for search in self.searches.values() for condition in search.until),
        ]

    @cached_property
    def unknown(self) -> str | None:
        """The name of the search with `is a`, if there is one."""
        return next((name for name, search in self.searches.items() if search.vary == name), None)

    @cached_property
    def what_ifs(self) -> frozenset[str]:
        """The searches that a result may name in place of a stage, for its value at that moment."""
        stages = {stage.name for stage in self.structure.stages} if self.structure else set()
        return frozenset(self.searches.keys() - stages - {self.unknown or ""})

    def formula(self, name: str) -> Expression | None:
        """How a step or an answer is worked out. None for a given, an unstated size or a search."""
        if name in self.steps:
            return self.steps[name].formula
        return self.questions[name].formula if name in self.questions and name not in self.searches else None

    def search_for(self, answer: str) -> Search | None:
        """The search whose value this answer is, under its own name or another."""
        tree = self.questions[answer].formula.tree
        return self.searches.get(tree.name) if isinstance(tree, Name) else None

    def inputs_of(self, expression: Expression) -> tuple[set[str], set[Query]]:
        """The names and queries that it uses, itself or through steps and answers."""
        return inputs_of(expression, self.formula)


def inputs_of(
    expression: Expression, formula_of: Callable[[str], Expression | None]
) -> tuple[set[str], set[Query]]:
    """The names and queries that it uses, itself or through the formulas of those names."""
    names, queries, pending = set[str](), set[Query](), [expression]
    while pending:
        used = pending.pop()
        queries |= used.queries
        pending += filter(None, map(formula_of, used.names - names))
        names |= used.names
    return names, queries
