"""The dimension of an expression, or the reason why it has none."""

from collections.abc import Mapping
from typing import Literal

from axialis.errors import suggestion
from axialis.expressions import tree
from axialis.expressions.expression import Expression
from axialis.expressions.functions import FUNCTIONS, QUERIES
from axialis.expressions.tree import Node
from axialis.expressions.writing import to_text
from axialis.units import Dimension, parse_unit
from axialis.units.dimensions import NUMBER
from axialis.units.table import UNIT_NAMES

# A bare 0 fits any dimension.
Kind = Dimension | Literal["zero", "a condition"]


def dimension_of(expression: Expression, known: Mapping[str, Dimension]) -> Dimension:
    """Raises AxialisError if its terms disagree, or if it is a condition."""
    return _Checker(expression, known).measure(expression.tree) or NUMBER


def expect_dimension(expression: Expression, wanted: Dimension, known: Mapping[str, Dimension]) -> None:
    """Raises AxialisError unless it has this dimension. A bare 0 has any."""
    found = _Checker(expression, known).measure(expression.tree)
    if found not in (None, wanted):
        advice = " Give it a unit, or make it a given." if found == NUMBER and not expression.names else ""
        raise expression.error(f"wrong dimension: '{expression.text}' is {found}, not {wanted}.{advice}")


def expect_condition(expression: Expression, known: Mapping[str, Dimension]) -> None:
    """Raises AxialisError unless it is true or false."""
    _Checker(expression, known).condition(expression.tree)


class _Checker:
    def __init__(self, expression: Expression, known: Mapping[str, Dimension]) -> None:
        self.expression, self.known = expression, known

    def condition(self, node: Node) -> None:
        if self.kind(node) != "a condition":
            raise self.expression.error(f"'{to_text(node)}' is a value, not a condition such as a < b.")

    def measure(self, node: Node) -> Dimension | None:
        kind = self.kind(node)
        if kind == "a condition":
            raise self.expression.error(f"'{to_text(node)}' is a condition, but a value is needed.")
        return kind if isinstance(kind, Dimension) else None

    def common(self, nodes: tuple[Node, ...]) -> Dimension | None:
        measured = [(node, kind) for node in nodes if (kind := self.measure(node))]
        for node, kind in measured[1:]:
            if kind != measured[0][1]:
                raise self.expression.error(
                    f"the dimensions in '{self.expression.text}' do not agree: "
                    f"{to_text(measured[0][0])} is {measured[0][1]}, but {to_text(node)} is {kind}."
                )
        return measured[0][1] if measured else None

    def pure(self, node: Node, role: str) -> Dimension:
        if (found := self.measure(node)) not in (None, NUMBER):
            raise self.expression.error(
                f"wrong dimension: {role} must be a pure number, but {to_text(node)} is {found}."
            )
        return NUMBER

    def kind(self, node: Node) -> Kind:
        match node:
            case tree.Constant(number):
                return NUMBER if number else "zero"
            case tree.Amount(_, unit):
                return parse_unit(unit).dimension
            case tree.Name(name):
                if name not in self.known:
                    hint = suggestion(name, self.known, list_up_to=25)
                    if name in UNIT_NAMES:
                        hint += f" If you mean the unit, give it a number of its own: 1 {name}."
                    raise self.expression.error(f"unknown name '{name}'.{hint}")
                return self.known[name]
            case tree.Result(query):
                return "a condition" if QUERIES[query.function].holds else QUERIES[query.function].dimension
            case tree.Logic(_, conditions):
                for part in conditions:
                    self.condition(part)
                return "a condition"
            case tree.Comparison(sides):
                if any(self.kind(side) != "a condition" for side in sides):
                    self.common(sides)
                return "a condition"
            case tree.Sum():
                return self.common(node.parts) or "zero"
            case tree.Power():
                return self.power(node)
            case tree.Product(over, under):
                left, right = map(self.measure, over + under)
                if not left or not right:
                    return "zero"
                return left / right if under else left * right
            case tree.Integral(integrand, along, low, high):
                span = self.common((low, high)) or NUMBER
                inside = _Checker(self.expression, {**self.known, along.key: span}).measure(integrand)
                return inside * span if inside else "zero"
        assert isinstance(node, tree.Call)
        if (power := FUNCTIONS[node.function].power) is None:
            return self.pure(node.arguments[0], f"the argument of {node.function}")
        common = self.common(node.arguments)
        return common**power if common else "zero"

    def power(self, node: tree.Power) -> Dimension:
        base = self.measure(node.base) or NUMBER
        self.pure(node.exponent, "an exponent")
        whole, exponent = self.expression.part(node), self.expression.part(node.exponent)
        if not whole.names and not whole.queries:
            whole.evaluate({})  # refuses 9**9**9 on loading
        if base == NUMBER:
            return NUMBER
        if exponent.names or exponent.queries:
            raise self.expression.error(f"{to_text(node.base)} is {base}, so its exponent must be fixed.")
        return base ** exponent.evaluate({})
