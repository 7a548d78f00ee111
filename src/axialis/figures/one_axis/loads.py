"""Load arrows, falling weights and imposed movements."""

from collections.abc import Sequence

from axialis.figures.canvas import Canvas
from axialis.figures.labels.loads import Action, Fall
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.lettering import letter
from axialis.figures.one_axis.layout import PAST_PIN, Layout
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.dimensions import stacked
from axialis.figures.parts.fasteners import NUT_REACH
from axialis.figures.parts.weights import falling_weight
from axialis.figures.placing import Spot
from axialis.figures.primitives import HEAVY, OUTLINE, SOLID, THIN, Style
from axialis.figures.structure import history_of
from axialis.problems.variant import Variant


def draw_loads(canvas: Canvas, layout: Layout, labels: ProblemLabels) -> None:
    """All that acts on the structure."""
    frame = layout.frame
    if labels.fall:
        _draw_fall(canvas, layout, labels.fall, labels.variant)
    draw_forces(canvas, layout, labels.forces)
    for point, direction, label, *_ in {each.point: each for each in reversed(labels.movements)}.values():
        joint = layout.joints[layout.assembly.drawn_as(point)]
        tail = frame.at(joint.s, joint.edges[frame.notes > 0] + frame.notes * 6)
        load_arrow(canvas, tail, direction, label, length=16.0, style=THIN)


def hole_for_rods(layout: Layout, point: str) -> float:
    """The bore of a ring that slides down to the point, or 0 if nothing stands above it."""
    above = (piece for piece in layout.assembly.members if piece.low == point)
    return max((layout.lanes[piece.name].width + 3 for piece in above), default=0.0)


def _draw_fall(canvas: Canvas, layout: Layout, fall: Fall, variant: Variant) -> None:
    point, hint = layout.assembly.drawn_as(fall.onto), variant.definition.figure.falling
    assert hint
    joint, members = layout.joints[point], history_of(variant).structure.members
    above = [p for p in layout.assembly.touching(point) if p.low == point and p.is_member]
    hole = hole_for_rods(layout, point)
    drop = min([30.0, *(0.4 * (layout.ends(piece)[1] - joint.s) for piece in above)])
    for pad in (p for p in layout.assembly.touching(point) if p.kind == "pad"):  # the eye compares the two
        start, end = layout.ends(pad)
        drop = min(drop, max(18.0, (end - start) * variant.analysis[hint.height] / members[pad.name].length))
    top = layout.frame.at(joint.faces[1], joint.middle)
    falling_weight(
        canvas, top, fall.weight, fall.height, drop=drop, hole=hole, clear=joint.edges[1] - joint.middle
    )


def draw_forces(
    canvas: Canvas, layout: Layout, forces: Sequence[Action], longest: float = 24.0, style: Style = HEAVY
) -> None:
    """Each on a free end if there is one; else within a member; else on a lug.

    One on a part that is left out is not drawn, but the others lie as they would if it were.
    """
    shown = (force for force in forces if layout.assembly.drawn_as(force.point) not in layout.absent_joints)
    arrows = list(filter(None, [_draw_arrow(canvas, layout, each, forces, longest, style) for each in shown]))
    # So that they look alike, either all the labels are written on the members, or none.
    mark = canvas.obstacles.checkpoint()
    within = list(filter(None, (_spot_within(canvas, layout, *each) for each in arrows)))
    canvas.obstacles.roll_back(mark)
    for index, each in enumerate(arrows):
        if len(within) == len(arrows):
            canvas.text(each[1], within[index].at, within[index].side)
        else:
            _label_arrow(canvas, layout, *each)


