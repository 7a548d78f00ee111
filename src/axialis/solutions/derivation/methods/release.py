"""A bar between walls, or at a gap: release the redundant, let the bar move freely, and push it back."""

from functools import cached_property, partial

import sympy as sp

from axialis.figures import Cause
from axialis.figures.notation import reaction_symbol
from axialis.markup import parse_math, parse_text, to_tex
from axialis.problems.format.plan import StagePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.methods.sections import Sections, parts_beyond
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.wording import listed, listed_members
from axialis.solutions.script.lines import Chain, Prose
from axialis.solutions.script.ordering import total
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

_SYMBOLS: dict[Cause, str] = {"heat": "T", "loads": "P"}


class Release(Sections):
    """The force method with one redundant, R: δ_T + δ_P − δ_R is what the support allows."""

    solving_title = "Compatibility"

    def __init__(self, model: Model, beyond: dict[Element, list[str]], end: str | None) -> None:
        """`end` is the support that is removed. Without one, the redundant is the push across the gap."""
        super().__init__(model, beyond)
        self.end, self.members = end, [one for one in model.active if one.member]
        self.push = 1  # −1 where the redundant is taken as a pull
        self.redundant = self._reaction(end) if end else next(one for one in model.active if one.is_gap)
        self._named: dict[tuple[str, Expr], Expr] = {}
        model.laws.names_flexibilities = False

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

    def _reaction(self, end: str) -> Element:
        last, segment = next(one for one in self.members if end in one.ends), self.model.sketched.segment

        def pulls(analysis: Analysis) -> bool:
            return history_of(analysis).segments[segment].end.forces[last.name] > 0

        self.push = -1 if self.page.observe(pulls) else 1
        outwards = int(last.direction[self.axis]) * (1 if end == last.ends[1] else -1)
        labels = [reaction_symbol(end), "R", "X"]
        return self.structure.name_reaction(end, self.axis, labels, -self.push * outwards)

    def explain(self, *, deformation: bool) -> None:
        model, page, section = self.model, self.page, self.page.section((1,), "Release the redundant")
        force, free = page.tex(self.redundant.force), self._free(model.loaded)
        labels: dict[Cause, str] = {
            cause: to_tex(page.variables[symbol].label) for cause, (symbol, _) in free.items()
        }
        labels["redundant"] = to_tex(page.variables[self._restoring].label)
        sense = self.structure.reactions[self.end, self.axis][0] if self.end else -1
        section.lines.append(
            self.sketches.released(self.end or self.redundant.name, self.redundant, sense, labels)
        )
        if self.end:
            action = "push" if self.push > 0 else "pull"
            section.say(
                "Statics gives one equation for two reactions, so the problem is statically indeterminate.",
                f"Remove the support at {letter(self.end)}, and take its {action} {force} as the redundant.",
            )
        else:
            section.say(
                "Once the gap has closed, the problem is statically indeterminate.",
                f"Take the push {force} across the gap as the redundant.",
            )
        if self._is_split:
            ends = listed([letter(end) for end in self.redundant.ends])
            section.say(rf"In this step each $\delta$ is the sum of the movements of {ends} in the sketch.")
        section.say(*[narration.about_misfit(model, one) for one in self.members])
        section.lines.append(narration.reversed_loads(model))
        cuts = listed_members([one.called for one in self.members])
        section.say(f"With tension positive, cutting {cuts} gives")
        self._state_cuts(model.loaded, section)
        self._write_data(section)
        self._write_free(model.loaded, section)
        self._write_restoring(section)

    def _write_data(self, section: Section) -> None:
        """Areas and the change in temperature, together, so that they do not interrupt the argument."""
        laws, start = self.model.laws, len(section.lines)
        self.page.introduce(section, *map(laws.compliance, self.members))
        self.page.introduce(section, *[laws.warming(one, self.model.loaded) for one in self.members])
        if section.lines[start:] and isinstance(section.lines[start], Chain):
            section.lines.insert(start, Prose(parse_text("From the data,")))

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

    @cached_property
    def _restoring(self) -> Expr:
        return self.page.new(
            self.page.unused(parse_math(r"\delta_R"), parse_math(r"\delta_X")),
            dim.LENGTH,
            Role.CHANGE_IN_LENGTH,
        )

    def _causes(self, stage: StagePlan) -> dict[Cause, Expr]:
        """How far the heat and the loads would each move the released end outwards."""
        laws, free = self.model.laws, {self.redundant.force: 0}
        heat = [laws.free_growth(one, stage) for one in self.members]
        loads = [sp.S(self.cut(one, stage).xreplace(free)) * laws.compliance(one) for one in self.members]
        sums: dict[Cause, Expr] = {"heat": sp.factor_terms(sp.Add(*heat)), "loads": sp.Add(*loads)}
        return {cause: total for cause, total in sums.items() if total != 0}

    def _free(self, stage: StagePlan) -> dict[Cause, tuple[Expr, Expr]]:
        """For each cause, its symbol and what stands for it in the algebra: the same, if it has a number."""
        page, found = self.page, {}
        for cause, formula in self._causes(stage).items():
            if formula in page.constants:  # a step of the template has named it
                self._named[cause, formula] = formula
            elif (cause, formula) not in self._named:
                later = self.model.plan.stages.index(stage) + 1
                labels = [parse_math(rf"\delta_{{{_SYMBOLS[cause]}{more}}}") for more in ("", f",{later}")]
                named = page.name(labels, dim.LENGTH, formula, Role.CHANGE_IN_LENGTH)
                self._named[cause, formula] = (
                    named
                    if named != formula
                    else page.new(page.unused(*labels), dim.LENGTH, Role.CHANGE_IN_LENGTH)
                )
            symbol = self._named[cause, formula]
            found[cause] = symbol, symbol if symbol in page.constants else formula
        return found

    @property
    def _is_split(self) -> bool:
        """Whether the gap lies between two members."""
        return not self.end and not set(self.redundant.ends) & set(self.model.plan.supports)

    @property
    def _bar(self) -> str:
        return "the members" if self._is_split else "the bar" if self.members[1:] else self.members[0].called

    def _write_free(self, stage: StagePlan, section: Section) -> None:
        page = self.page
        for cause, (symbol, value) in self._free(stage).items():
            formula = self._causes(stage)[cause]
            page.introduce(section, formula)
            if symbol in page.homes:
                continue
            change = "the temperature" if cause == "heat" else "the loading"
            if cause == "loads" and "heat" in self._causes(stage):
                section.say(f"The loading would {'narrow it' if self._is_split else 'change that length'} by")
            elif self._is_split:
                section.say(f"Without the redundant, {change} would narrow the gap by")
            else:
                section.say(f"Without the redundant, {change} would change the length of {self._bar} by")
            if symbol == value:
                page.need([symbol], section)
            else:
                page.show(section, [symbol, formula])
                page.homes[symbol] = section

    def _write_restoring(self, section: Section) -> None:
        page, flexibility = self.page, self._flexibility
        it = "it" if self._free(self.model.loaded) and not self._is_split else self._bar
        verb = "shorten" if self.push > 0 else "lengthen"
        section.say(f"The redundant alone would {verb} {it} by")
        page.show(section, [self._restoring, flexibility * self.redundant.force])
        if flexibility.is_Symbol:
            section.say(f"where {page.tex(flexibility)} is the sum of the flexibilities:")
            page.need([flexibility], section)

    def _allowed(self, forms: GeneralForms) -> Expr:
        """The change in length, by force and heat, with which the members just fit."""
        residue = self.model.compatibility.fit(self.model.active, forms.stage).relations[0].residue
        elongations = [one.elongation for one in self.members]
        return -sp.S(residue.xreplace(dict.fromkeys(elongations, 0))) / residue.diff(elongations[0])

    def _plastic(self, forms: GeneralForms) -> Expr:
        return sp.Add(*[permanent() for permanent in forms.regime.permanent.values()])

    @cached_property
    def _flexibility(self) -> Expr:
        parts = [self.model.laws.compliance(one) / one.count for one in self.members]
        shared = len({part / one.length for part, one in zip(parts, self.members, strict=True)}) == 1
        total = sp.factor_terms(sp.Add(*parts)) if shared else sp.Add(*parts)
        return self.page.name([parse_math("f")], dim.STIFFNESS**-1, total) if parts[1:] else total

    def compatibility(self, forms: GeneralForms, section: Section) -> list[Premise]:
        if not forms.fit.relations:
            return []
        free = sp.Add(*[value for _, value in self._free(forms.stage).values()], self._plastic(forms))
        left = free - self.push * self._flexibility * self.redundant.force
        relation = Relation(*(forms.varied(sp.S(side)) for side in (left, self._allowed(forms))))
        cite = partial(self._cite_compatibility, forms, relation, section)
        return [Premise(relation.left, relation.right, cite)]

    def _cite_compatibility(self, forms: GeneralForms, relation: Relation, section: Section) -> int:
        """In δ_T, δ_P and δ_R, and then written out if one of them has no number."""
        page, allowed, free = self.page, self._allowed(forms), self._free(forms.stage).values()
        if number := page.number_of(relation.residue, section):
            return number
        self._write_free(forms.stage, section)
        page.introduce(section, allowed)
        parts = [one for one in (*(symbol for symbol, _ in free), self._plastic(forms)) if one != 0]
        is_acting = self.redundant.name not in forms.unloaded
        terms = [(1, page.term(one)) for one in parts]
        left = total([*terms, (-self.push, page.term(self._restoring))] if is_acting or not terms else terms)
        if self.end and allowed != 0:
            section.say("The net change in length is what it takes to reach from one support to the other:")
        else:
            section.say(f"The net change in length must {'be zero' if self.end else 'equal the gap'}:")
        if all(symbol == forms.varied(value) for symbol, value in free):
            return page.show(section, [left, allowed], key=relation.residue)
        written_out = relation.left if is_acting else relation.left.xreplace({self.redundant.force: 0})
        if forms.regime.varied:
            return page.show(section, [written_out, relation.right], key=relation.residue)
        return page.show(section, [left, written_out, relation.right], key=relation.residue)

    def approach(
        self, forms: GeneralForms, element: Element, section: Section
    ) -> tuple[Expr | None, Expr, Expr]:
        if not element.is_gap or forms.regime.flowing or forms.regime.loose != {element.name}:
            return super().approach(forms, element, section)
        self._write_free(forms.stage, section)
        free = self._free(forms.stage).values()
        return None, sp.Add(*[value for _, value in free], self._plastic(forms)), self._allowed(forms)
