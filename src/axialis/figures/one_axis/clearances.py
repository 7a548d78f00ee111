"""Dimensions the gaps and misfits, which are drawn far wider than they are."""

from axialis.figures.canvas import Canvas
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.labels.quantities import value_label
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.layout import Layout
from axialis.figures.parts.dimensions import dimension, extension_line, side_dimension
from axialis.figures.structure import first_misfit, plan_of
from axialis.figures.terms import terms_of


def draw_clearances(canvas: Canvas, layout: Layout, labels: ProblemLabels) -> None:
    """Marks each gap, and each opening that a short member leaves."""
    for piece in layout.assembly.pieces:
        if piece.kind in ("gap", "stop"):
            label = labels.gap(piece.name)
        elif piece.short and (misfit := first_misfit(plan_of(labels.variant), piece.name)):
            amount = terms_of(misfit.amount)
            label = value_label(labels.variant, amount) if labels.shows(amount) else None
        else:
            continue
        if label:
            draw_opening(canvas, layout, piece, label)


def draw_opening(canvas: Canvas, layout: Layout, piece: Piece, label: str) -> None:
    """Dimensions a gap, or what a piece lacks to reach its end."""
    frame, side = layout.frame, layout.frame.notes
    span, (start, end) = layout.ends(piece), layout.drawn_ends(piece)
    if piece.kind != "gap":
        span = (span[0], start) if start > span[0] else (end, span[1])
    lane = layout.lanes.get(piece.name)
    if lane is None:
        rims = [layout.joints[point].edges[side > 0] for point in (piece.low, piece.high)]
        t = side * max(side * rim for rim in rims) + side * 7.0
    else:
        rims = [_rim(layout, piece, point, s) for point, s in zip((piece.low, piece.high), span, strict=True)]
        t = lane.centres[-(side > 0)] + side * (lane.reach + 7.0)
        t = next((rim + side * 4.0 for rim in rims if abs(rim - t) < 5), t)  # just past a wall or a plate
    for s, rim in zip(span, rims, strict=True):
        if side * rim < side * t:
            extension_line(canvas, frame.at(s, rim), frame.at(s, t), clear=1.5)
    tips = frame.at(span[0], t), frame.at(span[1], t)
    between_members = all(len(layout.assembly.touching(point)) > 1 for point in (piece.low, piece.high)) or (
        piece.short and "plate" not in (layout.joints[piece.low].fitting, layout.joints[piece.high].fitting)
    )
    if frame.upright or between_members:
        side_dimension(canvas, *tips, label, frame.across * side, rank=-2)
    else:
        dimension(canvas, *tips, label, side=frame.across * side, rank=-2)


def _rim(layout: Layout, piece: Piece, point: str, s: float) -> float:
    """How far out the face reaches that bounds the gap at this end."""
    outer = layout.frame.notes > 0
    if s in layout.ends(piece):
        return layout.joints[point].edges[outer]
    return layout.lanes[piece.name].edges[outer]
