"""Inverse questions in which statics alone gives the forces, although the structure is indeterminate."""

from collections.abc import Sequence

import sympy as sp

from axialis.expressions.tree import Comparison
from axialis.mechanics.history import Mode
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance

OF_FORCES = ("force", "stress", "reaction_x", "reaction_y")


def is_force_given(model: Model, balances: Sequence[Balance]) -> bool:
    """Whether the condition supplies the one equation that these lack, without the unknown."""
    definition, page, last = model.names.definition, model.page, model.outline[-1]
    if definition.unknown is None or model.degree != 1 or model.numerical:
        return False
    condition, *others = definition.searches[definition.unknown].until
    queries, modes = definition.inputs_of(condition)[1], dict(last.modes)
    if others or not isinstance(condition.tree, Comparison) or last.stage != model.loaded.name:
        return False
    areas = [model.laws.area(one) for one in model.active if one.member and one.member.section]
    return (
        all(one.function in OF_FORCES and one.stage in ("", last.stage) for one in queries)
        and len(queries) == 1
        and definition.searches.keys().isdisjoint(model.names.closure(condition.names))
        and all(modes.get(one.name, Mode.ELASTIC) == Mode.ELASTIC for one in model.active)
        and not last.set_before
        and page.unknown not in page.roots(sp.Tuple(*areas, *(one.total for one in balances)))
    )
