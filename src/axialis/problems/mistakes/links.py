"""How later answers follow from earlier ones, for follow-through credit."""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from axialis.expressions.expression import MAX_LENGTH, Expression, NoValue, parse_expression
from axialis.expressions.functions import FUNCTIONS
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
            if tree and len(text := ast.unparse(tree)) <= MAX_LENGTH:
                yield Link(name, tuple(source for source in names if source in inliner.used), text)


class _Inliner:
    """Rewrites a formula over earlier answers and numbers alone."""

    def __init__(self, analysis: Analysis, earlier: Sequence[str]) -> None:
        self.analysis, self.used = analysis, set[str]()
        self.inlined: dict[str, ast.expr | None] = {}
        questions = analysis.definition.questions
        self.earlier = {ast.dump(questions[name].formula.tree): name for name in earlier}
        self.earlier |= {ast.dump(ast.Name(name, ast.Load())): name for name in earlier}

    def inline(self, owner: Expression, node: ast.expr) -> ast.expr | None:
        """None if the node uses no earlier answer."""
        if source := self.earlier.get(ast.dump(node)):
            self.used.add(source)
            return ast.Name(source, ast.Load())
        match node:
            case ast.Name(id=name):
                if name not in self.inlined:
                    formula = self.analysis.definition.formula(name)
                    tree = self.inline(formula, formula.tree) if formula else None
                    self.inlined[name] = tree if tree and len(ast.unparse(tree)) <= MAX_LENGTH else None
                return self.inlined[name]
            case ast.BinOp() if parts := self.parts(owner, [node.left, node.right]):
                return ast.BinOp(parts[0], node.op, parts[1])
            case ast.UnaryOp() if parts := self.parts(owner, [node.operand]):
                return ast.UnaryOp(node.op, parts[0])
            case ast.Call(func=ast.Name(id=name)) if name in FUNCTIONS and (
                parts := self.parts(owner, node.args)
            ):
                return ast.Call(node.func, parts, [])
        return None

    def parts(self, owner: Expression, nodes: list[ast.expr]) -> list[ast.expr]:
        parts = [self.inline(owner, node) for node in nodes]
        if not any(parts):
            return []
        return [part or self.number(owner, node) for part, node in zip(parts, nodes, strict=True)]

    def number(self, owner: Expression, node: ast.expr) -> ast.expr:
        value = self.analysis.evaluate(owner.part(node))
        return ast.UnaryOp(ast.USub(), ast.Constant(-value)) if value < 0 else ast.Constant(value)