def _draw_arrow(
    canvas: Canvas, layout: Layout, force: Action, forces: Sequence[Action], longest: float, style: Style
) -> tuple[str, str, int, float, float] | None:
    """Returns what `_label_arrow` needs, unless it is labelled already."""
    frame, point, label = layout.frame, layout.assembly.drawn_as(force.point), force.label
    joint, along, way = layout.joints[point], force.direction, frame.sense(force.direction)
    t, touching = joint.middle, layout.assembly.touching(point)
    if joint.side and not force.is_later and not _is_blocked(layout, point, t):
        beyond = PAST_PIN if joint.fitting == "pin" else 0.0
        if any(piece.screwed == "nut" and t in layout.lanes[piece.name].centres for piece in touching):
            beyond = NUT_REACH + max(layout.turned.values(), default=0.0)
        face = frame.at(joint.faces[joint.side > 0] + joint.side * beyond, t)
        load_arrow(canvas, face, along, label, pushes=way != joint.side, length=longest, style=style)
        return None
    facing = (layout.joints[layout.assembly.drawn_as(f.point)] for f in forces if f.direction == -along)
    needed = 2 * max(longest, 0.0 if frame.upright else letter(label).width) + 16  # by two, head to head
    meets = any(0 < way * (other.s - joint.s) < needed for other in facing if not other.side)
    sides = sorted((way, -way), key=lambda side: meets and side == way)
    rooms = [] if force.is_later else [(to, min(longest, _free_length(layout, point, to, t))) for to in sides]
    side, length = next(((side, room) for side, room in rooms if room), (way, 0.0))
    if not length:
        rim, root = joint.edges[frame.notes > 0], t
        t, length = rim + frame.notes * 6.0, longest
        canvas.line((frame.at(joint.s, rim if joint.thickness else root), frame.at(joint.s, t)), OUTLINE)
    at, far = frame.at(joint.s, t), frame.at(joint.s + side * length, t)
    canvas.circle(at, 1.7, SOLID)
    arrow(canvas, *((at, far) if side == way else (far, at - along * 1.5)), style)
    return point, label, side, length, t


def _label_arrow(
    canvas: Canvas, layout: Layout, point: str, label: str, side: int, length: float, t: float
) -> None:
    """The arrow lies at `t`, and runs for that length to that side of the point."""
    frame, joint = layout.frame, layout.joints[point]
    # Under a lying bar the label leaves the top free for callouts. On a lug it stays with its arrow.
    first = 1 if t == joint.middle else frame.notes
    widths = [layout.lanes[p.name].edges for p in layout.assembly.touching(point) if p.name in layout.lanes]
    reach = max((abs(edge - t) for edges in widths for edge in edges), default=0.0) if first > 0 else 0.0
    near = [clear for clear in (5.0, 8.0, 11.0, 14.0, 17.0) if clear < reach] + [max(5.0, reach + 3.5)]
    ahead = frame.along * side
    spots = (
        Spot(frame.at(joint.s + side * start, t + way_out * clear), frame.across * way_out + lean, wording)
        for clears in (near, (near[-1] + 4, near[-1] + 9, near[-1] + 14))
        for way_out in (first, -first)
        for wording in ((label, stacked(label)) if frame.upright else (label,))
        for clear in clears
        for start, lean in ((length / 2 + 2, 0j), (4.0, ahead), (7.0, ahead), (-3.0, -ahead))
    )
    canvas.label(label, spots, rank=0)


def _spot_within(
    canvas: Canvas, layout: Layout, point: str, label: str, side: int, length: float, t: float
) -> Spot | None:
    """A short label fits on a solid bar itself, ahead of its arrow or behind it. The spot is then taken."""
    frame, joint = layout.frame, layout.joints[point]
    if t != joint.middle or letter(label).width > 22:
        return None
    for piece in sorted(layout.assembly.touching(point), key=lambda piece: piece.side_at(point) != side):
        way = piece.side_at(point)
        s = joint.s + way * (length + 2.5 if way == side else 4.0)
        spot = Spot(frame.at(s, joint.middle), frame.along * way)
        box = spot.covered_by(label).grown(1.8)
        lane = layout.lanes.get(piece.name)
        if (
            lane
            and piece.bore
            and (lane.bore or piece.bore * lane.width < letter(label).breadth(frame.along) + 2)
        ):
            continue  # it would lie across the lines of the bore
        if piece.kind == "bar" and canvas.obstacles.is_on_plain_face(box):
            canvas.obstacles.add_box(spot.covered_by(label))
            return spot
    return None


def _free_length(layout: Layout, point: str, side: int, t: float) -> float:
    """The length of an arrow that lies on one side of a point, within a wide member or between members."""
    ahead = [piece for piece in layout.assembly.touching(point) if piece.side_at(point) == side]
    for piece in ahead:
        if piece.kind == "gap" or piece.name in layout.absent_pieces:
            return 0.0
        under = any(abs(centre - t) < 7 for centre in layout.lanes[piece.name].centres)
        if under and (piece.kind not in ("bar", "bolt", "rigid") or piece.width < 9):
            return 0.0
    room = min((end - start for start, end in map(layout.drawn_ends, ahead)), default=0.0)
    return max(14.0, room / 2 - 1) if room > 16 else 0.0


def _is_blocked(layout: Layout, point: str, t: float) -> bool:
    """Whether another member lies in the way of an arrow beyond a free end."""
    lanes = (layout.lanes[piece.name] for piece in layout.passing(point))
    return any(abs(centre - t) < lane.width / 2 + 2 for lane in lanes for centre in lane.centres)
