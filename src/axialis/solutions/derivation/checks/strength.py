"""Whether members that are meant to stay elastic do so, going by the grades that the statement names."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from axialis.expressions.expression import Expression
from axialis.expressions.tree import Call, Comparison, signed
from axialis.markup import escape
from axialis.problems.format.materials import MATERIALS, Material
from axialis.problems.format.plan import MemberPlan
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.checks.lengths import force_of
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.writing.comparisons import magnitude
from axialis.solutions.derivation.writing.names import Names, Reading, is_stated
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members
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
    where: str  # ' in the post', if just one member is of that material
    source: str  # the words that ask for the one answer on which it rests, or empty


class _Size(NamedTuple):
    """How the page writes the size of a stress."""

    tex: str
    is_given: bool = False


_Written = dict[tuple[str, str], tuple[_Size, _Size]]  # by member and stage: in tension and in compression
_EQUALS = "\xa0=\xa0"


def strength_check(names: Names, cases: Sequence[LoadCase]) -> Remark:
    """Compares the largest stress in each material with that material's strength."""
    definition, plan = names.definition, names.definition.structure
    if definition.has_weight:
        return Remark(lambda _: "")  # the solver’s stresses lack it
    if plan is None or not cases or (names.is_scaled and definition.unknown is None):
        # The solver's stresses, if there are any, are not the real ones.
        return Remark(
            partial(_about_limited, tuple(_limited(names)), "peak" if definition.figure.falling else "axial")
        )
    members = {
        name: one
        for name, one in plan.members.items()
        if one.material and one.section and not one.yield_stress
    }
    written = {
        (name, case.stage.name): forms
        for case in cases
        for name in members
        if (forms := _as_written(case, name))
    }
    return Remark(partial(_about_members, members, written, len(plan.stages) > 1 or names.is_scaled))


def _as_written(case: LoadCase, name: str) -> tuple[_Size, _Size] | None:
    """The symbol of a stress that was worked out, or else the formula that gives it from what was."""
    page, member = case.page, case.structure.element(name)
    if case.is_written("stress", member.name):
        stress = case.result("stress", member.name)
        return _Size(page.tex(stress)), _Size(page.tex(magnitude(page, stress)))
    force, area = case.force(member), case.laws.area(member)
    if not case.superposed and not case.model.numerical:
        stated = force_of(case, member) / area
        for one in (stated, -stated):
            if one.is_Symbol and page.variables[one].given:
                is_negative = one != stated
                sizes = page.tex(one), page.tex(magnitude(page, one))
                return _Size(sizes[is_negative], is_given=True), _Size(sizes[not is_negative], is_given=True)
    if not case.is_written("force", member.name):
        move = None if case.superposed or case.model.numerical else case.equations.moves.get(force)
        force = move.formula if move else None
        if force is None or not all(one in page.homes or page.variables[one].given for one in ordered(force)):
            return None
    if page.is_hidden(force / area):
        return None
    if any(one in page.pending for one in ordered(area)):
        area = page.opened(area)
    stress = force / area
    size = -stress if stress.could_extract_minus_sign() else magnitude(page, stress)
    return _Size(page.tex(stress)), _Size(page.tex(size))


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
                material = next(iter(limit.queries)).subject
                members = definition.structure.members.values() if definition.structure else ()
                called = [one.called for one in members if one.material == material]
                where = f" in {called[0]}" if len(called) == 1 else ""
                asks = [one.ask for name, one in definition.questions.items() if name in stress.names]
                source = asks[0] if len(asks) == 1 and "{" not in asks[0] else ""
                yield _Limited(stress, names.page.tex(term), material, where, source)


def _kind(material: Material) -> str:
    return "yield stress" if material.family == "metal" else "strength"


def _similarly(stress: str, material: Material, last: Material, variant: Variant) -> str:
    """A shorter sentence, after one about the `last` material. Both stresses are safe."""
    kind = "" if _kind(material) == _kind(last) else f"the {_kind(material)} of "
    limit = material.value("yield", variant.units).markup()
    return f"Similarly, {stress} is below {kind}{limit} for {escape(material.designation)}."


