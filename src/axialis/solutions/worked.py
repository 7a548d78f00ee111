"""The worked solution of one variant. Derivations are kept, so most variants only fill in their numbers."""

import logging
from bisect import insort
from collections.abc import Collection, Hashable, Iterable
from functools import lru_cache
from operator import itemgetter

from axialis.problems.format.definition import Definition
from axialis.problems.variant import Variant
from axialis.solutions.decimal_comma import solution_with_commas
from axialis.solutions.script.filling import fill, results_only
from axialis.solutions.script.lines import Script
from axialis.solutions.script.variables import Values
from axialis.solutions.solution import Solution
from axialis.units.dimensions import NUMBER

_log = logging.getLogger(__name__)
_MOST_SCRIPTS = 64


def worked_solution(
    variant: Variant, answers: Collection[str] | None = None, *, figures: bool = True
) -> Solution:
    """For all the variant's parts, or for those named in `answers`."""
    wanted = tuple(name for name in variant.parts if answers is None or name in answers)
    found = find_script(variant, wanted)
    solution = fill(*found, variant, figures=figures) if found else results_only(variant, wanted)
    return solution_with_commas(solution) if variant.decimal_comma else solution


def shortfalls(variants: Iterable[Variant]) -> list[str]:
    """A sentence on each thing that their solutions fail to derive."""
    return list(dict.fromkeys(one for variant in variants for one in worked_solution(variant).shortfalls))


@lru_cache(maxsize=512)
def _scripts(definition: Definition, setting: Hashable) -> list[tuple[int, Script]]:
    return []


def _kept_units(variant: Variant) -> tuple[str, ...]:
    """Those that a script keeps as they were given: of angles, and of what an inverse question varies."""
    varied = {search.vary for search in variant.definition.searches.values()}
    return tuple(
        given.unit.symbol
        for name, given in variant.givens.items()
        if name in varied or given.unit.dimension == NUMBER
    )


def find_script(variant: Variant, wanted: tuple[str, ...]) -> tuple[Script, Values] | None:
    """The most detailed script that leads to this variant's keys. Each lesser one says what it lacks."""
    known = _scripts(variant.definition, (variant.units, _kept_units(variant), tuple(variant.parts), wanted))
    for _, script in known:
        if (values := script.values(variant)) is not None:
            return script, values

    from axialis.solutions.algebra import Underivable
    from axialis.solutions.derivation.derive import Detail, derive  # sympy is slow to import

    reusable = len(known) < _MOST_SCRIPTS
    for detail in Detail:
        try:
            script = derive(variant, wanted, detail)
        except (Underivable, ArithmeticError) as failure:  # the second: a guard met 0/0 in these numbers
            _log.debug("%s has no %s solution", variant.template, detail.name, exc_info=True)
            reusable &= isinstance(failure, Underivable)
            continue
        if (values := script.values(variant)) is not None:
            if reusable:
                insort(known, (detail, script), key=itemgetter(0))
            return script, values
        _log.debug("the %s solution of %s misses a key", detail.name, variant.template)
        reusable = False
    return None
