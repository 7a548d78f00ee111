"""A term as math, in symbols or with numbers in their place."""

from collections.abc import Callable
from fractions import Fraction as Ratio

from axialis.expressions.tree import PI, Call, Constant, Integral, Node, Power, Product, Sum
from axialis.markup import (
    Brackets,
    Fraction,
    Function,
    LargeOperator,
    Math,
    Number,
    Operator,
    Radical,
    Row,
    Scripts,
    Space,
    Symbol,
    Upright,
    row,
)
from axialis.markup.signs import items_of
from axialis.solutions.script.numbers import number_math
from axialis.solutions.script.variables import Variable

# A variable's number and unit; the flag says that it is the angle of a sine, cosine or tangent.
Substitute = Callable[[Variable, bool], Math]

PLUS, MINUS = Operator("+"), Operator("−")
_TRIGONOMETRIC = ("sin", "cos", "tan")
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln"}


def typeset(term: Node, substitute: Substitute | None = None, *, inline: bool = False) -> Math:
    """`inline` writes quotients with a slash, where a fraction would be set in small type."""
    return _Setter(substitute, inline).set(term)


def _bracketed(node: Math) -> Brackets:
    nested = isinstance(node, Row) and any(
        isinstance(inner := item.base if isinstance(item, Scripts) else item, Brackets) and inner.left == "("
        for item in node.items
    )
    return Brackets(node, "[", "]") if nested else Brackets(node)


def _first(node: Math) -> Math:
    first = node.items[0] if isinstance(node, Row) and node.items else node
    return _first(first.base) if isinstance(first, Scripts) else first


def _is_amount(node: Math) -> bool:
    """Whether it is a number with a sign, a unit or a power of ten, which a neighbour would run into."""
    return isinstance(node, Row) and isinstance(node.items[0], Number | Operator)


def has_fractions(factor: Node) -> bool:
    """Whether it is a sum with a fraction among its terms."""
    return isinstance(factor, Sum) and any(isinstance(term, Product) and term.under for term in factor.parts)


