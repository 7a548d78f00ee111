"""Places each member's note, with no leader that crosses another member if that can be avoided."""

from collections.abc import Iterator
from itertools import count, product

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Point, Rectangle
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.one_axis.assembly import Assembly, Piece
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.members import MOST_COPIES
from axialis.figures.parts.callouts import Callout
from axialis.figures.placing import Spot


def note_lines(labels: ProblemLabels, piece: Piece) -> list[str]:
    """Without what the picture shows: a few copies, and the opening that a short member leaves."""
    note = labels.notes[piece.name]
    shown = (note.count * (piece.copies < MOST_COPIES), note.misfit * piece.short)
    return [line for line in note.lines if line not in shown]


def widest_note(labels: ProblemLabels, assembly: Assembly) -> float:
    """The width that any member's note needs."""
    notes = (Callout(labels.notes[piece.name].tag, note_lines(labels, piece)) for piece in assembly.members)
    return max((note.box(Spot(0j)).width for note in notes), default=0.0)


def draw_notes(canvas: Canvas, layout: Layout, labels: ProblemLabels, *, terse: bool) -> bool:
    """False if there was no room for them all. `terse` notes, which only name the members, need far less."""
    notes = {}
    for piece in layout.assembly.members:
        tag, lines = labels.notes[piece.name].tag, note_lines(labels, piece)
        if tag or lines:
            notes[piece] = Callout(tag, lines[: 0 if tag else 1] if terse else lines)
    screened = [piece for piece in notes if _is_screened(layout, piece)]
    for piece in [piece for piece in screened if _leads_through_wall(canvas, layout, piece, notes[piece])]:
        screened.remove(piece)
        del notes[piece]
    abreast = [p for p in notes if any(layout.assembly.overlap(p, other) for other in screened)]
    beside = {
        piece: _beside(canvas, layout, piece, notes[piece])
        or (_beside(canvas, layout, piece, _narrowed(notes[piece])) if layout.frame.upright else None)
        for piece in abreast
    }
    for piece, note in notes.items():
        if (place := beside.get(piece)) and all(beside.values()) and canvas.is_clear_of_text(place[1]):
            place[0].write(canvas, place[1])
            continue
        # With its ring alone by the member, the note can stand in a key outside.
        ring = Callout(note.tag, [])
        is_keyed = piece in screened and note.tag and _write_beside(canvas, layout, piece, ring)
        if is_keyed and not note.lines:
            continue
        if not note.place(canvas, _leader_places(layout, piece), leader=not is_keyed) and not terse:
            return False
    for piece, note in notes.items():  # the copy furthest from the note is named too, if there is room
        if piece.copies > 1:
            _write_beside(canvas, layout, piece, Callout(note.tag, [] if note.tag else note.lines[:1]), -1)
    _name_fasteners(canvas, layout, labels)
    return True


def _leads_through_wall(canvas: Canvas, layout: Layout, piece: Piece, note: Callout) -> bool:
    """Puts the note of a post that stands between others behind its wall, where its leader crosses none."""
    frame, t = layout.frame, layout.lanes[piece.name].centres[0]
    feet = [joint for end in (piece.low, piece.high) if (joint := layout.joints[end]).fitting == "wall"]
    if not (frame.upright and note.lines and feet and feet[0].side) or piece.is_line:
        return False
    s, side = feet[0].s, feet[0].side
    spot = Spot(frame.at(s + side * 12, t), frame.along * side)
    return Callout(note.tag, [", ".join(note.lines)]).place(canvas, [(frame.at(s - side * 14, t), spot)])


def _narrowed(note: Callout) -> Callout:
    """With the last word of a name on a line of its own, to fit between upright members."""
    lines = ([line] if "$" in line else line.rsplit(" ", 1) for line in note.lines)
    return Callout(note.tag, [part for parts in lines for part in parts])


def _is_screened(layout: Layout, piece: Piece) -> bool:
    """Whether another member stands between this one and the notes."""

    def outermost(each: Piece) -> float:
        return max(layout.frame.notes * centre for centre in layout.lanes[each.name].centres)

    others = (other for other in layout.assembly.members if layout.assembly.overlap(piece, other))
    return any(outermost(other) > outermost(piece) + 1 for other in others)


