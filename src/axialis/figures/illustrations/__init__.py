"""Ready-made pictures that a template may name, for what a structure cannot describe."""

from collections.abc import Callable, Mapping

from axialis.figures.canvas import Canvas
from axialis.figures.illustrations import sketches
from axialis.figures.illustrations.bars import inclined_plane, tapered_bar, tension_test, uneven_heating
from axialis.figures.illustrations.bodies import hanging_cone, stretched_block, whirling_mass
from axialis.figures.illustrations.concrete import prestressed_beam, reinforced_column
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.primitives import Drawing
from axialis.problems.format.one_axis_hints import Illustration
from axialis.problems.variant import Variant

_DRAW: Mapping[Illustration, Callable[[Canvas, Sizes], str]] = {
    "hanging cone": hanging_cone,
    "inclined plane": inclined_plane,
    "prestressed beam": prestressed_beam,
    "reinforced column": reinforced_column,
    "stretched block": stretched_block,
    "tapered bar": tapered_bar,
    "tension test": tension_test,
    "uneven heating": uneven_heating,
    "whirling mass": whirling_mass,
}


_SKETCHES: Mapping[Illustration | None, tuple[Callable[[Canvas, Sizes], str], str]] = {
    "hanging cone": (sketches.cone_below_section, "The cone below a section"),
    "inclined plane": (sketches.inclined_cut, "Free-body diagram"),
    "stretched block": (sketches.diagonal_triangle, "Movement of the corner, exaggerated"),
    "tapered bar": (sketches.tapered_element, "An element of the bar"),
    "whirling mass": (sketches.whirling_free_body, "Free-body diagram"),
}


def illustration_sketch(variant: Variant) -> tuple[Drawing, str] | None:
    """The sketch that goes with the template's illustration, and its caption. None if it has none."""
    if variant.definition.figure.illustration not in _SKETCHES:
        return None
    (draw, caption), canvas = _SKETCHES[variant.definition.figure.illustration], Canvas()
    return canvas.finish(draw(canvas, Sizes(variant))), caption


def draw_illustration(variant: Variant) -> Drawing:
    """The picture that the template names."""
    name, canvas = variant.definition.figure.illustration, Canvas()
    assert name is not None
    return canvas.finish(_DRAW[name](canvas, Sizes(variant)))
