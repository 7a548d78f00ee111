"""Whether members that are meant to stay elastic do so, going by the handbook strength of their materials."""

from axialis.markup import escape
from axialis.problems.format.materials import MATERIALS, Material
from axialis.problems.format.plan import MemberPlan, StructurePlan
from axialis.problems.variant import Variant
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.writing.wording import listed


def rated_members(plan: StructurePlan) -> dict[str, MemberPlan]:
    return {
        name: one
        for name, one in plan.members.items()
        if one.material and one.section and not one.yield_stress
    }


def about_strength(members: dict[str, MemberPlan], variant: Variant) -> str:
    history = history_of(variant.analysis)
    strengths, exceeded = [], []
    for name, member in members.items():
        if material := _material(variant, member.material or ""):
            strength = material.value("yield", variant.units)
            strengths.append(f"{strength.markup()} for {escape(material.name)}")
            limit = strength.si * (history.structure.members[name].area or 0)
            if any(abs(segment.end.forces[name]) > limit for segment in history.segments):
                exceeded.append(member.called)
    if exceeded:
        return (
            f"In practice these numbers would overstress {listed(exceeded)}, which is taken to stay elastic."
        )
    handbook = listed(list(dict.fromkeys(strengths)))
    return f"Nothing yields: the strength is about {handbook}." if strengths else ""


def _material(variant: Variant, entry: str) -> Material | None:
    """Several grades may print under one name. The variant's is the closest in its other properties."""
    choice = variant.definition.materials[entry]
    supplied = {of: variant.givens[given].si for of, given in choice.supplies.items()}
    named = [MATERIALS[key] for key in choice.one_of if MATERIALS[key].name == variant.materials[entry]]
    named.sort(key=lambda material: -material.strength[0])
    return min(named, key=lambda material: material.misfit(supplied, variant.units), default=None)
