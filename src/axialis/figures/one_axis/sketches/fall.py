"""A falling weight when it is let go, and again at the lowest point of its fall."""

from axialis.figures.canvas import Canvas
from axialis.figures.labels.words import spoken
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.loads import hole_for_rods
from axialis.figures.one_axis.sketches.views import Mark, Views, draw_view, sketch_layout
from axialis.figures.parts.weights import weight_block
from axialis.figures.placing import Spot
from axialis.figures.primitives import Drawing
from axialis.figures.sharing import shared
from axialis.problems.format.one_axis_hints import Fall
from axialis.problems.variant import Variant

_DROP, _PEAK = 22.0, 19.0


def draw_fall(variant: Variant, fall: Fall) -> Drawing:
    """Not to scale: every member is strained alike, so that a thin pad is not squeezed to nothing."""
    layout = sketch_layout(variant, 0.0, 0.7)
    return shared(("fall", layout), lambda: _draw(variant, fall, layout))


def _draw(variant: Variant, fall: Fall, layout: Layout) -> Drawing:
    symbols, point = variant.definition.symbols, layout.assembly.drawn_as(fall.onto)
    weight, height, peak = symbols[fall.weight], symbols[fall.height], " ".join(symbols[n] for n in fall.peak)
    supports = [layout.joints[each].s for each in layout.assembly.held]
    away = {name: min((abs(j.s - s) for s in supports), default=1.0) for name, j in layout.joints.items()}
    movements = {name: -_PEAK * min(1.0, far / (away[point] or 1.0)) for name, far in away.items()}
    lowest, face = layout.moved(movements), layout.joints[point].faces[1]
    before, after = draw_view(layout, letters=variant.definition.figure, marked=True), draw_view(lowest)
    _draw_weight(before, layout, point, face + _DROP, f"${weight}$")
    _draw_weight(after, lowest, point, face - _PEAK, "")
    views = Views(layout.frame)
    views.add(before, layout, "At release")
    views.mark(
        [Mark(face + _DROP, face, (), 0, 0, f"${height}$"), Mark(face, face - _PEAK, (), 0, -1, f"${peak}$")]
    )
    views.mark([Mark(face + _DROP, face - _PEAK, (), 0, -1, f"${height} + {peak}$")])
    views.add(after, lowest, "Lowest point")
    return views.finish(
        spoken(f"The weight falls through ${height}$ to strike {point}, and through ${peak}$ more with it.")
    )


def _draw_weight(view: Canvas, layout: Layout, point: str, s: float, label: str) -> None:
    foot = layout.frame.at(s, layout.joints[point].middle)
    edge = weight_block(view, foot, hole_for_rods(layout, point), 0.7)
    if label:  # on the side away from the marks
        view.label(label, [Spot(edge - 2 * (edge.real - foot.real) - 3.5, -1)], rank=-2)
