"""The condition of an inverse question, as an equation and in words."""

from dataclasses import dataclass

import sympy as sp

from axialis.expressions.expression import Expression
from axialis.expressions.functions import Query
from axialis.expressions.tree import Comparison, Node, Result
from axialis.figures.notation import point_symbol
from axialis.mechanics.collapse import at_limit
from axialis.mechanics.history import Mode
from axialis.phrases import listed
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.stages import events
from axialis.solutions.derivation.stages.first_yield import why_first
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.structure.symbolic import SymbolicStructure
from axialis.solutions.derivation.writing.names import Names, Reading, Source
from axialis.solutions.derivation.writing.wording import common_noun, listed_members

_NOUNS = {
    "force": "the force in",
    "stress": "the stress in",
    "elongation": "the change in length of",
    "strain": "the strain in",
    "energy": "the strain energy of",
    "ux": "the movement of",
    "uy": "the movement of",
    "rotation": "the rotation at",
    "reaction_x": "the reaction at",
    "reaction_y": "the reaction at",
    "opening": "what is left of",
}
_EVENTS = {  # the second is for a condition under `not`
    "closed": ("closes", "reopens"),
    "open": ("reopens", "closes"),
    "taut": ("goes taut", "goes slack"),
    "slack": ("goes slack", "goes taut"),
    "compressed": ("starts to be compressed", "stops being compressed"),
    "collapsed": ("collapses", "no longer collapses"),
    "yielded": ("reaches its yield stress", "no longer yields"),
}


@dataclass(frozen=True)
class Stated:
    """A condition in a case's general symbols."""

    relation: Relation | None  # None where the regime itself says it
    movement: Expr | None = None  # another name for its left side


