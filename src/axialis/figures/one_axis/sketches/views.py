"""Small copies of a problem's figure, one beside another, with movements marked between them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, UP, dot
from axialis.figures.groups import in_rows
from axialis.figures.labels.loads import Action
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.one_axis.assembly import Assembly
from axialis.figures.one_axis.body import draw_body
from axialis.figures.one_axis.layout import CAP_CLEARANCE, AxisFrame, Layout, lay_out
from axialis.figures.one_axis.letters import draw_letters
from axialis.figures.one_axis.loads import draw_forces
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.parts.arrows import arrow
from axialis.figures.placing import Spot
from axialis.figures.primitives import GUIDE, KNOWN, MOVEMENT, Drawing
from axialis.figures.sharing import coarse, shared
from axialis.figures.structure import once_per_variant
from axialis.figures.terms import Terms
from axialis.problems.format.definition import Definition
from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.variant import Variant

ARROW_LENGTH = 20.0
MARKED = 15.0  # the least length of a movement that has an arrow

_UPRIGHT_LENGTH = 62.0  # of the whole, with one or two segments
_SPACINGS = {"x": 11.0, "y": 16.0}  # between members side by side
_WIRE_SPACING = 25.0


class Mark(NamedTuple):
    """A movement along the axis, from one level in one view to another level in the same or a later view."""

    start: float
    end: float
    amounts: Sequence[Terms | None]  # each equals its length
    start_view: int = 0
    end_view: int = -1
    label: str = ""  # the amounts, written out


def sketch_layout(
    variant: Variant, length: float, across: float, gap: float = 16.0, cap_clearance: float = CAP_CLEARANCE
) -> Layout:
    """The problem's own layout, shrunk by `across`, and to the `length` if it lies along the page."""
    return _shrunk(variant.definition, _sketched_assembly(variant), length, across, gap, cap_clearance)


@once_per_variant
def _sketched_assembly(variant: Variant) -> Assembly:
    """With coarse proportions. Variants that agree in those get the same object."""
    assembly = read_assembly(variant)
    longest, bars = max(assembly.spans, default=0.0) or 1.0, [p for p in assembly.pieces if p.kind == "bar"]
    spans = tuple(coarse([span / longest * (span > 0.02 * longest) for span in assembly.spans], 0.25))
    widths = dict(zip(bars, coarse([piece.width for piece in bars], 4.5), strict=True))
    builds = [piece.build for piece in assembly.pieces]
    pieces = tuple(
        replace(p, width=widths.get(p, p.width), bore=0.6 * bool(p.bore), build=builds.index(p.build))
        for p in assembly.pieces
    )
    key = variant.definition, assembly.stations, spans, *(tuple(vars(piece).values()) for piece in pieces)
    return shared(key, lambda: replace(assembly, spans=spans, pieces=pieces))


@lru_cache(maxsize=256)
def _shrunk(
    definition: Definition, assembly: Assembly, length: float, across: float, gap: float, cap_clearance: float
) -> Layout:
    hints, spacing = definition.figure, _SPACINGS[assembly.axis]
    if assembly.axis == "y":
        extra = max(0, len(assembly.members) - 2) if len(assembly.stations) > 3 else 0
        length = _UPRIGHT_LENGTH * (
            1 + 0.09 * extra + 0.4 * any(map(assembly.loaded_within, assembly.loaded))
        )
        spacing = _WIRE_SPACING if all(piece.kind == "wire" for piece in assembly.members) else spacing
    full_size = lay_out(assembly, hints, spacing)
    along = min(1.0, length / (max(joint.s for joint in full_size.joints.values()) or 1.0))
    return lay_out(assembly, hints, spacing, gap / along, cap_clearance / along).shrunk(along, across)


def draw_view(
    layout: Layout, forces: Sequence[Action] = (), letters: FigureHints | None = None, *, marked: bool = False
) -> Canvas:
    """One copy, on which more may be drawn. It gets `letters` if given the hints that say which to hide.

    One that is `marked` has them on the side away from its guide lines.
    """
    joints = {point: replace(joint, is_guided=False) for point, joint in layout.joints.items()}
    view, layout = Canvas(), replace(layout, joints=joints)
    draw_body(view, layout)
    draw_forces(view, layout, forces, ARROW_LENGTH, KNOWN)
    if letters:
        draw_letters(view, layout, letters, -1 if marked else layout.frame.notes)
    return view


