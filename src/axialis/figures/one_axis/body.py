"""Draws the structure itself: members first, then what joins and holds them."""

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Rectangle
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.fittings import draw_fittings
from axialis.figures.one_axis.layout import PAST_PIN, Layout
from axialis.figures.parts.marks import spring, stipple
from axialis.figures.parts.supports import brace
from axialis.figures.primitives import DARK, DASHED, PAPER, Style


def draw_body(canvas: Canvas, layout: Layout) -> None:
    """All of the layout that is not left out."""
    solid = [p for p in layout.assembly.pieces if p.kind != "gap" and p.name not in layout.absent_pieces]
    # A tube's bore is painted over, so the outermost goes first.
    for piece in sorted(solid, key=lambda piece: -layout.lanes[piece.name].bore):
        _draw_piece(canvas, layout, piece)
    for point, joint in layout.joints.items():
        if joint.fitting == "bare" and point not in layout.absent_joints:
            _heal(canvas, layout, point)
    draw_fittings(canvas, layout)


def draw_braces(canvas: Canvas, layout: Layout) -> None:
    """Guides beside each member that is kept from buckling, unless a tube does that."""
    for piece in layout.assembly.members:
        lane, (start, end) = layout.lanes[piece.name], layout.drawn_ends(piece)
        if piece.braced and not lane.inside:
            for t in lane.centres:
                at = layout.frame.at(start + 0.27 * (end - start), t)
                brace(canvas, at, layout.frame.along, lane.width, 0.24 * (end - start))


def _draw_piece(canvas: Canvas, layout: Layout, piece: Piece) -> None:
    frame, lane, (start, end) = layout.frame, layout.lanes[piece.name], _extent(layout, piece)
    for centre in lane.centres:
        outline = frame.box(start, end, centre - lane.width / 2, centre + lane.width / 2)
        if piece.kind == "spring":
            spring(canvas, frame.at(start, centre), frame.at(end, centre), lane.width)
        elif piece.kind == "wire":
            canvas.line((frame.at(start, centre), frame.at(end, centre)), Style(1.3))
        elif not piece.is_member:
            canvas.polygon(outline, DARK)
        elif lane.bore:  # in section
            canvas.polygon(frame.box(start, end, centre - lane.bore / 2, centre + lane.bore / 2), PAPER)
            for side in (-1, 1):
                cut = frame.box(start, end, centre + side * lane.bore / 2, centre + side * lane.width / 2)
                canvas.polygon(cut, Style(fill=max(piece.grey, 0.85)))
                canvas.hatch(cut, 45 if lane.inside else 135, 3.4)
        else:
            canvas.polygon(outline, Style(fill=piece.grey))
            if piece.kind == "pad":
                canvas.hatch(outline, 45, 2.4)
                canvas.hatch(outline, 135, 2.4)
            elif piece.kind == "concrete":
                stipple(canvas, Rectangle.around(outline))
            elif piece.bore:
                hidden = (centre + side * piece.bore * lane.width / 2 for side in (-1, 1))
                canvas.texture([(frame.at(start, t), frame.at(end, t)) for t in hidden], DASHED)


def _extent(layout: Layout, piece: Piece) -> tuple[float, float]:
    """Members run on past a pin, and stop at a cap's boss."""
    start, end = layout.drawn_ends(piece)
    past = {} if piece.is_line else {"pin": PAST_PIN, "holes": PAST_PIN, "bracket": 6.0}
    low, high = (
        0.0 if point in layout.absent_joints else past.get(layout.joints[point].fitting, 0.0)
        for point in (piece.low, piece.high)
    )
    if layout.joints[piece.high].fitting == "cap" and not layout.lanes[piece.name].bore:
        high = -layout.boss * (piece.high not in layout.absent_joints)
    return start - low, end + high


def _heal(canvas: Canvas, layout: Layout, point: str) -> None:
    """Paints out the seam where one rod runs on through the end of a sleeve."""
    touching = [piece for piece in layout.assembly.touching(point) if piece.name not in layout.absent_pieces]
    cores = [piece for piece in touching if piece.kind == "bar" and not layout.lanes[piece.name].bore]
    if len(touching) > 2 and len(cores) == 2 and cores[0].looks_like(cores[1]):
        s, lane = layout.joints[point].s, layout.lanes[cores[0].name]
        t, half = lane.centres[0], lane.width / 2 - 0.4
        canvas.polygon(layout.frame.box(s - 1, s + 1, t - half, t + half), Style(0.0, cores[0].grey))
