"""Bars in series: the method of sections, and releasing the redundant where both ends are held."""

from collections.abc import Sequence

import sympy as sp

from axialis.markup import parse_math
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import AXES
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import Section


def parts_beyond(members: Sequence[Element], roots: Sequence[str]) -> dict[Element, list[str]] | None:
    """For each member, the points that a cut through it parts from the `roots`. None if they form a loop."""
    paths: dict[str, list[Element]] = {root: [] for root in roots}
    left = list(members)
    while reached := [one for one in left if any(end in paths for end in one.ends)]:
        near, far = sorted(reached[0].ends, key=lambda end: end not in paths)
        if far in paths:
            return None
        paths[far] = [*paths[near], reached[0]]
        left.remove(reached[0])
    return None if left else {one: [point for point in paths if one in paths[point]] for one in members}


class Sections(GeneralMethod):
    """A cut gives each force, and a movement is the sum of the changes in length, ΣNL/EA."""

    names_movements = False

    def __init__(self, model: Model, beyond: dict[Element, list[str]]) -> None:
        super().__init__(model)
        self.beyond, self.axis = beyond, AXES.index(model.plan.along or "x")
        self._has_law = self._has_sketch = False

    @classmethod
    def of(cls, model: Model) -> "Sections | None":
        """For a determinate structure on one axis."""
        roots = list(model.plan.supports) or [model.structure.datum or ""]
        beyond = parts_beyond(model.structure.members, roots)
        return cls(model, beyond) if beyond and all(one.member for one in model.active) else None

    def explain(self, *, deformation: bool) -> None:
        model, members = self.model, self.model.active
        self.forces_section = section = self.page.section(
            (1,), "Internal forces" if members[1:] else "Internal force"
        )
        section.lines.append(self.sketches.sections(members))
        cut = "each member in turn" if members[1:] else members[0].called if members else ""
        away = "away from the support" if model.plan.supports else "on one side"
        named = narration.named_forces(model) if members[1:] else ""
        section.say(
            narration.about_idle(model),
            f"Cut {cut}, and balance the forces on the part {away}." if cut else "",
            f"Tension is positive{': ' if named else ''}{named}." if cut else "",
        )
        section.lines.append(narration.reversed_loads(model))
        if self.has_unknown_load:
            self.forces_section = None
            self._state_cuts(model.loaded, section)

    def _state_cuts(self, stage: StagePlan, section: Section) -> int:
        """All the forces on one numbered line."""
        alike: dict[Expr, list[Expr]] = {}
        for one in (one for one in self.model.active if one.member):
            alike.setdefault(self.cut(one, stage), []).append(one.force)
        totals = [force - value for value, forces in alike.items() for force in forces]
        number = self.page.show(
            section, *[[*forces, value] for value, forces in alike.items()], key=totals[0]
        )
        self.page.numbering.share(number, totals, section.order)
        self._stated += totals
        return number

    def cut(self, member: Element, stage: StagePlan) -> Expr:
        """The member's force, from the part beyond a cut through it."""
        never = [one.name for one in self.structure.elements.values() if one not in self.model.active]
        total = sp.Add(*[self.structure.forces_at(p, self.axis, stage, never) for p in self.beyond[member]])
        return sp.expand(member.force - total / total.diff(member.force))

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        if elements != self.model.active:  # an inverse question has closed a gap
            return super().balances(stage, elements)
        label = parse_math(rf"\Sigma F_{AXES[self.axis]} = 0\text{{:}}")
        return [
            Balance(
                one.force - self.cut(one, stage), label, is_inline=bool(self.forces_section), is_shown=False
            )
            for one in self.beyond
            if one in elements
        ]

    def spare_balances(self, stage: StagePlan) -> list[Balance]:
        """The joints where one loaded member meets the next."""
        return [
            one for one in super().balances(stage, self.model.active) if len(sp.Add.make_args(one.total)) > 2
        ]

    def approach(
        self, forms: GeneralForms, element: Element, section: Section
    ) -> tuple[Expr | None, Expr, Expr]:
        if element.is_gap and not self.model.degree and not self._has_sketch:
            self._has_sketch = True
            section.lines.append(self.sketches.displaced())
            section.say("The changes in length must make up the gap:")
        return super().approach(forms, element, section)

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        formula = forms.resolved(motion)
        members = forms.deforming(formula)
        if members and self.model.active[1:] and not self._has_law:
            self._has_law = True
            summed = ", and the changes add up along the bar" if members[1:] else ""
            each = "An elastic" if forms.regime.flowing else "Each"
            section.say(f"{each} member changes length by {self.model.laws.in_words(members)}{summed}.")
        return Route(formula)
