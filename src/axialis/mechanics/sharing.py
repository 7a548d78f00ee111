"""How members in series that yield together share their flow, which perfect plasticity leaves open."""

from collections.abc import Sequence

import numpy as np

from axialis.mechanics.kinematics import Kinematics, spaces
from axialis.mechanics.rates import Drive, Rates


def evenly(
    rates: Rates, shape: Kinematics, drive: Drive, lengths: dict[int, float], forces: Sequence[float]
) -> Rates:
    """With equal plastic strain in the yielding members, whose `lengths` these are.

    That is the least sum of flow²/length over the movements that deform no other member and do no work.
    """
    matrix, yielding = shape.compatibility, list(lengths)
    held = np.delete(matrix, yielding, axis=0)
    if size := max(map(abs, drive.loads), default=0.0):
        held = np.vstack([held, np.array(drive.loads) / size])
    free = spaces(held).null
    if not free.size:
        return rates
    weights, flows = np.array(list(lengths.values())) ** -0.5, np.array(rates.flows)
    shift = (
        free
        @ np.linalg.lstsq(
            weights[:, None] * (matrix[yielding] @ free), -weights * flows[yielding], rcond=None
        )[0]
    )
    flows[yielding] += matrix[yielding] @ shift
    if any(flows[n] * forces[n] <= 0 for n in yielding):
        return rates  # one of them would have to unload
    movements = np.array(rates.movements) + shape.allowed.null @ shift
    return rates._replace(movements=movements.tolist(), flows=flows.tolist())
