"""The structure in symbols: how it can move, and the forces on each of its free bodies."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace

import sympy as sp

from axialis.figures import notation
from axialis.markup import parse_math
from axialis.problems.format.plan import Pair, StagePlan, StructurePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.elements import Element, Elements, history_of
from axialis.solutions.derivation.structure.free_bodies import AXES, Freedom, Tie, Vector
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim
from axialis.units import parse_unit


class SymbolicStructure(Elements):
    """Its freedoms, with the symbols of their movements, and its equations of equilibrium."""

    def __init__(self, names: Names, plan: StructurePlan, sketched: int) -> None:
        """Movements are positive in the direction that they have at the end of the segment `sketched`."""
        super().__init__(names, plan)
        self.datum = self._datum()
        moving = sp.Tuple(*[element.stretch for element in self.elements.values()]).free_symbols
        ties = list(self.bodies.ties)
        while linked := [tie for tie in ties if any(q.symbol in moving for q in self._freedoms_in(tie.slip))]:
            for tie in linked:
                ties.remove(tie)
                moving |= tie.slip.free_symbols
                label = self.page.unused(parse_math(notation.reaction_symbol(tie.point, tie.axis)))
                name, direction = f"{tie.point}:{tie.axis}", (int(tie.axis == "x"), int(tie.axis == "y"))
                called = self._tie_words(tie)
                self.elements[name] = Element(
                    name, called, self.page.new(label, dim.FORCE), tie.slip, (tie.point,), direction
                )

        self.freedoms = [
            freedom
            for freedom in self.bodies.freedoms
            if freedom.symbol in moving and not self._holds_datum(freedom)
        ]
        self.movements = {freedom: self._movement(freedom) for freedom in self.freedoms}
        self.senses = {freedom: self._sense(freedom, sketched) for freedom in self.freedoms}
        self._shown = dict.fromkeys((freedom.symbol for freedom in self.bodies.freedoms), sp.S.Zero)
        self._shown |= {q.symbol: self.senses[q] * self.movements[q] for q in self.freedoms}
        self.images: dict[str, str] = {}  # each mirror image that is folded away, with its original
        # How far a pin that faces a roller seems to move, while the line of symmetry is taken as still.
        self.slide: Vector = (sp.S.Zero, sp.S.Zero)
        self.reactions: dict[tuple[str, int], tuple[int, Element]] = {}  # those that a method names, signed
        self._unfolded, self._own_motions = list(self.elements.values()), dict(self.bodies.motions)

    @property
    def members(self) -> list[Element]:
        return [element for element in self.elements.values() if element.member]

    @property
    def unknowns(self) -> list[Element]:
        """All that has a force: the elements, and the reactions that have been named."""
        return [*self.elements.values(), *(reaction for _, reaction in self.reactions.values())]

    def element(self, name: str) -> Element:
        """The one that stands for it in the equations."""
        return self.elements[self.images.get(name, name)]

    def fold(self, images: dict[str, str], motions: dict[Expr, Expr]) -> None:
        """Counts each original for its images too. `motions` gives the freedoms that symmetry fixes."""
        self.images = images
        self._unfolded = [replace(one, force=self.element(one.name).force) for one in self._unfolded]
        self.elements = {
            name: replace(
                one,
                count=one.count * (1 + list(images.values()).count(name)),
                stretch=one.stretch.xreplace(motions),
            )
            for name, one in self.elements.items()
            if name not in images
        }
        bodies = self.bodies
        bodies.motions = {
            p: (x.xreplace(motions), y.xreplace(motions)) for p, (x, y) in bodies.motions.items()
        }
        bodies.turns = {body: turn.xreplace(motions) for body, turn in bodies.turns.items()}
        self.freedoms = [freedom for freedom in self.freedoms if freedom.symbol not in motions]
        self.movements = {freedom: self.movements[freedom] for freedom in self.freedoms}
        slides = {axis: motions[one] for (_, axis), one in bodies.imposed.items() if one in motions}
        self.slide = slides.get(0, sp.S.Zero), slides.get(1, sp.S.Zero)

    def measure_from_pin(self) -> None:
        """Takes the `slide` out of every motion. A freedom then no longer stands for one joint's movement."""
        (across, up), self.slide = self.slide, (sp.S.Zero, sp.S.Zero)
        self.bodies.motions = {p: (x - across, y - up) for p, (x, y) in self.bodies.motions.items()}

    def name_reaction(self, point: str, axis: int, labels: Sequence[str], sense: int = 1) -> Element:
        """Makes an unknown of it, which is positive along the axis if `sense` is."""
        force = self.page.new(self.page.unused(*map(parse_math, labels)), dim.FORCE)
        called = f"the reaction at ${notation.point_symbol(point)}$"
        reaction = Element(f"{point}:{AXES[axis]}", called, force, sp.S.Zero, (point,), (1 - axis, axis))
        self.reactions[point, axis] = sense, reaction
        return reaction

    def forces_at(self, point: str, axis: int, stage: StagePlan, without: Collection[str] = ()) -> Expr:
        """Along one axis, the sum of the load, the named reaction and the pulls of the members and gaps."""
        pulls = [
            one.tension * one.direction[axis] * (1 if point == one.ends[0] else -1)
            for one in self._unfolded
            if point in one.ends and len(one.ends) == 2 and self.element(one.name).name not in without
        ]
        return sp.Add(self.applied_at(point, axis, stage), *pulls)

    def applied_at(self, point: str, axis: int, stage: StagePlan) -> Expr:
        """Along one axis, the load and the named reaction."""
        sense, reaction = self.reactions.get((point, axis), (0, None))
        return self.vector(stage.forces, point)[axis] + (sense * reaction.force if reaction else 0)

    def _datum(self) -> str | None:
        """With one axis and no supports, movements are measured from the first point along it."""
        if self.plan.supports or not self.plan.along:
            return None
        axis = AXES.index(self.plan.along)

        def first(analysis: Analysis) -> str:
            points = history_of(analysis).structure.points
            return min(points, key=lambda point: points[point][axis])

        return self.page.observe(first)

    def _holds_datum(self, freedom: Freedom) -> bool:
        return self.datum is not None and any(
            part.has(freedom.symbol) for part in self.bodies.motions[self.datum]
        )

    def _tie_words(self, tie: Tie) -> str:
        point, way = f"${notation.point_symbol(tie.point)}$", "to the right" if tie.axis == "x" else "up"
        if tie.point in self.plan.supports:
            return f"the reaction at {point}, positive {way}"
        owner = next(body for body in self.plan.bodies if tie.point in body)
        body = "".join(map(notation.point_symbol, owner))
        return f"the force of the hinge {point} on ${body}$, positive {way}"

    def _movement(self, freedom: Freedom) -> Expr:
        if freedom.kind != "turn":
            return self.page.new(
                parse_math(notation.movement_symbol(freedom.point, freedom.kind)), dim.LENGTH
            )
        symbol = self.page.new(
            parse_math(notation.rotation_symbol(self.names.definition, freedom.body or 0)),
            dim.NUMBER,
            Role.ANGLE,
        )
        self.page.variables[symbol].unit = parse_unit("rad")
        return symbol

    def _sense(self, freedom: Freedom, segment: int) -> int:
        def backwards(analysis: Analysis) -> bool:
            state = history_of(analysis).segments[segment].end
            if freedom.kind == "turn":
                return state.rotations[freedom.body or 0] < -1e-14
            axis = AXES.index(freedom.kind)
            origin = state.displacements[self.datum][axis] if self.datum else 0.0
            return state.displacements[freedom.point][axis] - origin < -1e-14

        return -1 if self.page.observe(backwards) else 1

    def vector(self, pairs: Mapping[str, Pair], point: str) -> Vector:
        x, y = map(self.names.expression, pairs[point]) if point in pairs else (sp.S.Zero, sp.S.Zero)
        return x, y

    def moved(self, motion: Expr, stage: StagePlan) -> Expr:
        """A motion in the symbols of the sketch, with the movements that the stage imposes."""
        imposed = {
            symbol: self.vector(stage.movements, point)[axis]
            for (point, axis), symbol in self.bodies.imposed.items()
        }
        return sp.S(motion.xreplace(self._shown | imposed))

    def equilibrium(self, freedom: Freedom, stage: StagePlan, active: Iterable[Element]) -> Expr:
        """The sum of the forces, or of their moments, on the freedom's body."""
        motions = self.bodies.motions
        total = self._work(freedom.symbol, stage, active, motions)
        # Where the structure is folded, a freedom moves a joint and its images, which all say the same.
        moved = sum(sp.Tuple(*motion).has(freedom.symbol) for motion in motions.values())
        return (
            sp.Add(*[term / moved for term in sp.Add.make_args(total)])
            if freedom.body is None and moved
            else total
        )

    def _work(
        self, way: Expr, stage: StagePlan, active: Iterable[Element], motions: Mapping[str, Vector]
    ) -> Expr:
        loads = [
            self.vector(stage.forces, point)[axis] * motions[point][axis].diff(way)
            for point in stage.forces
            for axis in (0, 1)
        ]
        return sp.Add(*loads, *[-element.tension * element.stretch.diff(way) for element in active])

    def moments_about(
        self,
        pivot: str,
        points: Iterable[str],
        stage: StagePlan,
        force: Callable[[str, int, StagePlan], Expr],
    ) -> Expr:
        """Anticlockwise, of the `force` at each of these points."""
        terms = []
        for point in points:
            across, up = (sp.expand(self.places[point][axis] - self.places[pivot][axis]) for axis in (0, 1))
            for axis, arm in enumerate((-up, across)):
                terms += [arm * one for one in sp.Add.make_args(force(point, axis, stage))]
        return sp.Add(*terms)

    def work_of_loads(self, stage: StagePlan) -> Expr:
        """Each load times the motion of its point."""
        motions = self.bodies.motions
        return sp.Add(
            *[self.vector(stage.forces, p)[n] * motions[p][n] for p in stage.forces for n in (0, 1)]
        )

    def reaction(self, point: str, axis: int, stage: StagePlan) -> Expr:
        """What the support must supply to balance the rest of its body."""
        if tie := self.elements.get(f"{point}:{AXES[axis]}"):
            return tie.force
        if (point, axis) in self.reactions:
            sense, reaction = self.reactions[point, axis]
            return sense * reaction.force
        if self.plan.supports[point].slides_along == AXES[axis]:
            return sp.S.Zero
        return -self._work(self.bodies.imposed[point, axis], stage, self._unfolded, self._own_motions)
