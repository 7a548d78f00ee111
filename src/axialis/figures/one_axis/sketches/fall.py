"""A falling weight when it is let go, and again at the lowest point of its fall."""

from collections.abc import Mapping
from itertools import accumulate, pairwise

from axialis.figures.canvas import Canvas
from axialis.figures.exaggeration import ROUNDING
from axialis.figures.labels.words import spoken
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.loads import hole_for_rods
from axialis.figures.one_axis.sketches.views import Mark, Views, draw_view, sketch_layout
from axialis.figures.parts.weights import weight_block
from axialis.figures.placing import Spot
from axialis.figures.primitives import Drawing
from axialis.figures.sharing import coarse, shared
from axialis.figures.structure import history_of
from axialis.problems.format.one_axis_hints import Fall
from axialis.problems.variant import Variant

_DROP, _PEAK = 22.0, 18.0
_SQUEEZED = 8.0  # the least that is left of a member at the lowest point


def draw_fall(variant: Variant, fall: Fall) -> Drawing:
    """Not to scale, but of two members the one that changes more in length is drawn so."""
    layout = sketch_layout(variant, 0.0, 0.7)
    movements = fall_movements(variant, layout, layout.assembly.drawn_as(fall.onto))
    return shared(("fall", layout, *movements.values()), lambda: _draw(variant, fall, layout, movements))


def fall_movements(variant: Variant, layout: Layout, struck: str) -> dict[str, float]:
    """How far up each point is drawn at the lowest point of the fall."""
    displacements = history_of(variant).state().displacements
    drops = {point: abs(displacements[point][1]) for point in layout.joints}
    if drops[struck] < ROUNDING:  # the weight is not among the loads: strain every member alike
        supports = [layout.joints[each].s for each in layout.assembly.held]
        drops = {p: min((abs(j.s - s) for s in supports), default=1.0) for p, j in layout.joints.items()}
    shares = {point: min(1.0, drop / (drops[struck] or 1.0)) for point, drop in drops.items()}
    levels = sorted({0.0, 1.0, *shares.values()})
    # So coarse that only the order of the steps is left, which lets variants share the drawing.
    steps = coarse([high - low for low, high in pairwise(levels)], 2.0)
    drawn = dict(zip(levels, accumulate(steps, initial=0.0), strict=True))
    return {point: -_PEAK * drawn[share] / drawn[1.0] for point, share in shares.items()}


def _with_room(layout: Layout, movements: Mapping[str, float]) -> Layout:
    """A thin pad is drawn thick enough not to be squeezed to nothing."""
    for piece in layout.assembly.members:
        (start, end), top = layout.moved(movements).ends(piece), layout.joints[piece.high].s
        if (lack := _SQUEEZED - (end - start)) > 0:
            layout = layout.moved({point: lack for point, joint in layout.joints.items() if joint.s >= top})
    return layout


def _draw(variant: Variant, fall: Fall, layout: Layout, movements: Mapping[str, float]) -> Drawing:
    symbols, point = variant.definition.symbols, layout.assembly.drawn_as(fall.onto)
    weight, height, peak = symbols[fall.weight], symbols[fall.height], " ".join(symbols[n] for n in fall.peak)
    layout = _with_room(layout, movements)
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
