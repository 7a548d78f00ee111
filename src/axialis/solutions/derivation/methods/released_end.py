"""How far the released end of a bar moves under each cause alone: δ_T, δ_P and the redundant's δ_R."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import sympy as sp

from axialis.figures import Cause
from axialis.markup import parse_math, to_tex
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.methods.narration import members_noun
from axialis.solutions.derivation.methods.redundant import Redundant
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.typeset import typeset
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

_SYMBOLS: dict[Cause, str] = {"heat": "T", "loads": "P"}


class ReleasedEnd:
    """Names those movements, and writes each when it is first needed."""

    def __init__(
        self, model: Model, redundant: Redundant, released_force: Callable[[Element, StagePlan], Expr]
    ) -> None:
        """`released_force` is a member's without the redundant."""
        self.model, self.page, self.laws, self.redundant = model, model.page, model.laws, redundant
        self.members = members = [one for one in model.active if one.member]
        self.is_split, self._released_force = redundant.is_split, released_force
        self.bar = (
            f"the {members_noun(model)}" if self.is_split else "the bar" if members[1:] else members[0].called
        )
        self._formula = "" if any(one.member and one.member.stiffness for one in members) else " $L/(EA)$"
        self.has_told_loads = False  # whether a what-if has given the formula of δ_P
        self._named: dict[tuple[str, Expr], Expr] = {}

    @cached_property
    def restoring(self) -> Expr:
        """The symbol δ_R, or δ_N where a member's own force is the redundant."""
        letters = "NX" if self.redundant.element.member else "RX"
        label = self.page.unused(*(parse_math(rf"\delta_{one}") for one in letters))
        return self.page.new(label, dim.LENGTH, Role.CHANGE_IN_LENGTH)

    @cached_property
    def _load_reopens(self) -> bool:
        """Whether heat alone closes a gap at a wall, and a later load pulls the bar away from it."""
        stages, first = self.model.plan.stages, self.model.loaded
        is_plain = not any(stage.misfits or stage.movements for stage in stages)
        if self.redundant.end or self.is_split or first.forces or not is_plain:
            return False
        loaded = [stage for stage in stages if stage.forces]
        forces = [self._released_force(one, stage) for stage in loaded for one in self.members]
        is_heated = all(stage.temperatures == first.temperatures for stage in loaded)
        return bool(loaded) and is_heated and all(one == 0 or (-one).is_Symbol for one in forces)

    def sign(self, cause: Cause) -> int:
        """−1 if its symbol stands for a shortening, as δ_R does: so for a load that reopens the gap."""
        return -1 if cause == "loads" and self._load_reopens else 1

    @cached_property
    def flexibility(self) -> Expr:
        """Of the members end to end."""
        parts = [self.laws.flexibility(one) / one.count for one in self.members]
        if self.laws.names_flexibilities or not parts[1:]:
            return sp.Add(*parts)
        shared = len({part / one.length for part, one in zip(parts, self.members, strict=True)}) == 1
        total = sp.factor_terms(sp.Add(*parts)) if shared else sp.Add(*parts)
        return self.page.name([parse_math("f")], dim.STIFFNESS**-1, total)

    def causes(self, stage: StagePlan, members: Sequence[Element] = ()) -> dict[Cause, Expr]:
        """How far the heat and the loads would each move it outwards, through these members or all."""
        laws, members = self.laws, members or self.members
        heat = sp.Add(*[laws.growth(one, stage) for one in members])
        loads = sp.Add(*[self._released_force(one, stage) * laws.flexibility(one) for one in members])
        sums: dict[Cause, Expr] = {"heat": sp.factor_terms(heat), "loads": self.sign("loads") * loads}
        return {cause: total for cause, total in sums.items() if total != 0}

    def free(self, stage: StagePlan) -> dict[Cause, tuple[Expr, Expr]]:
        """For each cause, its symbol and what stands for it in the algebra: the same, if it has a number."""
        page, found = self.page, {}
        for cause, formula in self.causes(stage).items():
            if formula in page.constants:  # it has a name already
                self._named[cause, formula] = formula
            elif (cause, formula) not in self._named:
                later = self.model.plan.stages.index(stage) + 1
                labels = [parse_math(rf"\delta_{{{_SYMBOLS[cause]}{more}}}") for more in ("", f",{later}")]
                named = page.name(labels, dim.LENGTH, formula, Role.CHANGE_IN_LENGTH)
                if named == formula:
                    named = page.new(page.unused(*labels), dim.LENGTH, Role.CHANGE_IN_LENGTH)
                self._named[cause, formula] = named
            symbol = self._named[cause, formula]
            found[cause] = symbol, symbol if symbol in page.constants else formula
        return found

    def labels(self, beyond: Mapping[Element, list[str]]) -> dict[Cause, str | Mapping[str, str]]:
        """For the movements in the sketch. Where two ends face each other, each has its own share."""
        page, stage, redundant = self.page, self.model.loaded, self.redundant.element
        if not self.is_split:
            symbols = {cause: symbol for cause, (symbol, _) in self.free(stage).items()}
            symbols["redundant"] = self.restoring
            return {cause: to_tex(page.variables[symbol].label) for cause, symbol in symbols.items()}
        labels: dict[Cause, dict[str, str]] = {cause: {} for cause in self.causes(stage)}
        labels["redundant"] = {}
        for end in redundant.ends:
            side = [one for one in self.members if end in beyond[one]]
            flexibility = sp.Add(*[self.laws.flexibility(one) / one.count for one in side])
            shares = self.causes(stage, side) | {"redundant": flexibility * redundant.force}
            for cause, label in labels.items():
                label[end] = to_tex(typeset(page.term(shares[cause]), inline=True)) if cause in shares else ""
        return dict(labels)

    def write_data(self, stage: StagePlan, section: Section, *, areas: bool = True) -> None:
        """Areas and the change in temperature, together, so that they do not interrupt the argument."""
        page, laws = self.page, self.laws
        solid = [one for one in self.members if areas and one.member and one.member.section]
        fresh = [one.called for one in solid if laws.area(one) in page.pending]
        whose = f" of {fresh[0]}" if len(fresh) == 1 else ""
        groups = {
            (f"cross-sectional area{whose} is", "cross-sectional areas are"): list(map(laws.area, solid)),
            ("length is", "lengths are"): [one.length for one in self.members],
            ("change in temperature is", "changes in temperature are"): [
                laws.warming(one, stage) for one in self.members
            ],
        }
        for nouns, values in groups.items():
            page.announce(section, *nouns, values)

    def lead(self, cause: Cause) -> str:
        """The words before that cause's movement."""
        if cause == "heat" and not self.is_split:
            return f"The free thermal elongation of {self.bar} is"
        loads = "loads" if any(len(stage.forces) > 1 for stage in self.model.plan.stages) else "load"
        effect = "narrow the gap" if self.is_split else f"change the length of {self.bar}"
        if cause == "heat":
            return f"The change in temperature alone would {effect} by"
        stages = self.model.plan.stages
        if self.sign(cause) < 0:
            effect = f"shorten {self.bar}"
        elif self._must_lengthen:
            effect = f"lengthen {self.bar}"
        if self.has_told_loads:
            return f"Acting alone, the full {loads} would {effect} by"
        loaded = [
            one.called for one in self.members if any(self._released_force(one, s) != 0 for s in stages)
        ]
        if len(loaded) == 1 < len(self.members):
            return f"Acting alone, the {loads} would deform only {loaded[0]}, and {effect} by"
        return f"The {loads} alone would {effect} by"

    @property
    def _must_lengthen(self) -> bool:
        """Whether nothing but the loads can be what presses the bar against its support."""
        model = self.model
        only_loads = {kind for kind, _, _ in model.actions(model.loaded)} == {"forces"}
        return only_loads and len(model.stages) == 1 and self.redundant.push > 0 and not self.is_split

    def write_free(self, stage: StagePlan, section: Section, causes: Sequence[Cause] = ()) -> None:
        """Works out the movements of these causes, or of all, unless that has been done."""
        page = self.page
        for cause, (symbol, value) in self.free(stage).items():
            if symbol in page.homes or (causes and cause not in causes):
                continue
            formula = self.causes(stage)[cause]
            self.write_data(stage, section, areas=cause == "loads")
            growths = [
                one
                for one in self.members
                if cause == "heat" and (own := self.laws.growth(one, stage)) != symbol and own in page.pending
            ]
            if growths:
                section.say(f"The free thermal {'elongations are' if growths[1:] else 'elongation is'}")
            elif cause == "loads":
                self.write_flexibilities(section)
            if formula != symbol:
                page.introduce(section, formula)
            elif page.before.get(symbol):  # a step of the template, with words of its own
                page.need([symbol], section)
                continue
            together = "Together they would narrow the gap by" if self.is_split else "Their sum is"
            section.say(together if growths else self.lead(cause))
            if symbol == value:
                page.need([symbol], section)
            else:
                page.show(section, [symbol, formula])
                page.homes[symbol] = section

    def write_flexibilities(self, section: Section) -> None:
        """Each member's f, after its area, if they have names and have not been written."""
        if self.laws.names_flexibilities:
            self.write_data(self.model.loaded, section)
            whose = members_noun(self.model)
            nouns = f"flexibility{self._formula} is", f"flexibilities{self._formula} of the {whose} are"
            self.page.announce(section, *nouns, list(map(self.laws.flexibility, self.members)))

    def write_restoring(self, section: Section, forms: Sequence[Expr]) -> None:
        """δ_R, for each of these `forms` of the redundant."""
        page, flexibility = self.page, self.flexibility
        self.write_data(self.model.loaded, section, areas=bool(self.members[1:]))
        self.write_flexibilities(section)
        effect = (
            "push the two ends apart"
            if self.is_split
            else f"{'shorten' if self.redundant.push > 0 else 'lengthen'} {self.bar}"
        )
        section.say(f"The force {page.tex(forms[0])} alone would {effect} by")
        page.show(section, [self.restoring, *(flexibility * form for form in forms)])
        if flexibility in page.pending:
            section.say("where the total flexibility is")
            page.need([flexibility], section)
        elif flexibility.free_symbols & page.pending.keys() & page.constants.keys():
            areas = [self.laws.area(one) for one in self.members if one.member and one.member.section]
            if any(one in page.pending and not page.before.get(one) for one in areas):
                section.say("where the cross-sectional area is")
            page.introduce(section, flexibility)
