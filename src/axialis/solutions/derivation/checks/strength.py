"""Whether members that are meant to stay elastic do so, going by the grades that the statement names."""

from functools import partial

from axialis.markup import escape
from axialis.problems.format.materials import MATERIALS, Material
from axialis.problems.format.plan import MemberPlan
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.names import is_stated
from axialis.solutions.script.lines import Remark
from axialis.solutions.script.numbers import FIGURES, rounded
from axialis.units import Quantity


def strength_check(model: Model) -> Remark:
    """A sentence on the stress that comes nearest to its material's strength."""
    members = {
        name: one
        for name, one in model.plan.members.items()
        if one.material and one.section and not one.yield_stress
    }
    return Remark(partial(_about_strength, members))


def _peak_stress(analysis: Analysis, name: str) -> float:
    history = history_of(analysis)
    area = history.structure.members[name].area
    assert area
    return max((segment.end.forces[name] for segment in history.segments), key=abs) / area


def _about_strength(members: dict[str, MemberPlan], variant: Variant) -> str:
    rated: list[tuple[float, str, float, Material]] = []
    for name, member in members.items():
        if grade := variant.grades.get(member.material or ""):
            stress, material = _peak_stress(variant.analysis, name), MATERIALS[grade]
            rated.append((abs(stress) / material.value("yield", variant.units).si, name, stress, material))
    if not rated:
        return ""
    share, name, stress, material = max(rated, key=lambda entry: entry[0])
    if not share or not is_stated(variant.analysis, partial(_peak_stress, name=name)):
        return ""
    strength = material.value("yield", variant.units)
    amount = Quantity(rounded(strength.unit.from_si(abs(stress)), FIGURES)[0], strength.unit).markup()
    fails = "yields" if material.family in ("metal", "plastic") else "fails"
    limit = f"the {strength.markup()} at which {escape(material.designation)} {fails}"
    found = f"{amount} ({'T' if stress > 0 else 'C'}) in {members[name].called}"
    if share > 1:
        return f"In practice {found} would be beyond {limit}; the problem takes it to stay elastic."
    return f"The {'governing' if len(members) > 1 else 'largest'} stress, {found}, is below {limit}."
