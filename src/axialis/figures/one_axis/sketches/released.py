"""A bar with its redundant support taken away, and what each cause of movement then does to it alone."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.exaggeration import Change, exaggerate
from axialis.figures.labels.loads import stage_forces
from axialis.figures.labels.quantities import symbol_label
from axialis.figures.labels.words import direction_words, listed, spoken
from axialis.figures.notation import point_symbol
from axialis.figures.one_axis.clearances import draw_opening
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.sketches.views import ARROW_LENGTH, Views, sketch_layout
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.dimensions import extension_line
from axialis.figures.placing import Spot
from axialis.figures.primitives import Drawing, Style
from axialis.figures.structure import axis_of, gap_size, history_of, plan_of
from axialis.mechanics import Segment, Stage, solve
from axialis.problems.variant import Variant

Cause = Literal["heat", "loads", "misfit", "redundant"]

_TITLES = {"heat": "Heat", "loads": "Load", "misfit": "Misfit", "redundant": "Reaction"}


class Release(NamedTuple):
    """A supported point or a gap, the TeX for its force, and the sense in which that is positive."""

    at: str
    redundant: str
    sense: int


def released_views(
    variant: Variant, segment: Segment, release: Release, causes: Sequence[Cause]
) -> tuple[Layout, dict[Cause, dict[str, float]]]:
    """The released layout, and for each cause the drawn movements of its points."""
    layout = _unreleased(variant)
    gap = next((p for p in layout.assembly.pieces if p.name == release.at and not p.is_member), None)
    closing = {gap.low: 1.0, gap.high: -1.0} if gap else {release.at: -float(release.sense)}
    true = {cause: _movements(variant, segment, release, cause, closing) for cause in {*causes, "redundant"}}

    def closes(cause: Cause) -> float:
        return sum(weight * true[cause][point] for point, weight in closing.items())

    clearance = history_of(variant).structure.members[gap.name].clearance if gap else 0.0
    overlap = sum(closes(cause) for cause in causes if cause != "redundant") - clearance
    size = (abs(overlap) or clearance or 1e-3) / (abs(closes("redundant")) or 1.0)
    true["redundant"] = {point: movement * size for point, movement in true["redundant"].items()}
    changes, total = [], dict[Hashable, float]()
    for cause in causes:
        changes += [
            Change({(cause, p): 1.0}, true[cause][p], 10.0 if p in closing else 3.0) for p in layout.joints
        ]
        changes += [
            Change(
                {(cause, p.high): 1.0, (cause, p.low): -1.0}, true[cause][p.high] - true[cause][p.low], 3.0
            )
            for p in layout.assembly.pieces
            if p.kind not in ("gap", "stop")
        ]
        total |= {(cause, point): weight for point, weight in closing.items() if cause != "redundant"}
    if gap:
        start, end = layout.ends(gap)
        changes.append(Change({"gap": 1.0}, clearance, drawn=end - start))
        total["gap"] = -1.0
    changes.append(Change(total, overlap))
    if "redundant" in causes and overlap:
        undone: dict[Hashable, float] = {
            ("redundant", point): weight * math.copysign(1, overlap) for point, weight in closing.items()
        }
        changes.append(Change({**total, **undone}, 0.0))
    drawn = exaggerate(changes, 22.0)
    return _without_support(layout, release.at), {c: {p: drawn[c, p] for p in layout.joints} for c in causes}


def _unreleased(variant: Variant) -> Layout:
    """A gap between two bars is drawn wider, for the two arrows that go in it."""
    plan = plan_of(variant)
    at_wall = all(set(gap.ends) & set(plan.supports) for gap in plan.gaps.values())
    return sketch_layout(variant, 0.55, gap=11.0 if at_wall else 19.0)


def _stepped_aside(layout: Layout, point: str) -> Layout:
    """With all that lies beyond a point moved across the axis, so that it can pass what it faces."""
    assembly, step = (
        layout.assembly,
        layout.joints[point].edges[0] - max(each.edges[1] for each in layout.lanes.values()) - 1,
    )
    beyond = {name for name in layout.joints if assembly.station(name) >= assembly.station(point)}
    joints = {
        name: replace(j, edges=(j.edges[0] + step, j.edges[1] + step))
        for name, j in layout.joints.items()
        if name in beyond
    }
    lanes = {
        p.name: replace(layout.lanes[p.name], centres=tuple(t + step for t in layout.lanes[p.name].centres))
        for p in assembly.members
        if p.low in beyond
    }
    return replace(layout, joints={**layout.joints, **joints}, lanes={**layout.lanes, **lanes})


def _stage_with(variant: Variant, segment: Segment, cause: Cause) -> Stage:
    """The segment's own stage, unless the cause acts only in another."""

    def acts(stage: Stage) -> bool:
        if cause == "heat":
            return any(stage.temperatures.values())
        return (
            any(map(any, stage.forces.values()))
            if cause == "loads"
            else bool(stage.misfits or stage.movements)
        )

    return max(history_of(variant).stages, key=lambda stage: (acts(stage), stage.name == segment.end.stage))


