"""Says beside each member what it is."""

import re
from collections.abc import Iterator
from itertools import count

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Point
from axialis.figures.inline.assembly import Piece
from axialis.figures.inline.layout import Layout
from axialis.figures.inline.lengths import is_simple
from axialis.figures.inline.loads import named
from axialis.figures.inline.members import MOST_COPIES
from axialis.figures.inline.reading import plan_of, structure_of
from axialis.figures.notation import spoken, value_label
from axialis.figures.parts.callouts import callout
from axialis.figures.placing import Spot
from axialis.figures.sums import as_sum
from axialis.markup import escape
from axialis.problems.format.plan import MemberPlan
from axialis.problems.variant import Variant

_SIZE_WORDS = {
    "round": ("diameter",),
    "tube": ("diameter", "bore"),
    "square": ("side",),
    "box": ("side", "hole"),
    "rectangle": ("width", "thickness"),
}


def draw_callouts(canvas: Canvas, layout: Layout, variant: Variant, *, terse: bool) -> list[str] | None:
    """Returns a sentence about each member, for the alt text.

    None if there was no room for them all. `terse` callouts, which only name the members, need far less.
    """
    plan, hidden = plan_of(variant), variant.definition.figure.hide
    members = [piece for piece in layout.assembly.pieces if piece.is_member]
    notes = {piece.name: (_title(variant, piece), _details(variant, piece)) for piece in members}
    # What is true of every member tells none apart, and the statement says it.
    same_title, same_details = (
        len(members) > 1 and all(note[part] == notes[members[0].name][part] for note in notes.values())
        for part in (0, 1)
    )
    sentences = []
    for piece in members:
        member, (title, details) = plan.members[piece.name], notes[piece.name]
        about = ", ".join(filter(None, (title, *details)))
        called = spoken(f"{member.called} ({about})" if about else member.called)
        sentences.append(f"{_capital(called)} {_place(layout, piece)}.")
        if terse:
            title, details = "", []
        lines = [_capital(title)] * bool(title and not same_title) + details * (not same_details)
        number = member.subscript if len(members) > 1 and _fits_a_ring(member.subscript) else ""
        if sorted(member.subscript) == sorted(piece.low + piece.high):  # the letters at its ends name it
            lines = (
                [] if any(notes[p.name] == notes[piece.name] for p in members if p is not piece) else lines
            )
        elif len(members) > 1 and not number:
            lines.insert(0, _heading(member, piece))
        if (number or lines) and piece.name not in hidden:
            placed = callout(canvas, number, lines, _callout_places(layout, piece))
            if not placed and not terse:
                return None
    return sentences + _name_fasteners(canvas, layout, variant)


def _name_fasteners(canvas: Canvas, layout: Layout, variant: Variant) -> list[str]:
    hints, side, sentences = variant.definition.figure, layout.frame.notes, []
    for point, joint in layout.joints.items():
        size = {"pin": hints.pinned, "clevis": hints.clevis and hints.clevis.bolt}.get(joint.fitting)
        if size:
            word, label = "pin" if joint.fitting == "pin" else "bolt", named(variant, size)
            sentences.append(f"A {word}, {spoken(label)}, passes through at {point}.")
            if joint.side > 0 or joint.fitting == "clevis":
                head = joint.s, joint.edges[side > 0] - side * (3.5 if word == "pin" else 8.0)
                callout(canvas, "", [_capital(word), label], _outside(layout, [head]))
    return sentences


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def _fits_a_ring(subscript: str) -> bool:
    return len(subscript) == 1 or (len(subscript) == 2 and subscript.isdigit())


def _heading(member: MemberPlan, piece: Piece) -> str:
    """'an outer bar' gives 'Outer bars'."""
    words = re.sub(r"^(the|an?|each) ", "", member.called)
    return _capital(words + "s" * (piece.copies > 1 and words.endswith(member.kind)))


