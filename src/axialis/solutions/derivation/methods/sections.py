"""Bars in series: the method of sections, and releasing the redundant where both ends are held."""

from collections.abc import Callable, Collection, Sequence
from functools import partial

import sympy as sp

from axialis.markup import parse_math
from axialis.phrases import capital
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import kinematics, narration
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import AXES
from axialis.solutions.derivation.structure.member_laws import Laws
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.wording import listed_members

_MOST_AT_ONCE = 2  # members whose changes in length share a line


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
        if not model.degree and self.has_unknown_load and model.plan.gaps:
            model.laws = Laws(
                self.structure, model.active
            )  # the load will be the gap over their flexibilities

    @classmethod
    def of(cls, model: Model) -> "Sections | None":
        """For a determinate structure on one axis."""
        roots = list(model.plan.supports) or [model.structure.datum or ""]
        beyond = parts_beyond(model.structure.members, roots)
        return cls(model, beyond) if beyond and all(one.member for one in model.active) else None

    def explain(self, *, deformation: bool) -> None:
        title = "Internal forces" if self.model.active[1:] else "Internal force"
        self.forces_section = section = self.page.section((1,), title)
        self.spares_forces = self._is_struck_post
        if self.spares_forces:
            self.postponed = partial(self._write_cuts, section)
        else:
            self._write_cuts(section)

    @property
    def _is_struck_post(self) -> bool:
        """Whether a falling weight compresses every member alike, and only movements are needed."""
        model, definition = self.model, self.model.names.definition
        if not definition.figure.falling or self.has_unknown_load or len(model.stages) > 1:
            return False
        formulas = filter(None, map(definition.formula, definition.dimensions))
        if any(query.function not in ("ux", "uy") for one in formulas for query in one.queries):
            return False
        pushes = {-self.cut(one, model.loaded) for one in model.active}
        return len(model.active) <= _MOST_AT_ONCE and len(pushes) == 1 and pushes.pop().is_Symbol

    def statics(self, forms: GeneralForms, elements: list[Element]) -> list[Balance]:
        self.resume()
        return super().statics(forms, elements)

    def _write_cuts(self, section: Section) -> None:
        model, members = self.model, self.model.active
        noun = narration.members_noun(model)
        cut = f"the {noun} in turn" if members[1:] else members[0].called if members else ""
        part = "the side away from the support" if model.plan.supports else "one side"
        if self.has_unknown_load and self._is_folded:
            cut, part = f"the {noun}", "each free body"
        named = narration.named_forces(model)
        tensions = f"Take the internal forces as tensions{': ' if named else ''}{named}."
        if len(members) == 1:
            tensions = f"Take the internal force {self.page.tex(members[0].force)} as a tension."
        section.say(
            narration.about_idle(model),
            f"{'With the gap open, cut' if model.plan.gaps else 'Cut'} {cut}," if cut else "",
            f"and balance the forces on {part}." if cut else "",
            tensions if cut else "",
        )
        section.lines += self.sketches.sections(members), narration.reversed_loads(model)
        if self.has_unknown_load:
            self.forces_section = None
            if self._is_folded:
                for one in super().balances(model.loaded, members):
                    self.page.show(section, [one.total, 0], lead=one.label)
                section.say("Hence")
            self._state_cuts(model.loaded, section)

    @property
    def _is_folded(self) -> bool:
        """Whether one member doubles back inside another, so that a cut crosses both."""
        outwards = {
            one.direction[self.axis] * (1 if one.ends[1] in far else -1) for one, far in self.beyond.items()
        }
        return (
            len(outwards) > 1
            and sum(bool(set(one.ends) & set(self.model.plan.supports)) for one in self.beyond) == 1
        )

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

    def title_of_condition(self, functions: Collection[str]) -> str:
        return (
            "Changes in length"
            if set(functions) <= {"ux", "uy", "elongation"}
            else super().title_of_condition(functions)
        )

    def in_forces(
        self,
        forms: GeneralForms,
        relation: Relation,
        cite: Callable[[], int],
        section: Section,
        but: Collection[Element] = (),
    ) -> Premise:
        """Where the cuts are in an unknown load, that takes the place of the forces at once."""
        model, page, members = self.model, self.page, forms.deforming(relation.residue)
        if model.degree or not self.has_unknown_load or not members or but or forms.stage != model.loaded:
            return super().in_forces(forms, relation, cite, section, but)
        cuts = {one.force: forms.varied(self.cut(one, forms.stage)) for one in members}
        put_in = Relation(
            *(forms.in_forces(sp.S(side)).xreplace(cuts) for side in (relation.left, relation.right))
        )

        def cite_in_load() -> int:
            number = cite()
            if stated := page.number_of(put_in.residue, section):
                return stated
            section.start_step("Member relations")
            end = ":" if model.laws.names_flexibilities else "."
            section.say(
                f"Each {narration.member_noun(model)} changes length by {model.laws.in_words(members)}{end}"
            )
            page.introduce(section, put_in.residue)
            forces = page.numbering.cite(page.number_of(self._stated[0], section))
            section.start_step("Load and forces")
            section.say(
                f"With the forces from {forces},",
                f"equation {page.numbering.cite(number)} becomes" if number else "",
            )
            return model.compatibility.cite(put_in, section)

        return Premise(put_in.left, put_in.right, cite_in_load, origin=(relation, cite))

    def approach(
        self, forms: GeneralForms, element: Element, section: Section
    ) -> tuple[Expr | None, Expr, Expr]:
        if element.is_gap and not self.model.degree and not self._has_sketch:
            self._has_sketch = True
            section.lines.append(self.sketches.displaced())
            section.say(kinematics.about_closing(self.model, super().approach(forms, element, section)[1]))
        return super().approach(forms, element, section)

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        formula, laws = forms.resolved(motion), self.model.laws
        members = forms.deforming(formula)
        if (shortening := self._shortening(forms, formula)) is not None:
            if not self._has_law:
                self._has_law = True
                section.say(self._about_compression(forms))
            return Route(shortening, is_tidy=True)
        if members and self.model.active[1:] and not self._has_law:
            self._has_law = True
            motions = self.structure.bodies.motions
            point = next((one for one in motions if motions[one][self.axis] in (motion, -motion)), None)
            movement = f"movement of {narration.letter(point)}" if point else "movement"
            if members[1:]:
                section.say(
                    f"Each {narration.member_noun(self.model)} changes length by {laws.in_words(members)},",
                    f"and these changes add up to the {movement}.",
                )
            elif not forms.regime.flowing:
                section.say(f"The {movement} follows from {members[0].called} alone:")
        return Route(formula)

    def _about_compression(self, forms: GeneralForms) -> str:
        members = self.model.active
        if not self.spares_forces:
            noun = narration.member_noun(self.model)
            return f"The internal forces are compressive, so each {noun} shortens." if members[1:] else ""
        who, force = listed_members([one.called for one in members]), -self.cut(members[0], forms.stage)
        verb = "each carry" if members[1:] else "carries"
        return f"{capital(who)} then {verb} the compressive force {self.page.tex(force)}."

    def _shortening(self, forms: GeneralForms, formula: Expr) -> Expr | None:
        """A sum of shortenings under one load is written in that load, to spare the minus signs."""
        members, laws = forms.deforming(formula), self.model.laws
        if self.model.degree or not forms.is_elastic_under_loads or not 0 < len(members) <= _MOST_AT_ONCE:
            return None
        pushes = {-self.cut(one, forms.stage) for one in members}
        if formula != -sp.Add(*[one.elongation for one in members]) or not all(
            one.is_Symbol for one in pushes
        ):
            return None
        if not all(one.member and one.member.modulus for one in members):
            return None
        return sp.Add(*[-self.cut(one, forms.stage) * laws.compliance(one) for one in members])