class Condition:
    """One of those that end a search."""

    def __init__(
        self,
        expression: Expression,
        names: Names,
        structure: SymbolicStructure | None,
        vary: str,
        source: Source,
    ) -> None:
        self.tree, self.names, self.structure, self.vary, self.source = (
            expression.tree,
            names,
            structure,
            vary,
            source,
        )
        self.queries = sorted(names.definition.inputs_of(expression)[1])
        self.is_event = not isinstance(self.tree, Comparison)

    def _called(self, subject: str) -> str:
        if self.structure and subject in (*self.structure.elements, *self.structure.images):
            return self.structure.element(subject).called
        return f"the first {self._noun}" if subject == "any" else f"${point_symbol(subject)}$"

    @property
    def _noun(self) -> str:
        return common_noun([one.called for one in self.structure.members] if self.structure else [])

    @property
    def subject(self) -> str:
        """'the stress in rod BF'. Empty if it speaks only of the template's own formulas."""
        phrases = (
            f"{_NOUNS.get(one.function, 'the state of')} {self._called(one.subject)}" for one in self.queries
        )
        return listed(list(dict.fromkeys(phrases)))

    @property
    def who(self) -> str:
        """'rod BF', if it speaks of one member alone."""
        subjects = {one.subject for one in self.queries}
        is_member = self.structure and len(subjects) == 1 and subjects <= self.structure.elements.keys()
        return self._called(*subjects) if is_member else ""

    @property
    def event(self) -> str:
        """'the gap closes'."""
        query = self.queries[0]
        who = "the structure" if query.function == "collapsed" else self._called(query.subject)
        return f"{who} {_EVENTS[query.function][not isinstance(self.tree, Result)]}"

    def as_written(self) -> list[Node]:
        """Its two sides, if the template has symbols for all that they hold."""
        if not isinstance(self.tree, Comparison):
            return []
        try:
            return [self.names.term(side, Reading()) for side in self.tree.sides]
        except Underivable:
            return []

    def stage(self) -> str:
        """The one stage that it speaks of."""
        assert self.structure
        stages = {query.stage or self.structure.plan.stages[-1].name for query in self.queries}
        if self.queries[0].function == "yielded":
            stages = {self._at_yield()[0]}
        if self.queries[0].function == "collapsed":
            stages = {self.names.page.observe(self._stage_of_collapse)}
        if len(stages) > 1:
            raise Underivable
        return stages.pop()

    def stated(self, case: LoadCase | None) -> Stated:
        """What must be said of an event is added to the case's opening."""
        if isinstance(self.tree, Comparison):
            return Stated(self._compared(self.tree, case))
        assert case
        if self.queries[0].function == "collapsed":
            flowing = [case.structure.element(name).called for name in case.regime.flowing]
            every = len(flowing) == len(case.model.active) > 1
            who = (
                f"every {self._noun} is"
                if every
                else f"{listed_members(flowing)} {'are' if flowing[1:] else 'is'}"
            )
            case.opening.append(f"By then {who} at the yield stress, so equilibrium alone gives the load.")
            return Stated(None)
        if self.queries[0].function == "yielded":
            _, name, sign = self._at_yield()
            element = case.structure.element(name)
            limit = sign * case.laws.yield_stress(element) * case.laws.area(element)
            if self.queries[0].subject == "any":
                case.opening.append(why_first(case, element) or f"Suppose that this is {element.called}.")
            return Stated(Relation(element.force, limit))
        element = case.structure.element(self.queries[0].subject)
        if case.regime.is_(element, Mode.LOOSE):
            how = f"At that instant {element.called} is only just taken up, and carries no force yet."
            how = "Contact is only just made, and no force crosses the gap yet." if element.is_gap else how
            zeros = events.about_zeros(case, "Contact is only just made, so" if element.is_gap else "So")
            case.opening += [zeros] if zeros and element.is_gap else [how, zeros]
            movement, taken, play = case.closing(element)
            return Stated(Relation(case.without_drift(taken), play), movement)
        force = "The contact force" if element.is_gap else "Its force"
        still = events.about_zeros(case, "At that instant compatibility still holds, with")
        case.opening.append(still or f"{force} has just fallen to zero.")
        return Stated(None)

    def spent(self, interval: Interval) -> frozenset[str]:
        """The element that is at work until this condition is met, and then carries nothing."""
        assert self.structure
        if not self.is_event or self.queries[0].function in ("yielded", "collapsed"):
            return frozenset()
        name = self.structure.element(self.queries[0].subject).name
        return frozenset([name] if dict(interval.modes)[name] != Mode.LOOSE else [])

    def _compared(self, tree: Comparison, case: LoadCase | None) -> Relation | None:
        """With the steps that depend on the unknown written out."""
        names, page = self.names, self.names.page

        def waits(name: str) -> bool:
            formula = names.definition.formula(name)
            return self.vary in names.closure([name]) or bool(
                formula and names.definition.inputs_of(formula)[1]
            )

        def result(query: Query) -> Node:
            assert case
            return page.term(case.form(query.function, query.subject))

        reading = Reading(result, waits, self.source)
        left, right = (page.expression(names.term(side, reading), names.section) for side in tree.sides)
        for one in case.deforming(left - right) if case else ():
            if case and case.regime.is_(one, Mode.YIELDING):  # its member relation no longer holds
                stretch = {one.elongation: case.resolved(one.stretch) - case.laws.misfit(one, case.stage)}
                left, right = sp.S(left.xreplace(stretch)), sp.S(right.xreplace(stretch))
        free = [one for one in case.structure.movements.values() if (left - right).has(one)] if case else []
        if case and len(free) == 1 and case.regime.flowing:
            case.imposed[free[0]] = isolate(left - right, free[0])
            return None
        if case and free:
            left, right = case.without_drift(left), case.without_drift(right)
        if left.could_extract_minus_sign() and right.could_extract_minus_sign() and not left.is_Add:
            return Relation(-left, -right)
        return Relation(left, right) if case else Relation(page.tidy(left), page.tidy(right))

    def first_to_yield(self, case: LoadCase) -> Element:
        return case.structure.element(self._at_yield()[1])

    def _stage_of_collapse(self, analysis: Analysis) -> str:
        history = history_of(self.source(analysis))
        return next(
            (one.name for one in history.stages if at_limit(history, one.name)), history.stages[-1].name
        )

    def _at_yield(self) -> tuple[str, str, int]:
        """The stage, the member and the sign of the force that is on the point of yielding."""
        query = self.queries[0]

        def observation(analysis: Analysis) -> tuple[str, str, int] | None:
            history = history_of(self.source(analysis))
            for stage in history.stages:
                forces = history.state(stage.name).forces
                for name, member in history.structure.members.items():
                    asked = query.subject in (name, "any") and query.stage in ("", stage.name)
                    if asked and abs(forces[name]) > (1 - 1e-6) * member.yield_force:
                        return stage.name, name, 1 if forces[name] > 0 else -1
            return None

        if found := self.names.page.observe(observation):
            return found
        raise Underivable
