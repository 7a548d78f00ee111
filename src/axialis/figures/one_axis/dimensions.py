"""Dimensions the lengths, in tiers, and the gaps and misfits, which are drawn far wider than they are."""

from collections.abc import Iterator
from itertools import combinations

from axialis.figures.canvas import Canvas
from axialis.figures.groups import Groups, in_rows
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.labels.quantities import symbol_label, value_label
from axialis.figures.lettering import letter
from axialis.figures.one_axis.assembly import Assembly, Length, Piece
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.notes import widest_note
from axialis.figures.parts.dimensions import dimension, extension_line, stacked
from axialis.figures.structure import distance, first_misfit, gap_size, history_of, plan_of
from axialis.figures.terms import terms_of
from axialis.problems.variant import Variant


def choose_lengths(variant: Variant, assembly: Assembly) -> list[Length]:
    """Every length with a name of its own, once; then those that the picture would otherwise leave open."""
    plan = plan_of(variant)
    shown_apart = {distance(plan, assembly.axis, p.low, p.high) for p in assembly.gaps}
    groups = Groups[str]()
    chosen: list[Length] = []
    for length, of_member in _candidates(variant, assembly):
        twins = [other for other in chosen if other.amount == length.amount]
        repeats = any(assembly.overlap(length, twin) for twin in twins)
        implied = length.high in groups.of(length.low) and not (length.amount.name and not twins)
        is_spare = not of_member and (twins or length.amount in shown_apart)
        if assembly.station(length.low) != assembly.station(length.high) and not (
            repeats or implied or is_spare
        ):
            chosen.append(length)
            groups.join(length.low, length.high)
    return chosen


def _candidates(variant: Variant, assembly: Assembly) -> Iterator[tuple[Length, bool]]:
    plan, structure, axis = plan_of(variant), history_of(variant).structure, assembly.axis
    exact, nominal = [], []
    for piece in sorted(assembly.members, key=lambda piece: piece.short):
        if piece.kind != "spring":
            stated = plan.members[piece.name].length
            if stated is None:
                exact.append(Length(piece.low, piece.high, distance(plan, axis, piece.low, piece.high)))
                continue
            apart = abs(complex(*structure.points[piece.high]) - complex(*structure.points[piece.low]))
            if abs(structure.members[piece.name].length - apart) <= 0.05 * apart:
                nominal.append(Length(piece.low, piece.high, terms_of(stated)))
    yield from ((length, True) for length in (*exact, *nominal) if length.amount.name)
    points = [point for point, _ in sorted(assembly.stations, key=lambda station: station[1])]
    for low, high in combinations(points, 2):
        amount = distance(plan, axis, low, high)
        springs = [p for p in assembly.pieces if (p.low, p.high, p.kind) == (low, high, "spring")]
        if amount.name and not (springs and amount.name not in variant.givens):
            yield Length(low, high, amount), False
    yield from ((length, True) for length in (*exact, *nominal) if length.amount.is_simple)


def draw_lengths(canvas: Canvas, layout: Layout, labels: ProblemLabels) -> None:
    """Short lengths go nearest."""
    frame, joints, side = layout.frame, layout.joints, -layout.frame.notes
    lengths = [each for each in choose_lengths(labels.variant, layout.assembly) if labels.shows(each.amount)]
    lengths.sort(key=lambda length: joints[length.high].s - joints[length.low].s)
    tiers = in_rows(lengths, layout.assembly.overlap)
    t = layout.edge(side) + side * 9.0
    if layout.assembly.hangs_on_ring:  # a note stands between
        t += side * widest_note(labels, layout.assembly)
    if not frame.upright and any(map(layout.assembly.loaded_within, joints)):
        t = max(t, 24.0 + max(lane.edges[1] for lane in layout.lanes.values()))  # under the loads' labels
    furthest: dict[tuple[float, float], float] = {}
    for tier in tiers:
        room = 0.0
        for low, high, amount in tier:
            label, feet = labels.length(low, high, amount), _feet(layout, low, high)
            tips = frame.at(feet[0][0], t), frame.at(feet[1][0], t)
            span = abs(tips[1] - tips[0])
            dimension(canvas, *tips, label, frame.across * side, breaks=not frame.upright)
            furthest |= dict.fromkeys(feet, t)
            lettering = letter(label)
            beside = letter(stacked(label)).height if lettering.width + 17 > span else 0.0
            room = max(room, lettering.width if frame.upright else beside + 4)
        t += side * (room + 10.0)
    for (s, rim), t in furthest.items():
        extension_line(canvas, frame.at(s, rim), frame.at(s, t))


