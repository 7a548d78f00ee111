"""How later answers follow from earlier ones, for follow-through credit."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from axialis.expressions.expression import Expression, NoValue, parse_expression
from axialis.expressions.parser import MAX_LENGTH
from axialis.expressions.tree import Call, Constant, Name, Node, Power, Product, Sum
from axialis.expressions.writing import to_text
from axialis.problems.mistakes.carried_errors import carried_errors
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.solving.analysis import Analysis

_MAX_SOURCES = 3
_RECENT = 8  # how many earlier answers are tried as sources


@dataclass(frozen=True)
class Link:
    """How the answer `target` follows from earlier answers."""

    target: str
    sources: tuple[str, ...]
    formula: str  # over the sources' names, in SI

    def follow(self, si_values: Mapping[str, float]) -> float:
        """The target in SI. Raises AxialisError if these values cannot be followed (a negative root, say)."""
        return parse_expression(self.formula).evaluate(si_values)


def derive_links(analysis: Analysis, keys: Keys) -> tuple[Link, ...]:
    names = list(keys)
    if len(names) < 2:
        return ()
    links: list[Link] = []
    for link in (*_written_links(analysis, names), *_linear_links(analysis, keys)):
        if not any(_same(link, other, keys) for other in links):
            links.append(link)
    return tuple(sorted(links, key=lambda link: (names.index(link.target), len(link.sources))))


def _same(first: Link, second: Link, keys: Keys) -> bool:
    if (first.target, first.sources) != (second.target, second.sources):
        return False
    probe = {name: keys[name][0] + 0.01 * (n + 1) * keys[name][1] for n, name in enumerate(first.sources)}
    try:
        return math.isclose(first.follow(probe), second.follow(probe), abs_tol=1e-7 * keys[first.target][1])
    except NoValue:
        return False


def _linear_links(analysis: Analysis, keys: Keys) -> Iterator[Link]:
    """A target follows from sources if every slip of one kind changes it by one mix of their changes."""
    names = list(keys)
    centre, scales = (np.array(column) for column in zip(*keys.values(), strict=True))
    for samples in carried_errors(analysis, names):
        changes = (np.array(samples) - centre) / scales
        changes[np.abs(changes) < 1e-9] = 0
        moved = [n for n, column in enumerate(changes.T.tolist()) if any(column)]
        for place, target in enumerate(moved):
            wanted, found = changes[:, target], list[set[int]]()
            for size in range(1, min(_MAX_SOURCES, len(samples) - 1) + 1):
                for sources in combinations(moved[:place][-_RECENT:], size):
                    if any(known <= set(sources) for known in found):
                        continue
                    basis = changes[:, sources]
                    weights, _, rank, _ = np.linalg.lstsq(basis, wanted, rcond=1e-7)
                    if rank == size and np.abs(basis @ weights - wanted).max() < 1e-7 * np.abs(wanted).max():
                        found.append(set(sources))
                        slopes = (weights * scales[target] / scales[list(sources)]).tolist()
                        yield _affine(
                            names[target], dict(zip((names[n] for n in sources), slopes, strict=True)), keys
                        )


def _affine(target: str, slopes: dict[str, float], keys: Keys) -> Link:
    offset = keys[target][0] - sum(slope * keys[name][0] for name, slope in slopes.items())
    terms = [f"{slope:.12g}*{name}" for name, slope in slopes.items()]
    terms += [f"{offset:.12g}"] if abs(offset) > 1e-8 * keys[target][1] else []
    return Link(target, tuple(slopes), " + ".join(terms))


def _written_links(analysis: Analysis, names: Sequence[str]) -> Iterator[Link]:
    """Links that the template spells out, or that its formulas hold by using an earlier answer."""
    definition = analysis.definition
    for place, name in enumerate(names):
        question = definition.questions[name]
        for formula in (*question.follows, question.formula):
            inliner = _Inliner(analysis, names[:place])
            tree = inliner.inline(formula, formula.tree)
            if tree and len(text := to_text(tree)) <= MAX_LENGTH:
                yield Link(name, tuple(source for source in names if source in inliner.used), text)


class _Inliner:
    """Rewrites a formula over earlier answers and numbers alone."""

    def __init__(self, analysis: Analysis, earlier: Sequence[str]) -> None:
        self.analysis, self.used = analysis, set[str]()
        self.inlined: dict[str, Node | None] = {}
        questions = analysis.definition.questions
        self.earlier = {questions[name].formula.tree: name for name in earlier}
        self.earlier |= {Name(name): name for name in earlier}

    def inline(self, owner: Expression, node: Node) -> Node | None:
        """None if the node uses no earlier answer."""
        if source := self.earlier.get(node):
            self.used.add(source)
            return Name(source)
        match node:
            case Name(name):
                if name not in self.inlined:
                    formula = self.analysis.definition.formula(name)
                    tree = self.inline(formula, formula.tree) if formula else None
                    self.inlined[name] = tree if tree and len(to_text(tree)) <= MAX_LENGTH else None
                return self.inlined[name]
            case Sum() | Product() | Power() | Call():
                parts = {part: self.inline(owner, part) for part in node.parts}
                if any(parts.values()):
                    evaluate = self.analysis.evaluate
                    return node.rebuilt(lambda part: parts[part] or Constant(evaluate(owner.part(part))))
        return None