def _movements(
    variant: Variant, segment: Segment, release: Release, cause: Cause, closing: Mapping[str, float]
) -> dict[str, float]:
    """Under one cause, with every member elastic. The redundant is of unit size."""
    history, upright = history_of(variant), axis_of(plan_of(variant)) == "y"
    structure, stage = history.structure, _stage_with(variant, segment, cause)
    members = {
        name: replace(member, only=None, yield_force=math.inf)
        for name, member in structure.members.items()
        if name not in plan_of(variant).gaps
    }
    supports = {point: support for point, support in structure.supports.items() if point != release.at}
    moved = {point: movement for point, movement in stage.movements.items() if point in supports}
    pushes = {point: (0.0, -weight) if upright else (-weight, 0.0) for point, weight in closing.items()}
    acting_alone = {
        "heat": Stage(cause, temperatures=stage.temperatures),
        "loads": Stage(cause, forces=stage.forces),
        "misfit": Stage(cause, misfits=stage.misfits, movements=moved),
        "redundant": Stage(cause, forces=pushes),
    }[cause]
    state = solve(replace(structure, members=members, supports=supports), [acting_alone]).state()
    return {point: movement[upright] for point, movement in state.displacements.items()}


def _without_support(layout: Layout, at: str) -> Layout:
    if at in layout.joints:
        return replace(layout, joints={**layout.joints, at: layout.unsupported(at)})
    gap = next(piece for piece in layout.assembly.pieces if piece.name == at)
    walls = [point for point in (gap.low, gap.high) if len(layout.assembly.touching(point)) == 1]
    return replace(layout, absent_joints=frozenset(walls))


def draw_released(
    variant: Variant, segment: Segment, release: Release, labels: Mapping[Cause, str]
) -> Drawing:
    """The problem's figure, then a view for each cause that has a label."""
    layout, movements = released_views(variant, segment, release, list(labels))
    original, frame, plans = _unreleased(variant), layout.frame, plan_of(variant).stages
    gap = next((p for p in layout.assembly.pieces if p.name == release.at and not p.is_member), None)
    ends = [p for p in (gap.low, gap.high) if p not in layout.assembly.held] if gap else [release.at]
    views, said = Views(variant, frame), []
    first = views.start(original, lettered=True)
    if gap and (size := gap_size(variant, gap.name)):
        draw_opening(first, original, gap, symbol_label(variant.definition, size))
    views.add(first, original)
    for cause, tex in labels.items():
        moved, stage = layout.moved(movements[cause]), _stage_with(variant, segment, cause)
        loads = stage_forces(variant, next(plan for plan in plans if plan.name == stage.name))
        if cause == "misfit":
            moved = replace(moved, openings={})
        overlaps = len(ends) > 1 and moved.joints[ends[0]].s > moved.joints[ends[1]].s
        if overlaps:
            moved = _stepped_aside(moved, ends[1])
        view = views.start(moved, loads if cause == "loads" else ())
        for point in ends:
            start, end = layout.joints[point].s, moved.joints[point].s
            if cause == "redundant":
                sense = (-1 if point == gap.low else 1) if gap else release.sense
                _draw_redundant(view, moved, point, sense, f"${release.redundant}$", len(ends) > 1)
            if abs(end - start) > 1:
                label = f"${tex}$" if len(ends) == 1 else f"$({tex})_{{{point_symbol(point)}}}$"
                _mark(view, moved, point, start, label, -1 if overlaps and point == ends[1] else 1)
                said.append(
                    f"{point} moves {direction_words(frame.along * (end - start))} by {spoken(label)}"
                )
        is_cooled = cause == "heat" and max(stage.temperatures.values(), default=0) <= 0
        views.add(view, moved, "Cooling" if is_cooled else _TITLES[cause])
    for point in ends + sorted(layout.absent_joints):
        views.guide(layout.joints[point].s)
    return views.finish(
        f"The structure, and the same set free at {listed(ends)} under each cause alone: {'; '.join(said)}."
    )


def _draw_redundant(
    view: Canvas, layout: Layout, point: str, sense: int, label: str, faces_another: bool
) -> None:
    joint, frame = layout.joints[point], layout.frame
    outward = 1 if any(piece.high == point for piece in layout.assembly.members) else -1
    face = frame.at(joint.faces[outward > 0], joint.middle)
    length = 15.0 if faces_another else ARROW_LENGTH + 8 * (sense != outward)
    load_arrow(
        view,
        face,
        frame.along * sense,
        label * (not faces_another or outward > 0),
        pushes=sense != outward,
        length=length,
        style=Style(1.2),
    )


def _mark(view: Canvas, layout: Layout, point: str, start: float, label: str, side: int) -> None:
    """An arrow on that side of the end, from where it was, with its label ahead of it."""
    frame, joint = layout.frame, layout.joints[point]
    end, rim, way = joint.s, joint.edges[side > 0], 1 if joint.s > start else -1
    t = rim + side * 5.5
    extension_line(view, frame.at(end, rim), frame.at(end, t), clear=1.2)
    arrow(view, frame.at(start, t), frame.at(end, t), Style(0.7))
    in_line = [
        Spot(frame.at(s + towards * 3, t + side * 1.5), frame.along * towards)
        for s, towards in ((end, way), (start, -way))
    ]
    beside = Spot(frame.at((start + end) / 2, t + side * 4), frame.across * side)
    view.label(label, [beside] if frame.upright else [*in_line, beside])
