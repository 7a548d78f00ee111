"""Choosing the method from the structure, as a teacher does."""

from axialis.solutions.derivation.methods.direct import MovedEnd, OneJoint
from axialis.solutions.derivation.methods.general import GeneralMethod
from axialis.solutions.derivation.methods.prestressed import Prestressed
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.methods.rigid_bar import RigidBar
from axialis.solutions.derivation.methods.sections import Sections
from axialis.solutions.derivation.methods.side_by_side import SideBySide
from axialis.solutions.derivation.methods.truss import Truss
from axialis.solutions.derivation.structure.model import Model


def choose_method(model: Model) -> GeneralMethod:
    """The most particular method that suits it."""
    return (None if model.numerical else _particular(model)) or GeneralMethod(model)


def _particular(model: Model) -> GeneralMethod | None:
    plan = model.plan
    if not plan.along:
        if RigidBar.suits(model):
            return RigidBar(model)
        if not model.degree:
            return Truss.of(model)
        return OneJoint(model) if OneJoint.suits(model) else None
    if plan.bodies:
        return None
    if any(not one.member and not one.is_gap for one in model.active):
        return MovedEnd(model) if MovedEnd.suits(model) else None
    if not model.degree:
        return Sections.of(model)
    # Once a member yields under a load, equilibrium of the loaded joint is the shorter way.
    kinds = {kind for stage in plan.stages for kind, _, _ in model.actions(stage)}
    is_plastic_under_load = kinds == {"forces"} and any(one.yield_stress for one in plan.members.values())
    if is_plastic_under_load and not plan.gaps:
        return SideBySide(model)
    # A given force leaves nothing redundant, and the members' own changes in length are the shorter way.
    if kinds == {"forces"} and len(plan.members) > 1 and (direct := SideBySide(model)).has_given_force:
        return direct
    return Prestressed.of(model) or Release.of(model) or SideBySide(model)
