"""The axial force diagram."""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Rectangle
from axialis.figures.labels.words import spoken
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.notation import point_symbol
from axialis.figures.one_axis.assembly import Assembly
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.parts.arrows import arrow
from axialis.figures.placing import Spot, around
from axialis.figures.plots.axes import AXIS, printed, unit_for
from axialis.figures.primitives import Drawing, Style
from axialis.figures.structure import axis_of
from axialis.mechanics.history import History, State
from axialis.problems.variant import Variant
from axialis.units import dimensions

_WIDTH, _HEIGHT = 200.0, 42.0


class _Span(NamedTuple):
    length: float
    force: float | None  # None within a rigid body


def axial_force_diagram(variant: Variant, stage: str | None = None) -> Drawing | None:
    """The total force across each section at the end of the stage, or of the last. Tension is up.

    None unless the structure has one axis.
    """
    plan, history = variant.definition.structure, variant.analysis.history
    if plan is None or history is None or axis_of(plan) is None:
        return None
    assembly = read_assembly(variant)
    names, spans = _spans(assembly, history, history.state(stage))
    hangs = assembly.axis == "y" and assembly.held.isdisjoint(names[0])
    if hangs:  # it is read from its support
        names, spans = names[::-1], spans[::-1]
    forces = [span.force or 0.0 for span in spans]
    if not any(forces):
        return None
    unit, whole = unit_for(variant, dimensions.FORCE), sum(span.length for span in spans) or 1.0
    labels = ["rigid" if span.force is None else printed(span.force, unit) for span in spans]
    least = [letter(label, SMALL_SIZE).width + 20 for label in labels]
    spare = [max(0.0, span.length / whole * _WIDTH - room) for span, room in zip(spans, least, strict=True)]
    share = max(0.0, _WIDTH - sum(least)) / (sum(spare) or 1.0)  # the long spans give way to the short
    places = [0.0, *accumulate(room + share * more for room, more in zip(least, spare, strict=True))]
    heights = [force * _HEIGHT / (max(0.0, *forces) - min(0.0, *forces)) for force in forces]
    canvas = Canvas()
    for (start, end), height, label in zip(pairwise(places), heights, labels, strict=True):
        if height:
            block = Rectangle.around((start, complex(end, height)))
            canvas.polygon(block.corners, Style(0.9, 0.92 if height > 0 else 0.8))
        outward = UP if height >= 0 else DOWN
        spot = Spot(complex((start + end) / 2, height) + outward * 3, outward)
        canvas.label(label, [spot], size=SMALL_SIZE, rank=-1)
    top = max(8.0, *heights) + 14
    arrow(canvas, 0j, places[-1] + 18, AXIS)
    arrow(canvas, UP * min(0.0, *heights), UP * top, AXIS)
    canvas.text("$N$ (tension positive)", complex(-3, top + 3), UP + RIGHT, SMALL_SIZE)
    canvas.text("Down" if hangs else f"${assembly.axis}$", places[-1] + 21, RIGHT, SMALL_SIZE)
    for points, place, (left, right) in zip(names, places, pairwise([0.0, *heights, 0.0]), strict=True):
        letters = ", ".join(f"${point_symbol(point)}$" for point in points)
        # On the side of the axis that no block takes, or else in the corner that two leave.
        side = (
            DOWN if min(left, right) >= 0 else UP if max(left, right) <= 0 else DOWN + math.copysign(1, right)
        )
        canvas.label(letters, around(place, (4.0, 7.0), side if place else LEFT), rank=0)
    parts = (f"{label} from {a[-1]} to {b[0]}" for label, (a, b) in zip(labels, pairwise(names), strict=True))
    return canvas.finish(f"Axial force diagram, tension positive: {'; '.join(map(spoken, parts))}.")


def _spans(assembly: Assembly, history: History, state: State) -> tuple[list[list[str]], list[_Span]]:
    """The spans between stations, and the points at their ends. A gap takes no room."""
    scale = max(map(abs, state.forces.values()))
    names: list[list[str]] = []
    spans: list[_Span] = []
    for station, length in enumerate((0.0, *assembly.spans)):
        points = [point for point, number in assembly.stations if number == station]
        across = [p for p in assembly.pieces if assembly.station(p.low) < station <= assembly.station(p.high)]
        if any(piece.kind == "gap" for piece in across) and length <= 0.02 * sum(assembly.spans):
            names[-1] += points
            continue
        names.append(points)
        if any(piece.kind == "rigid" for piece in across):
            spans.append(_Span(length, None))
        elif station:
            total = sum(state.forces[p.name] * history.structure.members[p.name].count for p in across)
            spans.append(_Span(length, total if abs(total) > 1e-9 * scale else 0.0))
    return names, spans
