"""Questions about a structure that equilibrium and geometry answer alone."""

from collections.abc import Mapping

import numpy as np

from axialis.mechanics.kinematics import RANK_TOLERANCE, Array, Kinematics, kinematics, member_spaces, spaces
from axialis.mechanics.structure import Structure, Vector


def load_vector(shape: Kinematics, forces: Mapping[str, Vector]) -> Array:
    """The forces, in the coordinates of `Kinematics`."""
    loads = np.zeros(shape.stretch.shape[1])
    for point, (x, y) in forces.items():
        loads[shape.column[point]] = x
        loads[shape.column[point] + 1] = y
    return loads


def reactions(
    structure: Structure, member_forces: Mapping[str, float], loads: Mapping[str, Vector]
) -> dict[str, Vector]:
    """The force of each support on the structure."""
    shape = kinematics(structure)
    totals = np.array([member_forces[name] * member.count for name, member in structure.members.items()])
    sizes = shape.allowed.inverse.T @ (shape.stretch.T @ totals - load_vector(shape, loads))
    found = dict.fromkeys(structure.supports, (0.0, 0.0))
    for (point, (x, y)), size in zip(shape.held, sizes.tolist(), strict=False):
        found[point] = (found[point][0] + size * x, found[point][1] + size * y)
    return found


def reaction_is_determined(structure: Structure, point: str, axis: int) -> bool:
    """False where supports of one rigid body share a load in a way that no member's stretch decides."""
    shape = kinematics(structure)
    weights = np.array([direction[axis] * (held == point) for held, direction in shape.held])
    return bool(np.all(np.abs(weights @ shape.allowed.left_null[: len(weights)]) < RANK_TOLERANCE))


def sways(structure: Structure) -> Array:
    """Independent movements that stretch no member, one a row, in the coordinates of `Kinematics`."""
    shape = kinematics(structure)
    movements: Array = shape.allowed.null @ spaces(shape.compatibility).null
    return movements.T


def self_stresses(structure: Structure, engaged: list[bool]) -> Array:
    """Independent sets of forces in the engaged members that balance each other, one set a row."""
    basis = member_spaces(kinematics(structure), tuple(engaged)).left_null
    totals = np.zeros((basis.shape[1], len(engaged)))
    totals[:, engaged] = basis.T
    totals /= [member.count for member in structure.members.values()]
    return totals
