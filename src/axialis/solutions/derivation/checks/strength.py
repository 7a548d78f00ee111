"""Whether members that are meant to stay elastic do so, going by the grades that the statement names."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from axialis.expressions.expression import Expression
from axialis.expressions.tree import Call, Comparison, signed
from axialis.markup import escape
from axialis.problems.format.materials import MATERIALS, Material
from axialis.problems.format.plan import MemberPlan
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.writing.names import Names, Reading, is_stated
from axialis.solutions.script.lines import Remark
from axialis.solutions.script.numbers import FIGURES, rounded
from axialis.solutions.script.variables import dimension_of
from axialis.units import Quantity
from axialis.units.dimensions import STRESS


class _Limited(NamedTuple):
    """A stress that the template itself keeps below a material's strength."""

    formula: Expression
    tex: str
    material: str


def strength_check(names: Names, *, is_solved: bool) -> Remark:
    """A sentence on the stress that comes nearest to its material's strength."""
    definition, plan = names.definition, names.definition.structure
    if definition.has_weight:
        return Remark(lambda _: "")  # the solver’s stresses lack it
    if plan is None or not is_solved or (names.is_scaled and definition.unknown is None):
        # The solver's stresses, if there are any, are not the real ones.
        return Remark(
            partial(_about_limited, tuple(_limited(names)), "peak" if definition.figure.falling else "axial")
        )
    members = {
        name: one
        for name, one in plan.members.items()
        if one.material and one.section and not one.yield_stress
    }
    return Remark(
        partial(_about_members, members, len(members) == 1 == len(plan.stages) and not names.is_scaled)
    )


def _limited(names: Names) -> Iterator[_Limited]:
    """From conditions such as `sigma_max < 0.9*strength(post)` under `require`."""
    definition = names.definition
    for condition in definition.require:
        if isinstance(condition.tree, Comparison) and condition.tree.relations in (("<",), ("<=",)):
            stress, limit = map(condition.part, condition.tree.sides)
            used = {names.symbols[name] for name in stress.names - definition.givens.keys()}
            if stress.queries or not used <= names.page.homes.keys() - names.page.hidden.keys():
                continue
            sign, term = signed(names.term(stress.tree, Reading()))
            term = term if sign > 0 else Call("abs", (term,))
            if [query.function for query in limit.queries] == ["strength"] and dimension_of(term) == STRESS:
                yield _Limited(stress, names.page.tex(term), next(iter(limit.queries)).subject)


def _yields(material: Material) -> bool:
    return material.family in ("metal", "plastic")


def _compared(stress: float, material: Material, variant: Variant) -> tuple[str, str]:
    """Its size, and the rest of the sentence."""
    strength = material.value("yield", variant.units)
    size, figures = rounded(strength.unit.from_si(abs(stress)), FIGURES)
    fails = "yields" if _yields(material) else "fails"
    limit = f"the {strength.markup()} at which {escape(material.designation)} {fails}"
    verdict = f"is below {limit}."
    if abs(stress) > strength.si:
        verdict = f"is beyond {limit}; the problem takes it to stay elastic."
    return Quantity(size, strength.unit).markup(figures), verdict


def _about_limited(stresses: tuple[_Limited, ...], kind: str, variant: Variant) -> str:
    sentences = []
    for one in stresses:
        if grade := variant.grades.get(one.material):
            size, verdict = _compared(variant.analysis.evaluate(one.formula), MATERIALS[grade], variant)
            the = f"In the {escape(variant.materials[one.material])} the" if stresses[1:] else "The"
            sentences.append(f"{the} {kind} stress, {one.tex}\xa0=\xa0{size}, {verdict}")
    return " ".join(sentences)


def _peak_stress(analysis: Analysis, name: str) -> float:
    history = history_of(analysis)
    area = history.structure.members[name].area
    assert area
    return max((segment.end.forces[name] for segment in history.segments), key=abs) / area


def _about_members(members: dict[str, MemberPlan], is_alone: bool, variant: Variant) -> str:
    grades = {name: variant.grades.get(member.material or "") for name, member in members.items()}
    materials = {name: MATERIALS[grade] for name, grade in grades.items() if grade}
    stresses = {name: _peak_stress(variant.analysis, name) for name in materials}
    if not any(stresses.values()):
        return ""
    name = max(stresses, key=lambda one: abs(stresses[one]) / materials[one].value("yield", variant.units).si)
    if not is_stated(variant.analysis, partial(_peak_stress, name=name)):
        return ""
    size, verdict = _compared(stresses[name], materials[name], variant)
    stress, called = f"{size}\xa0({'T' if stresses[name] > 0 else 'C'})", members[name].called
    if len(set(grades.values())) > 1:
        limit = "yield" if all(map(_yields, materials.values())) else "its material’s strength"
        return f"The stress closest to {limit}, {stress} in {called}, {verdict}"
    if not is_alone:
        return f"The largest stress, {stress} in {called}, {verdict}"
    return f"The stress in {called}, {stress}, {verdict}"
