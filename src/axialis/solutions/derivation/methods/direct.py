"""Compatibility read straight from the sketch, with no symbols for the movements."""

import sympy as sp

from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import kinematics, narration
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import Section


class DirectMethod(GeneralMethod):
    """A subclass gives the reason why the changes in length fit together."""

    names_movements = False

    def reason(self) -> str:
        """Why the changes in length fit together as they do, in words that lead to the equations."""
        raise NotImplementedError

    def explain_compatibility(self, section: Section) -> None:
        model = self.model
        section.lines.append(self.sketches.displaced())
        misfits = kinematics.about_misfits(model, model.active)
        section.say(kinematics.about_elongations(model), misfits, self.reason())
        for relation in self.first_relations():
            model.compatibility.cite(relation, section)


class MovedEnd(DirectMethod):
    """Members end to end, whose end is moved and later let go. The movement is their elongation."""

    @staticmethod
    def suits(model: Model) -> bool:
        """Whether that is all there is to the structure."""
        is_loaded = any(stage.forces for stage in model.plan.stages)
        is_chain = len(model.plan.members) in (1, len(model.structure.freedoms))
        return is_chain and model.degree == 1 and not (is_loaded or model.plan.gaps)

    def explain_equilibrium(self, section: Section) -> None:
        """Statics would only give the reaction, which is written if it is asked for."""
        if len(members := self.structure.members) > 1:
            forces = listed([f"{self.page.tex(one.force)} in {one.called}" for one in members])
            section.say(f"Take the forces as tensions: {forces}. No load acts between the ends, so")
            for balance in self.balances(self.model.loaded, self.model.active):
                if not balance.is_inline:
                    self.cite_balance(balance, self.model.loaded, section)

    def hidden_forces(self) -> list[Element]:
        return [one for one in self.model.active if not one.member]

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        reactions = [one.force for one in self.hidden_forces()]
        is_lone = len(self.model.plan.members) == 1
        return [
            Balance(one.total, one.label, is_inline=True) if is_lone or one.total.has(*reactions) else one
            for one in super().balances(stage, elements)
        ]

    def reason(self) -> str:
        if len(self.model.plan.members) > 1:
            return "While the end is held, the changes in length add up to its movement:"
        return "While the end is held, its movement fixes the change in length:"


class OneJoint(DirectMethod):
    """Members that meet at a joint which can move only one way, by symmetry or on a roller."""

    @staticmethod
    def suits(model: Model) -> bool:
        is_plain = not (
            model.plan.bodies or model.plan.gaps or any(one.movements for one in model.plan.stages)
        )
        return is_plain and len(model.structure.freedoms) == 1 and all(one.member for one in model.active)

    def reason(self) -> str:
        (freedom,) = self.structure.freedoms
        way = narration.DIRECTIONS[freedom.kind][self.structure.senses[freedom] > 0]
        return (
            f"Joint {letter(freedom.point)} moves straight {way}. Each {narration.member_noun(self.model)} "
            "takes up the component of the joint’s movement along its own axis, so"
        )

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        formula = forms.resolved(motion)
        if not formula.has(sp.cos, sp.sin) or len(members := forms.deforming(formula)) != 1:
            return Route(formula)
        return Route(formula, words=f"This is the component of ${name}$ along {members[0].called}, so")
