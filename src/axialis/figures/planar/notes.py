"""What is written beside each member: its number, material, stiffness, temperature change and misfit."""

import textwrap
from collections.abc import Iterator, Sequence

from axialis.figures.geometry import UP, Point, dot, unit
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.notation import value_label
from axialis.figures.parts import member_tag
from axialis.figures.placing import Spot, beside
from axialis.figures.planar.members import Drawn
from axialis.figures.planar.scene import Scene
from axialis.figures.sums import Sum, as_sum
from axialis.markup import escape
from axialis.problems.format.plan import StructurePlan
from axialis.problems.variant import Variant

_SHARES = (0.5, 0.38, 0.62, 0.28, 0.72, 0.2, 0.8)
_LONGEST_TAG = 2  # letters that fit a ring


def is_numbered(plan: StructurePlan, name: str) -> bool:
    """Not if it is the only member, if its ends name it, or if its subscript is a word."""
    member = plan.members[name]
    by_ends = sorted(member.subscript) == sorted("".join(member.ends))
    return len(plan.members) > 1 and not by_ends and len(member.subscript) <= _LONGEST_TAG


def member_notes(variant: Variant, plan: StructurePlan) -> dict[str, list[str]]:
    """What tells members apart. A material or temperature change that all share is left to the text."""
    hidden = variant.definition.figure.hide
    materials = {
        name: variant.materials.get(member.material or "", "") for name, member in plan.members.items()
    }
    heating = {name: _heating(variant, plan, name) for name in plan.members}
    notes = {}
    for name, member in plan.members.items():
        lines = []
        if materials[name] and len(set(materials.values()) - {""}) > 1:
            lines.append(_material(materials[name]))
        count = as_sum(member.count)
        if count.number != 1:
            lines.append(f"{value_label(variant, count)} {member.kind}s")
        if member.kind == "spring" and member.stiffness:
            lines.append(value_label(variant, as_sum(member.stiffness)))
        if heating[name] and len(set(heating.values())) > 1:
            lines.append(heating[name])
        lines += _misfits(variant, plan, name)
        notes[name] = [] if name in hidden else lines
    return notes


def _material(name: str) -> str:
    return "\n".join(map(escape, textwrap.wrap(name[0].upper() + name[1:], 13, break_long_words=False)))


def _heating(variant: Variant, plan: StructurePlan, name: str) -> str:
    changes = (as_sum(stage.temperatures[name]) for stage in plan.stages if name in stage.temperatures)
    return ", then ".join(_change(variant, change) for change in dict.fromkeys(changes) if change)


def _change(variant: Variant, change: Sum) -> str:
    if sorted(factor for _, factor in change.terms) == [-1, 1]:
        before, after = (term for term, _ in sorted(change.terms, key=lambda item: item[1]))
        if before in variant.givens and variant.givens[before].unit.reading and after.isidentifier():
            symbols = variant.definition.symbols
            return f"${symbols[before]}$ to ${symbols[after]}$"
    label = value_label(variant, change)
    return label if change.name or r"\Delta" in label else rf"$\Delta T$ = {label}"


def _misfits(variant: Variant, plan: StructurePlan, name: str) -> Iterator[str]:
    misfits = (stage.misfits[name] for stage in plan.stages if name in stage.misfits)
    for kind, amount in dict.fromkeys((misfit.kind, as_sum(misfit.amount)) for misfit in misfits):
        if amount and kind in ("too short", "too long"):
            yield f"{value_label(variant, amount)}\n{kind}"


def label_member(
    scene: Scene, drawn: Drawn, tag: str | None, notes: Sequence[str], others: Sequence[Drawn]
) -> None:
    """On the side towards the middle of the figure if there is room, since dimensions look best outside."""
    start, end, width = drawn
    side = _roomier_side(scene, drawn, others, wide=bool(notes))
    offset = max(width / 2, 3.5 * (width > 2)) + 2.6
    level = abs((end - start).imag) < 0.3 * abs(end - start)
    if end.imag < start.imag - 1 or (level and end.real > start.real):
        start, end = end, start
    source = "\n".join(notes)
    wordings = (
        (", ".join(notes).replace("\n", " "), source) if level else (source, source.replace(" = ", " =\n"))
    )
    middle = 0.5
    if tag and notes and not level:  # the ring stands over the notes, and the two are centred together
        length, depth = abs((end - start).imag), letter(source, SMALL_SIZE).height
        middle, above = 0.5 - 7.5 / length, 0.5 + (depth / 2 + 1.5) / length
        member_tag(scene.canvas, tag, beside(start, end, offset, side, (above, *_SHARES)))
    elif tag:
        member_tag(scene.canvas, tag, beside(start, end, offset, -side if notes else side, _SHARES))
    if notes:
        spots = (
            Spot(spot.at, spot.side, wording)
            for wording in wordings
            for spot in beside(start, end, offset, side, (middle, *_SHARES))
        )
        scene.canvas.label(source, spots, size=SMALL_SIZE)


def _roomier_side(scene: Scene, drawn: Drawn, others: Sequence[Drawn], wide: bool) -> Point:
    middle, across = (drawn.start + drawn.end) / 2, unit(drawn.end - drawn.start) * UP
    offsets = [dot((other.start + other.end) / 2 - middle, across) for other in others if other is not drawn]
    rooms = {
        way: min([offset * way for offset in offsets if offset * way > 1], default=1000) for way in (1, -1)
    }
    if min(rooms.values()) < (75 if wide else 30):
        return across * max(rooms, key=lambda way: rooms[way])
    centre = sum(scene.places.values()) / len(scene.places)
    return across if dot(centre - middle, across) > 0 else -across
