"""A follow-through link as nested lists, which the page's script works out without `eval`."""

import ast
from typing import Any

from axialis.expressions.expression import Expression, parse_expression

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "pow"}


def formula_tree(formula: str) -> Any:
    """A number, a name, or [operation, *operands]."""
    expression = parse_expression(formula)
    return _tree(expression.tree, expression)


def _tree(node: ast.expr, whole: Expression) -> Any:
    match node:
        case ast.Name(id=name) if name in whole.names:
            return name
        case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
            return ["*", -1 if isinstance(node.op, ast.USub) else 1, _tree(node.operand, whole)]
        case ast.BinOp():
            return [_OPERATORS[type(node.op)], _tree(node.left, whole), _tree(node.right, whole)]
        case ast.Call(func=ast.Name(id=name)) if name != "quantity":
            return [name, *(_tree(argument, whole) for argument in node.args)]
    return whole.part(node).evaluate({})
