"""Chooses the layout that draws a problem."""

from axialis.figures.illustrations import draw_illustration
from axialis.figures.lettering import drawing_with_commas
from axialis.figures.one_axis import problem as one_axis
from axialis.figures.own_picture import draw_own_picture
from axialis.figures.plane import problem as plane
from axialis.figures.primitives import Drawing
from axialis.figures.structure import axis_of
from axialis.problems.variant import Variant


def problem_figure(variant: Variant) -> Drawing | None:
    """The figure for the statement. None if the template has no structure and no picture."""
    drawing = _drawn(variant)
    return drawing_with_commas(drawing) if drawing and variant.decimal_comma else drawing


def _drawn(variant: Variant) -> Drawing | None:
    definition = variant.definition
    if definition.picture:
        return draw_own_picture(variant, definition.picture)
    if definition.figure.illustration:
        return draw_illustration(variant)
    if definition.structure is None:
        return None
    return one_axis.draw_problem(variant) if axis_of(definition.structure) else plane.draw_problem(variant)
