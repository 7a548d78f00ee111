"""The force that is taken away to release a bar: which it is, which way it acts, and what it is called."""

import sympy as sp

from axialis.expressions.functions import Query
from axialis.figures.notation import reaction_symbol
from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model


class Redundant:
    """The reaction at the support `end`, or, without one, the push across the gap."""

    def __init__(self, model: Model, end: str | None, axis: int) -> None:
        self.model, self.end = model, end
        self.push = 1  # −1 where it is taken as a pull
        self.sense = -1  # along the axis
        if end:
            last = next(one for one in model.active if one.member and end in one.ends)
            self.push = -1 if self._is_pulled(last) else 1
            self.sense = -self.push * int(last.direction[axis]) * (1 if end == last.ends[1] else -1)
        self.element = self._reaction(end, axis) if end else next(one for one in model.active if one.is_gap)
        # Two bars that face each other have their gap in the middle.
        self.is_split = not end and not set(self.element.ends) & set(model.plan.supports)

    def _is_pulled(self, member: Element) -> bool:
        name, segment = member.name, self.model.sketched.segment

        def pulls(analysis: Analysis) -> bool:
            return history_of(analysis).segments[segment].end.forces[name] > 0

        return self.model.page.observe(pulls)

    def _reaction(self, end: str, axis: int) -> Element:
        """The pull on a lone member is its own tension, and needs no second name."""
        lone, *others = (one for one in self.model.active if one.member)
        is_loaded = any(stage.forces for stage in self.model.plan.stages)
        if self.push < 0 and not others and lone.count == 1 and not is_loaded:
            return lone
        return self.model.structure.name_reaction(end, axis, [reaction_symbol(end), "R", "X"], self.sense)

    def stress_symbol(self, stage: StagePlan) -> Expr | None:
        """A lone member of unstated area is worked in its stress."""
        model, member = self.model, self.element
        if not member.member or not member.member.section or stage != model.loaded:
            return None
        name, sign = model.aliases.get(Query("stress", member.name, stage.name), ("", 0))
        is_unstated = sign > 0 and model.page.is_hidden(model.laws.area(member))
        return model.names.symbols[name] if is_unstated else None

    def in_stress(self, expression: Expr, stage: StagePlan) -> Expr:
        """With σA for the force, if the stage is worked in that stress."""
        if (stress := self.stress_symbol(stage)) is None:
            return expression
        return sp.S(expression.xreplace({self.element.force: stress * self.model.laws.area(self.element)}))

    def described(self, force: str) -> str:
        """'the push R of the support at C'."""
        ends = self.element.ends
        if self.is_split:
            return f"the contact force {force} between {listed(list(map(letter, ends)))}"
        support = self.end or next(one for one in ends if one in self.model.plan.supports)
        return f"the {'push' if self.push > 0 else 'pull'} {force} of the support at {letter(support)}"
