"""The step that gives each member's elongation from its force, and puts that into compatibility."""

from collections.abc import Sequence

import sympy as sp

from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.lines import Prose


class MemberRelations:
    """It also works out the areas, flexibilities and free thermal elongations that the relations hold."""

    def __init__(self, model: Model) -> None:
        self.model, self.page, self.structure = model, model.page, model.structure

    def explain(self, relations: Sequence[Relation], section: Section) -> list[Relation]:
        """Writes the step, and returns these equations of compatibility in terms of the forces."""
        model, page = self.model, self.page
        members = [one for one in model.active if one.elongation != 0]
        laws = {one.elongation: model.laws.elongation(one, model.loaded) for one in members}
        may_yield = any(one.member and one.member.yield_stress for one in members)
        noun = narration.member_noun(model)
        who = f"{noun} ${model.laws.index}$" if self.structure.members[1:] else f"the {noun}"
        whose = f"While {who} is elastic, its elongation" if may_yield else f"The elongation of {who}"
        scaled = [one.scaled or one for one in relations]
        in_forces = [Relation(one.left.xreplace(laws), sp.S(one.right).xreplace(laws)) for one in scaled]
        numbers = page.numbering.cite(*[page.number_of(one.residue, section) for one in relations])
        if model.laws.names_flexibilities:
            self._announce_values(members, section)
        areas = [model.laws.compliance(one) for one in members]
        page.introduce(section, *areas, *[model.laws.flexibility(one) for one in members])
        page.introduce(section, *(() if self._is_heated_later else laws.values()))
        runs_on = bool(section.lines) and not isinstance(section.lines[0], Prose)
        ending = "." if not runs_on else ":" if model.laws.names_flexibilities else ", with"
        if sizes := [*model.laws.borrowed(members), *self._multiples(members)]:
            if model.laws.names_flexibilities:
                ending = f". Here {listed(sizes)}{ending}"
            else:
                ending = f", with {', '.join(sizes)} and" if runs_on else f", with {listed(sizes)}."
        section.say_first(f"{whose} is {model.laws.in_words(members)}{ending}")
        section.say(narration.about_unheated(model, members))
        page.introduce(section, *[one.residue for one in scaled])
        section.say(f"So {numbers} {'become' if relations[1:] else 'becomes'}" if relations else "")
        if len(relations) == 1 and (ratio := relations[0].scaled):
            section.say(f"{page.tex(ratio.left)}\xa0=\xa0{page.tex(ratio.right)}, or")
        for relation in in_forces:
            page.show(section, [relation.left, relation.right], key=relation.residue)
        return in_forces

    def _multiples(self, members: Sequence[Element]) -> list[str]:
        """Spells out the moduli and areas that the problem gives only as multiples of unstated ones."""
        page, told = self.page, []
        for one in members:
            if one.member and one.member.modulus and one.member.section:
                sizes = {"E": self.model.names.expression(one.member.modulus), "A": self.model.laws.area(one)}
                told += [
                    f"${letter}_{{{one.member.subscript}}}$\xa0=\xa0{page.tex(size)}"
                    for letter, size in sizes.items()
                    if not size.is_Symbol and page.is_hidden(size)
                ]
        return told

    def _announce_values(self, members: list[Element], section: Section) -> None:
        """Each kind under its own words, unless only the f and δ_T of the member relation follow."""
        page, laws, stage = self.page, self.model.laws, self.model.loaded
        areas = [laws.area(one) for one in members if one.member and one.member.section]
        lengths, warmings = [one.length for one in members], [laws.warming(one, stage) for one in members]
        if any(one in page.pending for one in (*areas, *lengths, *warmings)):
            page.announce(section, "area is", "areas are", areas)
            page.announce(section, "length is", "lengths are", lengths)
            page.announce(section, "change in temperature is", "changes in temperature are", warmings)
            page.announce(
                section, "flexibility is", "flexibilities are", list(map(laws.flexibility, members))
            )
            if not self._is_heated_later:
                self._announce_growths(stage, section)

    @property
    def _is_heated_later(self) -> bool:
        """Whether the members' δ_T have names, and the first stage does without them."""
        stages = self.model.plan.stages
        is_later = not stages[0].temperatures and bool(self.model.loaded.temperatures)
        return is_later and self.model.laws.names_flexibilities

    def write_growths(self, stage: StagePlan, section: Section) -> None:
        """Opens a stage with the free thermal elongations, if the member relations have left them for it."""
        if self._is_heated_later:
            self._announce_growths(stage, section)

    def _announce_growths(self, stage: StagePlan, section: Section) -> None:
        growths = [self.model.laws.growth(one, stage) for one in self.model.active if one.member]
        self.page.announce(section, "free thermal elongation is", "free thermal elongations are", growths)
