"""A bar between walls, or at a gap: release the redundant, let the bar move freely, and push it back."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

import sympy as sp

from axialis.mechanics.history import Mode
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import kinematics, narration
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.methods.redundant import Redundant
from axialis.solutions.derivation.methods.released_end import ReleasedEnd
from axialis.solutions.derivation.methods.released_fit import ReleasedFit
from axialis.solutions.derivation.methods.sections import Sections, parts_beyond
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import STAGES, Section
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.lines import Chain


class Release(Sections):
    """The force method with one redundant, R: δ_T + δ_P − δ_R is what the support allows."""

    solving_title = "Compatibility"

    def __init__(self, model: Model, beyond: dict[Element, list[str]], end: str | None) -> None:
        """`end` is the support that is removed. Without one, the redundant is the push across the gap."""
        super().__init__(model, beyond)
        self.members = [one for one in model.active if one.member]
        self.taken = Redundant(model, end, self.axis)
        self.redundant = self.taken.element
        self._opening = self.page.section((1,), "Release the redundant")
        fullest, model.loaded = model.loaded, self._first_stage()
        self.is_for_one_stage = model.loaded != fullest
        self.released = ReleasedEnd(model, self.taken, self._released_force)
        self.fit = ReleasedFit(self.taken, self.released, self.sketches)
        # Members that expand at rates of their own are easier to follow one by one.
        rates = {model.laws.free_growth(one, model.loaded) / one.length for one in self.members} - {0}
        model.laws.names_flexibilities &= self.taken.is_split or len(rates) > 1

    @classmethod
    def of(cls, model: Model) -> "Release | None":
        """Where all the members lie end to end between the two sides of the redundant."""
        supports, gaps = list(model.plan.supports), [one for one in model.active if one.is_gap]
        members = [one for one in model.active if one.member]
        if model.degree != 1 or len(supports) != 2 or len(gaps) + len(members) < len(model.active):
            return None
        if len(model.plan.gaps) != len(gaps) or gaps[1:] or model.idle:
            return None
        beyond = parts_beyond(members, supports if gaps else supports[:1])
        relations = model.compatibility.fit(model.active, model.loaded).relations
        if not beyond or len(relations) != 1:
            return None
        weights = {relations[0].residue.diff(one.elongation) if one.elongation != 0 else 0 for one in members}
        return cls(model, beyond, None if gaps else supports[1]) if weights in ({1}, {-1}) else None

    def _released_force(self, member: Element, stage: StagePlan) -> Expr:
        cut = self.redundant.force if member is self.redundant else self.cut(member, stage)
        return sp.S(cut.xreplace({self.redundant.force: 0}))

    def _first_stage(self) -> StagePlan:
        """That of the first step: the fullest, unless that reopens the gap."""
        model = self.model
        modes = {one.stage: dict(one.modes).get(self.redundant.name) for one in model.outline}
        shut = [stage for stage in model.plan.stages if modes[stage.name] == Mode.ELASTIC]
        is_reopened = self.redundant.is_gap and shut and model.loaded not in shut
        return shut[-1] if is_reopened and model.actions(shut[-1]) else model.loaded

    def stress_symbol(self, stage: StagePlan) -> Expr | None:
        return self.taken.stress_symbol(stage)

    def explain(self, *, deformation: bool) -> None:
        """The release waits for the steps that do without it: a given force, or the closing of the gap."""
        model, page = self.model, self.page
        modes = [dict(one.modes).get(self.redundant.name) for one in model.outline]
        if self.has_given_force:
            self._opening.title = "Equilibrium"
            self.condition_section = self._opening
            if not self.redundant.member:
                self._opening.lines.append(self.sketches.sections(self.members))
                self._opening.say(
                    f"Include {self.taken.described(page.tex(self.redundant.force))} in each free body."
                )
                self._cut_members(self._opening)
            self.postponed = partial(self._release, page.section((2,), "Changes in length"))
        elif page.unknown is None and modes[:2] == [Mode.LOOSE, Mode.ELASTIC]:
            self.postponed = partial(self._release, self._opening)
        else:
            self._release(self._opening)

    def _release(self, section: Section) -> None:
        model, page, taken = self.model, self.page, self.taken
        forms = list(
            dict.fromkeys([self.redundant.force, taken.in_stress(self.redundant.force, model.loaded)])
        )
        force = "\xa0=\xa0".join(map(page.tex, forms))
        if self.has_given_force:
            section.say(
                f"Imagine {self.released.bar} released, and treat {taken.described(force)} as a load."
            )
        elif taken.end:
            action = f"{'push' if taken.push > 0 else 'pull'} {force}"
            if self.redundant.member:
                action = f"pull, the tension {force} in {self.redundant.called},"
            section.say(
                "Statics gives one equation for two reactions, so the problem is statically indeterminate.",
                f"Remove the support at {letter(taken.end)}, and take its {action} as the redundant.",
            )
        else:
            section.say(
                "With the gap closed, the problem is statically indeterminate.",
                f"Take {taken.described(force)} as the redundant.",
            )
        section.lines.append(self.fit.sketch(self.released.labels(self.beyond)))
        section.say(*[self._about_misfit(one) for one in self.members])
        if not self.redundant.member and not self.has_given_force:
            self._cut_members(section)
        self.released.write_free(model.loaded, section)
        self.released.write_restoring(section, forms)

    def _cut_members(self, section: Section) -> None:
        model, cuts = self.model, listed_members([one.called for one in self.members])
        section.lines.append(narration.reversed_loads(model))
        later = model.plan.stages[model.plan.stages.index(model.loaded) + 1 :]
        if not model.loaded.forces and any(stage.forces for stage in later):
            section.say(f"Before the load acts, and with tension positive, cutting {cuts} gives")
        else:
            section.say(f"With tension positive, cutting {cuts} gives")
        self._state_cuts(model.loaded, section)
        if len(model.loaded.forces) > 1 and not self.has_given_force:  # too many to follow by eye
            section.lines.append(self.sketches.sections(self.members, towards=self.taken.end))

    def _about_misfit(self, member: Element) -> str:
        model, misfit = self.model, self.model.loaded.misfits.get(member.name)
        if misfit is None or misfit.kind not in ("prestress", "pretension"):
            return kinematics.about_misfit(model, member)
        stretch = self.page.tex(-model.laws.misfit(member, model.loaded))
        return f"Set free, {member.called} loses the stretch {stretch} that its initial tension gave it."

    def title_of_condition(self, functions: Collection[str]) -> str:
        if self.has_given_force:
            return "Compatibility"
        return "Solve" if {"ux", "uy", "elongation", "opening"} & set(functions) else "Equilibrium"

    def statics(self, forms: GeneralForms, elements: list[Element]) -> list[Balance]:
        """A yielding member's force is known, so the others follow from it and not from the redundant."""
        if not self.has_given_force and self.redundant.name not in forms.regime.loose:
            self.resume()
        balances = [] if self.redundant.member else self.balances(forms.stage, elements)
        if self.redundant.name in forms.unloaded:
            return [replace(one, is_inline=True) for one in balances]
        flowing = [one.force for one in self.members if one.name in forms.regime.flowing]
        known = next((one for one in balances if one.total.has(*flowing)), None)
        if known is None:
            return balances
        others = [replace(one, total=one.total - known.total) for one in balances if one is not known]
        if number := self.stated_number(known.total, forms.stage, self._opening):
            self.page.numbering.share(number, [one.total for one in others], self._opening.order)
            return [*others, known]
        return balances

    def cite_balance(self, balance: Balance, stage: StagePlan, section: Section) -> int:
        if number := self.stated_number(balance.total, stage, section):
            return number
        section.say("The cuts now give")
        return self._state_cuts(stage, section)

    def hidden_forces(self) -> list[Element]:
        """The cuts have given the members' forces in the redundant, so no step need say that they vanish."""
        return [*self.members, self.redundant]

    def spare_balances(self, stage: StagePlan) -> list[Balance]:
        return []

    def compatibility(self, forms: GeneralForms, section: Section) -> list[Premise]:
        if not forms.fit.relations:
            return []
        relation = self.fit.relation(forms)
        cite = partial(self._cite_compatibility, forms, relation, section)
        return [Premise(relation.left, relation.right, cite)]

    def _cite_compatibility(self, forms: GeneralForms, relation: Relation, section: Section) -> int:
        if number := self.page.number_of(relation.residue, section):
            return number
        has_equations = any(isinstance(line, Chain) for line in section.lines)
        if self.page.unknown and not forms.regime.varied and has_equations:
            section.start_step(self.solving_title)
        return self.fit.write(forms, relation, section)

    def approach(
        self, forms: GeneralForms, element: Element, section: Section
    ) -> tuple[Expr | None, Expr, Expr]:
        if not element.is_gap or forms.regime.flowing or forms.regime.loose != {element.name}:
            return super().approach(forms, element, section)
        if self.postponed and section.order[0] == STAGES and forms.stage.name == self.model.outline[1].stage:
            self._opening.order = (*section.order, 1)  # just after this test of whether the gap closes
        self.fit.introduce_free(forms, section)
        if forms.regime.varied:
            if "loads" in self.released.causes(forms.stage):
                self.released.write_flexibilities(section)
            section.say(self.fit.about_gap("free"))
        return None, self.fit.unrestrained(forms), self.fit.allowed(forms)
