"""Small copies of a problem's figure, one beside another, with movements marked between them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, dot
from axialis.figures.labels.loads import Action
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.one_axis.axis import AxisFrame
from axialis.figures.one_axis.body import draw_body
from axialis.figures.one_axis.layout import Layout, lay_out
from axialis.figures.one_axis.letters import draw_letters
from axialis.figures.one_axis.loads import draw_force
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.parts.arrows import arrow
from axialis.figures.placing import Spot
from axialis.figures.primitives import Drawing, Style
from axialis.problems.variant import Variant

ARROW_LENGTH = 18.0

_LENGTHS = {"x": 135.0, "y": 62.0}  # of the whole, with one or two segments
_MOVEMENT = Style(0.7)
_GUIDE = Style(0.4, stroke=0.3, dash=(2.5, 1.8))


class Mark(NamedTuple):
    """A movement along the axis, from one level in one view to another level in the same or a later view."""

    start: float
    end: float
    label: str
    start_view: int = 0
    end_view: int = -1


def sketch_layout(variant: Variant, across: float, gap: float = 16.0, cap_clearance: float = 3.0) -> Layout:
    """The problem's own layout, shrunk by `across` and to a length that can stand beside text."""
    assembly, hints = read_assembly(variant), variant.definition.figure
    spacing = 16.0 if assembly.axis == "y" else 8.0
    wanted = _LENGTHS[assembly.axis] * (
        1 + 0.15 * max(0, len(assembly.members) - 2) * (len(assembly.stations) > 3)
    )
    whole = max(joint.s for joint in lay_out(assembly, hints, spacing).joints.values())
    along = min(1.0, wanted / (whole or 1.0))
    return lay_out(assembly, hints, spacing, gap / along, cap_clearance / along).shrunk(along, across)


class Views:
    """The copies stand in line across the axis, so that a level along it is the same in all."""

    def __init__(self, variant: Variant, frame: AxisFrame) -> None:
        self.canvas, self._variant, self._frame = Canvas(), variant, frame
        self._titles: list[str] = []
        self._extents: list[tuple[float, float]] = []  # of each view's body, across the axis

    def start(self, layout: Layout, forces: Iterable[Action] = (), *, lettered: bool = False) -> Canvas:
        """A new view, on which more may be drawn before it is added."""
        view = Canvas()
        draw_body(view, layout)
        for force in forces:
            if layout.assembly.drawn_as(force.point) not in layout.absent_joints:
                draw_force(view, layout, force, ARROW_LENGTH, Style(1.2))
        if lettered:
            draw_letters(view, layout, self._variant.definition.figure)
        return view

    def add(self, view: Canvas, layout: Layout, title: str = "") -> None:
        """Next to the last."""
        view.place_labels()
        shift = 0.0
        if self._extents:
            shift = (
                self._reach(self.canvas, 1) - self._reach(view, -1) + (9.0 if self._frame.upright else 4.0)
            )
            if self._frame.upright:  # the titles stand in a row
                widths = (letter(each, SMALL_SIZE).width for each in (title, self._titles[-1]))
                shift = max(shift, sum(self._extents[-1]) / 2 + sum(widths) / 2 + 7)
        self.canvas.paste(view, self._frame.across * shift)
        self._titles.append(title)
        self._extents.append((layout.edge(-1) + shift, layout.edge(1) + shift))

    def _reach(self, canvas: Canvas, side: int) -> float:
        return side * max(side * dot(corner, self._frame.across) for corner in canvas.bounds.corners)

    def mark(self, marks: Sequence[Mark]) -> None:
        """In tiers beyond the last view, with a guide line from each level."""
        frame, first = self._frame, self._reach(self.canvas, 1) + 6.0
        tiers: list[list[Mark]] = []
        for mark in marks:
            if all(any(_clash(mark, other) for other in tier) for tier in tiers):
                tiers.append([])
            next(tier for tier in tiers if not any(_clash(mark, other) for other in tier)).append(mark)
        guides: dict[float, tuple[float, float]] = {}
        t = first
        for tier in tiers:
            for start, end, label, start_view, end_view in tier:
                for s, view in ((start, start_view), (end, end_view)):
                    near = min(guides.get(round(s, 1), (math.inf,))[0], sum(self._extents[view]) / 2)
                    guides[round(s, 1)] = near, t + 2.5
                arrow(self.canvas, frame.at(start, t), frame.at(end, t), _MOVEMENT)
                self.canvas.label(label, self._spots(start, end, t))
            widest = max(letter(mark.label).width for mark in tier)
            t += widest + 10.0 if frame.upright else 10.5
        for s, (near, far) in guides.items():
            self.canvas.line_behind_text(frame.at(s, near), frame.at(s, far), _GUIDE)

    def guide(self, s: float) -> None:
        """A guide line at one level, from the first view through all the rest."""
        near, far = self._extents[0][1] + 1, self._reach(self.canvas, 1)
        self.canvas.line_behind_text(self._frame.at(s, near), self._frame.at(s, far), _GUIDE)

    def _spots(self, start: float, end: float, t: float) -> Iterator[Spot]:
        frame, (low, high) = self._frame, sorted((start, end))
        if not frame.upright:
            yield Spot(frame.at(high + 3, t), frame.along)
            yield Spot(frame.at(low - 3, t), -frame.along)
        for out in (4.0, 14.0, 24.0, 34.0):
            yield Spot(frame.at((low + high) / 2, t + out), frame.across)
            yield Spot(frame.at(low + 2, t + out), frame.across + frame.along)
            yield Spot(frame.at(high - 2, t + out), frame.across - frame.along)
            if not frame.upright:
                yield from (
                    Spot(frame.at(s + way * out * 1.5, t), frame.along * way)
                    for s, way in ((high, 1), (low, -1))
                )

    def finish(self, alt: str) -> Drawing:
        """With each view's title before it, or under it."""
        self.canvas.place_labels()
        bounds, upright = self.canvas.bounds, self._frame.upright
        for title, extent in zip(self._titles, self._extents, strict=True):
            if title:
                at = self._frame.at(bounds.y_min - 3 if upright else bounds.x_min - 4, sum(extent) / 2)
                self.canvas.text(title, at, DOWN if upright else LEFT, SMALL_SIZE)
        return self.canvas.finish(alt)


def _clash(first: Mark, second: Mark) -> bool:
    return min(first[:2]) < max(second[:2]) - 1 and min(second[:2]) + 1 < max(first[:2])