class _Setter:
    def __init__(self, substitute: Substitute | None, inline: bool) -> None:
        self.substitute, self.inline = substitute, inline
        self.along: Variable | None = None

    def set(self, term: Node, *, angle: bool = False) -> Math:
        match term:
            case Variable():
                if not self.substitute or term is self.along:
                    return term.label
                return self.substitute(term, angle)
            case Constant(number):
                return Symbol("π") if term == PI else number_math(number)
            case Sum(terms):
                items: list[Math] = []
                for sign, part in terms:
                    node = self.set(part, angle=angle and not self.substitute)
                    if sign > 0 and isinstance(part, Variable) and _first(node) == MINUS:
                        items += items_of(node)  # + (−5 N) is − 5 N: the sign is still the value's own
                    elif sign < 0 and isinstance(node, Fraction) and _first(node.numerator) == MINUS:
                        items += MINUS, Fraction(_bracketed(node.numerator), node.denominator)
                    elif sign < 0 or items:
                        enclose = isinstance(part, Sum) or _first(node) == MINUS
                        items += (MINUS if sign < 0 else PLUS, _bracketed(node) if enclose else node)
                    else:
                        items.append(node)
                return row(*items)
            case Product(over, under):
                return self._quotient(over, under, angle) if under else self._factors(over, angle)
            case Power():
                return self._power(term)
            case Call():
                return self._call(term)
            case Integral(integrand, Variable() as along, low, high):
                self.along = along
                inside = self.set(integrand)
                return row(
                    LargeOperator("∫", self.set(low), self.set(high)),
                    _bracketed(inside) if isinstance(integrand, Sum) or _is_amount(inside) else inside,
                    Space(),
                    Upright("d"),
                    along.label,
                )
        raise TypeError(f"A solution cannot display {term}.")

    def _quotient(self, over: tuple[Node, ...], under: tuple[Node, ...], angle: bool) -> Math:
        """No fraction stands inside another: a sum of them goes beside it, and others take a slash."""
        if not self.inline and over and has_fractions(over[-1]):
            return row(self._quotient(over[:-1], under, False), _bracketed(self.set(over[-1])))
        was_inline, self.inline = self.inline, True
        top, bottom = self._factors(over, angle), self._factors(under, False)
        self.inline = was_inline
        if not self.inline:
            return Fraction(top, bottom)
        is_open = len(over) == 1 and (isinstance(over[0], Sum) or _is_amount(top))
        is_compound = len(under) > 1 or isinstance(under[0], Sum | Call) or _is_amount(bottom)
        return row(
            _bracketed(top) if is_open else top, Operator("/"), _bracketed(bottom) if is_compound else bottom
        )

    def _factors(self, factors: tuple[Node, ...], angle: bool) -> Math:
        if len(factors) < 2:
            return self.set(factors[0], angle=angle) if factors else Number("1")
        items: list[Math] = []
        for factor in factors:
            node = self.set(factor, angle=angle)
            runs_on = bool(items) and isinstance(_first(node), Number | Fraction)
            is_value = isinstance(factor, Variable | Call) and isinstance(node, Number)
            if is_value and not items and isinstance(second := factors[1], Variable):
                is_value = self.set(second) is not second.label  # 0.6N, where N is still unknown
            if isinstance(factor, Sum) or runs_on or is_value or _is_amount(node):
                node = _bracketed(node)
            elif items and (_is_word(node) or _is_word(items[-1])):
                items.append(Space())
            items.append(node)
        return row(*items)

    def _power(self, power: Power) -> Math:
        exponent = self._exponent(power.exponent)
        if (
            isinstance(power.base, Call)
            and power.base.function in _TRIGONOMETRIC
            and isinstance(exponent, Number)
        ):
            return self._call(power.base, exponent)
        base = self.set(power.base)
        if isinstance(power.base, Variable) and isinstance(base, Scripts) and base.sup is None:
            return Scripts(base.base, base.sub, exponent)
        is_bare = isinstance(base, Symbol | Brackets) or (
            isinstance(base, Number) and isinstance(power.base, Constant)
        )
        return Scripts(base if is_bare else _bracketed(base), None, exponent)

    def _exponent(self, exponent: Node) -> Math:
        if isinstance(exponent, Constant) and exponent.number % 1:
            ratio = Ratio(exponent.number).limit_denominator(12)
            if float(ratio) == exponent.number:
                return row(number_math(ratio.numerator), Operator("/"), Number(str(ratio.denominator)))
        return self.set(exponent)

    def _call(self, call: Call, power: Math | None = None) -> Math:
        trigonometric = call.function in _TRIGONOMETRIC
        nodes = [self.set(argument, angle=trigonometric) for argument in call.arguments]
        if call.function == "sqrt":
            return Radical(nodes[0])
        if call.function == "abs" and self.substitute and isinstance(call.arguments[0], Variable):
            return row(*items_of(nodes[0])[1:]) if _first(nodes[0]) == MINUS else nodes[0]
        if call.function == "abs":
            return Brackets(nodes[0], "|", "|")
        listed = row(*[item for node in nodes for item in (Operator(","), node)][1:])
        name: Math = Function(_NAMES.get(call.function, call.function))
        bare = trigonometric and isinstance(call.arguments[0], Variable) and _first(listed) != MINUS
        return row(Scripts(name, None, power) if power else name, listed if bare else _bracketed(listed))


def _is_word(node: Math) -> bool:
    """A name in upright letters needs a little room beside its neighbours. ΔT and EA do not: EAαΔT."""
    base = node.base if isinstance(node, Scripts) else node
    if isinstance(base, Row) and not isinstance(_first(base), Function):
        return any(isinstance(item, Upright) for item in base.items)
    return isinstance(base, Upright)
