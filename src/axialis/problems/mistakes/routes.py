"""Every ordinary route from earlier answers to a later one, found from the solved problem."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from operator import mul

from axialis.expressions.parser import MAX_LENGTH
from axialis.expressions.tree import Call, Constant, Name, Node, Power, Product, Result, Sum
from axialis.expressions.writing import to_text
from axialis.problems.mistakes.carried_errors import Slips, carried_errors
from axialis.problems.mistakes.law_routes import links_from_keys
from axialis.problems.mistakes.links import RECENT, Link, distinct, sum_link, through_key
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.solving.analysis import Analysis

Column = Sequence[float]  # how one quantity changes in each slip of a kind

_MAX_SOURCES = 3
_UNMOVED = 1e-9
_EXACT = 1e-6


def derive_links(analysis: Analysis, keys: Keys) -> tuple[Link, ...]:
    """`keys` has the answers that are asked, in order."""
    if len(keys) < 2:
        return ()
    links = [*_written_links(analysis, keys), *_slip_links(analysis, keys)]
    links += links_from_keys(analysis.definition, analysis.inputs, keys, analysis)
    return distinct(links, keys)


def _written_links(analysis: Analysis, keys: Keys) -> Iterator[Link]:
    """Links that the template spells out, or that its formulas hold by using an earlier answer."""
    questions = analysis.definition.questions
    earlier: dict[Node, Node] = {}
    for name in keys:
        for formula in (*questions[name].follows, questions[name].formula) if earlier else ():
            if tree := _Inliner(analysis, earlier).inline(formula.tree):
                yield Link.of(name, tree, keys)
        earlier[questions[name].formula.tree] = earlier[Name(name)] = Name(name)


def _slip_links(analysis: Analysis, keys: Keys) -> Iterator[Link]:
    """A target follows from sources if every slip of one kind changes it by one mix of their changes."""
    inner = _inner_quantities(analysis, list(keys)[1:])
    seen: set[tuple[str, tuple[str, ...], tuple[str, ...]]] = set()
    for slips in carried_errors(analysis, [*map(Name, keys), *inner]):
        columns = {}
        for name, (_, scale) in keys.items():
            if max(map(abs, column := slips.changes[Name(name)])) > _UNMOVED * scale:
                columns[name] = column
        for place, target in enumerate(columns):
            earlier, found = list(columns)[:place][-RECENT:], list[set[str]]()
            for size in range(1, min(_MAX_SOURCES, len(columns[target]) - 1) + 1):
                for sources in combinations(earlier, size):
                    if any(known.issubset(sources) for known in found) or not slips.ties(target, *sources):
                        continue
                    if slopes := _slopes(columns[target], [columns[name] for name in sources]):
                        found.append(set(sources))
                        if (relation := (target, sources, tuple(f"{s:.6e}" for s in slopes))) not in seen:
                            seen.add(relation)
                            terms: dict[Node, float] = dict(zip(map(Name, sources), slopes, strict=True))
                            yield sum_link(target, terms, keys)
            for source in earlier if inner else ():
                if {source} not in found and slips.ties(target, source):
                    yield from _curved_link(analysis, keys, slips, inner, source, target)


def _slopes(wanted: Column, columns: Sequence[Column]) -> list[float] | None:
    """The one mix of the columns that gives `wanted`, if there is one. This is Gram–Schmidt: for so few
    numbers it takes a tenth of the time that numpy does."""
    basis: list[tuple[Column, float, list[float]]] = []  # a vector, its length squared, and its mix
    for place, vector in enumerate((*columns, wanted)):
        whole, mix = sum(map(mul, vector, vector)), [float(n == place) for n in range(len(columns))]
        for other, length, others_mix in basis:
            share = sum(map(mul, vector, other)) / length
            vector = [x - share * y for x, y in zip(vector, other, strict=True)]
            mix = [x - share * y for x, y in zip(mix, others_mix, strict=True)]
        left = sum(map(mul, vector, vector))
        if left <= _EXACT**2 * whole:
            return [-x for x in mix] if place == len(columns) else None
        basis.append((vector, left, mix))
    return None


def _inner_quantities(analysis: Analysis, targets: Sequence[str]) -> list[Node]:
    """The steps and results from which these answers are worked out by a formula."""
    definition, inner = analysis.definition, dict[Node, None]()
    for name in targets:
        formula = definition.questions[name].formula
        names, queries = definition.inputs_of(formula)
        if names:
            inner |= dict.fromkeys(Name(step) for step in definition.steps if step in names and step != name)
            inner |= dict.fromkeys(map(Result, sorted(queries)))
    return list(inner)


def _curved_link(
    analysis: Analysis, keys: Keys, slips: Slips, inner: Sequence[Node], source: str, target: str
) -> Iterator[Link]:
    """The target's own formula, where all that slips inside it changes in step with the source."""
    changes, known = slips.changes[Name(source)], dict[Node, Node]()
    for node in inner:
        if any(slips.changes[node]) and (slopes := _slopes(slips.changes[node], [changes])):
            right = node.value(analysis)
            known[node] = through_key((right, abs(right)), {Name(source): slopes[0]}, keys)
    if tree := _Inliner(analysis, known).inline(analysis.definition.questions[target].formula.tree):
        link, (key, scale) = Link(target, (source,), tree), keys[target]
        if all(
            abs(link.follow({source: keys[source][0] + slip}) - key - change) < _EXACT * 0.01 * scale
            for slip, change in zip(changes, slips.changes[Name(target)], strict=True)
        ):
            yield link


class _Inliner:
    """Rewrites a formula over earlier answers and numbers alone. `known` says what stands for what."""

    def __init__(self, analysis: Analysis, known: Mapping[Node, Node]) -> None:
        self.analysis, self.inlined = analysis, dict[Node, Node | None](known)

    def inline(self, node: Node) -> Node | None:
        """None if the node uses no earlier answer, or would be too long to store."""
        if node not in self.inlined:
            tree = self._rewritten(node)
            self.inlined[node] = tree if tree and len(to_text(tree)) <= MAX_LENGTH else None
        return self.inlined[node]

    def _rewritten(self, node: Node) -> Node | None:
        match node:
            case Name(name) if formula := self.analysis.definition.formula(name):
                return self.inline(formula.tree)
            case Sum() | Product() | Power() | Call() if any(map(self.inline, node.parts)):
                return node.rebuilt(lambda part: self.inline(part) or Constant(part.value(self.analysis)))
        return None
