"""Unloading as it is taught: the state at first yield, scaled up to the peak load, is taken off the peak."""

from collections.abc import Iterator

from axialis.expressions.tree import ONE, Name, Node, Product, Result, signed
from axialis.problems.mistakes.links import Link, through_key
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.solving.analysis import Analysis
from axialis.units import dimensions as dim


def unloading_links(analysis: Analysis, keys: Keys) -> Iterator[Link]:
    """The spring-back is inversely as the student's own load at first yield."""
    definition, history = analysis.definition, analysis.history
    if not history or len(history.stages) < 2 or any(map(any, history.stages[-1].forces.values())):
        return
    peak, last = (stage.name for stage in history.stages[-2:])
    loads: list[str] = []
    earlier: dict[Node, str] = {}
    for name, key in keys.items():
        sign, node = signed(definition.questions[name].formula.tree)
        if isinstance(node, Result) and node.query.stage in ("", last) and node.query.function != "energy":
            at_peak = Result(node.query._replace(stage=peak))
            spring_back = key[0] - sign * at_peak.value(analysis.scope)
            for load in loads:
                terms: dict[Node, float] = {Product((ONE,), (Name(load),)): spring_back * keys[load][0]}
                if source := earlier.get(at_peak):
                    terms[Name(source)] = sign * signed(definition.questions[source].formula.tree)[0]
                yield Link.of(name, through_key(key, terms, keys), keys)
        earlier[node] = name
        search = definition.searches.get(name)
        if search and definition.dimensions[name] == dim.FORCE and key[0]:
            loads += [name] * any(query.function == "yielded" for c in search.until for query in c.queries)
