"""How far each cause alone moves a bar whose redundant support is taken away, exaggerated."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from axialis.figures.exaggeration import Change, exaggerate
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.one_axis.sketches.views import MARKED, sketch_layout
from axialis.figures.structure import axis_of, history_of, plan_of
from axialis.mechanics import Segment, Stage, solve
from axialis.problems.variant import Variant

Cause = Literal["heat", "loads", "misfit", "redundant"]


class Release(NamedTuple):
    """A supported point or a gap, the TeX for its force, and the sense in which that is positive."""

    at: str
    redundant: str
    sense: int
    is_reaction: bool = True  # or else the force is named as the member's own

    def gap_in(self, layout: Layout) -> Piece | None:
        """None if it is a support that is released."""
        return next((p for p in layout.assembly.pieces if p.name == self.at and not p.is_member), None)


def released_views(
    variant: Variant, segment: Segment, release: Release, causes: Sequence[Cause], reopens: bool = False
) -> tuple[Layout, dict[Cause, dict[str, float]], float]:
    """The released layout, the movements to draw for each cause, and that of the support which was there.

    If the gap `reopens`, the loads act on the heated bar, and are just enough to bring it back to the wall.
    """
    layout = unreleased(variant)
    gap = release.gap_in(layout)
    closing = {gap.low: 1.0, gap.high: -1.0} if gap else {release.at: -float(release.sense)}
    true = {cause: _movements(variant, segment, release, cause, closing) for cause in {*causes, "redundant"}}

    def closes(cause: Cause) -> float:
        return sum(weight * true[cause][point] for point, weight in closing.items())

    clearance = history_of(variant).structure.members[gap.name].clearance if gap else 0.0
    if not gap:
        imposed = stage_with(variant, segment, "misfit").movements.get(release.at, (0.0, 0.0))
        clearance = closing[release.at] * imposed[layout.frame.upright]
    if reopens and closes("loads"):
        share = (clearance - closes("heat")) / closes("loads")
        true["loads"] = {point: share * movement for point, movement in true["loads"].items()}
    overlap = sum(closes(cause) for cause in causes if cause != "redundant") - clearance
    needed = max(closes(cause) for cause in causes) - clearance if gap and overlap < 0 else overlap
    size = abs(needed or clearance or 1e-3) / (abs(closes("redundant")) or 1.0)
    true["redundant"] = {point: movement * size for point, movement in true["redundant"].items()}

    def closure(causes: Iterable[Cause], sign: float = 1.0) -> dict[Hashable, float]:
        return {(cause, point): sign * weight for cause in causes for point, weight in closing.items()}

    changes, driving = [], [cause for cause in causes if cause != "redundant"]
    least, is_split = MARKED + 2, gap is not None and layout.assembly.is_between_members(gap)
    solid = [(p.low, p.high) for p in layout.assembly.pieces if p.kind not in ("gap", "stop")]
    for cause in causes:
        moves = true[cause]
        changes += [
            Change(
                {(cause, p): 1.0},
                moves[p],
                least if p in closing else 3.0,
                is_marked=is_split and p in closing,
            )
            for p in layout.joints
        ]
        changes += [Change({(cause, b): 1.0, (cause, a): -1.0}, moves[b] - moves[a], 3.0) for a, b in solid]
    if reopens:  # one view shows the sum of the two, whose senses do not follow from theirs
        for signs in (*({p: 1.0} for p in layout.joints), *({b: 1.0, a: -1.0} for a, b in solid)):
            parts = [(cause, p, sign) for cause in driving for p, sign in signs.items()]
            net = sum(sign * true[cause][p] for cause, p, sign in parts)
            changes.append(Change({(cause, p): sign for cause, p, sign in parts}, net, 5.0))
    width = layout.ends(gap)[1] - layout.ends(gap)[0] if gap else None
    total = {**closure(driving), "gap": -1.0}
    changes += [
        Change({"gap": 1.0}, clearance, 10.0, width),
        Change(total, overlap, least if gap and not is_split else 4.0),
    ]
    for cause in driving if gap else ():  # whether it alone closes the gap
        changes.append(
            Change(
                {**closure([cause]), "gap": -1.0}, closes(cause) - clearance, 9.0 if is_split else least + 1
            )
        )
        for point in closing if is_split else ():
            alone = closing[point] * true[cause][point] - clearance
            changes.append(Change({(cause, point): closing[point], "gap": -1.0}, alone, 5.0))
    # Two ends that share the overlap between them would each move too little to be marked.
    if "redundant" in causes and overlap and needed == overlap and not is_split:
        changes.append(Change({**total, **closure(["redundant"], math.copysign(1, overlap))}, 0.0))
    # A segment between two loads must not be squeezed to nothing.
    drawn = exaggerate(changes, 15.0 if len(layout.assembly.loaded) > 1 else 32.0 if gap else 26.0)
    movements = {cause: {point: drawn[cause, point] for point in layout.joints} for cause in causes}
    return _without(layout, gap or release.at), movements, drawn["gap"] * closing.get(release.at, 0.0)


def unreleased(variant: Variant) -> Layout:
    """The bar as the problem has it. Between two bars that face each other there is room for a label."""
    assembly = read_assembly(variant)
    if any(assembly.is_between_members(gap) for gap in assembly.gaps):
        return sketch_layout(variant, 186.0, 0.62, gap=22.0)
    return sketch_layout(variant, 155.0 if assembly.gaps else 146.0, 0.62, gap=15.0)


def stage_with(variant: Variant, segment: Segment, cause: Cause) -> Stage:
    """The segment's own stage, unless the cause acts only in another."""

    def acts(stage: Stage) -> bool:
        if cause == "heat":
            return any(stage.temperatures.values())
        if cause == "loads":
            return any(map(any, stage.forces.values()))
        return bool(stage.misfits or stage.movements)

    return max(history_of(variant).stages, key=lambda stage: (acts(stage), stage.name == segment.end.stage))


def _movements(
    variant: Variant, segment: Segment, release: Release, cause: Cause, closing: Mapping[str, float]
) -> dict[str, float]:
    """Under one cause, with every member elastic. The redundant is of unit size."""
    history, upright = history_of(variant), axis_of(plan_of(variant)) == "y"
    structure, stage = history.structure, stage_with(variant, segment, cause)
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


def _without(layout: Layout, at: Piece | str) -> Layout:
    if isinstance(at, str):
        return replace(layout, joints={**layout.joints, at: layout.unsupported(at)})
    walls = [point for point in (at.low, at.high) if len(layout.assembly.touching(point)) == 1]
    return replace(layout, absent_joints=frozenset(walls))
