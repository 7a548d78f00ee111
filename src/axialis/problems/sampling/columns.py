"""Which members of a solved structure would buckle."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from axialis.mechanics import History, State
from axialis.mechanics.buckling import End, Piece, stays_straight
from axialis.problems.format.plan import MemberPlan, StructurePlan
from axialis.problems.solving.analysis import Analysis

# A force must stay this many times below its Euler load, which also covers a yielded or a rounded section.
SAFETY = 1.1


class _Column(NamedTuple):
    """Members that are joined end to end, with nothing to hold the joints sideways."""

    members: list[str]
    points: list[str]


def buckling_member(analysis: Analysis) -> str | None:
    """The most compressed member of a column that passes its Euler load at some time, if there is one."""
    plan, history = analysis.definition.structure, analysis.history
    if plan is None or history is None:
        return None
    states = [segment.end for segment in history.segments]
    # The mean force is on the safe side: a column's own weight acts like a third as much on its top.
    weights = {name: sum(analysis.weight_in(name)) / 2 for name in analysis.definition.weights}
    pushed = {
        name for state in states for name, force in state.forces.items() if force < -weights.get(name, 0)
    }
    if not (pushed := (pushed & plan.members.keys()) - plan.braced):
        return None
    for column in _columns(plan, history):
        if pushed.isdisjoint(column.members):
            continue
        rigidities = [_flexural_rigidity(analysis, history, name) for name in column.members]
        lengths = [history.structure.members[name].length for name in column.members]
        for state in states if all(rigidities) else ():
            forces = [SAFETY * (state.forces[name] + weights.get(name, 0)) for name in column.members]
            ends = _ends(plan, history, state, column)
            if not stays_straight(list(map(Piece, lengths, rigidities, forces)), *ends):
                return min(column.members, key=lambda name: state.forces[name] + weights.get(name, 0))
    return None


def _columns(plan: StructurePlan, history: History) -> Iterator[_Column]:
    """In a plane every joint is a pin, so each member is a column. On one axis, a bar's segments are one."""
    if plan.along is None:
        yield from (_Column([name], list(member.ends)) for name, member in plan.members.items())
        return
    place = {point: sum(at) for point, at in history.structure.points.items()}
    spans = {name: sorted(member.ends, key=place.__getitem__) for name, member in plan.members.items()}
    held = {*plan.supports, *(point for body in plan.bodies for point in body)}
    columns: list[_Column] = []
    for name in sorted(spans, key=lambda name: place[spans[name][0]]):
        start, end = spans[name]
        meeting = [other for other in spans if start in spans[other]]
        alone = all(plan.members[other].count.text == "1" and other not in plan.braced for other in meeting)
        before = [column for column in columns if column.points[-1] == start]
        if len(meeting) == 2 and alone and before and start not in held:
            before[0].members.append(name)
            before[0].points.append(end)
        else:
            columns.append(_Column([name], [start, end]))
    yield from columns


def _ends(plan: StructurePlan, history: History, state: State, column: _Column) -> tuple[End, End]:
    """Where the template does not say how an end is held, it is taken as pinned."""
    supports = history.structure_at(state.stage).supports
    side_by_side = any(
        member.count.text != "1"
        or (name not in column.members and set(member.ends) in map(set, pairwise(column.points)))
        for name, member in plan.members.items()
        if set(member.ends) <= set(column.points)
    )
    if plan.along is None or side_by_side:
        return "pinned", "pinned"

    def end(point: str) -> End:
        if point in supports:
            return "fixed" if supports[point].holds_rotation else "pinned"
        joined = sum(point in member.ends for member in plan.members.values()) > 1
        against_a_wall = any(
            point in gap.ends and not state.play[name] and any(other in supports for other in gap.ends)
            for name, gap in plan.gaps.items()
        )
        return "pinned" if joined or against_a_wall or any(point in body for body in plan.bodies) else "free"

    start, finish = end(column.points[0]), end(column.points[-1])
    return (start, finish) if "fixed" in (start, finish) else ("pinned", "pinned")


def _flexural_rigidity(analysis: Analysis, history: History, name: str) -> float:
    """Zero if the student is not told enough to work it out, so that any section could be meant."""
    definition, solved = analysis.definition, history.structure.members[name]
    plan = definition.structure
    assert plan
    member = plan.members[name]
    if not (member.section and member.modulus and solved.area):
        return 0.0
    length = [member.length] if member.length else [part for end in member.ends for part in plan.points[end]]
    for size in (member.section.area, member.modulus, *length) if definition.unstated else ():
        if definition.inputs_of(size)[0] & definition.unstated.keys():
            return 0.0
    sizes = [analysis.evaluate(size) for size in member.section.sizes]
    match member.section.shape:
        case "round" | "tube":
            second_moment = math.pi * (sizes[0] ** 4 - sum(sizes[1:]) ** 4) / 64
        case "square" | "box":
            second_moment = (sizes[0] ** 4 - sum(sizes[1:]) ** 4) / 12
        case "rectangle":
            second_moment = max(sizes) * min(sizes) ** 3 / 12
        case "area":  # the most compact section: solid and round, or a tube that just fits what it holds
            inside = _area_inside(plan, history, member)
            second_moment = ((solved.area + inside) ** 2 - inside**2) / (4 * math.pi)
    return analysis.evaluate(member.modulus) * second_moment


def _area_inside(plan: StructurePlan, history: History, outer: MemberPlan) -> float:
    if outer.kind not in ("tube", "sleeve"):
        return 0.0
    return sum(
        history.structure.members[name].area or 0.0
        for name, member in plan.members.items()
        if member is not outer and set(member.ends) == set(outer.ends) and member.count.text == "1"
    )