def _place(layout: Layout, piece: Piece) -> str:
    words = f"runs from {piece.low} to {piece.high}"
    lane = layout.lanes[piece.name]
    if lane.bore:
        words += " and is shown in section"
    if lane.inside:
        words += ", inside the tube"
    return words + (
        ", in a symmetrical set" if piece.copies > 2 else ", as one of a pair" * (piece.copies - 1)
    )


def _title(variant: Variant, piece: Piece) -> str:
    """The material, and the kind of member unless all are of one kind."""
    members = plan_of(variant).members
    member = members[piece.name]
    words = [escape(variant.materials[member.material])] if member.material else []
    if len({other.kind for other in members.values()}) > 1 or (words and len(members) == 1):
        noun = piece.name if piece.name.isalpha() and f" {piece.name}" in member.called else member.kind
        words.append(noun + "s" * (piece.copies > 1))
    return " ".join(words)


def _details(variant: Variant, piece: Piece) -> list[str]:
    plan = plan_of(variant)
    member = plan.members[piece.name]
    lines = _sizes(variant, member, piece)
    copies = structure_of(variant).members[piece.name].count
    if copies > MOST_COPIES and variant.definition.unknown not in member.count.names:
        lines.append(f"{copies:g} in all")
    misfit = next((stage.misfits[piece.name] for stage in plan.stages if piece.name in stage.misfits), None)
    if misfit and misfit.kind in ("too long", "too short") and not piece.short:
        amount = as_sum(misfit.amount)
        lines.append(f"{misfit.kind} by {value_label(variant, amount)}" if is_simple(amount) else misfit.kind)
    return lines


def _sizes(variant: Variant, member: MemberPlan, piece: Piece) -> list[str]:
    if member.section and member.section.sizes:
        sizes = [as_sum(size) for size in member.section.sizes[: 1 if piece.bonded else 2]]
        return [
            value_label(variant, size)
            if size.name in variant.givens
            else f"{word} {value_label(variant, size)}"
            for word, size in zip(_SIZE_WORDS[member.section.shape], sizes, strict=False)
            if is_simple(size) and size.name not in variant.definition.figure.hide
        ]
    measure = member.section.area if member.section else member.stiffness or member.rigidity
    if (
        measure is None
        or not is_simple(as_sum(measure))
        or measure.names & variant.definition.unstated.keys()
    ):
        return []
    return [value_label(variant, as_sum(measure))]


def _callout_places(layout: Layout, piece: Piece) -> Iterator[tuple[Point, Spot]]:
    lane, side = layout.lanes[piece.name], layout.frame.notes
    t = lane.centres[-(side > 0)] + side * (lane.width + lane.bore) / 4 * (
        piece.look not in ("wire", "spring")
    )
    alongside = [p for p in layout.assembly.pieces if p.is_member and layout.assembly.overlap(p, piece)]
    share = (alongside.index(piece) + 0.75) / (len(alongside) + 0.5)
    if layout.frame.upright:
        share = 1 - share
    start, end = layout.drawn_ends(piece)
    shares = (share + shift for shift in (0.0, -0.12, 0.12, -0.24, 0.24, -0.36, 0.36))
    targets = [(start + (end - start) * each, t) for each in shares if 0.08 < each < 0.92]
    crowded = not layout.frame.upright and end - start < 70 * len(alongside)
    return _outside(layout, targets, lean=(share - 0.5) * 1.3 * crowded)


def _outside(
    layout: Layout, targets: list[tuple[float, float]], lean: float = 0.0
) -> Iterator[tuple[Point, Spot]]:
    """Further and further out from the members, straight out from a target for choice."""
    frame, side = layout.frame, layout.frame.notes
    rim = max(side * lane.edges[side > 0] for lane in layout.lanes.values())
    out = frame.across * side + frame.along * max(-0.3, min(0.3, lean))
    for clear in count(9.0, 5.0):
        for shift in (0.0, 11.0, -11.0) if clear < 25 else (0.0, 11.0, -11.0, 24.0, -24.0, 40.0, -40.0):
            for s, t in targets:
                yield frame.at(s, t), Spot(frame.at(s + shift, side * (rim + clear)), out)
