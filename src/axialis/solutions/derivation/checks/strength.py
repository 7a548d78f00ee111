"""Whether members that are meant to stay elastic do so, going by the grades that the statement names."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from axialis.expressions.expression import Expression
from axialis.expressions.tree import Comparison, signed
from axialis.problems.format.materials import MATERIALS
from axialis.problems.format.plan import MemberPlan
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.checks.case_check import stated_stress
from axialis.solutions.derivation.checks.forwards import before_heating
from axialis.solutions.derivation.checks.strength_wording import (
    LARGEST,
    Stress,
    about_limit,
    about_strength,
    is_pair,
)
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.writing.names import Names, Reading, is_stated
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Remark
from axialis.solutions.script.variables import dimension_of
from axialis.units.dimensions import FORCE, NUMBER, STRESS


class _Limited(NamedTuple):
    """A stress that the template itself keeps below a material's strength."""

    formula: Expression
    sign: int  # −1 if the formula is minus the stress
    written: str
    factors: frozenset[Expr]  # the pure numbers among the results that it uses
    material: str
    called: tuple[str, ...]  # the members of that material


class _Members(NamedTuple):
    """Those that have a material but no yield stress of their own, and how the page writes their stresses."""

    plans: Mapping[str, MemberPlan]
    total: int  # of all the structure's members
    written: Mapping[tuple[str, str], str]  # by member and stage
    at_first: Mapping[str, str]  # the symbols of those that peak before an unknown change in temperature
    limits: Mapping[tuple[str, str], str]  # the given stress that sets an unknown load, by member and stage


def check_strength(
    names: Names, cases: Sequence[LoadCase], at_first: Mapping[str, Expr], section: Section
) -> None:
    """Compares the largest stress in each material with that material's strength."""
    definition, plan = names.definition, names.definition.structure
    if definition.has_weight:
        return  # the solver’s stresses lack it
    if plan is None or not cases or (names.is_scaled and definition.unknown is None):
        # The solver's stresses, if there are any, are not the real ones.
        section.lines.append(Remark(partial(_about_limited, tuple(_limited(names))), is_apart=True))
        return
    plans = {
        name: one
        for name, one in plan.members.items()
        if one.material and one.section and not one.yield_stress
    }
    written = {(name, case.stage.name): _as_written(case, name) for case in cases for name in plans}
    symbols = {name: names.page.tex(symbol) for name, symbol in at_first.items()}
    limits = {
        (name, case.stage.name): limit for case in cases for name in plans if (limit := _limit(case, name))
    }
    members = _Members(plans, len(plan.members), written, symbols, limits)
    section.lines.append(Remark(partial(_about_members, members), is_apart=True))


def _limit(case: LoadCase, name: str) -> str:
    """The symbol of the given stress at which this member sets an unknown load. Empty if there is none."""
    page = case.page
    if case.superposed or case.model.numerical or page.unknown is None:
        return ""
    stated = stated_stress(case, case.structure.element(name))
    if stated is None or page.variables[page.unknown].dimension != FORCE:
        return ""
    return page.tex(stated if stated.is_Symbol else -stated)


def _as_written(case: LoadCase, name: str) -> str:
    """The symbol of the stress, or its formula if no step has worked it out. Empty if it has neither."""
    page, member = case.page, case.structure.element(name)
    is_solved = not case.superposed and not case.model.numerical
    if case.is_written("stress", member.name):
        return page.tex(case.result("stress", member.name))
    if is_solved and (stated := stated_stress(case, member)) is not None:
        return page.tex(stated)
    force, area = case.force(member), case.laws.area(member)
    if not case.is_written("force", member.name):
        move = case.equations.moves.get(force) if is_solved else None
        force = move.formula if move else None
        if force is None or not all(one in page.homes or page.variables[one].given for one in ordered(force)):
            return ""
    if page.is_hidden(force / area):
        return ""
    if any(one in page.pending for one in ordered(area)):
        area = page.opened(area)
    return page.tex(force / area)


def _limited(names: Names) -> Iterator[_Limited]:
    """From conditions such as `sigma_max < 0.9*strength(post)` under `require`."""
    definition, page = names.definition, names.page
    members = definition.structure.members.values() if definition.structure else ()
    known = page.homes.keys() - page.hidden.keys()
    for condition in definition.require:
        if not isinstance(condition.tree, Comparison) or condition.tree.relations not in (("<",), ("<=",)):
            continue
        stress, limit = map(condition.part, condition.tree.sides)
        used = {names.symbols[name] for name in stress.names - definition.givens.keys()}
        if stress.queries or not used <= known or [one.function for one in limit.queries] != ["strength"]:
            continue
        sign, term = signed(names.term(stress.tree, Reading()))
        material = next(iter(limit.queries)).subject
        own = [one for one in members if one.material == material]
        factors = frozenset(one for one in used if page.variables[one].dimension == NUMBER)
        if dimension_of(term) == STRESS:
            yield _Limited(stress, sign, page.tex(term), factors, material, tuple(one.called for one in own))


