"""Expressions in templates: parsed by `ast`, checked against an allow-list, and evaluated in floats."""

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from axialis.errors import AxialisError, Place, suggestion
from axialis.expressions.functions import FUNCTIONS, QUERIES, Query, integrate
from axialis.units import parse_unit
from axialis.units.table import UNIT_NAMES

MAX_LENGTH = 500
MAX_NESTING = 60

Values = Mapping[str, float]
_Code = Callable[[Values], float]

_ARITHMETIC: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


# Conversion to SI leaves rounding, which must not decide whether 12 in is less than 1 ft.
_COMPARISONS: dict[type, Callable[[float, float], bool]] = {
    ast.Eq: _same,
    ast.NotEq: lambda a, b: not _same(a, b),
    ast.Lt: lambda a, b: a < b and not _same(a, b),
    ast.LtE: lambda a, b: a < b or _same(a, b),
    ast.Gt: lambda a, b: a > b and not _same(a, b),
    ast.GtE: lambda a, b: a > b or _same(a, b),
}
_UNIT = rf"(?:{'|'.join(sorted(UNIT_NAMES, key=len, reverse=True))})(?:\^[2-4])?(?!\w)"
_QUANTITY = re.compile(
    rf"(?<![\w.^])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*({_UNIT}(?:/{_UNIT})?|/deg[CF]\b)(?!\s*\()"
)


class NoValue(AxialisError):
    """Something cannot be worked out with these numbers, though it might with others."""


@dataclass(frozen=True, eq=False)
class Expression:
    """`tree` spells the quantity `0.2 mm` as the call `quantity(0.2, "mm")`."""

    text: str
    place: Place | None
    tree: ast.expr = field(repr=False)
    names: frozenset[str] = field(repr=False)
    queries: frozenset[Query] = field(repr=False)
    _code: _Code = field(repr=False)

    def evaluate(self, values: Values) -> float:
        """The value in SI; a condition gives True or False."""
        try:
            value = self._code(values)
        except ZeroDivisionError:
            problem = "divides by zero"
        except OverflowError:
            problem = "is too large to work out"
        except ValueError:
            problem = "has no real value (the root of a negative number, say)"
        else:
            if math.isfinite(value):
                return value
            problem = "is too large to work out"
        raise NoValue(self.located(f"'{self.text}' {problem}."))

    def part(self, node: ast.expr) -> "Expression":
        return parse_expression(ast.unparse(node), self.place)

    def located(self, message: str) -> str:
        return f"{self.place}: {message}" if self.place else message

    def error(self, message: str) -> AxialisError:
        return AxialisError(self.located(message))

    def __reduce__(self) -> tuple[Any, ...]:
        return parse_expression, (self.text, self.place)


@lru_cache(maxsize=4096)
def parse_expression(text: str, place: Place | None = None) -> Expression:
    text = " ".join(text.split())
    compiler = _Compiler()
    try:
        tree = _parse(text)
        code = compiler.compile(tree, 0)
    except AxialisError as error:
        raise (place.error(str(error)) if place else error) from None
    return Expression(text, place, tree, frozenset(compiler.names), frozenset(compiler.queries), code)


