"""How far each point moves in a sketch, and what that is in terms of the members' changes in length."""

from collections.abc import Mapping

from axialis.figures.inline.assembly import Assembly, Piece
from axialis.figures.inline.axis import component
from axialis.figures.inline.lengths import distance
from axialis.figures.notation import elongation_symbol, movement_symbol
from axialis.figures.sums import Sum, as_sum
from axialis.mechanics.history import State
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import Axis, StagePlan

SKETCH_GAP = 16.0


def ranked_movements(assembly: Assembly, state: State) -> tuple[tuple[str, int], ...]:
    """Each point's rank by movement: 0 if it stays, 1 for the least along the axis, -1 against it."""
    moves = {point: state.displacements[point][assembly.axis == "y"] for point, _ in assembly.stations}
    datum = 0.0 if assembly.held else moves[origins(assembly)[0]]
    scale = max(abs(move - datum) for move in moves.values()) or 1.0
    moves = {point: round((move - datum) / scale, 7) for point, move in moves.items()}
    levels = sorted({0.0, *moves.values()})
    return tuple((point, levels.index(move) - levels.index(0.0)) for point, move in moves.items())


def origins(assembly: Assembly) -> list[str]:
    """The points that movements are measured from: the supports, or else the first point."""
    points = [point for point, _ in assembly.stations]
    return [point for point in points if point in assembly.held] or points[:1]


def drawn_movements(assembly: Assembly, ranks: Mapping[str, int], loose: frozenset[str]) -> dict[str, float]:
    """In points and in the true order, such that a closed gap closes and an open one stays open."""
    moves = {
        point: (7.0 + 4.0 * min(abs(rank), 4)) * ((rank > 0) - (rank < 0)) for point, rank in ranks.items()
    }
    for gap in (piece for piece in assembly.pieces if piece.look in ("gap", "stop")):
        low, high = moves[gap.low], moves[gap.high]
        closing = min(low - high, SKETCH_GAP - 5) if gap.name in loose else SKETCH_GAP
        if low > 0 > high:
            moves[gap.low], moves[gap.high] = (closing * move / (low - high) for move in (low, high))
        elif abs(low) > abs(high):
            moves[gap.low] = high + closing
        elif high:
            moves[gap.high] = low - closing
    return moves


def equalities(
    definition: Definition,
    assembly: Assembly,
    ranks: Mapping[str, int],
    stage: StagePlan,
    loose: frozenset[str],
) -> dict[str, list[Sum]]:
    """For each point that moves, the size of its movement and all that this equals. See `term_symbols`."""
    along = {
        point: Sum(((f"moved_{point}", 1.0),)) * ((rank > 0) - (rank < 0)) for point, rank in ranks.items()
    }
    equal: dict[str, list[Sum]] = {point: [] for point in ranks}
    for point, pair in stage.movements.items():
        equal[assembly.drawn_as(point)].append(component(pair, assembly.axis))
    order = _outwards(assembly)
    for piece in assembly.pieces:
        apart = None if piece.name in loose else _apart(definition, assembly, piece, stage)
        if apart is not None:
            near, far = sorted(
                (piece.low, piece.high), key=lambda point: (bool(ranks[point]), order.index(point))
            )
            equal[far].append(along[near] + apart * (1 if far == piece.high else -1))
    return {
        point: [amount * (1 if rank > 0 else -1) for amount in (along[point], *equal[point])]
        for point, rank in ranks.items()
        if rank
    }


def term_symbols(definition: Definition, axis: Axis) -> dict[str, str]:
    """TeX for the terms of the equalities."""
    plan = definition.structure
    assert plan is not None
    return {
        **definition.symbols,
        **{f"moved_{point}": movement_symbol(point, axis) for point in plan.points},
        **{f"stretched_{name}": elongation_symbol(member) for name, member in plan.members.items()},
    }


def _outwards(assembly: Assembly) -> list[str]:
    """The points in the order in which members reach them from the origins."""
    order = origins(assembly)
    for point in order:
        for piece in assembly.touching(point):
            if piece.look != "gap" and piece.other_end(point) not in order:
                order.append(piece.other_end(point))
    return order + [point for point, _ in assembly.stations if point not in order]


def _apart(definition: Definition, assembly: Assembly, piece: Piece, stage: StagePlan) -> Sum | None:
    """How far a piece's ends move apart. None if that has no short form."""
    plan = definition.structure
    assert plan is not None
    if piece.look == "rigid":
        return Sum()
    if not piece.is_member:
        size = plan.gaps[piece.name].size
        return -(as_sum(size) if size else distance(plan, assembly.axis, piece.low, piece.high))
    member, misfit = plan.members[piece.name], stage.misfits.get(piece.name)
    elongation = Sum(((f"stretched_{piece.name}", 1.0),))
    if misfit is None:
        return elongation
    if misfit.kind in ("prestress", "pretension"):
        return None
    lengthens = misfit.kind == "too long" or (misfit.kind == "tighten" and member.only == "compression")
    return elongation + as_sum(misfit.amount) * (1 if lengthens else -1)
