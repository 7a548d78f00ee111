"""Putting numbers into a plan, to make the structure and the stages that the solver takes."""

import math

from axialis.expressions.expression import Expression, NoValue, Values
from axialis.mechanics import Member, Stage, Structure, Support, Vector
from axialis.problems.format.plan import (
    GapPlan,
    MemberPlan,
    MisfitPlan,
    Pair,
    StagePlan,
    StructurePlan,
    SupportPlan,
)


class Unbuildable(NoValue):
    """The sizes describe something that cannot be made."""


def build(plan: StructurePlan, values: Values) -> tuple[Structure, tuple[Stage, ...]]:
    """Raises Unbuildable for sizes that are not positive, or that do not fit together."""
    points = {name: _vector(pair, values) for name, pair in plan.points.items()}
    members = {name: _member(name, member, points, values) for name, member in plan.members.items()}
    members |= {name: _gap(name, gap, plan, points, values) for name, gap in plan.gaps.items()}
    supports = {point: _support(support) for point, support in plan.supports.items()}
    stages = tuple(_stage(stage, members, values) for stage in plan.stages)
    return Structure(points, members, supports, plan.bodies), stages


def _vector(pair: Pair, values: Values) -> Vector:
    return pair[0].evaluate(values), pair[1].evaluate(values)


def _positive(expression: Expression, values: Values) -> float:
    value = expression.evaluate(values)
    if value <= 0:
        raise expression.error(f"{expression.text} must be greater than zero.", Unbuildable)
    return value


def _span(ends: tuple[str, str], points: dict[str, Vector]) -> tuple[float, Vector]:
    (x0, y0), (x1, y1) = points[ends[0]], points[ends[1]]
    distance = math.hypot(x1 - x0, y1 - y0)
    if distance <= 1e-13 * max(abs(x0), abs(y0)):
        return 0.0, (0.0, 0.0)
    return distance, ((x1 - x0) / distance, (y1 - y0) / distance)


def _member(name: str, plan: MemberPlan, points: dict[str, Vector], values: Values) -> Member:
    length, direction = _span(plan.ends, points)
    if not length:
        raise plan.count.error(f"both ends of {name} are at the same place.", Unbuildable)
    if plan.length:
        length = _positive(plan.length, values)
    area = None
    if plan.section:
        sizes = [_positive(size, values) for size in plan.section.sizes]
        if plan.section.shape in ("tube", "box") and sizes[1] >= sizes[0]:
            outer, bore = plan.section.sizes
            raise bore.error(f"the bore {bore.text} must be smaller than {outer.text}.", Unbuildable)
        area = _positive(plan.section.area, values)
    if plan.modulus and area:
        stiffness = _positive(plan.modulus, values) * area / length
    elif plan.rigidity:
        stiffness = _positive(plan.rigidity, values) / length
    else:
        stiffness = _positive(plan.stiffness, values) if plan.stiffness else math.inf
    return Member(
        plan.ends,
        direction,
        length,
        stiffness,
        area,
        expansion=plan.expansion.evaluate(values) if plan.expansion else 0.0,
        yield_force=_positive(plan.yield_stress, values) * area if plan.yield_stress and area else math.inf,
        only=plan.only,
        count=_positive(plan.count, values),
    )


def _gap(name: str, gap: GapPlan, plan: StructurePlan, points: dict[str, Vector], values: Values) -> Member:
    distance, direction = _span(gap.ends, points)
    where = plan.points[gap.ends[1]][0]
    if not distance:
        direction = gap.direction
    if not any(direction):
        raise where.error(f"the ends of {name} coincide, so it needs a 'direction'.", Unbuildable)
    size = gap.size.evaluate(values) if gap.size else distance
    if size < 0 or direction[0] * gap.direction[0] + direction[1] * gap.direction[1] < 0:
        raise where.error(f"{name} is negative: its ends overlap.", Unbuildable)
    return Member(gap.ends, direction, distance, math.inf, only="compression", clearance=size)


def _support(plan: SupportPlan) -> Support:
    holds_rotation = plan.kind in ("fixed", "guide")
    if plan.slides_along is None:
        return Support(holds_rotation=holds_rotation)
    return Support(((0.0, 1.0) if plan.slides_along == "x" else (1.0, 0.0),), holds_rotation)


def _excess_length(plan: MisfitPlan, member: Member, values: Values) -> float:
    amount = plan.amount.evaluate(values)
    match plan.kind:
        case "too long":
            return amount
        case "too short":
            return -amount
        case "tighten":
            return amount if member.only == "compression" else -amount
    return -amount * ((member.area or 1) if plan.kind == "prestress" else 1) / member.stiffness


def _stage(plan: StagePlan, members: dict[str, Member], values: Values) -> Stage:
    return Stage(
        plan.name,
        {point: _vector(force, values) for point, force in plan.forces.items()},
        {name: change.evaluate(values) for name, change in plan.temperatures.items()},
        {name: _excess_length(misfit, members[name], values) for name, misfit in plan.misfits.items()},
        {point: _vector(movement, values) for point, movement in plan.movements.items()},
        plan.released,
    )
