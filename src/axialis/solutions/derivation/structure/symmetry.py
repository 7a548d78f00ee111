"""Mirror symmetry, which lets one force stand for a member and its images."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import sympy as sp

from axialis.expressions.expression import Expression
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import StructurePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import AXES, held_axes
from axialis.solutions.derivation.structure.symbolic import SymbolicStructure


@dataclass(frozen=True)
class _Mirror:
    across: int  # the axis whose sense it reverses
    points: Mapping[str, str]
    elements: Mapping[str, str]


def fold(structure: SymbolicStructure) -> None:
    """Takes the mirror images out of the structure. Symbols must agree for that, and not just numbers."""
    plan = structure.plan
    if plan.along or any(not one.member and not one.is_gap for one in structure.elements.values()):
        return
    mirrors = [mirror for across in (0, 1) if (mirror := _mirror(structure, across))]
    originals = {name: name for name in structure.elements}
    for mirror in mirrors:
        for name, image in mirror.elements.items():
            pair = sorted((originals[name], originals[image]), key=list(originals).index)
            originals = {one: pair[0] if first == pair[1] else first for one, first in originals.items()}
    if images := {name: first for name, first in originals.items() if name != first}:
        structure.fold(images, _mirrored_motions(structure, mirrors))


def _mirror(structure: SymbolicStructure, across: int) -> _Mirror | None:
    places, plan = structure.places, structure.plan
    middle = sum(place[across] for place in places.values()) / len(places)
    at = {tuple(map(sp.expand, place)): point for point, place in places.items()}
    points = {}
    for point, place in places.items():
        image = tuple(sp.expand(2 * middle - part if n == across else part) for n, part in enumerate(place))
        if image not in at or len(at) < len(places):
            return None
        points[point] = at[image]

    elements: dict[str, str] = {}
    for one in structure.elements.values():
        ends = {points[end] for end in one.ends}
        alike = (other for other in structure.elements.values() if _are_alike(plan, one, other))
        found = one if ends == set(one.ends) else next((o for o in alike if set(o.ends) == ends), None)
        if found is None or found.name in elements.values():
            return None
        elements[one.name] = found.name

    mirror = _Mirror(across, points, elements)
    has_own_bodies = all({points[point] for point in body} == set(body) for body in plan.bodies)
    return (
        mirror if has_own_bodies and _is_held(structure, mirror) and _is_loaded(structure, mirror) else None
    )


def _are_alike(plan: StructurePlan, one: Element, other: Element) -> bool:
    if not (one.member and other.member) or (one.length, one.count) != (other.length, other.count):
        return False
    return _make(plan, one.name) == _make(plan, other.name)


def _make(plan: StructurePlan, name: str) -> list[object]:
    """What a member is made of, and all that is done to it."""
    member = plan.members[name]
    facts: list[object] = [member.only, member.modulus, member.stiffness, member.rigidity, member.expansion]
    facts += (member.yield_stress, member.section.area if member.section else None)
    for stage in plan.stages:
        misfit = stage.misfits.get(name)
        facts += (stage.temperatures.get(name), *((misfit.kind, misfit.amount) if misfit else (None, None)))
    return [fact.tree if isinstance(fact, Expression) else fact for fact in facts]


def _is_held(structure: SymbolicStructure, mirror: _Mirror) -> bool:
    """A pin that faces a roller carries nothing sideways, and only shifts the whole structure that way."""
    plan = structure.plan
    holds = {(point, axis) for point in plan.supports for axis in held_axes(plan, point)}
    unmatched = [(point, axis) for point, axis in holds if (mirror.points[point], axis) not in holds]
    if not unmatched:
        return True
    is_alone = unmatched == [hold for hold in holds if hold[1] == mirror.across] and len(unmatched) == 1
    if not is_alone or plan.bodies:
        return False
    # Only a determinate truss measures from its pin, and only the roller's unit load is symmetric.
    is_determinate = len(structure.elements) + len(holds) == 2 * len(plan.points)
    allowed = {mirror.points[unmatched[0][0]]} if is_determinate else set()
    return _asked_points(structure.names.definition, f"u{AXES[mirror.across]}") <= allowed


def _asked_points(definition: Definition, function: str) -> set[str]:
    formulas = [formula for name in definition.dimensions if (formula := definition.formula(name))]
    formulas += [condition for search in definition.searches.values() for condition in search.until]
    return {query.subject for formula in formulas for query in formula.queries if query.function == function}


def _is_loaded(structure: SymbolicStructure, mirror: _Mirror) -> bool:
    return all(
        structure.vector(pairs, point)[axis] * (-1 if axis == mirror.across else 1)
        == structure.vector(pairs, image)[axis]
        for stage in structure.plan.stages
        for pairs in (stage.forces, stage.movements)
        for point, image in mirror.points.items()
        for axis in (0, 1)
    )


def _mirrored_motions(structure: SymbolicStructure, mirrors: list[_Mirror]) -> dict[Expr, Expr]:
    """The freedoms that symmetry fixes, in terms of the others."""
    freedoms = [freedom.symbol for freedom in structure.bodies.freedoms]
    fixed: dict[Expr, Expr] = {}
    for mismatch in _mismatches(structure, mirrors):
        mismatch = sp.expand(mismatch.xreplace(fixed))
        if free := [symbol for symbol in freedoms if mismatch.has(symbol)]:
            # Of a pin and the roller that faces it, the pin is the one that is let slide.
            symbol = next((one for one in structure.bodies.imposed.values() if mismatch.has(one)), free[-1])
            value = sp.expand(symbol - mismatch / mismatch.diff(symbol))
            fixed = {one: other.xreplace({symbol: value}) for one, other in fixed.items()} | {symbol: value}
    return fixed


def _mismatches(structure: SymbolicStructure, mirrors: list[_Mirror]) -> Iterator[Expr]:
    motions = structure.bodies.motions
    yield from structure.bodies.turns.values()
    for mirror in mirrors:
        for point, image in mirror.points.items():
            for axis in (0, 1):
                yield motions[image][axis] + motions[point][axis] * (1 if axis == mirror.across else -1)
