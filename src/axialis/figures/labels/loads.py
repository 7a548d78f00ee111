"""The forces, imposed movements and falling weight of a problem, each pointing as the statement has it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from axialis.figures.geometry import AXES, Point, unit
from axialis.figures.labels.quantities import Labeller, NameFinder, value_label
from axialis.figures.notation import is_stated_by_size
from axialis.figures.structure import WAYS, axis_of, component, plan_of
from axialis.figures.terms import Terms, named
from axialis.problems.format.plan import Pair, StagePlan
from axialis.problems.variant import Variant
from axialis.units import Dimension, dimensions


class Action(NamedTuple):
    """A force or a movement to draw as an arrow."""

    point: str
    direction: Point
    label: str
    slope: tuple[Point, str] | None = None  # an axis, and the label of the angle from it
    is_later: bool = False  # another force acts at this point before it


class Fall(NamedTuple):
    """A weight about to fall, which is drawn in place of the force at its point."""

    onto: str
    weight: str
    height: str


def fall_of(variant: Variant) -> Fall | None:
    """None unless the template asks for one. Nothing falls along a level axis."""
    hint = variant.definition.figure.falling
    if hint is None or axis_of(plan_of(variant)) == "x":
        return None
    return Fall(hint.onto, *(value_label(variant, named(name)) for name in (hint.weight, hint.height)))


def problem_forces(variant: Variant, label: Labeller) -> list[Action]:
    """Those of every stage. Forces that follow each other along one arrow share it."""
    fall = fall_of(variant)
    vectors = (force for stage in plan_of(variant).stages for force in stage.forces.items())
    arrows: dict[tuple[str, Point], Action] = {}
    for force in _actions(variant, vectors, dimensions.FORCE, label):
        if earlier := arrows.get(force[:2]):
            force = earlier._replace(label=f"{earlier.label},\nthen {force.label}")
        elif (force.point, -force.direction) in arrows:
            force = force._replace(label=f"then {force.label}", is_later=True)
        arrows[force[:2]] = force
    return [force for force in arrows.values() if not (fall and fall.onto == force.point)]


def support_movements(variant: Variant, label: Labeller) -> list[Action]:
    """Those of every stage."""
    vectors = (movement for stage in plan_of(variant).stages for movement in stage.movements.items())
    return list(_actions(variant, vectors, dimensions.LENGTH, label))


def stage_forces(variant: Variant, stage: StagePlan) -> list[Action]:
    """In symbols, for a sketch. They point as in the problem's own figure."""
    return list(_actions(variant, stage.forces.items(), dimensions.FORCE, Labeller(variant, values=False)))


def _actions(
    variant: Variant, vectors: Iterable[tuple[str, Pair]], dimension: Dimension, label: Labeller
) -> Iterator[Action]:
    """One for each vector whose size has a name, and otherwise one for each of its components."""
    finder, seen = NameFinder(variant), set()
    for point, pair in vectors:
        for direction, amount, slope in _resolved(variant, finder, pair, dimension):
            if (point, direction, amount) not in seen:
                seen.add((point, direction, amount))
                by_size = is_stated_by_size(variant, amount)
                angle = slope and (slope[0], label(named(slope[1])))
                yield Action(point, -direction if by_size else direction, label(amount, by_size), angle)


def _resolved(
    variant: Variant, finder: NameFinder, pair: Pair, dimension: Dimension
) -> Iterator[tuple[Point, Terms, tuple[Point, str] | None]]:
    parts = [(way, part) for axis, way in WAYS.items() if (part := component(pair, axis))]
    if len(parts) == 2 and (name := finder.name_of(abs(vector := finder.vector(pair)), dimension)):
        slopes = [(axis, angle) for axis in AXES if (angle := finder.name_of_angle(vector, axis))]
        if variant.analysis[name] > 0:
            direction = unit(complex(*(variant.analysis.evaluate(part) for part in pair)))
            yield direction, named(name), slopes[0] if slopes else None
            return
    for axis, amount in parts:
        sign, rest = amount.signed()
        yield axis * sign, rest, None