def _beside(
    canvas: Canvas, layout: Layout, piece: Piece, note: Callout, copy: int = 1
) -> tuple[Callout, Rectangle] | None:
    """A place on the member or right next to it. Along a level member the note is one line.

    `copy` is 1 for the copy nearest to the notes, and -1 for the furthest.
    """
    frame, lane, (start, end) = layout.frame, layout.lanes[piece.name], layout.drawn_ends(piece)
    middle, t = (start + end) / 2, lane.centres[-(frame.notes * copy > 0)]
    if not frame.upright and note.lines:
        note = Callout(note.tag, [", ".join(note.lines)])
    on_it = note.box(Spot(frame.at(middle, t)))
    breadth = on_it.width if frame.upright else on_it.height
    is_plain = piece.kind in ("bar", "bolt") and (not piece.bore or piece.bore * lane.width > breadth + 2)
    if is_plain and canvas.obstacles.is_on_plain_face(on_it.grown(1.0)):
        return note, on_it
    for side, share in product((frame.notes, -frame.notes), (0.0, -0.2, 0.2)):
        at = frame.at(middle + share * (end - start), t + side * (lane.reach + 3))
        box = note.box(Spot(at, frame.across * side))
        farther = box.moved(frame.across * side * 7)  # or it might be taken for its neighbour's
        if canvas.obstacles.is_free(box) and canvas.obstacles.is_free(farther):
            return note, box
    return None


def _write_beside(canvas: Canvas, layout: Layout, piece: Piece, note: Callout, copy: int = 1) -> bool:
    if place := _beside(canvas, layout, piece, note, copy):
        place[0].write(canvas, place[1])
    return place is not None


def _name_fasteners(canvas: Canvas, layout: Layout, labels: ProblemLabels) -> None:
    side = layout.frame.notes
    for joint in layout.joints.values():
        if joint.fitting == "clevis" or (joint.fitting == "pin" and joint.side > 0):
            head = joint.s, joint.edges[side > 0] - side * (3.5 if joint.fitting == "pin" else 6.0)
            nearest = 26.0 if joint.fitting == "clevis" else 9.0  # clear of the wall and the letter
            Callout("", labels.pin()).place(canvas, _outside(layout, [head], nearest=nearest))


def _leader_places(layout: Layout, piece: Piece) -> Iterator[tuple[Point, Spot]]:
    if any(other.bonded and piece.name in other.holds for other in layout.assembly.members):
        bare = (p for p in layout.assembly.pieces if p.high == piece.low and p.looks_like(piece))
        piece = next(bare, piece)  # the same rod, where it has no sleeve
    lane, side = layout.lanes[piece.name], layout.frame.notes
    bore = lane.bore or piece.bore * lane.width
    t = lane.centres[-(side > 0)] + side * (lane.width + bore) / 4 * (not piece.is_line)
    alongside = [p for p in layout.assembly.members if layout.assembly.overlap(p, piece)]
    share = (alongside.index(piece) + 0.75) / (len(alongside) + 0.5)
    if layout.frame.upright:
        share = 1 - share
    start, end = layout.drawn_ends(piece)
    shares = (share + shift for shift in (0.0, -0.12, 0.12, -0.24, 0.24, -0.36, 0.36))
    targets = [(start + (end - start) * each, t) for each in shares if 0.08 < each < 0.92]
    crowded = not layout.frame.upright and end - start < 70 * len(alongside)
    return _outside(layout, targets, lean=(share - 0.5) * 1.3 * crowded)


def _outside(
    layout: Layout, targets: list[tuple[float, float]], lean: float = 0.0, nearest: float = 9.0
) -> Iterator[tuple[Point, Spot]]:
    """Further and further out from the members, straight out from a target for choice."""
    frame, side = layout.frame, layout.frame.notes
    rim = max(side * lane.edges[side > 0] for lane in layout.lanes.values())
    out = frame.across * side + frame.along * max(-0.3, min(0.3, lean))
    for clear in count(nearest, 5.0):
        for shift in (0.0, 11.0, -11.0) if clear < 25 else (0.0, 11.0, -11.0, 24.0, -24.0, 40.0, -40.0):
            for s, t in targets:
                yield frame.at(s, t), Spot(frame.at(s + shift, side * (rim + clear)), out)