def _feet(layout: Layout, low: str, high: str) -> list[tuple[float, float]]:
    """Where the two extension lines start, as `s` and `t`. A short member is measured to its own end."""
    outer = layout.frame.notes < 0
    joints = layout.joints[low], layout.joints[high]
    places = (joint.s - layout.boss * (joint.fitting == "cap") for joint in joints)
    rims = (joint.edges[outer] - layout.frame.notes * 8.0 * joint.is_guided for joint in joints)
    feet = list(zip(places, rims, strict=True))
    between = [piece for piece in layout.assembly.members if (piece.low, piece.high) == (low, high)]
    if len(between) == 1 and between[0].short:
        end = layout.openings[between[0].name][1] > 0
        feet[end] = layout.drawn_ends(between[0])[end], layout.lanes[between[0].name].edges[outer]
    return feet


def draw_clearances(canvas: Canvas, layout: Layout, labels: ProblemLabels) -> None:
    """Marks each gap, and each opening that a short member leaves."""
    for piece in layout.assembly.pieces:
        if piece.kind in ("gap", "stop"):
            label = labels.gap(piece.name)
        elif piece.short and (misfit := first_misfit(plan_of(labels.variant), piece.name)):
            amount = terms_of(misfit.amount)
            label = value_label(labels.variant, amount) if labels.shows(amount) else None
        else:
            continue
        if label:
            draw_opening(canvas, layout, piece, label)


def draw_opening(canvas: Canvas, layout: Layout, piece: Piece, label: str) -> None:
    """Dimensions a gap, or what a piece lacks to reach its end."""
    frame, side, ends = layout.frame, layout.frame.notes, (piece.low, piece.high)
    span, (start, end) = layout.ends(piece), layout.drawn_ends(piece)
    if piece.kind != "gap":
        span = (span[0], start) if start > span[0] else (end, span[1])
    lane = layout.lanes.get(piece.name)
    if lane is None:
        rims = [layout.joints[point].edges[side > 0] for point in ends]
        t = side * max(side * rim for rim in rims) + side * 7.0
    else:
        faces = zip(ends, span, strict=True)  # each is a joint's, or the piece's own end
        rims = [(layout.joints[p] if s in layout.ends(piece) else lane).edges[side > 0] for p, s in faces]
        t = lane.centres[-(side > 0)] + side * (lane.reach + 7.0)
        t = next((rim + side * 4.0 for rim in rims if abs(rim - t) < 5), t)  # just past a wall or a plate
    for s, rim in zip(span, rims, strict=True):
        if side * rim < side * t:
            extension_line(canvas, frame.at(s, rim), frame.at(s, t), clear=1.5)
    tips = frame.at(span[0], t), frame.at(span[1], t)
    is_cramped = frame.upright or all(len(layout.assembly.touching(point)) > 1 for point in ends)
    is_cramped |= piece.short and all(layout.joints[point].fitting != "plate" for point in ends)
    dimension(canvas, *tips, label, frame.across * side, breaks=not is_cramped, rank=-2)


def draw_gap(canvas: Canvas, layout: Layout, gap: Piece, variant: Variant) -> None:
    """In symbols, for a sketch."""
    if size := gap_size(variant, gap.name):
        draw_opening(canvas, layout, gap, symbol_label(variant.definition, size))
