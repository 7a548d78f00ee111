"""The dimension of an expression, or the reason why it has none."""

import ast
from collections.abc import Mapping
from typing import Literal

from axialis.errors import suggestion
from axialis.expressions.expression import Expression
from axialis.expressions.functions import FUNCTIONS, QUERIES
from axialis.units import Dimension, parse_unit
from axialis.units.dimensions import NUMBER

# A bare 0 fits any dimension.
Kind = Dimension | Literal["zero", "a condition"]


def dimension_of(expression: Expression, known: Mapping[str, Dimension]) -> Dimension:
    return _Checker(expression, known).measure(expression.tree) or NUMBER


def expect_dimension(expression: Expression, wanted: Dimension, known: Mapping[str, Dimension]) -> None:
    found = _Checker(expression, known).measure(expression.tree)
    if found not in (None, wanted):
        advice = " Give it a unit, or make it a given." if found == NUMBER and not expression.names else ""
        raise expression.error(f"wrong dimension: '{expression.text}' is {found}, not {wanted}.{advice}")


def expect_condition(expression: Expression, known: Mapping[str, Dimension]) -> None:
    _Checker(expression, known).condition(expression.tree)


class _Checker:
    def __init__(self, expression: Expression, known: Mapping[str, Dimension]) -> None:
        self.expression, self.known = expression, known

    def condition(self, node: ast.expr) -> None:
        if self.kind(node) != "a condition":
            raise self.expression.error(f"'{ast.unparse(node)}' is a value, not a condition such as a < b.")

    def measure(self, node: ast.expr) -> Dimension | None:
        kind = self.kind(node)
        if kind == "a condition":
            raise self.expression.error(f"'{ast.unparse(node)}' is a condition, but a value is needed.")
        return kind if isinstance(kind, Dimension) else None

    def common(self, nodes: list[ast.expr]) -> Dimension | None:
        measured = [(node, kind) for node in nodes if (kind := self.measure(node))]
        for node, kind in measured[1:]:
            if kind != measured[0][1]:
                raise self.expression.error(
                    f"the dimensions in '{self.expression.text}' do not agree: "
                    f"{ast.unparse(measured[0][0])} is {measured[0][1]}, but {ast.unparse(node)} is {kind}."
                )
        return measured[0][1] if measured else None

    def pure(self, node: ast.expr, role: str) -> Dimension:
        if (found := self.measure(node)) not in (None, NUMBER):
            raise self.expression.error(
                f"wrong dimension: {role} must be a pure number, but {ast.unparse(node)} is {found}."
            )
        return NUMBER

    def kind(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=0):
                return "zero"
            case ast.Constant() | ast.Name(id="pi"):
                return NUMBER
            case ast.Name(id=name):
                if name not in self.known:
                    hint = suggestion(name, self.known, list_up_to=25)
                    raise self.expression.error(f"unknown name '{name}'.{hint}")
                return self.known[name]
            case ast.UnaryOp(op=ast.Not()) | ast.BoolOp():
                for part in node.values if isinstance(node, ast.BoolOp) else [node.operand]:
                    self.condition(part)
                return "a condition"
            case ast.UnaryOp():
                return self.measure(node.operand) or "zero"
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return self.common([node.left, node.right]) or "zero"
            case ast.BinOp(op=ast.Pow()):
                return self.power(node)
            case ast.BinOp():
                left, right = self.measure(node.left), self.measure(node.right)
                if not left or not right:
                    return "zero"
                return left * right if isinstance(node.op, ast.Mult) else left / right
            case ast.Compare():
                sides = [node.left, *node.comparators]
                if any(self.kind(side) != "a condition" for side in sides):
                    self.common(sides)
                return "a condition"
        assert isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
        return self.call(node.func.id, node.args)

    def power(self, node: ast.BinOp) -> Dimension:
        base = self.measure(node.left) or NUMBER
        self.pure(node.right, "an exponent")
        if self.is_constant(node):
            self.expression.part(node).evaluate({})  # refuses 9**9**9 on loading
        if base == NUMBER:
            return NUMBER
        if not self.is_constant(node.right):
            raise self.expression.error(f"{ast.unparse(node.left)} is {base}, so its exponent must be fixed.")
        return base ** self.expression.part(node.right).evaluate({})

    def is_constant(self, node: ast.expr) -> bool:
        part = self.expression.part(node)
        return not part.names and not part.queries

    def call(self, name: str, arguments: list[ast.expr]) -> Kind:
        match name, arguments:
            case "quantity", [_, ast.Constant(str() as unit)]:
                return parse_unit(unit).dimension
            case "integral", [integrand, ast.Name(id=variable), low, high]:
                span = self.common([low, high]) or NUMBER
                inside = _Checker(self.expression, {**self.known, variable: span}).measure(integrand)
                return inside * span if inside else "zero"
        if name in QUERIES:
            return "a condition" if QUERIES[name].holds else QUERIES[name].dimension
        power = FUNCTIONS[name].power
        if power is None:
            return self.pure(arguments[0], f"the argument of {name}")
        common = self.common(arguments)
        return common**power if common else "zero"