class Views:
    """The copies stand in line across the axis, so that a level along it is the same in all."""

    def __init__(self, frame: AxisFrame) -> None:
        self.canvas, self._frame = Canvas(), frame
        self._titles: list[str] = []
        self._hangs = self._is_awaited = False
        self._is_see_through = False  # guide lines must reach the ends of members that lie within others
        self._extents: list[tuple[float, float]] = []  # of each view's body, across the axis
        self._guides: dict[float, list[tuple[int, float]]] = {}  # by level: a view, and the `t` of a mark

    def add(self, view: Canvas, layout: Layout, title: str = "", extra: float = 0.0) -> float:
        """Next to the last, or close to a mark that was made ahead of it. Returns the `t` of its axis."""
        view.place_labels()
        shift = 0.0
        if self._extents:
            apart = 2.0 if self._is_awaited else 10.0 if self._frame.upright else 6.5
            shift = self._reach(self.canvas, 1) - self._reach(view, -1) + apart + extra
            if self._frame.upright:  # the titles stand in a row
                widths = (letter(each, SMALL_SIZE).width for each in (title, self._titles[-1]))
                shift = max(shift, sum(self._extents[-1]) / 2 + sum(widths) / 2 + 7)
        self.canvas.paste(view, self._frame.across * shift)
        self._titles.append(title)
        self._is_awaited = False
        self._hangs |= any(joint.fitting == "wall" and joint.side > 0 for joint in layout.joints.values())
        self._extents.append((layout.edge(-1) + shift, layout.edge(1) + shift))
        self._is_see_through |= bool(layout.assembly.abreast)
        return shift

    def _reach(self, canvas: Canvas, side: int) -> float:
        return side * max(side * dot(corner, self._frame.across) for corner in canvas.bounds.corners)

    def mark(self, marks: Sequence[Mark], *, ahead: bool = False) -> None:
        """In tiers beyond the views so far, each with guide lines to the views that it compares.

        A mark that is `ahead` of its view stands nearer to that than to the last.
        """
        frame, t = self._frame, self._reach(self.canvas, 1) + (9.0 if self._frame.upright else 7.0)
        side, self._is_awaited = -1 if ahead else 1, ahead
        if ahead:
            t += letter(marks[0].label).width + 10.0 if frame.upright else 3.0
        for tier in _tiers(marks, frame.upright):
            for (start, end, _, start_view, end_view, label), way in tier:
                for s, view in ((start, start_view), (end, end_view)):
                    self._guides.setdefault(round(s, 1), []).append((view, t))
                arrow(self.canvas, frame.at(start, t), frame.at(end, t), MOVEMENT)
                tip, middle = way * max(way * start, way * end), (start + end) / 2
                if frame.upright:
                    places = (frame.at(middle + way * by, t + side * 4.5) for by in (0, 2, 5, 8))
                    self.canvas.label(label, [Spot(place, frame.across * side) for place in places])
                else:
                    self.canvas.text(label, frame.at(tip + way * 4, t), frame.along * way)
            t += max(letter(mark.label).width for mark, _ in tier) + 11.0 if frame.upright else 13.0
        self.canvas.place_labels()

    def guide(self, s: float, near: float, far: float) -> None:
        """A guide line at one level, behind the views."""
        self.canvas.line_behind_text(self._frame.at(s, near), self._frame.at(s, far), GUIDE, under=True)

    def finish(self, alt: str) -> Drawing:
        """With each view's title before it, or at the end where they are level."""
        self.canvas.place_labels()
        for s, ends in self._guides.items():
            places = [each for view, t in ends for each in (sum(self._extents[view]) / 2, t - 2.5, t + 2.5)]
            near, far = self._frame.at(s, min(places)), self._frame.at(s, max(places))
            self.canvas.line_behind_text(near, far, GUIDE, under=not self._is_see_through)
        bounds = self.canvas.bounds
        s, side = bounds.x_min - 4, LEFT
        if self._frame.upright:
            s, side = (bounds.y_max + 3, UP) if self._hangs else (bounds.y_min - 3, DOWN)
        for title, extent in zip(self._titles, self._extents, strict=True):
            if title:
                # Those that stand on one level share a baseline, with or without a descender.
                drop = letter(title, SMALL_SIZE).lines[-1][0].below - 2 if side == UP else 0.0
                self.canvas.text(title, self._frame.at(s - drop, sum(extent) / 2), side, SMALL_SIZE)
        return self.canvas.finish(alt)


def _tiers(marks: Sequence[Mark], upright: bool) -> list[list[tuple[Mark, int]]]:
    """Each mark with the way along the axis in which its label lies.

    Two that meet may share a tier, but not tail to tail, when they would look like one double arrow.
    """

    def label_way(mark: Mark) -> int:
        is_met = any(abs(min(other[:2]) - max(mark[:2])) < 1 for other in marks)
        meets = any(abs(max(other[:2]) - min(mark[:2])) < 1 for other in marks)
        return -1 if is_met or (not meets and letter(mark.label).width > 52 and min(mark[:2]) > 60) else 1

    def reach(mark: Mark, way: int) -> tuple[float, float]:
        (low, high), label = sorted(mark[:2]), 0.0 if upright else letter(mark.label).width + 12
        return low - label * (way < 0) + 1, high + label * (way > 0) - 1

    def clash(one: tuple[Mark, int], other: tuple[Mark, int]) -> bool:
        (low, high), (near, far) = reach(*one), reach(*other)
        return (near < high and low < far) or abs(one[0].start - other[0].start) <= 1

    return in_rows([(mark, label_way(mark)) for mark in marks], clash)
