"""Routes that need only the keys and the structure's sizes: equilibrium, and strain energy.

Nothing is solved here, so an exam that was issued without these routes gains them when it is marked.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

from axialis.expressions.functions import Query
from axialis.expressions.tree import Constant, Name, Node, Power, Result, signed
from axialis.mechanics import History, Stage, Structure, Vector
from axialis.problems.format.definition import Definition
from axialis.problems.mistakes.links import Link, sum_link
from axialis.problems.mistakes.short_routes import short_links
from axialis.problems.mistakes.unloading_routes import increment_links, unloading_links
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.solving.analysis import Analysis
from axialis.problems.solving.building import Unbuildable, build

_AXES = {"reaction_x": (1.0, 0.0), "reaction_y": (0.0, 1.0)}
_SQUARE = Constant(2)
_MOST_ENERGY_ROUTES = 8


class _Asked(NamedTuple):
    """An answer that is one of the solver's results, but for its sign."""

    name: str
    query: Query  # with its stage spelled out
    sign: int


def built_without_solving(
    definition: Definition, givens: Mapping[str, float], keys: Keys
) -> tuple[Structure, tuple[Stage, ...]] | None:
    """The structure and its stages. None if there is none, or if its unknown is not among the keys."""
    unknown = definition.unknown
    if not definition.structure or (unknown and unknown not in keys):
        return None
    values = Analysis(definition, {**givens, **({unknown: keys[unknown][0]} if unknown else {})})
    try:
        return build(definition.structure, values)
    except Unbuildable:  # the unknown is at the very edge of what fits, and its key is rounded
        return None


def links_from_keys(
    definition: Definition, givens: Mapping[str, float], keys: Keys, solved: Analysis | None = None
) -> Iterator[Link]:
    """Those that a stored variant can gain. With the problem `solved`, there may be a few more."""
    yield from unloading_links(definition, givens, keys, solved)
    yield from increment_links(definition, keys)
    history = solved.history if solved is not None else None
    built = (
        (history.structure, history.stages) if history else built_without_solving(definition, givens, keys)
    )
    if built:
        yield from _law_links(definition, *built, keys, history)
    yield from short_links(definition, givens, built[0] if built else None, keys)


def _law_links(
    definition: Definition, structure: Structure, stages: Sequence[Stage], keys: Keys, history: History | None
) -> Iterator[Link]:
    """With the `history`, a member that carries nothing is known to be out of the equations."""
    asked = list(_asked_results(definition, keys))
    for stage in dict.fromkeys(each.query.stage for each in asked):
        in_stage = [each for each in asked if each.query.stage == stage]
        idle = (
            {name for name, force in history.state(stage).forces.items() if not force} if history else set()
        )
        yield from _equilibrium_links(structure, in_stage, idle, keys)
        for place, target in enumerate(in_stage):
            if target.query.function == "energy":
                yield from _sums_of_energy(structure, target, 1.0, in_stage[:place], keys)
            elif load := _load_along(definition, stages, target.query):
                # By work and energy, the movement under the only load is twice the energy over the load.
                yield from _sums_of_energy(structure, target, 2 / load, in_stage[:place], keys)


def _asked_results(definition: Definition, keys: Keys) -> Iterator[_Asked]:
    assert definition.structure
    for name in keys:
        sign, node = 1, definition.questions[name].formula.tree
        while True:
            turn, node = signed(node)
            sign *= turn
            if not (isinstance(node, Name) and node.name in definition.steps):
                break
            node = definition.steps[node.name].formula.tree
        if isinstance(node, Result) and node.query.stage not in definition.what_ifs:
            stage = node.query.stage or definition.structure.stages[-1].name
            yield _Asked(name, node.query._replace(stage=stage), sign)


def _forces(structure: Structure, asked: list[_Asked], member: str) -> list[tuple[str, float]]:
    """Each answer that gives this member's force, with the factor that does so."""
    factors = {"force": 1.0, "stress": structure.members[member].area}
    return [
        (each.name, each.sign * factor)
        for each in asked
        if each.query.subject == member and (factor := factors.get(each.query.function))
    ]


