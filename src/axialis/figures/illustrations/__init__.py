"""Ready-made pictures that a template may name, for what a structure cannot describe."""

from collections.abc import Callable, Mapping

from axialis.figures.canvas import Canvas
from axialis.figures.illustrations.bars import inclined_plane, tapered_bar, tension_test
from axialis.figures.illustrations.bodies import hanging_cone, stretched_block, whirling_mass
from axialis.figures.illustrations.concrete import prestressed_beam, reinforced_column
from axialis.figures.illustrations.heating import uneven_heating
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.primitives import Drawing
from axialis.problems.format.inline_hints import Illustration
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


def draw_illustration(variant: Variant) -> Drawing:
    name, canvas = variant.definition.figure.illustration, Canvas()
    assert name is not None
    return canvas.finish(_DRAW[name](canvas, Sizes(variant)))
