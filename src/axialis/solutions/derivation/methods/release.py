"""A bar between walls, or at a gap: release the redundant, let the bar move freely, and push it back."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial

import sympy as sp

from axialis.expressions.functions import Query
from axialis.figures import Cause
from axialis.figures.notation import reaction_symbol
from axialis.markup import to_tex
from axialis.mechanics.history import Mode
from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import kinematics, narration
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.methods.released_end import ReleasedEnd
from axialis.solutions.derivation.methods.sections import Sections, parts_beyond
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import STAGES, Section
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.lines import Chain, Sketch
from axialis.solutions.script.ordering import total


class Release(Sections):
    """The force method with one redundant, R: δ_T + δ_P − δ_R is what the support allows."""

    solving_title = "Compatibility"

    def __init__(self, model: Model, beyond: dict[Element, list[str]], end: str | None) -> None:
        """`end` is the support that is removed. Without one, the redundant is the push across the gap."""
        super().__init__(model, beyond)
        self.end, self.members = end, [one for one in model.active if one.member]
        self.push = self._sense_at(end) if end else 1  # −1 where the redundant is taken as a pull
        self.redundant = self._reaction(end) if end else next(one for one in model.active if one.is_gap)
        is_split = not end and not set(self.redundant.ends) & set(model.plan.supports)
        self.released = ReleasedEnd(model, self.members, self._released_force, is_split=is_split)
        self._opening = self.page.section((1,), "Release the redundant")
        model.loaded = self._first_stage()
        # Members that expand at rates of their own are easier to follow one by one.
        rates = {model.laws.free_growth(one, model.loaded) / one.length for one in self.members} - {0}
        model.laws.names_flexibilities &= is_split or len(rates) > 1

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

    def _last_member(self, end: str) -> Element:
        return next(one for one in self.members if end in one.ends)

    def _sense_at(self, end: str) -> int:
        name, segment = self._last_member(end).name, self.model.sketched.segment

        def pulls(analysis: Analysis) -> bool:
            return history_of(analysis).segments[segment].end.forces[name] > 0

        return -1 if self.page.observe(pulls) else 1

    def _along_axis(self, end: str) -> int:
        """The sense of the redundant."""
        last = self._last_member(end)
        return -self.push * int(last.direction[self.axis]) * (1 if end == last.ends[1] else -1)

    def _reaction(self, end: str) -> Element:
        """The pull on a lone member is its own tension, and needs no second name."""
        lone, *others = self.members
        is_loaded = any(stage.forces for stage in self.model.plan.stages)
        if self.push < 0 and not others and lone.count == 1 and not is_loaded:
            return lone
        labels = [reaction_symbol(end), "R", "X"]
        return self.structure.name_reaction(end, self.axis, labels, self._along_axis(end))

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
        """A lone member of unstated area is worked in its stress."""
        model, member = self.model, self.redundant
        if not member.member or not member.member.section or stage != model.loaded:
            return None
        name, sign = model.aliases.get(Query("stress", member.name, stage.name), ("", 0))
        return (
            model.names.symbols[name] if sign > 0 and self.page.is_hidden(model.laws.area(member)) else None
        )

    def _in_stress(self, expression: Expr, stage: StagePlan) -> Expr:
        if (stress := self.stress_symbol(stage)) is None:
            return expression
        return expression.xreplace({self.redundant.force: stress * self.model.laws.area(self.redundant)})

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
                    f"Include {self._action(page.tex(self.redundant.force))} in each free body."
                )
                self._cut_members(self._opening)
            self.postponed = partial(self._release, page.section((2,), "Changes in length"))
        elif page.unknown is None and modes[:2] == [Mode.LOOSE, Mode.ELASTIC]:
            self.postponed = partial(self._release, self._opening)
        else:
            self._release(self._opening)

    def _action(self, force: str) -> str:
        """'the push R of the support at C'."""
        if self.released.is_split:
            return f"the contact force {force} between {listed(list(map(letter, self.redundant.ends)))}"
        support = self.end or next(one for one in self.redundant.ends if one in self.model.plan.supports)
        return f"the {'push' if self.push > 0 else 'pull'} {force} of the support at {letter(support)}"

    def _sketch(
        self, labels: Mapping[Cause, str | Mapping[str, str]], reopening: tuple[Expr, Expr] | None = None
    ) -> Sketch:
        sense = self._along_axis(self.end) if self.end else -1
        return self.sketches.released(
            self.end or self.redundant.name, self.redundant, sense, labels, reopening
        )

    def _release(self, section: Section) -> None:
        model, page = self.model, self.page
        forms = list(
            dict.fromkeys([self.redundant.force, self._in_stress(self.redundant.force, model.loaded)])
        )
        force = "\xa0=\xa0".join(map(page.tex, forms))
        section.lines.append(self._sketch(self.released.labels(self.redundant, self.beyond)))
        if self.has_given_force:
            section.say(f"Imagine {self.released.bar} released, and apply {self._action(force)} separately.")
        elif self.end:
            action = f"{'push' if self.push > 0 else 'pull'} {force}"
            if self.redundant.member:
                action = f"pull, the tension {force} in {self.redundant.called},"
            section.say(
                "Statics gives one equation for two reactions, so the problem is statically indeterminate.",
                f"Remove the support at {letter(self.end)}, and take its {action} as the redundant.",
            )
        else:
            section.say(
                "With the gap closed, the problem is statically indeterminate.",
                f"Take {self._action(force)} as the redundant.",
            )
        section.say(*[self._about_misfit(one) for one in self.members])
        if not self.redundant.member and not self.has_given_force:
            self._cut_members(section)
        self.released.write_free(model.loaded, section)
        self.released.write_restoring(section, forms, pushes=self.push > 0)

    def _cut_members(self, section: Section) -> None:
        model, cuts = self.model, listed_members([one.called for one in self.members])
        section.lines.append(narration.reversed_loads(model))
        later = model.plan.stages[model.plan.stages.index(model.loaded) + 1 :]
        if not model.loaded.forces and any(stage.forces for stage in later):
            section.say(f"Before the load acts, and with tension positive, cutting {cuts} gives")
        else:
            section.say(f"With tension positive, cutting {cuts} gives")
        self._state_cuts(model.loaded, section)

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

    def _about_fit(self, kind: str) -> str:
        if self.released.is_split:
            return "The two ends must approach each other by exactly the width of the gap:"
        return f"The {kind} change in length must equal the width of the gap:"

    def _allowed(self, forms: GeneralForms) -> Expr:
        """The change in length, by force and heat, with which the members just fit."""
        residue = self.model.compatibility.fit(self.model.active, forms.stage).relations[0].residue
        elongations = [one.elongation for one in self.members]
        return -sp.S(residue.xreplace(dict.fromkeys(elongations, 0))) / residue.diff(elongations[0])

    def _plastic(self, forms: GeneralForms) -> Expr:
        return sp.Add(*[permanent() for permanent in forms.regime.permanent.values()])

    def _unrestrained(self, forms: GeneralForms) -> Expr:
        return sp.Add(*[value for _, value in self.released.free(forms.stage).values()], self._plastic(forms))

    def compatibility(self, forms: GeneralForms, section: Section) -> list[Premise]:
        if not forms.fit.relations:
            return []
        left = self._unrestrained(forms) - self.push * self.released.flexibility * self.redundant.force
        relation = Relation(*(forms.varied(sp.S(side)) for side in (left, self._allowed(forms))))
        cite = partial(self._cite_compatibility, forms, relation, section)
        return [Premise(relation.left, relation.right, cite)]

    def _cite_compatibility(self, forms: GeneralForms, relation: Relation, section: Section) -> int:
        """In δ_T, δ_P and δ_R, and then written out if one of them has no number."""
        page, allowed, free = self.page, self._allowed(forms), self.released.free(forms.stage)
        if number := page.number_of(relation.residue, section):
            return number
        is_varied = bool(forms.regime.varied)
        if page.unknown and not is_varied and any(isinstance(line, Chain) for line in section.lines):
            section.start_step(self.solving_title)
        self._introduce_free(forms, section)
        page.introduce(section, allowed)
        parts = [one for one in (*(symbol for symbol, _ in free.values()), self._plastic(forms)) if one != 0]
        is_acting = self.redundant.name not in forms.unloaded
        terms = [(1, page.term(one)) for one in parts]
        restoring = [(-self.push, page.term(self.released.restoring))] if is_acting or not terms else []
        left = total([*terms, *restoring])
        if forms.regime.varied and not is_acting:
            fit = "just reaches the support" if self.end else "just fills the gap"
            section.say(f"At {page.tex(forms.regime.varied[1])}, the free change in length {fit}:")
        elif not self.end:
            section.say(self._about_fit("net"))
        elif allowed != 0:
            section.say(f"The net change in length must just bring the end back to {letter(self.end)}:")
        else:
            section.say("The supports do not move, so the net change in length is zero:")
        if all(symbol == forms.varied(value) for symbol, value in free.values()):
            return page.show(section, [left, allowed], key=relation.residue)
        written_out = relation.left if is_acting else relation.left.xreplace({self.redundant.force: 0})
        if not is_varied:
            page.show(section, [left, allowed])
            section.say("That is,")
            written_out = self._in_stress(written_out, forms.stage)
        return page.show(section, [written_out, relation.right], key=relation.residue)

    def _introduce_free(self, forms: GeneralForms, section: Section) -> None:
        """A what-if needs the formula of the movement that it varies, and not the value under the givens."""
        page, released = self.page, self.released
        for cause, (symbol, value) in released.free(forms.stage).items():
            if (varied := forms.varied(value)) == value:
                released.write_free(forms.stage, section, [cause])
            elif symbol not in page.homes and cause not in released.causes(self.model.loaded):
                # The first sketch left this cause out.
                if not released.is_split:
                    section.lines.append(self._what_if_sketch(forms, cause))
                formula = released.causes(forms.stage)[cause]
                page.introduce(section, varied)
                section.say(f"{released.lead(cause)} {page.tex(symbol)}\xa0=\xa0{page.tex(formula)}.")
                released.has_told_loads |= cause == "loads"

    def _what_if_sketch(self, forms: GeneralForms, cause: Cause) -> Sketch:
        """A load that just takes a heated bar off its wall is drawn doing so; any other cause, alone."""
        free = self.released.free(forms.stage)
        labels = {one: to_tex(self.page.variables[symbol].label) for one, (symbol, _) in free.items()}
        lifts_off = self.redundant.is_gap and self.redundant.name in forms.unloaded
        is_plain = not any(stage.misfits or stage.movements for stage in self.model.plan.stages)
        if lifts_off and is_plain and cause == "loads" and "heat" in labels:
            return self._sketch({**labels}, forms.regime.varied)
        return self._sketch({cause: labels[cause]})

    def approach(
        self, forms: GeneralForms, element: Element, section: Section
    ) -> tuple[Expr | None, Expr, Expr]:
        if not element.is_gap or forms.regime.flowing or forms.regime.loose != {element.name}:
            return super().approach(forms, element, section)
        if self.postponed and section.order[0] == STAGES and forms.stage.name == self.model.outline[1].stage:
            self._opening.order = (*section.order, 1)  # just after this test of whether the gap closes
        self._introduce_free(forms, section)
        if forms.regime.varied:
            section.say(self._about_fit("free"))
        return None, self._unrestrained(forms), self._allowed(forms)