def _equilibrium_links(
    structure: Structure, asked: list[_Asked], idle: set[str], keys: Keys
) -> Iterator[Link]:
    """Each equation of a joint or a rigid body in which all the forces and reactions are asked for."""
    order = list(keys)
    for motion in _motions(structure):
        acting = list(_working_in(motion, structure, asked, idle))
        for chosen in product(*acting) if 2 <= len(acting) <= 4 else ():
            weights = dict(chosen)
            own = weights.pop(target := max(weights, key=order.index))
            terms: dict[Node, float] = {Name(name): -weight / own for name, weight in weights.items()}
            yield sum_link(target, terms, keys)


def _motions(structure: Structure) -> Iterator[dict[str, Vector]]:
    """A joint or a rigid body shifted along an axis, or turned about one of its points. By virtual work, each
    is a sum of forces or of moments."""
    points, on_bodies = structure.points, {point for body in structure.bodies for point in body}
    for body in (*structure.bodies, *((point,) for point in points if point not in on_bodies)):
        if any(other is not body and set(other) & set(body) for other in structure.bodies):
            continue  # a hinge carries a force that nobody asks for
        yield from (dict.fromkeys(body, axis) for axis in _AXES.values())
        held = (structure.supports[point] for point in body if point in structure.supports)
        if len(body) > 1 and not any(support.holds_rotation for support in held):
            centres = (points[point] for point in body)
            yield from ({at: (y - points[at][1], points[at][0] - x) for at in body} for x, y in centres)


def _working_in(
    motion: Mapping[str, Vector], structure: Structure, asked: list[_Asked], idle: set[str]
) -> Iterator[list[tuple[str, float]]]:
    """For each member and reaction that does work, the answers that give it, each with its work per unit."""
    for name, member in structure.members.items():
        start, end = (_along(motion, at, member.direction) for at in member.ends)
        if abs(start - end) > 1e-9 and name not in idle:
            work = member.count * (start - end)
            yield [(answer, factor * work) for answer, factor in _forces(structure, asked, name)]
    for point, support in structure.supports.items():
        for function, axis in _AXES.items():
            if axis in support.directions and abs(work := _along(motion, point, axis)) > 1e-9:
                yield [(each.name, each.sign * work) for each in asked if each.query[:2] == (function, point)]


def _along(motion: Mapping[str, Vector], point: str, direction: Vector) -> float:
    x, y = motion.get(point, (0.0, 0.0))
    return x * direction[0] + y * direction[1]


def _load_along(definition: Definition, stages: Sequence[Stage], query: Query) -> float:
    """The force in the direction of this movement, if it is all that acts in the plane. Otherwise zero."""
    plan, stage = definition.structure, stages[0]
    if query.function not in ("ux", "uy") or not plan or plan.along or plan.gaps or stages[1:]:
        return 0.0
    if list(stage.forces) != [query.subject] or stage.temperatures or stage.misfits or stage.movements:
        return 0.0
    along, across = stage.forces[query.subject][:: 1 if query.function == "ux" else -1]
    return 0.0 if across else along


def _sums_of_energy(
    structure: Structure, target: _Asked, factor: float, earlier: list[_Asked], keys: Keys
) -> Iterator[Link]:
    """The target as `factor` times N²/2k, summed over the members that it is about."""
    routes = []
    for name, member in structure.members.items():
        if member.stiffness < math.inf and (
            target.query.function != "energy" or target.query.subject in (name, "any")
        ):
            weight = target.sign * factor * member.count / (2 * member.stiffness)
            if forces := _forces(structure, earlier, name) + _stretches(structure, earlier, name):
                routes.append([(Power(Name(source), _SQUARE), weight * size**2) for source, size in forces])
    for chosen in islice(product(*routes), _MOST_ENERGY_ROUTES if routes else 0):
        yield sum_link(target.name, dict(chosen), keys)


def _stretches(structure: Structure, asked: list[_Asked], name: str) -> list[tuple[str, float]]:
    """As `_forces`, from the member's change in length, unless heat or yielding may be part of that."""
    member = structure.members[name]
    if member.expansion or member.yield_force < math.inf:
        return []
    factors = {"elongation": member.stiffness, "strain": member.stiffness * member.length}
    return [
        (each.name, factors[each.query.function])
        for each in asked
        if each.query.subject == name and each.query.function in factors
    ]
