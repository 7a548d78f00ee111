"""Letters the points."""

from collections.abc import Iterator

from axialis.figures.canvas import Canvas
from axialis.figures.notation import point_symbol
from axialis.figures.one_axis.joints import is_struck
from axialis.figures.one_axis.layout import Layout
from axialis.figures.placing import Spot, around
from axialis.problems.format.figure_hints import FigureHints


def draw_letters(
    canvas: Canvas, layout: Layout, hints: FigureHints, side: int, *, noted: bool = False
) -> None:
    """Those of the joints that are drawn, on that side for choice. A figure that is `noted` has leaders.

    Concrete has none in its illustration, and so none in a sketch.
    """
    for point in layout.joints:
        if point in layout.absent_joints or layout.assembly.is_reinforced:
            continue
        names = [point, *(name for name, other in layout.assembly.aliases if other == point)]
        if label := ", ".join(f"${point_symbol(name)}$" for name in names if name not in hints.hide):
            spots = _spots(layout, point, side, is_struck(layout.assembly, hints, point), noted)
            canvas.label(label, spots, rank=-1)


def _spots(layout: Layout, point: str, side: int, struck: bool, noted: bool) -> Iterator[Spot]:
    frame, joint = layout.frame, layout.joints[point]
    out, rim, back = frame.across * side, joint.edges[side > 0], joint.edges[side < 0]
    touching = [piece for piece in layout.assembly.touching(point) if piece.name not in layout.absent_pieces]
    short = [p for p in touching if p.short and layout.openings.get(p.name, (0, 0))[p.high == point]]
    parted = [p for p in touching if p.kind == "gap" or (p in short and joint.fitting == "bare")]
    gaps = [-piece.side_at(point) for piece in parted]
    if joint.fitting == "ledge" and gaps:
        yield Spot(frame.at(joint.s + gaps[0] * 12.5, rim - side * 19), out + frame.along * gaps[0])
    if joint.fitting in ("pin", "clevis") and noted:  # beside the head, which has a leader of its own
        t, aside = (rim - side * 2, 9) if joint.fitting == "pin" else (rim - side * 7, 12)
        yield Spot(frame.at(joint.s - joint.side * aside, t), out - frame.along * joint.side)
    if joint.fitting == "bracket":
        yield Spot(frame.at(joint.s, rim - side * 8), out)
    if joint.fitting == "wall" and joint.side:
        if not gaps:
            edge = max(side * layout.lanes[piece.name].edges[side > 0] for piece in touching)
            yield Spot(frame.at(joint.s - joint.side * 3, side * (edge + 3)), out - frame.along * joint.side)
        behind = joint.faces[joint.side > 0] + joint.side * 3
        yield Spot(frame.at(behind, joint.middle), frame.along * joint.side)
    if gaps and joint.fitting == "bare" and side != frame.notes:  # over the end of a short post
        yield Spot(frame.at(joint.s - gaps[0] * 3.5, joint.middle), -frame.along * gaps[0])
    # The dimension of a gap or of a fall takes the usual side, so the letter goes to the other.
    for way in (gaps or [joint.side] * struck) if side == frame.notes else ():
        yield Spot(frame.at(joint.s + way * 3.5, back - side * 2.5), frame.along * way - out)
    middle = sum(joint.faces) / 2
    if joint.is_guided:
        way = joint.side or 1
        yield Spot(frame.at(joint.faces[way > 0] + way * 3, rim - side * 10), frame.along * way)
    for clear in (3.0, 6.0):
        yield Spot(frame.at(middle, rim + side * clear), out)
        for way in (joint.side or -1, -(joint.side or -1)):
            yield Spot(frame.at(middle + way * 2.5, rim + side * clear), out + frame.along * way)
    yield from around(frame.at(middle, rim), (7.0, 10.0, 14.0, 18.0), out)
