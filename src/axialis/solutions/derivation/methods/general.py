"""The general method, joint by joint and in the joints' movements. The other methods change parts of it."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property, partial

import sympy as sp

from axialis.markup import Math, Upright
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import kinematics, narration
from axialis.solutions.derivation.methods.member_relations import MemberRelations
from axialis.solutions.derivation.methods.sketches import Sketches
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import Freedom, body_name
from axialis.solutions.derivation.structure.given_force import is_force_given
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import (
    Balance,
    balance_label,
    force_balance,
    independent_freedoms,
)
from axialis.solutions.derivation.writing.section import Section
from axialis.units import dimensions as dim

_UNKNOWNS = {
    dim.FORCE: "Forces and load",
    dim.TEMPERATURE: "Change in temperature",
    dim.STIFFNESS: "Required stiffness",
    dim.AREA: "Required area",
    dim.LENGTH: "Required size",
}


@dataclass(frozen=True)
class Route:
    """How a movement is found: its formula in general symbols, and the words before it."""

    formula: Expr
    by_energy: bool = False
    through: tuple[Expr, Expr] | None = None  # a symbol in the formula, and its own formula
    is_tidy: bool = False  # whether the formula is best left as it stands
    words: str = ""  # said once the values in the formula have been found


class GeneralMethod:
    """Equilibrium of every free body, compatibility from the movements, and the member relations."""

    names_movements = True  # whether the text has symbols u, v and θ for them
    solving_title = "Forces"
    is_for_one_stage = False  # whether the first equations are for `model.loaded` alone

    def __init__(self, model: Model) -> None:
        self.model, self.page, self.structure = model, model.page, model.structure
        self.sketches, self.member_relations = Sketches(model), MemberRelations(model)
        self.forces_section: Section | None = None  # where statics alone gives the forces
        self.condition_section: Section | None = None  # where statics and a given force do
        self.spares_forces = False  # whether they are written only if something needs them
        self.postponed: Callable[[], None] | None = None  # writes the steps that follow that one
        self.has_member_relation = False  # whether a determinate structure's text has stated it
        self._stated: list[Expr] = []  # the equations of the first steps, each as a sum that is zero

    @property
    def has_unknown_load(self) -> bool:
        """Whether statics must wait for the unknown of an inverse question."""
        loads = [
            value for (kind, _, _), value in self.model.actions(self.model.loaded).items() if kind == "forces"
        ]
        return self.page.unknown in sp.Tuple(*loads).free_symbols

    @cached_property
    def has_given_force(self) -> bool:
        """Whether an inverse question states a force, from which statics gives the others."""
        model = self.model
        return self.page.unknown is not None and is_force_given(
            model, self.balances(model.loaded, model.active)
        )

    def resume(self) -> None:
        """Writes the steps that were postponed, if any were."""
        write, self.postponed = self.postponed, None
        if write:
            write()

    def explain(self, *, deformation: bool) -> None:
        """Writes the first steps. A determinate structure needs all three only for its `deformation`."""
        self.explain_equilibrium(section := self.page.section((1,), "Equilibrium"))
        if self.has_given_force:
            self.condition_section, self.postponed = section, self._explain_deformation
        elif self.model.degree or (deformation and self.names_movements):
            self._explain_deformation()

    def _explain_deformation(self) -> None:
        title = "Compatibility" if self.model.degree else "Geometry of the deformation"
        self.explain_compatibility(self.page.section((2,), title))
        relations = () if self.model.numerical else self.first_relations()
        in_forces = self.member_relations.explain(relations, self.page.section((3,), "Member relations"))
        self._stated += [one.residue for one in (*relations, *in_forces)]

    def explain_equilibrium(self, section: Section) -> None:
        model, balances = self.model, self.balances(self.model.loaded, self.model.active)
        section.lines.append(self.sketches.free_body(self.hidden_forces()))
        section.say(*narration.about_forces(model, self.hidden_forces()), narration.about_moments(model))
        section.lines += narration.about_couples(model), narration.reversed_loads(model)
        stated = [balance for balance in balances if not balance.is_inline]
        for balance in stated:
            self.cite_balance(balance, model.loaded, section)
            self._stated.append(balance.total)
        if self.has_given_force:
            areas = [model.laws.area(one) for one in model.active if one.member and one.member.section]
            self.page.announce(section, "cross-sectional area is", "cross-sectional areas are", areas)
        elif model.degree:
            section.say(narration.about_degree(model, len(stated), is_load_known=not self.has_unknown_load))
        elif not stated or not (model.numerical or self.has_unknown_load or model.plan.stages[1:]):
            self.forces_section = section

    def hidden_forces(self) -> list[Element]:
        """Those that stay inside a free body."""
        return []

    def explain_compatibility(self, section: Section) -> None:
        model, page, compatibility = self.model, self.page, self.model.compatibility
        stage, elements = model.loaded, self._deforming()
        section.lines.append(self.sketches.displaced(with_movements=True))
        section.say(*kinematics.about_movements(model, elements))
        equations = []
        for one in elements:
            sides = [compatibility.separation(one, stage), self.structure.moved(one.stretch, stage)]
            if one.is_gap or sides[0] == 0:
                sides = [-side if one.is_gap else side for side in reversed(sides)]
            equations.append(sides)
        if model.numerical or not compatibility.movements:
            for left, right in equations:
                compatibility.cite(Relation(left, right), section)
            return
        page.show(section, *equations)
        page.introduce(section, *[side for sides in equations for side in sides])
        if self.first_relations():
            section.say(kinematics.about_elimination(model))
        for relation in self.first_relations():
            compatibility.cite(relation, section)

    def _deforming(self) -> list[Element]:
        model = self.model
        return [
            one for one in self.structure.elements.values() if one in model.active or one.name in model.idle
        ]

    def first_relations(self) -> tuple[Relation, ...]:
        """Compatibility with everything at work."""
        return self.model.compatibility.fit(self.model.active, self.model.loaded).relations

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        """Enough independent equations for the forces of these elements."""
        model = self.model
        freedoms = (
            model.freedoms if elements == model.active else independent_freedoms(self.structure, elements)
        )
        totals = {one: self.structure.equilibrium(one, stage, elements) for one in freedoms}
        if model.plan.along and not model.plan.supports and len(totals) == 1:
            # Either end gives this equation, and the sketch shows the far one, where tension pulls backwards.
            ((freedom, total),) = totals.items()
            if total == sp.Add(*[abs(total.coeff(one.force)) * one.force for one in elements]):
                totals[freedom] = -total
        # Moments keep their signs, since the text says which way is positive.
        return [
            Balance(total, self.label(one))
            if one.kind == "turn"
            else force_balance(
                total, one.kind, self._body(one), [totals[q] for q in totals if q.kind == one.kind]
            )
            for one, total in totals.items()
        ]

    def statics(self, forms: GeneralForms, elements: list[Element]) -> list[Balance]:
        """The balances, in the form that suits this regime."""
        return self.balances(forms.stage, elements)

    def stress_symbol(self, stage: StagePlan) -> Expr | None:
        """The stress in which compatibility is written at this stage, if it is not written in forces."""
        return None

    def title_of_condition(self, functions: Collection[str]) -> str:
        """For the step that finds the problem's unknown, from a condition on these kinds of result."""
        unknown = self.page.unknown
        if any(one.is_gap and one.length == unknown for one in self.model.active):
            return "Width of the gap"
        return _UNKNOWNS.get(self.page.variables[unknown].dimension, "Solve") if unknown else "Solve"

    def spare_balances(self, stage: StagePlan) -> list[Balance]:
        """Equations of equilibrium that finding the forces does not use, for a check."""
        return []

    def label(self, freedom: Freedom) -> Math:
        return balance_label(freedom.kind, freedom.point, self._body(freedom))

    def _body(self, freedom: Freedom) -> str:
        """Its name as TeX, where the reader needs one."""
        several = len({(one.body, one.point) for one in self.model.freedoms}) > 1
        named = several or (freedom.body is None and not self.model.plan.along)
        return body_name(self.model.plan, freedom) if named else ""

    def stated_number(
        self, total: Expr, stage: StagePlan, section: Section, zeros: Collection[Expr] = ()
    ) -> int:
        """The number of an equation that says this, but for `zeros` and what the stage lacks; or else 0."""
        if number := self.page.number_of(total, section):
            return number
        reduced = {one: one.xreplace(dict.fromkeys(zeros, sp.S.Zero)) for one in self._stated}
        same = (
            one for one, rest in reduced.items() if self.model.without_absent(rest, stage) in (total, -total)
        )
        return next((self.page.number_of(one, section) for one in same), 0)

    def cite_balance(self, balance: Balance, stage: StagePlan, section: Section) -> int:
        """The equation's number. It is written here if it has not been written yet."""
        if not (number := self.stated_number(balance.total, stage, section)):
            number = self.page.show(section, [balance.total, 0], lead=balance.label, key=balance.total)
            self.page.introduce(section, balance.total)
        return number

    def compatibility(self, forms: GeneralForms, section: Section) -> list[Premise]:
        """The equations that statics lacks, in the forces."""

        def cite(relation: Relation) -> int:
            stated = self.stated_number(relation.residue, forms.stage, section)
            return stated or self.model.compatibility.cite(relation, section, Upright("Compatibility:"))

        relations = forms.fit.relations if self.model.degree else ()
        return [self.in_forces(forms, one, partial(cite, one), section) for one in relations]

    def in_forces(
        self,
        forms: GeneralForms,
        relation: Relation,
        cite: Callable[[], int],
        section: Section,
        but: Collection[Element] = (),
    ) -> Premise:
        """From an equation that may hold elongations. `cite` writes it as it stands."""
        scaled = relation.scaled or relation
        put_in = Relation(*(forms.in_forces(sp.S(side), but) for side in (scaled.left, scaled.right)))

        def cite_in_forces() -> int:
            number = cite()
            if put_in.residue == forms.varied(relation.residue):
                return number
            for total in dict.fromkeys((put_in.residue, forms.with_laws(scaled.residue, but))):
                if stated := self.stated_number(total, forms.stage, section, forms.zero_forces):
                    return stated
            self.page.introduce(section, put_in.residue)
            members = forms.deforming(relation.residue)
            law = "the member relations" if self.model.degree else self.model.laws.in_words(members)
            opening = "In terms of the forces" if self.has_member_relation else f"With {law}"
            section.say(f"{opening}, {self.page.numbering.cite(number)} becomes" if number else "")
            return self.model.compatibility.cite(put_in, section)

        return Premise(put_in.left, put_in.right, cite_in_forces, origin=(relation, cite))

    def approach(
        self, forms: GeneralForms, element: Element, section: Section
    ) -> tuple[Expr | None, Expr, Expr]:
        """For a loose element: a name for the movement that takes up its play, its formula, and the play."""
        movement, taken, play = forms.approach(element)
        return movement if self.names_movements else None, taken, play

    def about_negative(self, function: str, point: str, sense: int) -> str:
        """What a negative answer means: 'B moves up'. `sense` is that of the movement along its axis."""
        if function == "rotation":
            return f"the body turns {narration.DIRECTIONS['turn'][sense > 0]}"
        return f"{narration.letter(point)} moves {narration.DIRECTIONS[function[-1]][sense > 0]}"

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        """To a movement, whose symbol is `name`. What must be said or drawn before it is written here."""
        return Route(forms.resolved(motion))
