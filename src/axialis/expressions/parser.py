"""From a template's text to the tree, through an allow-list of Python's syntax. Nothing reaches `eval`."""

import ast
import math
import re
import warnings

from axialis.errors import AxialisError, suggestion
from axialis.expressions import tree
from axialis.expressions.functions import FUNCTIONS, QUERIES, Query
from axialis.units import parse_unit
from axialis.units.quantity import parse_number
from axialis.units.table import UNIT_NAMES

MAX_LENGTH = 500
MAX_NESTING = 60

_RELATIONS: dict[type, tree.Relation] = {
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
}
# A `#` would start a comment, and silently drop the rest.
_SIGNS = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "#": "?"})
_ATOM = rf"(?:{'|'.join(sorted(UNIT_NAMES, key=len, reverse=True))})(?:\^[2-4])?(?!\w)"
BARE_UNIT = re.compile(rf"{_ATOM}(?:/{_ATOM})?|/deg[CF]\b")
_AMOUNT = re.compile(rf"(?<![\w.^])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*({BARE_UNIT.pattern})(?!\s*\()")
# A fraction of an inch or a foot is one number: 1/16 in is not one over sixteen inches.
_FRACTION = re.compile(
    r"(?<![\w.^/])(?<![/^] )(?<!\*\*)((?:\d+ )?\d+/\d+|(?:\d+ ?)?[¼-¾⅐-⅞])(?= ?(?:in|ft)\b)"
)


def parse_tree(text: str) -> tree.Node:
    """The tree as it is written: `a*b/c` is the product `a*b` over `c`."""
    if len(text) > MAX_LENGTH:
        raise AxialisError(f"the expression is longer than {MAX_LENGTH} characters. Split it into steps.")
    decimal = _FRACTION.sub(lambda match: repr(parse_number(match[1])), text.translate(_SIGNS))
    source = _AMOUNT.sub(lambda match: f"quantity({match[1]}, '{match[2].replace('^', '')}')", decimal)
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(source.replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        raise AxialisError(f"'{text}' cannot be read as an expression. {_advice(text)}") from None
    return _node(syntax, 0)


def _advice(text: str) -> str:
    if text.count("(") != text.count(")"):
        return "Its brackets do not match. Inside { } or [ ], a value with a comma needs quotes round it."
    if re.search(r"(?<![<>=!])=(?!=)", text):
        return "An equation is written with ==."
    return "Write products with *, as in 2*L."


def _node(syntax: ast.expr, depth: int) -> tree.Node:
    if depth > MAX_NESTING:
        raise AxialisError(f"the expression is nested more than {MAX_NESTING} deep. Split it into steps.")

    def inner(child: ast.expr) -> tree.Node:
        return _node(child, depth + 1)

    match syntax:
        case ast.Constant(int() | float() as number) if not isinstance(number, bool):
            return tree.Constant(float(number) if number < 1e300 else math.inf)
        case ast.Name(name):
            return tree.PI if name == "pi" else tree.Name(name)
        case ast.UnaryOp(ast.UAdd(), operand):
            return inner(operand)
        case ast.UnaryOp(ast.USub(), operand):
            return tree.Sum(((-1, inner(operand)),), exact=True)
        case ast.UnaryOp(ast.Not(), operand):
            return tree.Logic("not", (inner(operand),))
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            second = (1 if isinstance(sign, ast.Add) else -1, inner(right))
            return tree.Sum(((1, inner(left)), second), exact=True)
        case ast.BinOp(left, ast.Mult(), right):
            return tree.Product((inner(left), inner(right)))
        case ast.BinOp(left, ast.Div(), right):
            return tree.Product((inner(left),), (inner(right),))
        case ast.BinOp(left, ast.Pow(), right):
            return tree.Power(inner(left), inner(right))
        case ast.BoolOp(word, conditions):
            return tree.Logic("and" if isinstance(word, ast.And) else "or", tuple(map(inner, conditions)))
        case ast.Compare(left, signs, others) if all(type(sign) in _RELATIONS for sign in signs):
            relations = tuple(_RELATIONS[type(sign)] for sign in signs)
            return tree.Comparison(tuple(map(inner, [left, *others])), relations)
        case ast.Call(ast.Name("quantity"), [ast.Constant() as size, ast.Constant(str(unit))], []):
            return tree.Amount(inner(size).value({}), parse_unit(unit).symbol)
        case ast.Call(ast.Name(name), arguments, []):
            return _call(name, tuple(map(inner, arguments)) if name in _CALLABLE else ())
    raise AxialisError(
        f"'{ast.unparse(syntax)[:60]}' is not allowed. An expression holds only numbers, names, "
        "arithmetic, comparisons and the documented functions."
    )


_CALLABLE = (*FUNCTIONS, *QUERIES, "integral")


def _call(name: str, arguments: tuple[tree.Node, ...]) -> tree.Node:
    match name, arguments:
        case "integral", (integrand, tree.Name() as along, low, high):
            if any(isinstance(part, tree.Integral) for part in integrand.walk()):
                raise AxialisError("an integral cannot hold another integral.")
            return tree.Integral(integrand, along, low, high)
        case "integral", _:
            raise AxialisError("write an integral as integral(f, x, from, to).")
    if name in QUERIES:
        # A point or a member may be called `pi`.
        named = [tree.Name("pi") if argument is tree.PI else argument for argument in arguments]
        words = [argument.name for argument in named if isinstance(argument, tree.Name)]
        if QUERIES[name].subject == "structure" and len(words) == len(arguments) and words[:1] != ["any"]:
            if len(words) > 1:
                raise AxialisError(f"{name}() takes nothing, or the name of a stage.")
            return tree.Result(Query(name, "any", *words))
        if len(words) != len(arguments) or len(words) not in (1, 2):
            raise AxialisError(f"{name}() takes the name of a {QUERIES[name].subject}, and perhaps a stage.")
        return tree.Result(Query(name, *words))
    if name not in FUNCTIONS:
        hint = suggestion(name, _CALLABLE, list_up_to=40)
        raise AxialisError(f"'{name}' is not a function that templates can use.{hint}")
    many = FUNCTIONS[name].many
    if (len(arguments) < 2) if many else (len(arguments) != 1):
        raise AxialisError(f"{name}() takes {'two or more values' if many else 'one value'}.")
    return tree.Call(name, arguments)
