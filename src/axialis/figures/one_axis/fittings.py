"""Draws what stands at the points: walls, plates, caps, pins, and the heads and nuts of bolts."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import free_stretches, strip
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.joints import Fitting, Joint
from axialis.figures.one_axis.layout import PAST_BOLT, Layout
from axialis.figures.parts.fasteners import clevis, hexagon, nut, thread
from axialis.figures.parts.supports import hinge, pin_support, track, wall
from axialis.figures.primitives import DARK, DASHED, OUTLINE, PAPER, SHADED, THIN, WHITE, Style

_HOLE_CLEARANCE = 2.0
_PIN_WIDTH = 7.0
_CAP = Style(fill=0.78)  # light enough for its thread and the end of the tube to be seen
_TOOTH, _TEETH = 2.4, 6  # half the pitch of a cap's thread, and how many such halves are drawn


def draw_fittings(canvas: Canvas, layout: Layout) -> None:
    """Over the members, which must be drawn first."""
    for point, joint in _with_walls_joined(layout).items():
        _DRAW[joint.fitting](canvas, layout, point, joint)
    for piece in layout.assembly.pieces:
        if piece.screwed == "nut" and piece.name not in layout.absent_pieces:
            _bolt_ends(canvas, layout, piece)


def _with_walls_joined(layout: Layout) -> dict[str, Joint]:
    """Fixed points at one place share a wall."""
    joints: dict[str, Joint] = {}
    walls: dict[tuple[float, int], str] = {}
    for point, joint in layout.joints.items():
        if point in layout.absent_joints:
            continue
        first = walls.setdefault((joint.s, joint.side), point) if joint.fitting == "wall" else point
        if first != point:
            edges = (*joints[first].edges, *joint.edges)
            joint = replace(joint, edges=(min(edges), max(edges)))
        joints[first] = joint
    return joints


def _solid_stretches(layout: Layout, point: str, joint: Joint) -> Iterator[tuple[float, float]]:
    """A plate or a wall has a hole for each member that passes without touching."""
    lanes = (layout.lanes[piece.name] for piece in layout.passing(point))
    holes = sorted((t - lane.width / 2, t + lane.width / 2) for lane in lanes for t in lane.centres)
    return free_stretches(*joint.edges, holes, _HOLE_CLEARANCE, 1.0)


def _bare(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    touching = layout.assembly.touching(point)
    if all(piece.is_line for piece in touching):
        for centre in layout.lanes[touching[0].name].centres if touching else (joint.middle,):
            hinge(canvas, layout.frame.at(joint.s, centre), 2.0)


def _wall(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    frame = layout.frame
    for near, far in _solid_stretches(layout, point, joint):
        face = joint.faces[joint.side < 0]
        wall(canvas, frame.at(face, near), frame.at(face, far), frame.along * (joint.side or 1))
        if not joint.side:
            canvas.line((frame.at(joint.faces[1], near), frame.at(joint.faces[1], far)), Style(1.0))


def _ledge(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    """The rim of a tube, flanged, that rests on the ground all round."""
    frame = layout.frame
    tube = next(piece for piece in layout.assembly.touching(point) if piece.kind != "gap")
    inward = tube.side_at(point)
    seat = joint.s + inward * 4.0
    for side, rim, end in zip((-1, 1), layout.lanes[tube.name].edges, joint.edges, strict=True):
        canvas.polygon(frame.box(joint.s, seat, rim, (rim + end) / 2), DARK)
        wall(canvas, frame.at(seat, rim + side * 2.5), frame.at(seat, end), frame.along * inward)


def _bracket(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    pin_support(canvas, layout.frame.at(joint.s, joint.middle), layout.frame.along * joint.side)


def _plate(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    for near, far in _solid_stretches(layout, point, joint):
        canvas.polygon(layout.frame.box(*joint.faces, near, far), DARK)
    frame, s = layout.frame, sum(joint.faces) / 2
    for side, edge in zip((-1, 1), joint.edges, strict=True) if joint.is_guided else ():
        # It takes a shoe with two rollers to stop a tilt.
        canvas.polygon(frame.box(s - 11, s + 11, edge - side * 3, edge), DARK)
        track(canvas, frame.at(s, edge), frame.across * side, (-7.5, 7.5), 15)


def _ring(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    centre = layout.frame.at(sum(joint.faces) / 2 - joint.side * 0.6, joint.middle)
    canvas.circle(centre, joint.thickness / 2, PAPER._replace(width=1.4))


def _cap(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    """In section, screwed over the end of the tube."""
    frame, (near, far), (inner, outer) = layout.frame, joint.edges, joint.faces
    lanes = [layout.lanes[piece.name] for piece in layout.assembly.touching(point)]
    core, widest = (pick(lanes, key=lambda lane: lane.width) for pick in (min, max))
    skirt = inner - layout.cap_depth
    teeth = [
        [*((skirt + _TOOTH * i, rim - side * 1.7 * (i % 2)) for i in range(_TEETH + 1)), (inner, rim)]
        for side, rim in zip((-1, 1), widest.edges, strict=True)
    ]
    # The boss fills the bore, so that it is not taken for a piece of the rod.
    (low, high), tip = (joint.middle + side * widest.bore / 2 for side in (-1, 1)), inner - layout.boss
    boss = [] if core.bore else [(inner, low), (tip, low), (tip, high), (inner, high)]
    shape = [(outer, near), (skirt, near), *teeth[0], *boss, *reversed(teeth[1]), (skirt, far), (outer, far)]
    canvas.polygon([frame.at(*corner) for corner in shape], _CAP)


def _pin(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    """Through a pack of strips, which hides its shank."""
    frame, half = layout.frame, _PIN_WIDTH / 2
    lanes = [layout.lanes[p.name] for p in layout.assembly.touching(point) if p.is_member]
    near, far = (pick(edge for lane in lanes for edge in lane.edges) for pick in (min, max))
    canvas.texture([(frame.at(s, near), frame.at(s, far)) for s in (joint.s - half, joint.s + half)], DASHED)
    canvas.polygon(frame.box(joint.s - half - 3, joint.s + half + 3, near - 3.5, near), DARK)
    canvas.polygon(frame.box(joint.s - half, joint.s + half, far, far + 4), DARK)


def _holes(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    """Where the pin would pass through each strip."""
    for piece in layout.assembly.touching(point):
        s, lane, half = layout.drawn_ends(piece)[joint.side > 0], layout.lanes[piece.name], _PIN_WIDTH / 2
        for t in lane.centres:
            hole = layout.frame.box(s - half, s + half, t - lane.width / 2, t + lane.width / 2)
            canvas.polygon(hole, THIN.filled(WHITE))


def _clevis(canvas: Canvas, layout: Layout, point: str, joint: Joint) -> None:
    """The member ends in a flat eye, seen edge on. Out of its clevis, that shows its hole."""
    frame, piece = layout.frame, layout.assembly.touching(point)[0]
    at, ground = frame.at(joint.s, joint.middle), frame.along * joint.side
    thickness = max(5.0, layout.lanes[piece.name].width + 3)
    canvas.polygon(strip(at - ground * 16, at + ground * PAST_BOLT, thickness), Style(fill=piece.grey))
    if joint.fitting == "eye":
        canvas.polygon(strip(at - ground * 3, at + ground * 3, thickness), THIN.filled(WHITE))
    else:
        clevis(canvas, at, ground, thickness, frame.across * frame.notes)


def _bolt_ends(canvas: Canvas, layout: Layout, bolt: Piece) -> None:
    """A bolt is simply anchored in a wall."""
    frame, lane, turned = layout.frame, layout.lanes[bolt.name], layout.turned.get(bolt.name, 0.0)
    style, shank = OUTLINE.filled(bolt.grey if bolt.kind != "wire" else SHADED.fill), max(4.0, lane.width)
    for centre, (point, way) in product(lane.centres, ((bolt.low, -1), (bolt.high, 1))):
        joint, has_nut = layout.joints[point], point == layout.nut_end(bolt)
        if point in layout.absent_joints or not (has_nut or joint.fitting in ("plate", "washer")):
            continue
        seat, outward = frame.at(joint.faces[way > 0], centre), frame.along * way
        hidden = [[frame.at(s, centre + side * shank / 2) for s in joint.faces] for side in (-1, 1)]
        canvas.texture(hidden, DASHED._replace(dash=(1.5, 1.0)))
        if has_nut:
            nut(canvas, seat, outward, shank, style, turned)
            if bolt.kind != "wire":
                thread(canvas, seat - outward * joint.thickness, -outward, 12.0, shank)
        else:
            hexagon(canvas, seat, outward, shank, style)


_DRAW: Mapping[Fitting, Callable[[Canvas, Layout, str, Joint], None]] = {
    "bare": _bare,
    "wall": _wall,
    "ledge": _ledge,
    "bracket": _bracket,
    "clevis": _clevis,
    "eye": _clevis,
    "plate": _plate,
    "washer": _plate,
    "cap": _cap,
    "pin": _pin,
    "holes": _holes,
    "ring": _ring,
}
