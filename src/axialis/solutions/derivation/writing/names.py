"""A template's names as symbols, and its expressions as terms. Its text never reaches sympy's parser."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from axialis.expressions.expression import Expression
from axialis.expressions.functions import Query
from axialis.expressions.tree import (
    Amount,
    Call,
    Constant,
    Integral,
    Name,
    Node,
    Power,
    Product,
    Result,
    Sum,
    negated,
    signed,
)
from axialis.expressions.writing import to_text
from axialis.markup import parse_math
from axialis.problems.format.symbols import default_symbol
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.quantities import Fixed
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.numbers import amount_math
from axialis.solutions.script.ordering import product, total
from axialis.solutions.script.variables import Role, Variable
from axialis.units import dimensions as dim
from axialis.units import parse_unit

# From the variant's problem to the one that a line speaks of: itself, or itself at a search's value.
Source = Callable[[Analysis], Analysis]
# A template declares the role of its own quantity only by the letter that its author gives it.
_ROLES = {"ε": Role.STRAIN, "δ": Role.CHANGE_IN_LENGTH} | dict.fromkeys("θφϕ", Role.ANGLE)


def is_stated(analysis: Analysis, value: Callable[[Analysis], float]) -> bool:
    """Whether the problem fixes it. A value that changes with an unstated size must not be printed."""
    own, sizes = value(analysis), analysis.definition.unstated
    others = (analysis.changed({**analysis.unknown, size: 0.999 * analysis[size]}) for size in sizes)
    return all(abs(value(other) - own) <= 1e-7 * abs(own) + 1e-12 for other in others)


def _no_results(query: Query) -> Node:
    raise Underivable


@dataclass(frozen=True)
class Reading:
    """How an expression is read."""

    result: Callable[[Query], Node] = _no_results
    write_out: Callable[[str], bool] = lambda _: False  # which steps are replaced by their formulas
    settle_in: Source | None = None  # where to see which way abs, min, max and extreme go
    along: tuple[str, Variable] | None = None


class Names:
    """The symbol of each given, step and answer."""

    def __init__(self, page: Page, variant: Variant, section: Section) -> None:
        self.page, self.definition, self.section = page, variant.definition, section
        self.symbols: dict[str, Expr] = {}
        self._reversed: set[str] = set()
        self._closures: dict[str, frozenset[str]] = {}
        self._expressions: dict[str, Expr] = {}
        self._quantities: dict[tuple[float, str], Variable] = {}
        for name in self.definition.dimensions:
            self._add(name, variant)
        if unknown := self.definition.unknown:
            page.unknown = self.symbols[unknown]
        for name, step in self.definition.steps.items():
            if not step.after_solving:
                self._fix(name, step.formula)

    def _add(self, name: str, variant: Variant) -> None:
        definition, page = self.definition, self.page
        variable = Variable(parse_math(definition.symbols[name]), definition.dimensions[name])
        stated = variant.givens.get(definition.searches[name].vary if name in definition.searches else name)
        if name in definition.questions:
            variable.unit = definition.questions[name].units[variant.units]
        elif stated:
            variable.unit = stated.unit
        elif name in definition.steps:
            unit = definition.steps[name].units.get(variant.units)
            variable.unit = unit if variable.dimension == dim.NUMBER else None
        variable.role = _ROLES.get(variable.name[:1], Role.OTHER)
        variable.reading = bool(variable.unit and variable.unit.reading)
        variable.given = name in definition.givens or name in definition.unstated
        symbol = self.symbols[name] = page.add(variable, positive=name in definition.unstated)
        is_varied = any(search.vary == name for search in definition.searches.values())
        if name in definition.stated_by_size and variable.given and not is_varied:
            # The statement gives its size and says its direction in words, so its symbol is the size.
            if page.observe(lambda analysis: analysis[name] < 0):
                self._reversed.add(name)
            page.assign(variable, lambda _, analysis: abs(analysis[name]))
        elif variable.given or name in definition.searches:
            page.assign(variable, lambda _, analysis: analysis[name])
        if name in definition.unstated:
            page.hidden[symbol] = symbol

    def _fix(self, name: str, formula: Expression) -> None:
        roots = [self.symbols[one] for one in self.closure([name]) if one not in self.definition.steps]
        self.page.constants[self.symbols[name]] = Fixed(frozenset(roots), lambda: self.expression(formula))

    @property
    def is_scaled(self) -> bool:
        """Whether a step of reasoning after the solver's, such as an impact factor, may scale its results."""
        return any(step.after_solving and step.because for step in self.definition.steps.values())

    def asked_unknown(self) -> Expr:
        """The symbol of the answer that is just the problem's unknown, or else the unknown's own."""
        for name in self.definition.questions:
            formula = self.definition.formula(name)
            is_same = formula and formula.tree == Name(self.definition.unknown or "")
            if is_same and self.symbols[name] in self.page.after:
                return self.symbols[name]
        return self.page.unknown

    def closure(self, names: Iterable[str]) -> frozenset[str]:
        """These names, and all that their formulas use."""
        return frozenset().union(*map(self._closure, names))

    def _closure(self, name: str) -> frozenset[str]:
        if name not in self._closures:
            formula = self.definition.formula(name)
            moments = self.definition.what_ifs & {one.stage for one in formula.queries} if formula else ()
            self._closures[name] = self.closure(formula.names if formula else ()).union(moments, [name])
        return self._closures[name]

    def expression(self, expression: Expression) -> Expr:
        """A part of the structure. Steps that wait for the problem's unknown are written out."""
        if expression.text not in self._expressions:
            reading = Reading(write_out=lambda name: self.definition.unknown in self.closure([name]))
            self._expressions[expression.text] = self.page.expression(
                self.term(expression.tree, reading), self.section
            )
        return self._expressions[expression.text]

    def term(self, node: Node, reading: Reading) -> Node:
        """A template's formula over the page's variables, with its sums and products flattened."""

        def inner(child: Node) -> Node:
            return self.term(child, reading)

        match node:
            case Constant(number):
                return Constant(number)
            case Amount(number, unit):
                return self._quantity(number, unit)
            case Name(name) if reading.along and name == reading.along[0]:
                return reading.along[1]
            case Name(name):
                formula = self.definition.formula(name)
                if formula and reading.write_out(name):
                    return self.term(formula.tree, replace(reading, along=None))
                variable = self.page.variables[self.symbols[name]]
                return negated(variable) if name in self._reversed else variable
            case Result(query):
                return reading.result(query)
            case Sum(((-1, part),)):
                return negated(inner(part))
            case Sum(terms):
                return total([(sign, inner(part)) for sign, part in terms])
            case Product(over, under):
                return product(list(map(inner, over)), list(map(inner, under)))
            case Power(base, exponent):
                if all(isinstance(part, Sum | Product | Constant) for part in exponent.walk()):
                    return Power(inner(base), Constant(exponent.value({})))
                return Power(inner(base), inner(exponent))
            case Integral(integrand, Name(name), low, high):
                along = Variable(parse_math(default_symbol(name)), dim.LENGTH)
                self.page.add(along)
                inside = self.term(integrand, replace(reading, along=(name, along)))
                return Integral(inside, along, inner(low), inner(high))
            case Call(function, arguments):
                return self._call(function, arguments, reading)
        raise Underivable

    def _call(self, function: str, arguments: tuple[Node, ...], reading: Reading) -> Node:
        terms = tuple(self.term(argument, reading) for argument in arguments)
        source = reading.settle_in
        if source is None or function not in ("abs", "min", "max", "extreme"):
            return Call(function, (signed(terms[0])[1],) if function == "abs" else terms)
        parts = [Expression(to_text(argument), None, argument) for argument in arguments]
        if function == "abs":
            negative = self.page.observe(lambda analysis: source(analysis).evaluate(parts[0]) < 0)
            return negated(terms[0]) if negative else terms[0]

        def winner(analysis: Analysis) -> int:
            values = [source(analysis).evaluate(part) for part in parts]
            return values.index(
                min(values) if function == "min" else max(values, key=abs if function == "extreme" else float)
            )

        return terms[self.page.observe(winner)]

    def _quantity(self, number: float, spelling: str) -> Variable:
        if (number, spelling) not in self._quantities:
            unit = parse_unit(spelling)
            variable = Variable(amount_math(number, None, unit.label), unit.dimension, unit, given=True)
            self.page.add(variable)
            self.page.assign(variable, lambda *_: unit.to_si(number))
            self._quantities[number, spelling] = variable
        return self._quantities[number, spelling]

    def aliases(self) -> dict[Query, tuple[str, int]]:
        """The steps and answers that are just a result of the solver, or minus one, each with its sign."""
        last = self.definition.structure.stages[-1].name if self.definition.structure else ""
        found: dict[Query, tuple[str, int]] = {}
        for name in (*self.definition.questions, *self.definition.steps):
            if (formula := self.definition.formula(name)) is None:
                continue
            sign, rest = signed(formula.tree)
            if isinstance(rest, Result):
                found.setdefault(rest.query._replace(stage=rest.query.stage or last), (name, sign))
        return found
