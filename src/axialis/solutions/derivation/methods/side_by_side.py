"""Members on one axis that share a load: a bolt in its sleeve, posts under a platform."""

import sympy as sp

from axialis.markup import Upright
from axialis.mechanics.history import Mode
from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.direct import DirectMethod
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance, force_balance, idle_elements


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

    def write_closing_load(self, load: Expr, closing: Expr) -> bool:
        """Opens with the value of the `load` that closes the gap, if one member carries it until then."""
        model, page, stage, relations = self.model, self.page, self.model.loaded, self.first_relations()
        is_plain = len(model.stages) == 1 and {kind for kind, _, _ in model.actions(stage)} == {"forces"}
        if not is_plain or page.unknown or len(self.members) != 2 or len(self.hidden_forces()) != 1:
            return False
        (gap,), idle = self.gaps, idle_elements(self.structure, [stage], {self.gaps[0].name})
        bearing, waiting = sorted(self.members, key=lambda one: one.name in idle)
        if bearing.name in idle or waiting.name not in idle or relations[0].right != gap.length:
            return False
        balance = self.balances(stage, model.active)[0].total.xreplace({waiting.force: 0})
        weight, compliance = relations[0].left.diff(bearing.elongation), model.laws.compliance(bearing)
        share = weight * isolate(balance, bearing.force)
        if not (share / load).is_positive or compliance == 0 or page.is_hidden(compliance):
            return False
        section, movement = page.section((0, 1), "Does the gap close?"), share * compliance
        page.introduce(section, compliance, gap.length)
        section.say(
            f"Until the gap closes, {waiting.called} carries nothing, and {_called(bearing)} carries",
            f"{page.tex(share)} in {'tension' if weight > 0 else 'compression'}.",
            f"Contact is made at the load {page.tex(closing)} that",
            f"{'stretches' if weight > 0 else 'shortens'} {_called(bearing)} by {page.tex(gap.length)}:",
        )
        page.show(section, [movement.xreplace({load: closing}), gap.length])
        page.calculate(
            closing, page.tidy(isolate(movement - gap.length, load)), section, lead=Upright("Hence")
        )
        return True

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
        who = narration.members_noun(model)
        equal = f"The {who} are joined at both ends, so they change length equally:"
        if any(one.count != 1 for one in self.members) and model.plan.along == "y":
            body = self._body_noun()
            equal = f"By symmetry the rigid {body} stays level, so all the {who} change length equally:"
        heated = [one.member for one in self.members if one.member and model.laws.warming(one, stage) != 0]
        free = [rf"$\delta_{{T,{one.subscript}}}$" for one in heated]
        if not free:
            return equal
        noun = f"thermal elongation{'s' * bool(free[1:])} {listed(free)}"
        if stage.forces:
            return f"These include the free {noun}. {equal}"
        alone = f"If free, they would have only the {noun}."
        return f"{alone} Since the {who} are joined, their actual elongations are equal:"

    def _body_noun(self) -> str:
        """What the figure shows the members to be joined by."""
        if self.model.names.definition.figure.illustration == "reinforced column":
            return "cap"
        return "bar" if all(one.member and one.member.only == "tension" for one in self.members) else "body"

    def _about_closed_gaps(self) -> str:
        """Of two members side by side, one must travel further than the other."""
        model, relations = self.model, self.first_relations()
        weights = (
            [relations[0].left.diff(one.elongation) for one in self.members] if len(relations) == 1 else []
        )
        only_loads = {kind for kind, _, _ in model.actions(model.loaded)} == {"forces"}
        if not self.gaps[1:] and set(weights) == {1} and relations[0].right == self.gaps[0].length:
            return "Once the gap has closed, the total elongation must equal its width:"
        if self.gaps[1:] or weights not in ([1, -1], [-1, 1]) or relations[0].right != self.gaps[0].length:
            return "Once a gap has closed, its two sides have approached each other by its width:"
        longer, shorter = self.members[:: int(weights[0])]
        name, segment = self.members[0].name, model.sketched.segment
        width = self.page.tex(self.gaps[0].length)
        if only_loads and self.page.observe(
            lambda one: history_of(one).segments[segment].end.forces[name] < 0
        ):
            more, less = self._shortening(shorter), self._shortening(longer)
        else:
            more, less = f"the elongation of {_called(longer)}", f"that of {_called(shorter)}"
        return f"Once the gap has closed, {more} exceeds {less} by {width}:"

    def _shortening(self, member: Element) -> str:
        return f"the shortening {self.page.tex(-member.elongation)} of {_called(member)}"

    def _about_taking_up(self) -> str:
        """How a misfit is shared. Only where nothing else acts must one lengthen and the other shorten."""
        model, relations = self.model, self.first_relations()
        kinds = {kind for kind, _, _ in model.actions(model.loaded)}
        if len(self.members) != 2 or len(relations) != 1 or len(model.loaded.misfits) != 1:
            return "The members share their ends, so their changes in length must make up for the misfit:"
        first, second = sorted(self.members, key=lambda one: relations[0].left.diff(one.elongation) != 1)
        misfit = self.page.tex(relations[0].right) if size(relations[0].right) <= 2 else "this misfit"
        if kinds == {"misfits"}:
            stretch = f"The stretch {self.page.tex(first.elongation)} of {_called(first)}"
            return f"{stretch} and {self._shortening(second)} must add up to {misfit}:"
        return f"The elongation of {_called(first)} must exceed that of {_called(second)} by {misfit}:"

    def _is_one_bar(self) -> bool:
        ends = [end for one in self.members for end in one.ends]
        return all(ends.count(point) == 2 - (point in self.model.plan.supports) for point in ends)


def _called(member: Element) -> str:
    return narration.each(member) or member.called
