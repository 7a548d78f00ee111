"""Members on one axis that share a load: a bolt in its sleeve, posts under a platform."""

import sympy as sp

from axialis.mechanics.history import Mode
from axialis.problems.format.plan import StagePlan
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.direct import DirectMethod
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance, force_balance


class SideBySide(DirectMethod):
    """Their ends move together, but for a misfit or a gap."""

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.members = [one for one in model.active if one.member]
        self.gaps = [one for one in model.active if one.is_gap]
        if len(self.gaps) == 1 and dict(model.outline[-1].modes)[self.gaps[0].name] != Mode.LOOSE:
            self.solving_title = "With the gap closed"

    def hidden_forces(self) -> list[Element]:
        """A gap at the end of a member only passes that member's force on."""
        free = [freedom.point for freedom in self.model.freedoms]
        is_one_body = len(free) == len(self.gaps) + 1 and {
            end for gap in self.gaps for end in gap.ends
        } == set(free)
        return self.gaps if is_one_body else []

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        balances = super().balances(stage, elements)
        if not self.hidden_forces() or elements != self.model.active:
            return balances
        total = sp.Add(*[self.structure.equilibrium(one, stage, elements) for one in self.model.freedoms])
        *contacts, _ = sorted(balances, key=lambda balance: len(sp.Add.make_args(balance.total)))
        whole = force_balance(total, self.model.freedoms[0].kind)
        return [whole, *(Balance(one.total, one.label, is_inline=True) for one in contacts)]

    def reason(self) -> str:
        model, stage = self.model, self.model.loaded
        if self.gaps:
            return self._about_closed_gaps()
        if len({frozenset(one.ends) for one in self.members}) > 1:
            if len(model.plan.supports) == 2 and model.degree == 1 and self._is_one_bar():
                return "The supports fix the overall length:"
            return "By whichever members two points are joined, they move apart equally:"
        if any(model.laws.misfit(one, stage) != 0 for one in self.members):
            return self._about_taking_up()
        if any(model.laws.warming(one, stage) != 0 for one in self.members):
            free = r"If free, each would have its own thermal elongation $\delta_T$"
            if stage.forces:
                return f"{free}, and the load adds to that. Being joined, they lengthen equally:"
            return f"{free}. Since the members are joined, forces arise that make the elongations equal:"
        return "The members are joined at both ends, so they change length equally:"

    def _about_closed_gaps(self) -> str:
        """Of two members side by side, one must travel further than the other."""
        model, relations = self.model, self.first_relations()
        weights = (
            [relations[0].left.diff(one.elongation) for one in self.members] if len(relations) == 1 else []
        )
        only_loads = {kind for kind, _, _ in model.actions(model.loaded)} == {"forces"}
        if not self.gaps[1:] and set(weights) == {1} and relations[0].right == self.gaps[0].length:
            return "Once the gap has closed, their sum must equal its width:"
        if self.gaps[1:] or weights not in ([1, -1], [-1, 1]) or relations[0].right != self.gaps[0].length:
            return "Once a gap has closed, its two sides have approached each other by its width:"
        longer, shorter = (narration.each(one) or one.called for one in self.members[:: int(weights[0])])
        name, segment = self.members[0].name, model.sketched.segment
        width = self.page.tex(self.gaps[0].length)
        if only_loads and self.page.observe(
            lambda one: history_of(one).segments[segment].end.forces[name] < 0
        ):
            return f"Once the gap has closed, {shorter} has shortened by {width} more than {longer}:"
        return f"Once the gap has closed, the elongation of {longer} exceeds that of {shorter} by {width}:"

    def _about_taking_up(self) -> str:
        """How a misfit is shared. Only where nothing else acts must one lengthen and the other shorten."""
        model, relations = self.model, self.first_relations()
        kinds = {kind for kind, _, _ in model.actions(model.loaded)}
        if len(self.members) != 2 or len(relations) != 1 or len(model.loaded.misfits) != 1:
            return "The members share their ends, so their changes in length must make up for the misfit:"
        first, second = (
            narration.each(one) or one.called
            for one in sorted(self.members, key=lambda one: relations[0].left.diff(one.elongation) != 1)
        )
        if kinds == {"misfits"}:
            return f"The stretch of {first} and the shortening of {second} together make up for it:"
        return f"The elongation of {first} must therefore exceed that of {second} by the same amount:"

    def _is_one_bar(self) -> bool:
        ends = [end for one in self.members for end in one.ends]
        return all(ends.count(point) == 2 - (point in self.model.plan.supports) for point in ends)
