"""Decides how each member looks: its width, its grey, and what it could hold inside."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from axialis.figures.one_axis.assembly import Piece, PieceKind
from axialis.figures.structure import axis_of, first_misfit, history_of, is_bonded_to, plan_of
from axialis.mechanics.structure import Structure
from axialis.problems.format.plan import MemberPlan, StructurePlan
from axialis.problems.variant import Variant

MOST_COPIES = 6

_GREYS = (0.93, 0.8, 0.87, 0.74)
_DARKER = 0.06  # of many members side by side, which must stand out from the spaces between them
_KINDS: tuple[PieceKind, ...] = ("wire", "spring", "bolt", "pad")  # any other is drawn as a bar
_FIXED_WIDTHS = {"wire": 1.8, "spring": 12.0, "bolt": 10.0}
_WIDEST = {"rod": 17.0, "link": 16.0, "strip": 16.0, "cylinder": 40.0}
_USUAL_WIDEST = 27.0
_NARROWEST = 7.0
_NOTED_WIDTH = 14.0  # strips in a pack have their notes written on them
_BREADTH = (46.0, 72.0)  # shared by members side by side, when they lie and when they stand


class _Size(NamedTuple):
    outer: float
    inner: float | None  # None if the section does not say


def member_pieces(variant: Variant, ends: Mapping[str, tuple[str, str]]) -> Iterator[Piece]:
    """`ends` has each member's two points, in their order along the axis."""
    plan, history = plan_of(variant), history_of(variant)
    sizes = {name: _size(variant, member) for name, member in plan.members.items()}
    kinds = {name: _kind(member) for name, member in plan.members.items()}
    scaled = {name: size for name, size in sizes.items() if size and kinds[name] not in _FIXED_WIDTHS}
    largest = max((size.outer for size in scaled.values()), default=1.0)
    widest = max((_WIDEST.get(plan.members[name].kind, _USUAL_WIDEST) for name in scaled), default=20.0)
    abreast = _abreast(plan, history.structure, scaled)
    widest = min(widest, _BREADTH[axis_of(plan) == "y"] / abreast)
    stuffs = list(dict.fromkeys(map(_stuff, plan.members.values())))
    narrowest = _NARROWEST
    if variant.definition.figure.pinned and abreast > 1:
        narrowest = _NOTED_WIDTH
        widest = narrowest * min(1.8, largest / min(size.outer for size in scaled.values()))
    is_row = any(history.structure.members[name].count > 1 for name in scaled)
    is_row |= abreast > 1 and not any(_is_hollow(plan.members[name], sizes[name]) for name in plan.members)
    for name, member in plan.members.items():
        size, count = sizes[name], history.structure.members[name].count
        share = size.outer / largest if size else 0.6
        holds = tuple(other for other in plan.members if _could_hold(plan, sizes, name, other))
        bore = size.inner / size.outer if size and size.inner else 0.65 * (member.kind in ("tube", "sleeve"))
        yield Piece(
            name,
            *ends[name],
            kinds[name],
            _FIXED_WIDTHS.get(kinds[name], max(narrowest, widest * share)),
            copies=_copies(count),
            grey=_GREYS[stuffs.index(_stuff(member)) % len(_GREYS)] - _DARKER * is_row,
            bore=bore,
            holds=holds,
            bonded=any(is_bonded_to(member, plan.members[other]) for other in holds),
            screwed=_screwed(plan, name),
            short=_is_short(variant, plan, name) and not _screwed(plan, name),
            braced=name in plan.braced,
            build=_build(variant, name),
        )


def _abreast(plan: StructurePlan, structure: Structure, names: Iterable[str]) -> float:
    """The most of these members that have the same ends."""
    totals: Counter[frozenset[str]] = Counter()
    for name in names:
        totals[frozenset(plan.members[name].ends)] += _copies(structure.members[name].count)
    return max(totals.values(), default=1)


def _copies(count: float) -> int:
    return min(MOST_COPIES, max(1, round(count)))


def _build(variant: Variant, name: str) -> Hashable:
    history = history_of(variant)
    member = history.structure.members[name]
    strains = tuple((s.temperatures.get(name, 0.0), s.misfits.get(name, 0.0)) for s in history.stages)
    return f"{member.stiffness:.9g}", member.expansion, member.yield_force, strains


def _kind(member: MemberPlan) -> PieceKind:
    kind = {"cable": "wire", "bar": "spring" if member.stiffness else "bar"}.get(member.kind, member.kind)
    return next((each for each in _KINDS if each == kind), "bar")


def _stuff(member: MemberPlan) -> str:
    return member.material or (member.modulus.text if member.modulus else "")


def _size(variant: Variant, member: MemberPlan) -> _Size | None:
    """None also where the size is to be found, which the picture must not give away."""
    section = member.section
    if section is None or variant.definition.unknown in section.area.names:
        return None
    sizes = [variant.analysis.evaluate(size) for size in section.sizes or (section.area,)]
    if min(sizes) <= 0:
        return None
    match section.shape:
        case "area":
            return _Size(math.sqrt(4 * sizes[0] / math.pi), None)
        case "tube" | "box":
            return _Size(*sizes)
        case "rectangle":
            return _Size(sizes[1] if member.kind == "strip" else math.sqrt(sizes[0] * sizes[1]), 0.0)
    return _Size(sizes[0], 0.0)


def _could_hold(plan: StructurePlan, sizes: Mapping[str, _Size | None], name: str, other: str) -> bool:
    outer, inner = plan.members[name], plan.members[other]
    size, core = sizes[name], sizes[other]
    if name == other or not _is_hollow(outer, size):
        return False
    if size and size.inner and core and core.inner is not None:
        return core.outer <= size.inner * 1.001
    if not _is_hollow(inner, core):
        return True
    # Of two tubes whose sizes do not tell, the one that is listed first goes inside.
    order = list(plan.members)
    return order.index(other) < order.index(name)


def _is_hollow(member: MemberPlan, size: _Size | None) -> bool:
    if size and size.inner is not None:
        return size.inner > 0
    return member.kind in ("tube", "sleeve", "cylinder")


def _screwed(plan: StructurePlan, name: str) -> Literal["nut", "cap"] | None:
    member = plan.members[name]
    if not any(name in stage.misfits and stage.misfits[name].kind == "tighten" for stage in plan.stages):
        return "nut" if member.kind == "bolt" else None
    return "cap" if member.only == "compression" or member.kind in ("tube", "sleeve", "cylinder") else "nut"


def _is_short(variant: Variant, plan: StructurePlan, name: str) -> bool:
    misfit = first_misfit(plan, name)
    return misfit is not None and misfit.kind == "too short" and variant.analysis.evaluate(misfit.amount) > 0
