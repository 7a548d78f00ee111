"""The free bodies of a structure and the ways in which each can move.

Each freedom is chosen so that its equation of virtual work is one that a student would write: a sum of forces
along an axis, or of moments about the pin.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import sympy as sp

from axialis.figures.notation import point_symbol
from axialis.problems.format.plan import StructurePlan
from axialis.solutions.algebra import Expr

Vector = tuple[Expr, Expr]
AXES = ("x", "y")
_FIRMEST_FIRST = ("fixed", "pin", "guide", "roller")


@dataclass(frozen=True)
class Freedom:
    """One way in which a joint or a rigid body can move."""

    symbol: Expr  # positive to the right, up or anticlockwise
    kind: str  # "x", "y" or "turn"
    point: str  # that moves, or that the body turns about
    body: int | None  # None for a joint


@dataclass(frozen=True)
class Tie:
    """A hinge between bodies, or a second support on one: an unknown force that prevents a movement."""

    point: str
    axis: str
    slip: Expr


@dataclass
class Bodies:
    """The freedoms of a structure, and each point's motion in terms of them."""

    freedoms: list[Freedom] = field(default_factory=list)
    motions: dict[str, Vector] = field(
        default_factory=dict
    )  # linear in the freedoms and the imposed movements
    turns: dict[int, Expr] = field(default_factory=dict)
    imposed: dict[tuple[str, int], Expr] = field(default_factory=dict)  # stand-ins, by point and axis
    ties: list[Tie] = field(default_factory=list)


def free_bodies(plan: StructurePlan, places: Mapping[str, Vector]) -> Bodies:
    """The joints and rigid bodies, with the freedoms that their supports leave."""
    bodies = Bodies()
    bodies.imposed = {
        (point, axis): sp.Symbol(f"m:{point}:{axis}") for point in plan.supports for axis in (0, 1)
    }
    # A support that is released later is an unknown force until then, so that its point can move.
    released = plan.stages[-1].released
    holds = [(point, axis) for point in plan.supports if point in released for axis in held_axes(plan, point)]
    plan = replace(
        plan, supports={point: one for point, one in plan.supports.items() if point not in released}
    )
    for index, points in enumerate(plan.bodies):
        _add(bodies, plan, places, points, index)
    for point in plan.points:
        if point not in bodies.motions:
            _add(bodies, plan, places, (point,), None)
    for point, axis in holds:
        bodies.ties.append(Tie(point, AXES[axis], bodies.imposed[point, axis] - bodies.motions[point][axis]))
    return bodies


def held_axes(plan: StructurePlan, point: str) -> tuple[int, ...]:
    """The axes along which a support holds its point."""
    support = plan.supports.get(point)
    return tuple(axis for axis in (0, 1) if support and support.slides_along != AXES[axis])


def _add(
    bodies: Bodies,
    plan: StructurePlan,
    places: Mapping[str, Vector],
    points: tuple[str, ...],
    body: int | None,
) -> None:
    supported = [point for point in points if point in plan.supports]
    supported.sort(key=lambda point: _FIRMEST_FIRST.index(plan.supports[point].kind))
    hinges = [point for point in points if sum(point in other for other in plan.bodies) > 1]
    attached = [end for member in plan.members.values() for end in member.ends if end in points]
    origin = (*supported, *hinges, *attached, *points)[0]

    def freedom(kind: str) -> Expr:
        bodies.freedoms.append(Freedom(sp.Symbol(f"q{len(bodies.freedoms):03}"), kind, origin, body))
        return bodies.freedoms[-1].symbol

    held = held_axes(plan, origin)
    shift = [bodies.imposed[origin, axis] if axis in held else freedom(AXES[axis]) for axis in (0, 1)]
    turn = sp.S.Zero
    if body is not None:
        if not any(plan.supports[point].kind in ("fixed", "guide") for point in supported):
            turn = freedom("turn")
        bodies.turns[body] = turn

    for point in points:
        across, up = (sp.expand(places[point][axis] - places[origin][axis]) for axis in (0, 1))
        motion = (shift[0] - up * turn, shift[1] + across * turn)
        for axis in (0, 1):
            if axis in held_axes(plan, point):
                slip = bodies.imposed[point, axis] - motion[axis]
            else:
                slip = motion[axis] - bodies.motions.get(point, motion)[axis]
            if slip != 0:
                bodies.ties.append(Tie(point, AXES[axis], slip))
        bodies.motions.setdefault(point, motion)


def body_name(plan: StructurePlan, freedom: Freedom) -> str:
    """As TeX."""
    if freedom.body is None:
        return (r"\text{At }" if plan.along else r"\text{Joint }") + point_symbol(freedom.point)
    return r"\text{Body }" + "".join(map(point_symbol, plan.bodies[freedom.body]))