def _about_limited(limited: tuple[_Limited, ...], variant: Variant) -> str:
    stresses: list[Stress] = []
    covered: list[str] = []
    for one in limited:
        if grade := variant.grades.get(one.material):
            value = one.sign * variant.analysis.evaluate(one.formula)
            where = one.called if len(one.called) == 1 else ()
            stresses.append(Stress(one.written, value, where, MATERIALS[grade]))
            covered += one.called
    plan = variant.definition.structure
    kind = "peak" if variant.definition.figure.falling else "axial"
    if (history := variant.analysis.history) and all(one.value > 0 for one in stresses):
        is_compressed = all(force < 0 for force in history.segments[-1].end.forces.values())
        kind += " compressive" * is_compressed  # the template's formulas give only their sizes
    drops = {one.factors for one in limited if one.factors and variant.definition.figure.falling}
    when = f" in {'either' if len(drops) == 2 else 'any'} drop" * (len(drops) > 1)  # each has its own factor
    return about_strength(stresses, covered, len(plan.members) if plan else 0, kind, variant.units, when)


def _peak_stress(analysis: Analysis, name: str) -> float:
    history = history_of(analysis)
    area = history.structure.members[name].area
    assert area
    return max((segment.end.forces[name] for segment in history.segments), key=abs) / area


def _peak_as_written(members: _Members, analysis: Analysis, name: str) -> str:
    """Empty if the peak comes at a moment that the page has no values for."""
    if name in members.at_first:
        return members.at_first[name]
    return _at_peak(members.written, analysis, name)


def _at_peak(by_stage: Mapping[tuple[str, str], str], analysis: Analysis, name: str) -> str:
    """The member's entry for a stage that ends with its peak force, or empty."""
    history = history_of(analysis)
    peak = max(abs(segment.end.forces[name]) for segment in history.segments)
    for stage in reversed(history.stages):
        is_peak = math.isclose(abs(history.state(stage.name).forces[name]), peak, rel_tol=1e-6)
        if is_peak and (name, stage.name) in by_stage:
            return by_stage[name, stage.name]
    return ""


def _about_members(members: _Members, variant: Variant) -> str:
    analysis, plans = variant.analysis, members.plans
    grades = {name: grade for name, one in plans.items() if (grade := variant.grades.get(one.material or ""))}
    peaks = {
        name: _peak_stress(before_heating(analysis) if name in members.at_first else analysis, name)
        for name in grades
    }
    stresses, covered = [], []
    for grade in dict.fromkeys(grades.values()):
        alike = [name for name in grades if grades[name] == grade]
        size = max(abs(peaks[name]) for name in alike)
        equal = [name for name in alike if math.isclose(abs(peaks[name]), size, rel_tol=1e-6)]
        if size <= 1e-9 * max(map(abs, peaks.values())):
            continue
        found = []
        for is_tension in (True, False):
            tied = [name for name in equal if (peaks[name] > 0) == is_tension]
            if tied and is_stated(analysis, partial(_peak_stress, name=tied[0])):
                where = tuple(dict.fromkeys(plans[name].called for name in tied))
                written = _peak_as_written(members, analysis, tied[0])
                found.append(Stress(written, peaks[tied[0]], where, MATERIALS[grade]))
        stresses += found
        covered += [plans[name].called for name in alike if found]
    if members.limits and len(stresses) == 1 and len(covered) == members.total:
        (stress,) = stresses
        limits = (
            _at_peak(members.limits, analysis, name) for name in plans if plans[name].called in stress.where
        )
        others = [one for one in dict.fromkeys(covered) if one not in stress.where]
        is_safe = abs(stress.value) < 0.999 * stress.material.value("yield", variant.units).si
        if others and is_safe and (limit := next(filter(None, limits), "")):
            return about_limit(limit, stress, others, variant.units)
    varies = members.at_first or len(history_of(analysis).stages) > 1 or variant.definition.figure.falling
    is_chosen = len(set(covered)) > sum(len(one.where) for one in stresses)
    kind = LARGEST if is_chosen else "peak" if varies else ""
    if is_chosen and is_pair(covered):
        kind = "larger peak" if varies else "larger"
    return about_strength(stresses, covered, members.total, kind, variant.units)
