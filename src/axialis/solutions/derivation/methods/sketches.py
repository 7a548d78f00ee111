"""The sketches of a solution, labelled with the symbols that its text uses."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

from axialis import figures
from axialis.expressions.functions import Query
from axialis.figures import Cause, Drawing
from axialis.figures.labels.symbols import Kind
from axialis.markup import to_tex
from axialis.mechanics.history import Mode, Segment
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.script.lines import Sketch
from axialis.solutions.script.typeset import typeset

_Draw = Callable[[Variant, Segment], Drawing | None]
_MOVEMENTS: tuple[Kind, Kind] = ("ux", "uy")


class Sketches:
    def __init__(self, model: Model) -> None:
        self.model, self.structure, self.plan = model, model.structure, model.plan

    def free_body(self, hidden: Collection[Element] = ()) -> Sketch:
        draw = partial(figures.free_body_diagram, symbols=self._symbols(hidden=hidden))
        return self._under_all_loads(draw)

    def whole(self) -> Sketch:
        draw = partial(figures.free_body_diagram, symbols=self._symbols(), whole=True)
        return self._under_all_loads(draw, "The whole truss")

    def joints(self, joints: Sequence[str]) -> Sketch:
        draw = partial(figures.free_body_diagram, symbols=self._symbols(), at=joints)
        return self._under_all_loads(draw)

    def sections(self, members: Sequence[Element], towards: str | None = None) -> Sketch:
        names = [one.name for one in members]
        draw = partial(figures.section_cuts, symbols=self._symbols(), members=names, towards=towards)
        return self._under_all_loads(draw, "Free-body diagrams" if members[1:] else "Free-body diagram")

    def released(
        self,
        place: str,
        redundant: Element,
        sense: int,
        movements: Mapping[Cause, str | Mapping[str, str]],
        reopening: tuple[Expr, Expr] | None = None,
    ) -> Sketch:
        force = self._tex(redundant.force)
        draw = partial(
            figures.released_structure,
            release=place,
            redundant=force,
            sense=sense,
            movements=movements,
            is_reaction=not redundant.member,
            reopening=reopening and (self._tex(reopening[0]), self._tex(reopening[1])),
        )
        is_parted = place in self.plan.gaps and self.plan.supports.keys().isdisjoint(
            self.plan.gaps[place].ends
        )
        caption = (
            f"The released {narration.members_noun(self.model)}, drawn out of line where they would overlap"
            if is_parted
            else "The released structure, exaggerated"
        )
        return Sketch(partial(_at, self.model.sketched.segment, draw), caption)

    def pin(self) -> Sketch:
        called = "bolt" if self.model.names.definition.figure.clevis and self.plan.along else "pin"
        return Sketch(
            partial(figures.pin_in_shear, symbols=self._symbols()),
            f"Free body, with the {called} cut on both sides",
        )

    def displaced(
        self, *, with_movements: bool = False, sizes: Mapping[tuple[str, int], Expr] | None = None
    ) -> Sketch:
        """With the members that the first equations hold at work, even one that turns out to be slack.

        `sizes` label the movements of points along axes that have no symbols of their own.
        """
        symbols, supposed = self._symbols(with_movements=with_movements, sizes=sizes), self._supposed_to_act()
        caption = "supposing that every member acts" if supposed else "exaggerated"
        taut = "" if supposed or self.plan.along else narration.while_taut(self.model)
        index = self.model.sketched.segment

        def draw(variant: Variant) -> Drawing | tuple[Drawing, str] | None:
            segment = history_of(variant.analysis).segments[index]
            modes = {**segment.modes, **dict.fromkeys(supposed, Mode.ELASTIC)}
            drawn = figures.displaced_shape(variant, replace(segment, modes=modes), symbols=symbols)
            if drawn and drawn.joint:  # no bar is drawn displaced
                return drawn, f"Displacement diagram at joint {drawn.joint}, {caption}"
            return drawn

        return Sketch(draw, f"Displaced shape{f' {taut}' if taut else ''}, {caption}")

    def _supposed_to_act(self) -> list[str]:
        """The members of a plane structure that are loose in the sketched state, but not in the equations."""
        if self.plan.along or self.model.numerical:
            return []
        modes = dict(self.model.sketched.modes)
        loose = [one for one in self.model.active if modes.get(one.name) == Mode.LOOSE]
        return [name for name in self.plan.members if self.structure.element(name) in loose]

    def at_the_end_of(self, stage: str, decoration: Decoration) -> Sketch:
        """The displaced shape again, where a member has gone slack since the first."""
        segment = [one.segment for one in self.model.outline if one.stage == stage][-1]
        if segment == self.model.sketched.segment and not self._supposed_to_act():
            return Sketch(lambda _: None, "")
        draw = partial(figures.displaced_shape, symbols=self._symbols(stage=stage, decoration=decoration))
        return Sketch(partial(_at, segment, draw), "Displaced shape at this stage, exaggerated")

    def _under_all_loads(self, draw: _Draw, caption: str = "Free-body diagram") -> Sketch:
        """With just those members that the first equations hold."""
        active, stage = {one.name for one in self.model.active}, self.model.loaded.name
        active |= {image for image, original in self.structure.images.items() if original in active}

        def drawing(variant: Variant) -> Drawing | tuple[Drawing, str] | None:
            segment = [one for one in history_of(variant.analysis).segments if one.end.stage == stage][-1]
            modes = {name: Mode.ELASTIC if name in active else Mode.LOOSE for name in segment.modes}
            drawn = draw(variant, replace(segment, modes=modes))
            return (drawn, "Free-body diagrams") if drawn and drawn.free_bodies > 1 else drawn

        return Sketch(drawing, caption)

    def _tex(self, symbol: Expr) -> str:
        return to_tex(self.model.page.variables[symbol].label)

    def _symbols(
        self,
        hidden: Collection[Element] = (),
        *,
        with_movements: bool = False,
        stage: str = "",
        decoration: Decoration | None = None,
        sizes: Mapping[tuple[str, int], Expr] | None = None,
    ) -> figures.Symbols:
        structure = self.structure
        labels: dict[tuple[Kind, str], str] = {}
        for name in (*self.plan.members, *self.plan.gaps):
            one = structure.element(name)
            labels["force", name] = "" if one in hidden else self._tex(one.force)
            if one.elongation != 0:
                label = self.model.page.variables[one.elongation].label
                labels["elongation", name] = to_tex(decoration(label) if decoration else label)
            if name in self.model.idle and self.plan.along:  # the text does not name what such a one does
                labels["elongation", name] = ""
        for (point, axis), (sense, reaction) in structure.reactions.items():
            sign = "-" * (sense < 0 and not self.plan.along)  # in the plane its arrow is drawn along the axis
            labels["reaction_y" if axis else "reaction_x", point] = sign + self._tex(reaction.force)
        # Of a rigid body's points, the text names the movements of one at most.
        carried = {point for body in self.plan.bodies for point in body}
        named = {(f"u{freedom.kind}", freedom.point) for freedom in structure.freedoms}
        for kind, point in product(_MOVEMENTS, self.plan.points):
            if not with_movements or (point in carried and (kind, point) not in named):
                labels[kind, point] = self._asked(kind, [point], stage)
        for kind, part in zip(_MOVEMENTS, structure.slide if with_movements else (), strict=False):
            if part != 0:  # the text measures these from the line of symmetry, and the sketch from the pin
                labels |= {(kind, point): "" for point in self.plan.points}
        for (point, axis), size in (sizes or {}).items():
            labels[_MOVEMENTS[axis], point] = to_tex(typeset(self.model.page.term(size), inline=True))
        if not self.plan.bodies:  # the text has no angle that the problem does not name
            labels["rotation", "0"] = ""
        if not with_movements:
            for index, body in enumerate(self.plan.bodies):
                labels["rotation", str(index)] = self._asked("rotation", body, stage)
        against = (point for (point, _), (sense, _) in structure.reactions.items() if sense < 0)
        return figures.Symbols(labels, frozenset(against if self.plan.along else ()))

    def _asked(self, function: str, points: Sequence[str], stage: str) -> str:
        """The template's symbol for a movement that is positive as drawn, or for any turn, with its sign."""
        model, sketched = self.model, self.model.sketched
        if not stage and sketched != [one for one in model.outline if one.stage == sketched.stage][-1]:
            return ""  # the sketch shows a moment before the one that is asked about
        ends = {end for member in self.plan.members.values() for end in member.ends}
        serves_every_load = not stage and function != "rotation" and any(one.flowing for one in model.outline)
        if serves_every_load and points[0] in ends:
            return ""  # the member's own symbol says it all
        aliases = (model.aliases.get(Query(function, point, stage or sketched.stage)) for point in points)
        name = next((alias[0] for alias in aliases if alias), None)
        if name is None:
            return ""
        symbol = model.names.definition.symbols[name]
        if serves_every_load:  # the template's symbol is for one load alone
            general = rf"\delta_{{{points[0]}}}"
            symbol = symbol if general in model.names.definition.symbols.values() else general
        if model.page.observe(lambda analysis: analysis[name] > 0):
            return symbol
        return f"-{symbol}" if function == "rotation" else ""


def _at(segment: int, draw: _Draw, variant: Variant) -> Drawing | None:
    return draw(variant, history_of(variant.analysis).segments[segment])
