"""The structure at the end of a stage, with certain members slack, open or yielding, in general symbols."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from axialis.mechanics.history import Mode
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients
from axialis.solutions.algebra.tidying import evaluated
from axialis.solutions.derivation.structure.compatibility import Fit
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import AXES
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import idle_elements
from axialis.solutions.derivation.writing.decoration import Decoration


@dataclass(frozen=True)
class Regime:
    """Which members are slack, open or yielding at the end of a stage."""

    stage: StagePlan
    modes: Mapping[str, Mode]
    flowing: Mapping[str, int] = field(default_factory=dict)  # the sign of each force that is at yield
    permanent: Mapping[str, Callable[[], Expr]] = field(default_factory=dict)  # ways to plastic elongations
    varied: tuple[Expr, Expr] | None = None  # a given, and the symbol that takes its place
    spent: frozenset[str] = frozenset()  # still taut or closed, but on the point of carrying nothing

    @property
    def loose(self) -> set[str]:
        released = {f"{point}:{axis}" for point in self.stage.released for axis in AXES}
        return {name for name, mode in self.modes.items() if mode == Mode.LOOSE} | released

    def is_(self, element: Element, mode: Mode) -> bool:
        return (
            Mode.LOOSE if element.name in self.loose else self.modes.get(element.name, Mode.ELASTIC)
        ) == mode


class GeneralForms:
    """A regime's results in terms of N and δ, as the displayed equations have them."""

    decoration = Decoration()

    def __init__(self, model: Model, regime: Regime) -> None:
        self.model, self.regime, self.stage = model, regime, regime.stage
        self.structure, self.laws, self.page = model.structure, model.laws, model.page
        self.elastic = [one for one in self.structure.elements.values() if regime.is_(one, Mode.ELASTIC)]

    @cached_property
    def unloaded(self) -> frozenset[str]:
        """The elements whose force is zero, by their state or by inspection."""
        known = self.regime.loose | self.regime.spent
        idle = () if self.model.numerical else idle_elements(self.structure, [self.stage], known)
        unloaded = frozenset(known).union(idle).difference(self.regime.flowing)
        for (point, _), (_, reaction) in self.structure.reactions.items():
            meeting = {one.name for one in self.structure.elements.values() if point in one.ends}
            if meeting <= unloaded and point not in self.stage.forces and not self.structure.images:
                unloaded |= {reaction.name}
        return unloaded

    @property
    def zero_forces(self) -> list[Expr]:
        return [one.force for one in self.structure.unknowns if one.name in self.unloaded]

    @property
    def is_elastic_under_loads(self) -> bool:
        """Whether the loads' work is all stored in the members: no heat, misfit, closed gap or yielding."""
        kinds = {kind for kind, _, _ in self.model.actions(self.stage)}
        has_gap = any(one.is_gap for one in self.elastic)
        return kinds == {"forces"} and not (has_gap or self.regime.flowing or self.regime.permanent)

    @cached_property
    def fit(self) -> Fit:
        if self.model.numerical:
            raise Underivable
        return self.model.compatibility.fit(self.elastic, self.stage)

    def own(self, expression: Expr) -> Expr:
        """With the symbols of one load case, which these general forms do not have."""
        return self.varied(expression)

    def varied(self, expression: Expr) -> Expr:
        if not self.regime.varied:
            return expression
        given, stand_in = self.regime.varied
        return self.page.opened(sp.S(expression), given).xreplace({given: stand_in})

    def law(self, element: Element) -> Expr:
        permanent = self.regime.permanent.get(element.name)
        law = self.laws.elongation(element, self.stage) + (permanent() if permanent else 0)
        return sp.S(law.xreplace({element.force: 0})) if element.name in self.unloaded else law

    def known_stress(self, element: Element) -> Expr | None:
        """The member's stress, if a line has given it or the problem states it."""
        return None

    def deforming(self, expression: Expr) -> list[Element]:
        return [one for one in self.structure.members if one.elongation in expression.free_symbols]

    def with_laws(self, expression: Expr, but: Collection[Element] = ()) -> Expr:
        """With the member relations put in."""
        laws = {one.elongation: self.law(one) for one in self.deforming(expression) if one not in but}
        return sp.S(expression.xreplace(laws))

    def in_forces(self, expression: Expr, but: Collection[Element] = ()) -> Expr:
        """The same, at the value that this regime gives to what an inverse question varies."""
        return self.varied(self.with_laws(expression, but))

    def resolved(self, motion: Expr) -> Expr:
        """A movement in terms of the members' changes in length: one member's alone, if it follows that."""
        motion = self.structure.moved(motion, self.stage)
        for one in self.elastic:
            stretch = self.structure.moved(one.stretch, self.stage)
            if stretch.free_symbols and motion in (stretch, -stretch):
                return self.model.compatibility.separation(one, self.stage) * (1 if motion == stretch else -1)
        motion = motion.xreplace(self.fit.movements)
        parts = [one.elongation for one in self.deforming(motion)]
        parts += [movement for movement in self.structure.movements.values() if motion.has(movement)]
        weights = [evaluated(self.page.tidy(weight)) for weight in coefficients(motion, parts)]
        return sp.Add(*[weight * part for weight, part in zip(weights, [*parts, 1], strict=True)])

    def motion(self, function: str, subject: str) -> Expr | None:
        if function == "rotation":
            index = next(index for index, body in enumerate(self.structure.plan.bodies) if subject in body)
            return self.structure.bodies.turns[index]
        return self.structure.bodies.motions[subject][function == "uy"] if function in ("ux", "uy") else None

    def approach(self, element: Element) -> tuple[Expr, Expr, Expr]:
        """For a loose element: the movement that takes up its play, the same in elongations, and the play."""
        sign = 1 if element.member and element.member.only == "tension" else -1
        play = self.laws.misfit(element, self.stage) + (self.law(element) if element.member else 0)
        movement = self.structure.moved(element.stretch, self.stage)
        return sign * movement, sign * self.resolved(element.stretch), sign * play

    def closing(self, element: Element) -> tuple[Expr | None, Expr, Expr]:
        """`approach`, as the solution's method puts it."""
        return self.approach(element)

    def form(self, function: str, subject: str) -> Expr:
        """What a query of the template asks for."""
        if (motion := self.motion(function, subject)) is not None:
            return self.resolved(motion)
        if function in ("reaction_x", "reaction_y"):
            return self.structure.reaction(subject, int(function == "reaction_y"), self.stage)
        if function == "energy":
            counts = {one: one.count for one in self.structure.members}
            if subject != "any":
                one = self.structure.element(subject)
                counts = {one: self.model.names.expression(self.model.plan.members[subject].count)}
            return sp.Add(*[n * one.force**2 * self.laws.flexibility(one) / 2 for one, n in counts.items()])
        element = self.structure.element(subject)
        match function:
            case "force":
                return -element.force if element.is_gap else element.force
            case "stress":
                return element.force / self.laws.area(element)
            case "elongation":
                return element.elongation
            case "strain":
                return element.elongation / element.length
            case "opening" if self.regime.is_(element, Mode.LOOSE):
                _, taken, play = self.closing(element)
                return play - taken
            case "opening":
                return sp.S.Zero
        raise Underivable