def _parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise AxialisError(f"the expression is longer than {MAX_LENGTH} characters. Split it into steps.")
    source = text.translate(
        str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "#": "?"})
    )
    source = _QUANTITY.sub(lambda match: f"quantity({match[1]}, '{match[2].replace('^', '')}')", source)
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(source.replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        if text.count("(") != text.count(")"):
            advice = (
                "Its brackets do not match. Inside { } or [ ], a value with a comma needs quotes round it."
            )
        elif re.search(r"(?<![<>=!])=(?!=)", text):
            advice = "An equation is written with ==."
        else:
            advice = "Write products with *, as in 2*L."
        raise AxialisError(f"'{text}' cannot be read as an expression. {advice}") from None


class _WithVariable(dict[str, float]):
    def __init__(self, outer: Values) -> None:
        self.outer = outer

    def __missing__(self, name: str) -> float:
        return self.outer[name]


class _Compiler:
    """Turns allowed syntax into nested closures. Nothing from a template ever reaches `eval`."""

    def __init__(self) -> None:
        self.names: set[str] = set()
        self.queries: set[Query] = set()
        self.variable: str | None = None

    def compile(self, node: ast.expr, depth: int) -> _Code:
        if depth > MAX_NESTING:
            raise AxialisError(f"the expression is nested more than {MAX_NESTING} deep. Split it into steps.")

        def inner(child: ast.expr) -> _Code:
            return self.compile(child, depth + 1)

        match node:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                constant = float(number) if number < 1e300 else math.inf
                return lambda _: constant
            case ast.Name(id="pi"):
                return lambda _: math.pi
            case ast.Name(id=name):
                if name != self.variable:
                    self.names.add(name)
                return operator.itemgetter(name)
            case ast.UnaryOp(op=ast.UAdd()):
                return inner(node.operand)
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                operand = inner(node.operand)
                return (
                    (lambda v: -operand(v)) if isinstance(node.op, ast.USub) else (lambda v: not operand(v))
                )
            case ast.BinOp() if type(node.op) in _ARITHMETIC:
                apply, left, right = _ARITHMETIC[type(node.op)], inner(node.left), inner(node.right)
                return lambda v: apply(left(v), right(v))
            case ast.BoolOp():
                combine, parts = all if isinstance(node.op, ast.And) else any, list(map(inner, node.values))
                return lambda v: combine(part(v) for part in parts)
            case ast.Compare() if all(type(op) in _COMPARISONS for op in node.ops):
                sides = list(map(inner, [node.left, *node.comparators]))
                tests = [(_COMPARISONS[type(op)], sides[n], sides[n + 1]) for n, op in enumerate(node.ops)]
                return lambda v: all(test(a(v), b(v)) for test, a, b in tests)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self._call(name, node.args, inner)
        raise AxialisError(
            f"'{ast.unparse(node)[:60]}' is not allowed. An expression holds only numbers, names, "
            "arithmetic, comparisons and the documented functions."
        )

    def _call(self, name: str, arguments: list[ast.expr], inner: Callable[[ast.expr], _Code]) -> _Code:
        match name, arguments:
            case "quantity", [ast.Constant(int() | float()) as number, ast.Constant(str() as unit)]:
                size = parse_unit(unit).to_si(inner(number)({}))
                return lambda _: size
            case "integral", [integrand, ast.Name(id=variable), low, high]:
                return self._integral(integrand, variable, inner(low), inner(high), inner)
            case "integral", _:
                raise AxialisError("write an integral as integral(f, x, from, to).")
        if name in QUERIES:
            words = [argument.id for argument in arguments if isinstance(argument, ast.Name)]
            if len(words) != len(arguments) or len(words) not in (1, 2):
                raise AxialisError(
                    f"{name}() takes the name of a {QUERIES[name].subject}, and perhaps a stage."
                )
            query = Query(name, *words)
            self.queries.add(query)
            key, holds = query.key, QUERIES[name].holds
            return (lambda v: holds(v[key])) if holds else operator.itemgetter(key)
        if name not in FUNCTIONS:
            known = [*FUNCTIONS, *QUERIES, "integral"]
            raise AxialisError(
                f"'{name}' is not a function that templates can use.{suggestion(name, known, list_up_to=40)}"
            )
        function, parts = FUNCTIONS[name], list(map(inner, arguments))
        if (len(parts) < 2) if function.many else (len(parts) != 1):
            raise AxialisError(f"{name}() takes {'two or more values' if function.many else 'one value'}.")
        return lambda v: function.apply(*[part(v) for part in parts])

    def _integral(
        self, integrand: ast.expr, variable: str, low: _Code, high: _Code, inner: Callable[[ast.expr], _Code]
    ) -> _Code:
        if self.variable:
            raise AxialisError("an integral cannot hold another integral.")
        self.variable = variable
        function = inner(integrand)
        self.variable = None

        def code(values: Values) -> float:
            scope = _WithVariable(values)

            def at(position: float) -> float:
                scope[variable] = position
                return function(scope)

            return integrate(at, low(values), high(values))

        return code
