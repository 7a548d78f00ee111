"""Places each member's number and note beside it."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from axialis.figures.geometry import UP, Point, distance_to_line, dot, is_square_to_axes, unit
from axialis.figures.labels.members import Note
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.placing import Spot, beside
from axialis.figures.plane.members import Drawn
from axialis.figures.plane.scene import Scene
from axialis.problems.format.plan import MemberPlan

_SHARES = (0.5, 0.38, 0.62, 0.28, 0.72, 0.2, 0.8)


def note_lines(note: Note, member: MemberPlan, length: str = "") -> list[str]:
    """In narrow lines. Sections are left to the statement, since lengths take the room beside the members."""
    words = "" if note.names_only_kind else note.title  # the picture shows the kind
    title = "\n".join(textwrap.wrap(words, 13, break_long_words=False, break_on_hyphens=False))
    sizes = (length, *note.sizes) if member.kind == "spring" else (length,)
    return replace(note, title=title, sizes=sizes, misfit=note.misfit.replace(" too", "\ntoo")).lines


def label_member(
    scene: Scene, drawn: Drawn, tag: str, notes: Sequence[str], others: Sequence[Drawn], *, outside: bool
) -> None:
    """On the side towards the middle of the figure if there is room, since dimensions look best outside.

    One that has no dimension has its note `outside`.
    """
    canvas, (start, end, width) = scene.canvas, drawn
    side = _roomier_side(scene, drawn, others, wide=bool(notes)) * (-1 if outside else 1)
    offset = max(width / 2, 3.5 * (width > 2)) + 2.6
    level = abs((end - start).imag) < 0.3 * abs(end - start)
    if end.imag < start.imag - 1 or (level and end.real > start.real):
        start, end = end, start
    source, middle = "\n".join(notes), 0.5
    if tag and notes and not level:  # the ring stands over the notes, and the two move together
        length, lettering = abs((end - start).imag), letter(source, SMALL_SIZE)
        # For choice well apart from any label below, which would read as the note's last line.
        choices = (side, 9.0), (side, 4.0), (-side, 4.0)
        for (way, apart), share in product(choices, (0.5, 0.58, 0.66, 0.42)):
            spot = next(beside(start, end, offset + 1, way, (share,)))
            both = spot.box(lettering.width + 3, lettering.height + 18)
            clear = both.grown(4.0)._replace(y_min=both.y_min - apart)
            if canvas.is_clear_of_text(clear) and canvas.obstacles.is_free(both, clearance=0.0):
                side, middle = way, share
                break
        middle, above = middle - 7.5 / length, middle + (lettering.height / 2 + 1.5) / length
        rings = beside(start, end, offset, side, (above, *_SHARES))
    else:
        shares = (_share_for_ring(start, end, others), *_SHARES)
        rings = beside(start, end, offset, -side if notes else side, shares)
    if tag:
        canvas.label(f"${tag}$", rings, size=SMALL_SIZE - 0.5, ringed=True)
    if notes:
        one_line = ", ".join(notes).replace("\n", " ")
        spots = [
            Spot(spot.at, spot.side, wording)
            for wording in ((one_line, source) if level else (source,))
            for spot in beside(start, end, offset, side, (middle, *_SHARES))
        ]
        if notes[1:] and not any(canvas.obstacles.is_free(at.covered_by(source, SMALL_SIZE)) for at in spots):
            for part, way in ((notes[0], side), ("\n".join(notes[1:]), -side)):  # half on each side
                canvas.label(part, beside(start, end, offset, way, _SHARES), size=SMALL_SIZE)
        else:
            canvas.label(source, spots, size=SMALL_SIZE)


def _share_for_ring(start: Point, end: Point, members: Sequence[Drawn]) -> float:
    """Halfway, or further from a joint at which all the members meet, where their angles are marked."""
    for tip, share in ((start, 0.66), (end, 0.34)):
        if len(members) > 2 and all(min(abs(tip - each.start), abs(tip - each.end)) < 1 for each in members):
            return share
    return 0.5


def _roomier_side(scene: Scene, drawn: Drawn, others: Sequence[Drawn], wide: bool) -> Point:
    middle, across = (drawn.start + drawn.end) / 2, unit(drawn.end - drawn.start) * UP
    inward = across if dot(scene.centre - middle, across) > 0 else -across
    others = [other for other in others if other is not drawn]
    # Where members stand on both sides of a bar, its dimensions must run between them.
    opposed = (dot(unit(other.end - other.start), across / UP) < -0.99 for other in others)
    if wide and is_square_to_axes(across) and any(opposed):
        return -inward

    def clearance(side: Point) -> float:
        """From a label on that side to the nearest other member."""
        label = middle + side * (30 if wide else 10)
        return min((distance_to_line(label, other.start, other.end) for other in others), default=math.inf)

    in_panel = len(others) > 2 and not is_square_to_axes(across)  # of a truss, where rings would meet
    is_roomy = clearance(inward) > (45 if wide or in_panel else 26)
    return inward if is_roomy else max(inward, -inward, key=clearance)
