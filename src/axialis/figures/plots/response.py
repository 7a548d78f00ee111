"""The load–deflection diagram, or its nearest kin where no force acts."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Literal, NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, Rectangle, dot, unit
from axialis.figures.labels.words import spoken
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.notation import point_symbol
from axialis.figures.parts.arrows import arrowhead
from axialis.figures.placing import around
from axialis.figures.plots.axes import Axes, Mark, printed, unit_for
from axialis.figures.primitives import PAPER, Drawing, Style
from axialis.mechanics import History, Stage
from axialis.mechanics.history import Change, State
from axialis.problems.variant import Variant
from axialis.units import Unit, dimensions

Moment = Literal["first yield", "plateau", "peak", "end"]

_CURVE = Style(1.3)
_APART = 0.04  # of the level axis


class _Measure(NamedTuple):
    title: str
    unit: Unit
    of: Callable[[State], float]


def load_deflection_diagram(
    variant: Variant, marks: Mapping[Moment, tuple[str, str]] | None = None, *, knees: bool = False
) -> Drawing | None:
    """The largest load against the movement of its point, from event to event.

    With no load, the stress in the member that yields first against what drives it: heat, a move or a misfit.
    `marks` has TeX for what is applied and for the response, at any moment. The peak and the end always
    get their values. A corner on the way gets only those that have a symbol, and with none a word.
    With `knees`, each point of yielding also gets its value on the level axis, in place of a word,
    unless another value is too near.
    """
    history = variant.analysis.history
    measures = history and (_load_measures(variant, history) or _stress_measures(variant, history))
    if not history or not measures:
        return None
    x, y = measures

    def reading(state: State) -> Point:
        return complex(x.of(state), y.of(state))

    path = [reading(history.segments[0].start), *(reading(segment.end) for segment in history.segments)]
    axes = Axes(Rectangle.around((0j, *path)), 178.0, 74.0)
    if not axes.data.width or not axes.data.height:
        return None
    yields = [reading(event.state) for event in history.events if event.change is Change.YIELDS]
    peak = max(path, key=lambda point: (round(abs(point.imag) / axes.data.height, 6), abs(point.real)))
    if x.unit.dimension == dimensions.TEMPERATURE:
        peak = max(path, key=lambda point: abs(point.real))
    # The peak comes first, so that it keeps its label where another point has the same value.
    moments: dict[Moment, Point] = {"peak": peak, "end": path[-1], "first yield": (yields or [peak])[0]}
    at_peak_load = (at for at in yields if abs(at.imag - peak.imag) < 1e-6 * axes.data.height)
    moments["plateau"] = next(at_peak_load, peak)
    named = {moments[moment] for moment in ("peak", "end")} | {moments[moment] for moment in marks or ()}
    ticked = [peak, path[-1]]
    for at in yields if knees else ():  # two ticks that nearly meet would look like one with two values
        if not any(1e-6 < abs(at.real - other.real) / axes.data.width < _APART for other in ticked):
            ticked.append(at)
    named.update(ticked)

    def valued(index: int) -> list[tuple[Point, str]]:
        symbols = {moment: pair[index] for moment, pair in (marks or {}).items() if pair[index]}
        shown = (*symbols, "peak", "end")
        return [(at, symbols.get(moment, "")) for moment, at in moments.items() if moment in shown]

    on_x = int(y.unit.dimension == dimensions.FORCE)  # a load is applied, but plotted upwards
    x_marks = _marks([*valued(on_x), *((at, "") for at in ticked)], x, RIGHT, axes.data.width)
    y_marks = _marks(valued(1 - on_x), y, UP, axes.data.height)

    canvas = Canvas()
    axes.mark(canvas, x_marks, RIGHT)
    axes.mark(canvas, y_marks, UP)
    axes.draw(canvas, *(f"{each.title} ({each.unit.label})" for each in (x, y)))
    canvas.label("0", around(axes.place(0j), (4.0,), LEFT), size=SMALL_SIZE, rank=2)
    _draw_path(canvas, [axes.place(point) for point in path])
    for at in dict.fromkeys(yields) if set(yields) - named else ():  # if one needs a word, all get one
        words = "First yield" if at == yields[0] else "Collapse" if at == moments["plateau"] else "Yield"
        side = UP if at == moments["plateau"] else DOWN + RIGHT  # over the plateau, or within the loop
        canvas.label(words, around(axes.place(at), (4.5, 7.0, 10.0), side), size=SMALL_SIZE)
    corners = "; ".join(
        f"{printed(p.imag, y.unit)} at {printed(p.real, x.unit)}" for p in dict.fromkeys(path[1:])
    )
    return canvas.finish(
        spoken(f"{y.title} against {x.title[0].lower()}{x.title[1:]}: straight lines through {corners}.")
    )


def _marks(points: list[tuple[Point, str]], measure: _Measure, along: Point, extent: float) -> list[Mark]:
    marks: list[Mark] = []
    for point, symbol in points:
        taken = (0.0, *(dot(mark.point, along) for mark in marks))
        if all(abs(dot(point, along) - other) > 1e-6 * extent for other in taken):
            value = printed(dot(point, along), measure.unit, bare=True)
            marks.append(Mark(point, f"${symbol}$ = {value}" if symbol else value))
    return marks


def _draw_path(canvas: Canvas, places: list[Point]) -> None:
    canvas.line(places, _CURVE)
    for start, end in pairwise(places):
        if abs(end - start) > 26:
            way = unit(end - start)
            arrowhead(canvas, (start + end) / 2 + way * 3.5, way, 7.0, 4.6)
    for place in places[1:]:
        canvas.circle(place, 1.7, PAPER)


def _between(history: History, state: State, total: Callable[[Stage], float]) -> float:
    """What acts in a state, from the totals at the ends of the stages."""
    index = next(i for i, stage in enumerate(history.stages) if stage.name == state.stage)
    before = total(history.stages[index - 1]) if index else 0.0
    return before + (total(history.stages[index]) - before) * state.progress


def _load_measures(variant: Variant, history: History) -> tuple[_Measure, _Measure] | None:
    forces = [(point, complex(*force)) for stage in history.stages for point, force in stage.forces.items()]
    point, largest = max(forces, key=lambda item: abs(item[1]), default=("", 0j))
    if not largest:
        return None
    way, name = unit(largest), f"${point_symbol(point)}$"

    def load(state: State) -> float:
        return _between(history, state, lambda stage: dot(way, complex(*stage.forces.get(point, (0, 0)))))

    def movement(state: State) -> float:
        return dot(way, complex(*state.displacements[point]))

    length, force = unit_for(variant, dimensions.LENGTH), unit_for(variant, dimensions.FORCE)
    return _Measure(f"Movement of {name}", length, movement), _Measure(f"Load at {name}", force, load)


def _stress_measures(variant: Variant, history: History) -> tuple[_Measure, _Measure] | None:
    plan = variant.definition.structure
    name = next((event.member for event in history.events if event.change is Change.YIELDS), None)
    if plan is None or name is None or not (area := history.structure.members[name].area):
        return None
    title = f"Stress in {plan.members[name].called}"
    stress = _Measure(title, unit_for(variant, dimensions.STRESS), lambda state: state.forces[name] / area)
    heated = max(
        plan.members, key=lambda m: (max(abs(s.temperatures.get(m, 0.0)) for s in history.stages), m == name)
    )

    def warming(state: State) -> float:
        return _between(history, state, lambda stage: stage.temperatures.get(heated, 0.0))

    if any(stage.temperatures.get(heated) for stage in history.stages):
        return _Measure("Temperature change", unit_for(variant, dimensions.TEMPERATURE), warming), stress
    length = unit_for(variant, dimensions.LENGTH)
    moves = [(point, complex(*move)) for stage in history.stages for point, move in stage.movements.items()]
    point, largest = max(moves, key=lambda item: abs(item[1]), default=("", 0j))

    def imposed(state: State) -> float:
        return dot(unit(largest), complex(*state.displacements[point]))

    if largest:
        return _Measure(f"Movement of ${point_symbol(point)}$", length, imposed), stress
    return _Measure("Its change in length", length, lambda state: state.elongations[name]), stress