def _compared(stress: float, material: Material, variant: Variant) -> tuple[str, str]:
    """Its size, and the rest of the sentence."""
    strength = material.value("yield", variant.units)
    size, figures = rounded(strength.unit.from_si(abs(stress)), FIGURES)
    limit = f"the handbook {_kind(material)} of {strength.markup()} for {escape(material.designation)}"
    verdict = f"is below {limit}."
    if abs(stress) > strength.si:
        verdict = f"is beyond {limit}; the problem takes it to stay elastic."
    return Quantity(size, strength.unit).markup(figures), verdict


def _about_limited(stresses: tuple[_Limited, ...], kind: str, variant: Variant) -> str:
    sentences, last = [], None
    has_cases = len({one.source for one in stresses if one.source}) > 1
    for one in stresses:
        if grade := variant.grades.get(one.material):
            material, value = MATERIALS[grade], variant.analysis.evaluate(one.formula)
            size, verdict = _compared(value, material, variant)
            stress = f"{one.tex}{_EQUALS}{size}"
            is_safe = abs(value) <= material.value("yield", variant.units).si
            if last and is_safe and one.where:
                sentences.append(_similarly(stress + one.where, material, last, variant))
            elif has_cases and one.source:
                sentences.append(
                    f"From {one.source}, the {kind} stress{one.where} is {stress}. This {verdict}"
                )
            else:
                sentences.append(f"The {kind} stress{one.where}, {stress}, {verdict}")
            last = material if is_safe else None
    return " ".join(sentences)


def _peak_stress(analysis: Analysis, name: str) -> float:
    history = history_of(analysis)
    area = history.structure.members[name].area
    assert area
    return max((segment.end.forces[name] for segment in history.segments), key=abs) / area


def _peak_as_written(written: _Written, analysis: Analysis, name: str) -> _Size:
    """Empty if the peak comes at a moment that the page has no values for."""
    history = history_of(analysis)
    peak = max(abs(segment.end.forces[name]) for segment in history.segments)
    for stage in reversed(history.stages):
        if (name, stage.name) in written:
            force = history.state(stage.name).forces[name]
            if math.isclose(abs(force), peak, rel_tol=1e-6):
                return written[name, stage.name][force < 0]
    return _Size("")


def _about_members(members: dict[str, MemberPlan], written: _Written, varies: bool, variant: Variant) -> str:
    grades = {name: variant.grades.get(member.material or "") for name, member in members.items()}
    materials = {name: MATERIALS[grade] for name, grade in grades.items() if grade}
    stresses = {name: _peak_stress(variant.analysis, name) for name in materials}
    by_grade: dict[str | None, str] = {}  # the most stressed member of each
    for name in sorted(stresses, key=lambda one: -abs(stresses[one])):
        if abs(stresses[name]) > 1e-9 * max(map(abs, stresses.values())):
            by_grade.setdefault(grades[name], name)
    sentences: list[str] = []
    last: Material | None = None  # that of the sentence before, if its stress was safe
    for name in (name for name in members if name in by_grade.values()):
        if not is_stated(variant.analysis, partial(_peak_stress, name=name)):
            continue
        material = materials[name]
        size, verdict = _compared(stresses[name], material, variant)
        alike = [one for one in stresses if grades[one] == grades[name]]
        tied = [one for one in alike if math.isclose(abs(stresses[one]), abs(stresses[name]), rel_tol=1e-6)]
        forms = dict.fromkeys(_peak_as_written(written, variant.analysis, one) for one in tied)
        given = [one for one in forms if one.is_given]
        stress = "the given " * bool(given) + _EQUALS.join(
            [*(one.tex for one in given or forms if one.tex), size]
        )
        called = listed_members(list(dict.fromkeys(members[one].called for one in tied)))
        is_safe = abs(stresses[name]) <= material.value("yield", variant.units).si
        if last and is_safe:
            sentences.append(_similarly(f"{stress} in {called}", material, last, variant))
        elif len(tied) < len(members) and len(set(grades.values())) == 1:
            sentences.append(f"The largest stress, {stress} in {called}, {verdict}")
        else:
            sentences.append(f"The {'peak ' * varies}stress in {called}, {stress}, {verdict}")
        last = material if is_safe else None
    return " ".join(sentences)
