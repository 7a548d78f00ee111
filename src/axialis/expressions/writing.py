"""The tree as text, which is how it is stored, and as nested lists for a page's script."""

from typing import Any

from axialis.expressions import tree
from axialis.expressions.parser import BARE_UNIT
from axialis.expressions.tree import Node

# How tightly each kind of node binds, loosest first.
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _LEAF = range(9)


def to_text(node: Node) -> str:
    """Text that parses back to a formula of the same value."""
    return _written(node)[0]


def _bracketed(node: Node, binding: int) -> str:
    text, own = _written(node)
    return text if own >= binding else f"({text})"


def _number(number: float) -> str:
    return repr(float(number)).removesuffix(".0").replace("inf", "1e999")


def _written(node: Node) -> tuple[str, int]:
    match node:
        case tree.Name(name):
            return name, _LEAF
        case tree.Constant(number):
            return "pi" if node == tree.PI else _number(number), _SIGN if number < 0 else _LEAF
        case tree.Amount(number, unit) if BARE_UNIT.fullmatch(unit):
            return f"({_number(number)} {unit})", _LEAF
        case tree.Amount(number, unit):
            return f"quantity({_number(number)}, '{unit}')", _LEAF
        case tree.Result(query):
            return f"{query.function}({', '.join(filter(None, query[1:]))})", _LEAF
        case tree.Sum(((-1, term),)):
            return f"-{_bracketed(term, _SIGN)}", _SIGN
        case tree.Sum(((sign, first), *others)):
            text = _bracketed(first, _SUM) if sign > 0 else f"-{_bracketed(first, _SIGN)}"
            rest = (f" {'+' if own > 0 else '-'} {_bracketed(term, _PRODUCT)}" for own, term in others)
            return text + "".join(rest), _SUM
        case tree.Product(over, under):
            first, *factors = over or (tree.ONE,)
            text = _bracketed(first, _PRODUCT) + "".join(f"*{_bracketed(one, _SIGN)}" for one in factors)
            return text + "".join(f"/{_bracketed(one, _SIGN)}" for one in under), _PRODUCT
        case tree.Power(base, exponent):
            return f"{_bracketed(base, _LEAF)}**{_bracketed(exponent, _SIGN)}", _POWER
        case tree.Call(function, arguments):
            return f"{function}({', '.join(map(to_text, arguments))})", _LEAF
        case tree.Integral(integrand, along, low, high):
            return f"integral({', '.join(map(to_text, (integrand, along, low, high)))})", _LEAF
        case tree.Comparison((first, *sides), relations):
            pairs = zip(relations, sides, strict=True)
            rest = (f" {relation} {_bracketed(side, _SUM)}" for relation, side in pairs)
            return _bracketed(first, _SUM) + "".join(rest), _COMPARISON
        case tree.Logic("not", (condition,)):
            return f"not {_bracketed(condition, _NOT)}", _NOT
        case tree.Logic(word, conditions):
            binding = _AND if word == "and" else _OR
            return f" {word} ".join(_bracketed(one, binding + 1) for one in conditions), binding
    raise TypeError(f"{node!r} has no text")


def to_lists(node: Node) -> Any:
    """Arithmetic as a number, a name, or [operation, *operands], which a script works out without `eval`."""
    match node:
        case tree.Name(name):
            return name
        case tree.Sum(terms):
            return _chained(0, [("+" if sign > 0 else "-", term) for sign, term in terms])
        case tree.Product(over, under):
            return _chained(1, [("*", one) for one in over] + [("/", one) for one in under])
        case tree.Power():
            return ["pow", *map(to_lists, node.parts)]
        case tree.Call(function, arguments):
            return [function, *map(to_lists, arguments)]
    return node.value({})


def _chained(neutral: int, operations: list[tuple[str, Node]]) -> Any:
    so_far = to_lists(operations.pop(0)[1]) if operations[0][0] in "+*" else neutral
    for operation, operand in operations:
        so_far = [operation, so_far, to_lists(operand)]
    return so_far
