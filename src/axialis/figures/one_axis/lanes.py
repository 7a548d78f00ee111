"""Places the pieces across the axis: in line, side by side, or one inside another."""

from dataclasses import dataclass
from itertools import combinations, product

from axialis.figures.groups import Groups, in_rows
from axialis.figures.one_axis.assembly import Assembly, Piece, free_side

_CLEARANCE = 3.5  # between a tube and what it holds
_CORE_WIDTH = 15.0
_NUT_ROOM = 11.0


@dataclass
class Lane:
    """Where one piece lies across the axis. With a `bore` it holds another, and is drawn in section."""

    width: float
    bore: float = 0.0
    centres: tuple[float, ...] = (0.0,)
    inside: bool = False
    reach: float = 0.0  # from a centre to the outside of everything that shares it

    @property
    def edges(self) -> tuple[float, float]:
        """The outsides of its outermost copies."""
        return self.centres[0] - self.width / 2, self.centres[-1] + self.width / 2

    def scaled(self, factor: float) -> "Lane":
        """Narrower, and nearer to the axis."""
        centres = tuple(t * factor for t in self.centres)
        return Lane(self.width * factor, self.bore * factor, centres, self.inside, self.reach * factor)


_Bundle = tuple[Piece, ...]  # pieces that share a centre line


def _copies(bundle: _Bundle) -> int:
    return max(piece.copies for piece in bundle)


def assign_lanes(assembly: Assembly, spacing: float, breadth: float) -> dict[str, Lane]:
    """A lane for each piece, except a gap between plates. Spacing shrinks to suit the `breadth`."""
    if assembly.is_reinforced:
        concrete, steel = assembly.pieces
        offset = 0.33 * concrete.width
        wires = Lane(steel.width, centres=(-offset, offset), inside=True)
        return {concrete.name: Lane(concrete.width), steel.name: wires}
    bundles = [chain for chain in _chains(assembly) if any(piece.kind != "gap" for piece in chain)]
    lanes = {piece.name: Lane(piece.width) for bundle in bundles for piece in bundle}
    _nest(assembly, bundles, lanes)
    for group in Groups(pair for pair in combinations(bundles, 2) if _clash(assembly, *pair)).split(bundles):
        _spread(assembly, group, lanes, spacing, breadth)
    return lanes


def _chains(assembly: Assembly) -> list[_Bundle]:
    """Pieces are in line where one ends, one begins and nothing else meets."""
    chains = Groups[Piece]()
    for point, _ in assembly.stations:
        touching = assembly.touching(point)
        if len(touching) == 2 and point not in assembly.held and not free_side(touching, point):
            first, second = touching
            if first.copies == second.copies or "gap" in (first.kind, second.kind):
                chains.join(first, second)
    return list(map(tuple, chains.split(list(assembly.pieces))))


def _nest(assembly: Assembly, bundles: list[_Bundle], lanes: dict[str, Lane]) -> None:
    for tube in sorted((p for p in assembly.pieces if p.holds), key=lambda piece: len(piece.holds)):
        own = next(bundle for bundle in bundles if tube in bundle)
        if inner := next(
            (other for other in bundles if other is not own and _fits(assembly, own, other)), ()
        ):
            bundles.remove(inner)
            bundles[bundles.index(own)] = own + inner
        cores = [piece for piece in own + inner if piece.name in tube.holds and assembly.overlap(tube, piece)]
        for core in cores:
            lane = lanes[core.name]
            lane.inside = True
            if not lane.bore and not tube.bonded:
                lane.width = min(lane.width, _CORE_WIDTH)
        if cores:
            lane = lanes[tube.name]
            wall = tube.width * (1 - tube.bore) / 2 if tube.bore else 5.0
            is_close = tube.bonded or all(core.braced for core in cores)
            lane.bore = max(lanes[core.name].width for core in cores) + 2 * _CLEARANCE * (not is_close)
            lane.width = lane.bore + 2 * min(7.0, max(4.5, wall))


def _fits(assembly: Assembly, outer: _Bundle, inner: _Bundle) -> bool:
    solid = ((tube, core) for tube, core in product(outer, inner) if "gap" not in (tube.kind, core.kind))
    held = [core.name in tube.holds for tube, core in solid if assembly.overlap(tube, core)]
    return _copies(outer) == _copies(inner) and bool(held) and all(held)


def _clash(assembly: Assembly, first: _Bundle, second: _Bundle) -> bool:
    return any(assembly.overlap(one, other) for one in first for other in second)


def _spread(
    assembly: Assembly, group: list[_Bundle], lanes: dict[str, Lane], spacing: float, breadth: float
) -> None:
    """Single members stand in the middle in their order, and the copies of others in pairs outside them."""
    rows = in_rows(group, lambda one, other: _copies(one) != _copies(other) or _clash(assembly, one, other))
    tracks: list[_Bundle] = [sum(row, ()) for row in rows]
    pairs = [track for track in tracks for _ in range(_copies(track) // 2)]
    slots = [*reversed(pairs), *(track for track in tracks if _copies(track) % 2), *pairs]
    widths = {track: max(lanes[piece.name].width for piece in track) for track in tracks}
    solid = sum(widths[track] for track in slots)
    if len(slots) > 1:
        spacing = min(spacing, max(spacing / 3, (breadth - solid) / (len(slots) - 1)))
    if any(piece.screwed == "nut" for track in tracks for piece in track):
        spacing = max(spacing, _NUT_ROOM)
    edge = -(solid + spacing * (len(slots) - 1)) / 2
    centres: dict[_Bundle, list[float]] = {track: [] for track in tracks}
    for track in slots:
        centres[track].append(round(edge + widths[track] / 2, 3))
        edge += widths[track] + spacing
    for track in tracks:
        for piece in track:
            lanes[piece.name].centres, lanes[piece.name].reach = tuple(centres[track]), widths[track] / 2
