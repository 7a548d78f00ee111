"""Free bodies: rigid bodies and joints cut loose, or a whole truss, with the forces on each."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from axialis.figures.geometry import RIGHT, UP, Point, cross, dot, heading, is_square_to_axes, unit
from axialis.figures.labels.loads import Action
from axialis.figures.labels.quantities import symbol_label
from axialis.figures.labels.symbols import USUAL, Kind, Symbols
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.notation import point_symbol, reaction_symbol
from axialis.figures.parts.arrows import turning_arrow
from axialis.figures.parts.supports import hinge
from axialis.figures.placing import Spot, around
from axialis.figures.plane.bodies import bar_axis, draw_body, joined_scene, note_body
from axialis.figures.plane.description import body_words
from axialis.figures.plane.dimensioning import Dimensioner
from axialis.figures.plane.loads import draw_force, is_amid_bar
from axialis.figures.plane.measures import Measures
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Body, skeleton_of
from axialis.figures.plane.sketches.places import angles_at, lever_arms, places_key, sketch_places
from axialis.figures.plane.sketches.rows import draw_rows_outside
from axialis.figures.primitives import SOLID, THIN, UNKNOWN, Drawing, Style
from axialis.figures.situation import FreeBody, Situation, free_body_row
from axialis.figures.structure import WAYS, distance
from axialis.mechanics import Segment
from axialis.problems.format.plan import Axis
from axialis.problems.variant import Variant

_ARROW_LENGTH = 22.0
_REACTIONS: tuple[tuple[Axis, Kind, Point], ...] = (("x", "reaction_x", RIGHT), ("y", "reaction_y", UP))


class FreeBodies(Situation):
    """Members are cut and drawn in tension, and loose ones left out. The same `key` draws the same."""

    def __init__(self, variant: Variant, segment: Segment, symbols: Symbols) -> None:
        super().__init__(variant, segment, symbols)
        self._skeleton, self._places = skeleton_of(variant), sketch_places(variant)
        self.key += (places_key(variant),)

    @cached_property
    def _measures(self) -> Measures:
        return Measures(self.variant, self._skeleton)

    def parts(self, at: Sequence[str] | None) -> Drawing | None:
        """Every rigid body and free joint, or those at the points given, side by side."""
        skeleton = self._skeleton
        free = [name for name in skeleton.points if not skeleton.is_anchor(name) and self._pulls(name)]
        chosen: dict[Body | str, None] = {} if at else dict.fromkeys(skeleton.bodies)
        for name in at or free:
            bodies: list[Body | str] = [body for body in skeleton.bodies if name in body.points]
            chosen |= dict.fromkeys(bodies or [name])
        sloping = 51.0 if len(chosen) < 4 else 45.0  # two rows of joints must not be too tall
        drawn = [self._joint(each, sloping) if isinstance(each, str) else self._body(each) for each in chosen]
        return free_body_row(drawn, 10.0, 400.0 if skeleton.bodies else 290.0)

    def whole(self) -> Drawing | None:
        """The structure freed from its supports."""
        skeleton = self._skeleton
        scene = joined_scene(skeleton, self._places)
        for body in skeleton.bodies:
            draw_body(scene, body, thickness=6.5)
        for member in skeleton.plan.members.values():
            scene.canvas.line([self._places[end] for end in member.ends], Style(1.6, stroke=0.5))
        for place in self._places.values():
            hinge(scene.canvas, place)
        forces = self._draw_outer_forces(scene, self._places)
        scene.canvas.place_labels()
        Dimensioner(scene, 17.0, 10.0).draw(lever_arms(self.variant, list(self._places), self._places, 0))
        for name in self._places:
            scene.letter_point(name, 4.0)
        return free_body_row([FreeBody(scene.canvas, "the whole structure", forces)])

    def _joint(self, name: str, sloping: float) -> FreeBody:
        scene = Scene({name: self._places[name]})
        hinge(scene.canvas, self._places[name], 2.2)
        angles = angles_at(self.variant, self._measures, self._places, name)
        slopes = {} if angles else self._slopes(name)
        length = sloping if slopes else 40.0 if angles else 28.0
        forces = self._draw_pulls(
            scene, [name], length, 34.0 if slopes else length
        ) + self._draw_outer_forces(scene, [name])
        for legs, way in slopes.items():
            _draw_slope(scene, name, way, legs, sloping - 8)
        for first, second, label in angles:
            scene.mark_angle(name, first, second, label, 19.0)
        scene.canvas.place_labels()
        scene.letter_point(name, 4.0)
        return FreeBody(scene.canvas, f"joint {name}", forces)

    def _slopes(self, joint: str) -> dict[tuple[str, ...], Point]:
        """The labels of the run and the rise of each inclined member at a joint, with one that has them."""
        slopes = {}
        for _, far, way in self._pulls(joint):
            signs = {axis: math.copysign(1, dot(way, along)) for axis, along in WAYS.items()}
            legs = [distance(self.plan, axis, joint, far) * sign for axis, sign in signs.items()]
            if not is_square_to_axes(way) and all(leg.is_simple for leg in legs):
                slopes[tuple(symbol_label(self.variant.definition, leg) for leg in legs)] = way
        return slopes

    def _body(self, body: Body) -> FreeBody:
        skeleton, index = self._skeleton, self._skeleton.bodies.index(body)
        scene = Scene({name: self._places[name] for name in body.points})
        note_body(scene, body)
        draw_body(scene, body, thickness=6.5)
        for place in scene.places.values():
            scene.canvas.circle(place, 1.1, SOLID)
        # What acts at a hinge is put on the first of its bodies.
        taken = {name for earlier in skeleton.bodies[:index] for name in earlier.points}
        own = [name for name in body.points if name not in taken]
        angles = {name: angles_at(self.variant, self._measures, self._places, name) for name in own}
        slopes = {name: self._slopes(name) for name in own if not self._measures.angles}
        axis = bar_axis(body, self._places)
        square = 30.0 if axis == UP or any(angles.values()) else _ARROW_LENGTH
        forces = self._draw_pulls(scene, own, 38.0, square)
        for name, found in slopes.items():
            for legs, way in found.items():
                _draw_slope(scene, name, way, legs, 35.0)
        forces += self._draw_outer_forces(scene, own)
        for force in self._hinge_forces(body):
            draw_force(scene, force, _ARROW_LENGTH, UNKNOWN, pushes=True)
            forces.append(force)
        for name, marks in angles.items():
            for first, second, label in marks:
                scene.mark_angle(name, first, second, label, 18.0)
        arms = list(lever_arms(self.variant, body.points, self._places, index))
        for name in body.points if axis != RIGHT else ():  # a letter fits in line with an extension line
            scene.letter_point(name, 5.8)
        scene.canvas.place_labels()
        if axis:
            draw_rows_outside(scene, arms)
        else:
            Dimensioner(scene, 24.0, 14.0).draw(arms)
        for name in body.points if axis == RIGHT else ():
            scene.letter_point(name, 5.8)
        return FreeBody(scene.canvas, f"the {body_words(body, self._places)}", forces)

    def _pulls(self, point: str) -> list[tuple[str, str, Point]]:
        """Each member that works at a point, with its other end and the way that it pulls."""
        working = ((name, far) for name, _, far in self._skeleton.members_at(point) if name not in self.idle)
        return [(name, far, unit(self._places[far] - self._places[point])) for name, far in working]

    def _draw_pulls(
        self, scene: Scene, points: Collection[str], sloping: float, square: float
    ) -> list[Action]:
        """With arrows of these lengths: a sloping one needs room for its angle or its slope."""
        forces = []
        for point in points:
            together = defaultdict(list)
            for name, _, way in self._pulls(point):
                together[complex(round(way.real, 6), round(way.imag, 6))].append(self.total_force(name))
            for way, terms in together.items():
                forces.append(Action(point, way, f"${'+'.join(terms)}$"))
                draw_force(
                    scene, forces[-1], square if is_square_to_axes(way) else sloping, UNKNOWN, pulls=True
                )
            for name, near, far, direction in self._skeleton.contacts:
                if point in (near, far) and name not in self.idle:
                    tex = self.tex("force", name) or USUAL.tex(self.variant, "force", name)
                    forces.append(Action(point, direction if point == far else -direction, f"${tex}$"))
                    draw_force(scene, forces[-1], _ARROW_LENGTH, UNKNOWN, pushes=True)
        return forces

    def _draw_outer_forces(self, scene: Scene, points: Collection[str]) -> list[Action]:
        """The loads and the reactions."""
        supports = self.plan.supports
        forces = [force for force in self.loads if force.point in points]
        for force in forces:
            draw_force(scene, force, _ARROW_LENGTH, Style(1.3), pushes=is_amid_bar(scene, force))
        for point in (name for name in points if name in supports and name not in self.stage.released):
            for axis, kind, direction in _REACTIONS:
                if supports[point].slides_along != axis and (tex := self.tex(kind, point)):
                    forces.append(Action(point, direction, f"${tex}$"))
                    draw_force(scene, forces[-1], _ARROW_LENGTH - 5, UNKNOWN, pushes=True)
            if supports[point].kind in ("fixed", "guide") and self._skeleton.on_body(point):
                at = scene.places[point]
                turning_arrow(scene.canvas, at, 13.0, 0.14 * math.pi, 0.86 * math.pi, Style(0.9))
                spots = around(at, (15, 18, 22), scene.most_open(point).real + UP)
                scene.canvas.label(f"$M_{{{point_symbol(point)}}}$", spots, rank=0)
        return forces

    def _hinge_forces(self, body: Body) -> Iterator[Action]:
        """Equal and opposite on the first body at a hinge and on each later one."""
        for point in body.points:
            first, *later = (each for each in self._skeleton.bodies if point in each.points)
            for primes, other in enumerate(later, point in self.plan.supports):
                for axis, _, direction in _REACTIONS if body in (first, other) else ():
                    label = "${" + reaction_symbol(point, axis) + "}" + "'" * primes + "$"
                    yield Action(point, direction if body == first else -direction, label)


def _draw_slope(scene: Scene, joint: str, way: Point, legs: Sequence[str], reach: float) -> None:
    """A small right triangle on an arrow, on the side where the other arrows leave more room."""
    near, far = (scene.places[joint] + way * reach * share for share in (0.5, 1.0))
    level, upright = complex(math.copysign(1, way.real)), UP * math.copysign(1, way.imag)
    swings = [heading(math.copysign(degrees, cross(way, level))) for degrees in (25, 50)]
    under = (
        sum(scene.crowding(joint, way * turn) - scene.crowding(joint, way / turn) for turn in swings) < 1e-6
    )
    corner = complex(far.real, near.imag) if under else complex(near.real, far.imag)
    scene.canvas.line((near, corner, far), THIN)
    run = Spot(complex((near + far).real / 2, corner.imag), -upright if under else upright)
    rise = Spot(complex(corner.real, (near + far).imag / 2), level if under else -level)
    for label, (at, side, _) in zip(legs, (run, rise), strict=True):
        spots = [Spot(at + side * 2, side), *around(at, (3.0, 5.0), side)]
        scene.canvas.label(label, spots, size=SMALL_SIZE, rank=-1)
