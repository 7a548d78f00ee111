"""The figure of a problem whose structure has one axis."""

from axialis.figures.canvas import Canvas
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.body import draw_body, draw_braces
from axialis.figures.one_axis.dimensions import draw_clearances, draw_lengths
from axialis.figures.one_axis.joints import FORMS
from axialis.figures.one_axis.layout import GAP, Layout, lay_out
from axialis.figures.one_axis.letters import draw_letters
from axialis.figures.one_axis.loads import draw_loads
from axialis.figures.one_axis.notes import draw_notes, widest_note
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.primitives import Drawing
from axialis.problems.variant import Variant


def draw_problem(variant: Variant) -> Drawing:
    """The structure with its loads, dimensions and notes."""
    drawing = _draw(variant, terse=False) or _draw(variant, terse=True)
    assert drawing is not None
    return drawing


def problem_layout(labels: ProblemLabels) -> Layout:
    """With room between members side by side for what is written there."""
    assembly = read_assembly(labels.variant)
    dimensioned = any(piece.short or not piece.is_member for piece in assembly.pieces)
    if assembly.axis == "x":
        spacing = 24.0 if dimensioned else 19.0
    elif all(piece.width < 5 for piece in assembly.members):
        spacing = max(70.0 if dimensioned else 48.0, widest_note(labels, assembly) + 12)
    else:
        spacing = 72.0 if dimensioned else 20.0
    # Against a plate, the arrows of an opening's dimension must fit inside it.
    return lay_out(assembly, labels.variant.definition.figure, spacing, 15.0 if assembly.abreast else GAP)


def _draw(variant: Variant, *, terse: bool) -> Drawing | None:
    labels, canvas = ProblemLabels(variant), Canvas()
    layout = problem_layout(labels)
    draw_body(canvas, layout)
    draw_braces(canvas, layout)
    draw_loads(canvas, layout, labels)
    draw_clearances(canvas, layout, labels)
    draw_lengths(canvas, layout, labels)
    draw_letters(canvas, layout, variant.definition.figure, layout.frame.notes, noted=True)
    canvas.place_labels()
    if not draw_notes(canvas, layout, labels, terse=terse):
        return None
    members = [labels.member(piece.name, _place(layout, piece)) for piece in layout.assembly.members]
    return canvas.finish(labels.alt([_outline(layout), *members]))


def _place(layout: Layout, piece: Piece) -> str:
    lane = layout.lanes[piece.name]
    cut, held = ", shown in section" if lane.bore else "", ", inside the tube" if lane.inside else ""
    return f"from {piece.low} to {piece.high}{cut}{held}"


def _outline(layout: Layout) -> str:
    points = sorted(layout.joints, key=lambda point: layout.joints[point].s)
    fittings = {point: FORMS[layout.joints[point].fitting].words for point in points}
    listed = ", ".join(f"{point} ({fitting})" if fitting else point for point, fitting in fittings.items())
    line, way = ("vertical", "the bottom up") if layout.frame.upright else ("horizontal", "left to right")
    return f"An assembly along a {line} line, from {way}: {listed}."
