"""How each member's length changes: with its force, with its temperature, and with its misfit."""

from collections.abc import Callable, Collection, Sequence

import sympy as sp

from axialis.figures.notation import point_symbol
from axialis.markup import Math, parse_math
from axialis.problems.format.plan import MemberPlan, StagePlan
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.symbolic import SymbolicStructure
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim


def _plan(element: Element) -> MemberPlan:
    assert element.member
    return element.member


class Laws:
    """The member relations, with names for their areas, flexibilities and thermal parts."""

    def __init__(self, structure: SymbolicStructure, coupled: Collection[Element]) -> None:
        """Compatibility ties together the forces of the `coupled` members."""
        self.structure, self.page, self.read = structure, structure.page, structure.names.expression
        self._coupled = coupled
        compliances = [(one, value) for one in coupled if one.member and (value := self.compliance(one)) != 0]
        # Flexibilities shorten the algebra, unless EA or L/E would cancel, or they would have no numbers.
        only_loads = not structure.plan.gaps and not any(
            stage.temperatures or stage.misfits or stage.movements for stage in structure.plan.stages
        )
        by_area = {value * self.area(one) if _plan(one).section else value for one, value in compliances}
        self.names_flexibilities = not (only_loads and len(by_area) == 1) and (
            len({value / one.length for one, value in compliances}) > 1
            and any(not _plan(one).stiffness for one, _ in compliances)
            and not any(
                self.page.is_hidden(value) or self.page.unknown in value.free_symbols
                for _, value in compliances
            )
        )

        # Of a heated bundle whose length is not stated, the flexibility per unit length still has a number.
        per_length = {value / one.length for one, value in compliances}
        self._names_per_length = (
            len(per_length) > 1
            and self.page.unknown is None
            and any(stage.temperatures for stage in structure.plan.stages)
            and all(self.page.is_hidden(one.length) for one, _ in compliances)
            and not any(map(self.page.is_hidden, per_length))
        )

    def _labels(self, letter: str, element: Element, formula_of: Callable[[Element], Expr]) -> list[Math]:
        """Without a subscript where every member has the same value."""
        own = parse_math(f"{letter}_{{{_plan(element).subscript}}}")
        shared = len({formula_of(other) for other in self.structure.members} - {sp.S.Zero}) == 1
        ends = parse_math(f"{letter}_{{{''.join(map(point_symbol, element.ends))}}}")
        return [parse_math(letter), own, ends] if shared else [own, ends]

    def _area(self, element: Element) -> Expr:
        section = _plan(element).section
        if section and section.shape == "tube":
            outer, bore = map(self.read, section.sizes)
            return sp.pi * (outer**2 - bore**2) / 4
        return self.read(section.area) if section else sp.S.Zero

    def area(self, element: Element) -> Expr:
        if not _plan(element).section:
            raise Underivable
        return self.page.name(self._labels("A", element, self._area), dim.AREA, self._area(element))

    def compliance(self, element: Element) -> Expr:
        """L/EA or 1/k, written out."""
        plan = _plan(element)
        if plan.modulus and plan.section:
            return element.length / (self.read(plan.modulus) * self.area(element))
        if plan.rigidity:
            return element.length / self.read(plan.rigidity)
        return 1 / self.read(plan.stiffness) if plan.stiffness else sp.S.Zero

    def flexibility(self, element: Element) -> Expr:
        compliance = self.compliance(element)
        if self._names_per_length and element in self._coupled:
            labels = self._labels("c", element, self.compliance)
            return self.page.name(labels, dim.FORCE**-1, compliance / element.length) * element.length
        if not self.names_flexibilities or element not in self._coupled:
            return compliance
        return self.page.name(self._labels("f", element, self.compliance), dim.STIFFNESS**-1, compliance)

    def warming(self, element: Element, stage: StagePlan) -> Expr:
        if element.name not in stage.temperatures or not _plan(element).expansion:
            return sp.S.Zero
        change = self.read(stage.temperatures[element.name])
        labels = [parse_math(r"\Delta T"), parse_math(rf"\Delta T_{{{_plan(element).subscript}}}")]
        return self.page.name(labels, dim.TEMPERATURE, change) if change.is_Add else change

    def free_growth(self, element: Element, stage: StagePlan) -> Expr:
        """αΔT L, written out."""
        expansion = _plan(element).expansion
        return (
            self.read(expansion) * self.warming(element, stage) * element.length if expansion else sp.S.Zero
        )

    def growth(self, element: Element, stage: StagePlan) -> Expr:
        growth = self.free_growth(element, stage)
        if not self.names_flexibilities or element not in self._coupled:
            return growth
        subscript = _plan(element).subscript
        later = rf"\delta_{{T,{subscript},{self.structure.plan.stages.index(stage) + 1}}}"
        return self.page.name(
            [parse_math(rf"\delta_{{T,{subscript}}}"), parse_math(later)],
            dim.LENGTH,
            growth,
            Role.CHANGE_IN_LENGTH,
        )

    def elongation(self, element: Element, stage: StagePlan) -> Expr:
        return self.flexibility(element) * element.force + self.growth(element, stage)

    def misfit(self, element: Element, stage: StagePlan) -> Expr:
        """Positive if the member is too long."""
        if element.is_gap:
            return -element.length
        misfit = stage.misfits.get(element.name)
        if misfit is None:
            return sp.S.Zero
        amount = self.read(misfit.amount)
        if misfit.kind in ("prestress", "pretension"):
            shortfall = (
                amount * self.compliance(element) * (self.area(element) if misfit.kind == "prestress" else 1)
            )
            labels = [parse_math("s"), parse_math(f"s_{{{_plan(element).subscript}}}")]
            return -self.page.name(labels, dim.LENGTH, shortfall)
        lengthens = misfit.kind == "too long" or (
            misfit.kind == "tighten" and _plan(element).only == "compression"
        )
        return amount if lengthens else -amount

    def yield_stress(self, element: Element) -> Expr:
        stress = _plan(element).yield_stress
        assert stress
        return self.read(stress)

    def in_words(self, members: Sequence[Element]) -> str:
        """The member relation as a textbook has it, in markup: 'δ = NL/EA + αΔT L'."""
        stages, plans = self.structure.plan.stages, [_plan(one) for one in members]
        thermal = any(self.warming(one, stage) != 0 for one in members for stage in stages)
        heat = r" + \alpha\,\Delta T\,L" if thermal else ""
        springs = [bool(plan.stiffness) for plan in plans]
        elastic = "N/k" if all(springs) else "NL/EA"
        if self._names_per_length:
            return rf"$\delta = cNL{heat}$, where $c = 1/EA$ is its flexibility per unit length"
        if not self.names_flexibilities:
            law = rf"$\delta = {elastic}{heat}$"
            return law + (" (or $N/k$)" if any(springs) and not all(springs) else "")
        flexibility = "$f = L/EA$" + (" (or $1/k$)" if any(springs) else "") + " is its flexibility"
        if any(self.growth(one, s) != self.free_growth(one, s) for one in members for s in stages):
            return rf"$\delta = fN + \delta_T$, where {flexibility} and $\delta_T$ is due to temperature"
        return rf"$\delta = fN{heat}$, where {flexibility}"
