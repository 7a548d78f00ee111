"""Routes from the student's own load at an event: on to the next event, or past first yield and back to zero.

They are worked out from the keys, so an exam that was issued without them gains them when it is marked.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import chain, combinations, permutations
from typing import TypeGuard

from axialis.expressions.tree import ONE, ZERO, Name, Node, Product, Result, Scope, signed
from axialis.problems.format.definition import Definition, Search
from axialis.problems.mistakes.links import Link, product_link, sum_link
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.units import dimensions


def increment_links(definition: Definition, keys: Keys) -> Iterator[Link]:
    """Of two events in one loading, such as first yield and collapse, one is the other plus an increment.
    A load may also be the other times a factor."""
    varied = {name: search.vary for name in keys if (search := definition.search_for(name))}
    for first, second in combinations(varied, 2):
        if varied[first] == varied[second] and keys[first][0]:
            yield sum_link(second, {Name(first): 1.0}, keys)
            if definition.dimensions[first] == dimensions.FORCE:
                yield product_link(second, {Name(first): 1}, keys)


def unloading_links(
    definition: Definition, givens: Mapping[str, float], keys: Keys, solved: Scope | None = None
) -> Iterator[Link]:
    """`solved` has the solver's results, for the values at the peak load that are not among the keys."""
    plan = definition.structure
    if not plan or len(plan.stages) != 2 or plan.gaps:
        return
    peak, last = plan.stages
    if last.temperatures or last.misfits or any(part.tree != ZERO for part in chain(*last.forces.values())):
        return

    link = partial(sum_link, keys=keys)
    results = {name: signed(definition.questions[name].formula.tree) for name in keys}
    supposed = {
        name
        for name, (_, node) in results.items()
        if isinstance(node, Result) and node.query.stage in definition.what_ifs
    }
    for place, load in enumerate(keys):
        search = definition.search_for(load)
        if not (search and search.vary in givens and _is_first_yield(search)):
            continue
        first, full = keys[load][0], givens[search.vary]
        if not (first and full / first > 1):
            continue
        later = [name for name in list(keys)[place + 1 :] if name not in supposed]
        for name in later:
            sign, node = results[name]
            if not _is_after(node, peak.name) or node.query.function == "energy":
                continue
            # All that is left comes from the load beyond first yield.
            yield link(name, {Name(load): -keys[name][0] / (full - first)})
            at_peak = Result(node.query._replace(stage=peak.name))
            asked = next(
                (each for each in later[: later.index(name)] if results[each] == (sign, at_peak)), None
            )
            if asked is None and solved is None:
                continue
            highest = keys[asked][0] if asked else sign * at_peak.value({} if solved is None else solved)
            spring_back = highest - keys[name][0]
            # As it is taught, the spring-back is the state at first yield, scaled up to the full load.
            scaled: dict[Node, float] = {Product((ONE,), (Name(load),)): -spring_back * first}
            yield link(name, {**scaled, Name(asked): 1.0} if asked else scaled)
            if not asked and node.query.function in ("force", "stress"):
                for highest_name, left_name in _peaks_and_sets(
                    results, later[: later.index(name)], peak.name
                ):
                    # It is also in proportion to how far the structure springs back.
                    if recovered := keys[highest_name][0] - keys[left_name][0]:
                        slope = spring_back / recovered
                        yield link(name, {Name(highest_name): -slope, Name(left_name): slope})
            if asked:
                elastic = spring_back / full
                yielding = (highest - elastic * first) / (full - first)
                yield from (link(asked, {Name(load): slope}) for slope in (-yielding, elastic - yielding))


def _peaks_and_sets(
    results: Mapping[str, tuple[int, Node]], names: Sequence[str], peak: str
) -> Iterator[tuple[str, str]]:
    """Pairs of answers that are one movement, at the peak load and after unloading."""
    for highest, left in permutations(names, 2):
        sign, node = results[left]
        if not _is_after(node, peak) or node.query.function not in ("ux", "uy"):
            continue
        if results[highest] == (sign, Result(node.query._replace(stage=peak))):
            yield highest, left


def _is_after(node: Node, peak: str) -> TypeGuard[Result]:
    return isinstance(node, Result) and node.query.stage != peak


def _is_first_yield(search: Search) -> bool:
    queries = [query for condition in search.until for query in condition.queries]
    return bool(queries) and all(query.function == "yielded" for query in queries)
