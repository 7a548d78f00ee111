"""A determinate truss: reactions, the method of joints, and work and energy or a unit load."""

from functools import partial

import sympy as sp

from axialis.figures.notation import point_symbol, reaction_symbol
from axialis.markup import parse_math, to_tex
from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.planning import solved_in_numbers
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.methods.narration import letter, members_noun
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import AXES, held_axes
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import (
    Balance,
    balance_label,
    independent_freedoms,
)
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.lines import Symbols
from axialis.units import dimensions as dim

_Place = tuple[str, int]  # a joint and an axis


class Truss(GeneralMethod):
    """Takes the joints in an order in which each has at most two unknown forces."""

    names_movements = False

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        plan = model.plan
        self.holds = [(point, axis) for point in plan.supports for axis in held_axes(plan, point)]
        self.unused = [one.name for one in self.structure.elements.values() if one not in model.active]
        self.order = self._order([point for point in plan.points if point not in plan.supports])
        if self.order is None and len(self.holds) == 3:
            for point, axis in self.holds:
                self.structure.name_reaction(point, axis, [reaction_symbol(point, AXES[axis])])
            self.order = self._order(list(plan.points))
        self._has_unit_load = False

    @classmethod
    def of(cls, model: Model) -> "Truss | None":
        """For members that are pinned to each other, unless their joints must be solved all together."""
        if model.plan.bodies or model.plan.gaps or any(stage.movements for stage in model.plan.stages):
            return None
        if (truss := cls(model)).order is None:
            model.structure.reactions.clear()
            return None
        model.structure.measure_from_pin()
        return truss

    def _at(self, place: _Place, stage: StagePlan) -> Expr:
        return self.structure.forces_at(*place, stage, self.unused)

    def _order(self, joints: list[str]) -> list[_Place] | None:
        """The equations that give all the forces, or None if at some point no joint would do."""
        unknown, order = {one.force for one in self.model.active}, []
        totals = {
            (point, axis): self._at((point, axis), self.model.loaded) for point in joints for axis in (0, 1)
        }
        while unknown:
            left = {place: total.free_symbols & unknown for place, total in totals.items()}
            at = {point: left[point, 0] | left[point, 1] for point in joints}
            ready = [
                point for point in joints if 0 < len(at[point]) <= 2 and self._fixes(point, at[point], totals)
            ]
            if not ready:
                return None
            point = min(ready, key=lambda one: min(len(left[one, axis]) or 3 for axis in (0, 1)))
            places = sorted(
                (place for place in ((point, 1), (point, 0)) if left[place]), key=lambda one: len(left[one])
            )
            order += places[: len(at[point])]
            unknown -= at[point]
        return order

    def _fixes(self, point: str, forces: set[Expr], totals: dict[_Place, Expr]) -> bool:
        """Two members in line cannot be told apart at their joint."""
        (a, *b), (c, *d) = (
            [totals[point, axis].diff(one) for one in sorted(forces, key=str)] for axis in (0, 1)
        )
        return not b or not self.page.is_zero(a * d[0] - b[0] * c, self.model.names.section)

    def explain(self, *, deformation: bool) -> None:
        model, joints = self.model, list(dict.fromkeys(point for point, _ in self.order or ()))
        self.forces_section = section = self.page.section((1,), "Forces")
        if self.structure.reactions:
            section.lines.append(self.sketches.whole())
        section.lines += [self.sketches.joints(joints)] if joints else []
        if not joints:
            section.say("Statics alone gives the forces, and with no load they are all zero.")
            return
        named = narration.named_forces(model)
        first = (
            "The whole truss gives the reactions, positive up and to the right. Then take"
            if self.structure.reactions
            else "Take"
        )
        section.say(
            narration.about_idle(model),
            f"{first} {'joints' if joints[1:] else 'joint'} {listed([letter(one) for one in joints])},",
            f"with each force as a tension{': ' if named else ''}{named}.",
            narration.about_symmetry(model),
            self._about_slopes(),
        )
        section.lines.append(narration.reversed_loads(model))

    def _about_slopes(self) -> str:
        """Where the components of a lone sloping member's force come from, if no angle gives them."""
        sloping = [one for one in self.model.active if one.member and 0 not in one.direction]
        if len(sloping) != 1 or sp.Tuple(*sloping[0].direction).has(sp.cos, sp.sin):
            return ""
        page, section = self.page, self.model.names.section
        (member,) = sloping
        across, up = (
            page.tex(page.sign(one, section, zero=1) * one * member.force) for one in member.direction
        )
        return (
            f"From the slope of {member.called}, its force has the horizontal component {across} "
            f"and the vertical component {up}."
        )

    def _joint(self, place: _Place, stage: StagePlan) -> Balance:
        is_only = not self.structure.reactions and {point for point, _ in self.order or ()} == {place[0]}
        label = balance_label(
            AXES[place[1]], body="" if is_only else rf"\text{{Joint }}{point_symbol(place[0])}"
        )
        return Balance(self._at(place, stage), label, is_inline=True)

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        structure, points, whole = self.structure, list(self.model.plan.points), []
        if structure.reactions:
            pin = max(self.model.plan.supports, key=lambda point: len(held_axes(self.model.plan, point)))
            moments = structure.moments_about(pin, points, stage, structure.applied_at)
            whole = [Balance(moments, balance_label("turn", pin), is_inline=True)]
            for axis in (1, 0):
                total = sp.Add(*[structure.applied_at(point, axis, stage) for point in points])
                whole.append(Balance(total, balance_label(AXES[axis]), is_inline=True))
        return [*whole, *(self._joint(place, stage) for place in self.order or ())]

    def spare_balances(self, stage: StagePlan) -> list[Balance]:
        structure, plan = self.structure, self.model.plan
        if not structure.reactions and plan.supports:

            def outer_force(point: str, axis: int, stage: StagePlan) -> Expr:
                held = structure.reaction(point, axis, stage) if (point, axis) in self.holds else 0
                return structure.applied_at(point, axis, stage) + held

            pin = next(iter(plan.supports))
            total = structure.moments_about(pin, plan.points, stage, outer_force)
            return [Balance(total, balance_label("turn", pin, r"\text{Whole truss}"))]
        places = [(point, axis) for point in self.model.plan.points for axis in (0, 1)]
        used = [self._at(place, stage) for place in self.order or ()]
        spare = [self._joint(place, stage) for place in places]
        return [one for one in spare if one.total not in used and -one.total not in used]

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        shown = self.structure.moved(motion, forms.stage)
        for one in forms.elastic:
            if self.structure.moved(one.stretch, forms.stage) in (shown, -shown):
                formula = forms.resolved(motion)
                change = {one.elongation: "elongation", -one.elongation: "shortening"}.get(formula)
                ending = f"and so equals its {change}:" if change else "so"
                return Route(formula, words=f"The movement ${name}$ is along {one.called}, {ending}")
        if forms.regime.flowing or forms.regime.loose:
            return Route(forms.resolved(motion))
        return self._by_energy(forms, shown, name) or self._by_unit_load(forms, motion, section, name)

    def _by_energy(self, forms: GeneralForms, shown: Expr, name: str) -> Route | None:
        """Where the movement is the one through which the only load works."""
        members = [one for one in self.model.active if one.elongation != 0]
        if not forms.is_elastic_under_loads:
            return None
        load = sp.cancel(self.structure.moved(self.structure.work_of_loads(forms.stage), forms.stage) / shown)
        if load == 0 or load.has(*self.structure.movements.values()):
            return None
        energy = sp.Add(*[one.count * one.force * one.elongation for one in members])
        work = to_tex(Symbols(self.page.term(load)).math) + f" {name}/2"
        several = len(forms.stage.forces) > 1
        grows = "loads grow from zero they do" if several else "load grows from zero it does"
        words = f"Use work and energy. As the {grows} the work ${work}$, which is stored as the strain energy"
        if not members[1:]:
            who = members[0].called if members[0].count == 1 else f"the {members_noun(self.model)}"
            store = f"of {who}, {self.page.tex(energy / 2)}. Equating the two gives"
            return Route(energy / load, by_energy=True, words=f"{words} {store}")
        stored = self.page.new(self.page.unused(parse_math("U"), parse_math("U_e")), dim.ENERGY)
        words += f" {self.page.tex(stored)} of the {members_noun(self.model)}"
        if any(one.count == 2 and one.name in self.structure.images.values() for one in members):
            words += ", with each mirrored pair in one term"
        words += ":"
        return Route(2 * stored / load, by_energy=True, words=words, through=(stored, energy / 2))

    def _by_unit_load(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        """Virtual work: the sum of each member's force under a unit load times its stretch."""
        page, structure, members = self.page, self.structure, self.structure.members
        shown = structure.moved(motion, forms.stage)
        freedoms = [structure.movements[one] for one in independent_freedoms(structure, members)]
        rows = [
            [page.term(one.count * structure.moved(one.stretch, forms.stage).diff(way)) for one in members]
            + [page.term(-shown.diff(way))]
            for way in freedoms
        ]
        if any(shown.has(way) for way in structure.movements.values() if way not in freedoms):
            return Route(forms.resolved(motion))
        alike = [
            one for both in structure.bodies.motions.values() for one in both if one in (motion, -motion)
        ]
        shared = ", shared with its mirror point" if structure.images and alike[1:] else ""
        unit = "m" if self._has_unit_load else "n"
        section.say(
            f"For ${name}$, put a unit load alone at that point and in that direction{shared}.",
            f"The same equations of equilibrium give the forces ${unit}$ that it causes:",
        )
        self._has_unit_load = True
        parts = []
        for index, one in enumerate(members):
            assert one.member
            stretch = self.model.compatibility.separation(one, forms.stage)
            if forms.in_forces(stretch) == 0:
                continue
            weight = page.new(page.unused(parse_math(f"{unit}_{{{one.member.subscript}}}")), dim.NUMBER)
            page.assign(page.variables[weight], partial(solved_in_numbers, rows, index))
            page.write_value(weight, section, is_plain=True)
            if page.sign(weight, section):
                parts.append(one.count * weight * stretch)
        i = self.model.laws.index
        words = rf"By virtual work the movement is $\Sigma {unit}_{i}\delta_{i}$:"
        return Route(sp.Add(*parts), by_energy=True, words=words)
