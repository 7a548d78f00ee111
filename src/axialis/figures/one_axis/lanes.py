"""Places the pieces across the axis: in line, side by side, or one inside another."""

from dataclasses import dataclass, field

from axialis.figures.one_axis.assembly import Assembly, Piece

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


@dataclass(eq=False)
class _Bundle:
    """Pieces that share a centre line."""

    pieces: list[Piece] = field(default_factory=list)

    @property
    def copies(self) -> int:
        return max(piece.copies for piece in self.pieces)


def assign_lanes(assembly: Assembly, spacing: float, breadth: float) -> dict[str, Lane]:
    """A lane for each piece, except a gap between plates. Spacing shrinks to suit the `breadth`."""
    lanes = {piece.name: Lane(piece.width) for piece in assembly.pieces}
    if assembly.is_reinforced:
        concrete, steel = assembly.pieces
        lanes[steel.name] = Lane(
            steel.width, centres=(-0.33 * concrete.width, 0.33 * concrete.width), inside=True
        )
        return lanes
    bundles = _chains(assembly)
    for bundle in list(bundles):
        if all(piece.kind == "gap" for piece in bundle.pieces):
            bundles.remove(bundle)
            for piece in bundle.pieces:
                del lanes[piece.name]
    _nest(assembly, bundles, lanes)
    for group in _overlapping(assembly, bundles):
        _spread(assembly, group, lanes, spacing, breadth)
    return lanes


def _chains(assembly: Assembly) -> list[_Bundle]:
    """Pieces are in line where one ends, one begins and nothing else meets."""
    bundle_of = {piece.name: _Bundle([piece]) for piece in assembly.pieces}
    for point, _ in assembly.stations:
        touching = assembly.touching(point)
        if len(touching) != 2 or point in assembly.held:
            continue
        first, second = touching
        alike = first.copies == second.copies or "gap" in (first.kind, second.kind)
        if alike and (first.low == point) != (second.low == point):
            kept, merged = bundle_of[first.name], bundle_of[second.name]
            kept.pieces += merged.pieces
            bundle_of.update(dict.fromkeys((piece.name for piece in merged.pieces), kept))
    return list(dict.fromkeys(bundle_of.values()))


def _nest(assembly: Assembly, bundles: list[_Bundle], lanes: dict[str, Lane]) -> None:
    for tube in sorted(
        (piece for piece in assembly.pieces if piece.holds), key=lambda piece: len(piece.holds)
    ):
        own = next(bundle for bundle in bundles if tube in bundle.pieces)
        for other in bundles:
            if other is not own and other.copies == own.copies and _fits(assembly, own, other):
                own.pieces += other.pieces
                bundles.remove(other)
                break
        cores = [piece for piece in own.pieces if piece.name in tube.holds and assembly.overlap(tube, piece)]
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
    pairs = [
        (tube, core)
        for tube in outer.pieces
        for core in inner.pieces
        if "gap" not in (tube.kind, core.kind) and assembly.overlap(tube, core)
    ]
    return bool(pairs) and all(core.name in tube.holds for tube, core in pairs)


def _clash(assembly: Assembly, first: list[Piece], second: list[Piece]) -> bool:
    return any(assembly.overlap(one, other) for one in first for other in second)


def _overlapping(assembly: Assembly, bundles: list[_Bundle]) -> list[list[_Bundle]]:
    groups: list[list[_Bundle]] = []
    for bundle in bundles:
        met = [group for group in groups if any(_clash(assembly, bundle.pieces, b.pieces) for b in group)]
        joined = [*(other for group in met for other in group), bundle]
        groups = [*(group for group in groups if group not in met), sorted(joined, key=bundles.index)]
    return groups


def _spread(
    assembly: Assembly, group: list[_Bundle], lanes: dict[str, Lane], spacing: float, breadth: float
) -> None:
    """Single members stand in the middle in their order, and the copies of others in pairs outside them."""
    tracks: list[_Bundle] = []
    for bundle in group:
        for track in tracks:
            if track.copies == bundle.copies and not _clash(assembly, track.pieces, bundle.pieces):
                track.pieces += bundle.pieces
                break
        else:
            tracks.append(_Bundle(list(bundle.pieces)))
    pairs = [track for track in tracks for _ in range(track.copies // 2)]
    slots = [*reversed(pairs), *(track for track in tracks if track.copies % 2), *pairs]
    widths = {track: max(lanes[piece.name].width for piece in track.pieces) for track in tracks}
    solid = sum(widths[track] for track in slots)
    if len(slots) > 1:
        spacing = min(spacing, max(spacing / 3, (breadth - solid) / (len(slots) - 1)))
    if any(piece.screwed == "nut" for track in tracks for piece in track.pieces):
        spacing = max(spacing, _NUT_ROOM)
    edge = -(solid + spacing * (len(slots) - 1)) / 2
    centres: dict[_Bundle, list[float]] = {track: [] for track in tracks}
    for track in slots:
        centres[track].append(round(edge + widths[track] / 2, 3))
        edge += widths[track] + spacing
    for track in tracks:
        for piece in track.pieces:
            lanes[piece.name].centres = tuple(centres[track])
            lanes[piece.name].reach = widths[track] / 2
