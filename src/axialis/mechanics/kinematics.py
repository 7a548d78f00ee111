"""How a structure can move, and how its members stretch when it does. Only its shape matters here."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from axialis.mechanics.structure import Structure, Support, Vector

Array = NDArray[np.float64]

# Entries are direction cosines and ratios of lengths, so one absolute threshold decides every rank.
RANK_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Spaces:
    """A matrix's pseudo-inverse, and orthonormal bases (as columns) of its row, null and left null spaces."""

    inverse: Array
    rows: Array
    null: Array
    left_null: Array


def spaces(matrix: Array) -> Spaces:
    """By singular value decomposition. The matrix may be empty."""
    height, width = matrix.shape
    if not height or not width:
        return Spaces(np.zeros((width, height)), np.zeros((width, 0)), np.eye(width), np.eye(height))
    left, sizes, right = np.linalg.svd(matrix)
    rank = sum(size > RANK_TOLERANCE for size in sizes.tolist())
    rows = right[:rank].T
    return Spaces((rows / sizes[:rank]) @ left[:, :rank].T, rows, right[rank:].T, left[:, rank:])


@dataclass(frozen=True, eq=False)
class Kinematics:
    """Coordinates are each point's x and y movement, then each rigid body's rotation times its size."""

    column: dict[str, int]  # of a point's x movement
    body_sizes: tuple[float, ...]
    constraints: Array  # a row for each direction that a support holds, then the rigid bodies' rows
    held: tuple[tuple[str, Vector], ...]  # what the supports' rows hold
    stretch: Array  # coordinates -> movement of each member's ends apart

    @cached_property
    def allowed(self) -> Spaces:
        """Of the constraints: its null space is the degrees of freedom."""
        return spaces(self.constraints)

    @cached_property
    def compatibility(self) -> Array:
        """Degrees of freedom -> movement of each member's ends apart. Its transpose is equilibrium."""
        return self.stretch @ self.allowed.null


@lru_cache(maxsize=512)
def member_spaces(shape: Kinematics, chosen: tuple[bool, ...]) -> Spaces:
    """Of the chosen members' rows in the compatibility matrix. It is shared, so must not be changed."""
    return spaces(shape.compatibility[list(chosen)])


_Body = tuple[float, tuple[tuple[str, Vector], ...]]
_Link = tuple[tuple[str, str], Vector]


def kinematics(structure: Structure) -> Kinematics:
    """Shared between structures of one shape: most changes to a problem's givens leave that alone."""
    bodies = []
    for body in structure.bodies:
        x0, y0 = structure.points[body[0]]
        arms = [(structure.points[point][0] - x0, structure.points[point][1] - y0) for point in body]
        size = max(math.hypot(*arm) for arm in arms) or 1.0
        bodies.append((size, tuple((p, (x / size, y / size)) for p, (x, y) in zip(body, arms, strict=True))))
    links = tuple((member.ends, member.direction) for member in structure.members.values())
    return _assemble(tuple(structure.points), tuple(bodies), tuple(structure.supports.items()), links)


@lru_cache(maxsize=512)
def _assemble(
    points: tuple[str, ...],
    bodies: tuple[_Body, ...],
    supports: tuple[tuple[str, Support], ...],
    links: tuple[_Link, ...],
) -> Kinematics:
    column = {point: 2 * n for n, point in enumerate(points)}
    width = 2 * len(points) + len(bodies)

    def matrix(rows: list[dict[int, float]]) -> Array:
        result = np.zeros((len(rows), width))
        for n, row in enumerate(rows):
            for at, entry in row.items():
                result[n, at] = entry
        return result

    def along(point: str, direction: Vector, sign: int = 1) -> dict[int, float]:
        return {column[point]: sign * direction[0], column[point] + 1: sign * direction[1]}

    held = tuple((point, direction) for point, support in supports for direction in support.directions)
    clamped = {point for point, support in supports if support.holds_rotation}
    rows = [along(point, direction) for point, direction in held]
    for turn, (_, arms) in enumerate(bodies, start=2 * len(points)):
        origin = column[arms[0][0]]
        for point, (x, y) in arms[1:]:
            rows.append({column[point]: 1, origin: -1, turn: y})
            rows.append({column[point] + 1: 1, origin + 1: -1, turn: -x})
        if any(point in clamped for point, _ in arms):
            rows.append({turn: 1})
    stretch = matrix([along(start, axis, -1) | along(end, axis) for (start, end), axis in links])
    return Kinematics(column, tuple(size for size, _ in bodies), matrix(rows), held, stretch)
