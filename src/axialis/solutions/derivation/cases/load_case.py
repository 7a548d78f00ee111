"""A regime whose results have symbols of their own. Each is worked out when it is first needed."""

from collections.abc import Callable, Sequence
from functools import cached_property

import sympy as sp

from axialis.expressions.functions import QUERIES, Query
from axialis.markup import Math, Scripts, Symbol, parse_math, to_plain
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.polynomials import cancelled
from axialis.solutions.derivation.cases.equations import Equations
from axialis.solutions.derivation.cases.regime import GeneralForms, Regime
from axialis.solutions.derivation.cases.result_lines import ResultLines
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.methods.sections import Sections
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.names import Source
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.variables import Role

_Key = tuple[str, str]  # a query's function and subject
_ROLES = {"strain": Role.STRAIN, "elongation": Role.CHANGE_IN_LENGTH, "rotation": Role.ANGLE}


class LoadCase(GeneralForms):
    """The structure at the end of one stage, in one regime: a real state, a trial, or a limit."""

    def __init__(
        self,
        method: GeneralMethod,
        regime: Regime,
        section: Section,
        decoration: Decoration,
        source: Source | None,
    ) -> None:
        """`source` leads to the solver's own account of this case. A mere trial has none."""
        super().__init__(method.model, regime)
        self.method, self.section, self.decoration, self.source = method, section, decoration, source
        self.opening: list[str] = []  # said before its first line
        self.about_decoration = ""  # said before the first symbol of its own
        self.used = False
        self.lines = ResultLines(self)
        self.superposed: tuple[LoadCase, LoadCase] | None = None  # it is the first of these minus the second
        self.movements: list[tuple[Expr, Expr, Route]] = []  # those worked out: symbol, motion and route
        self.imposed: dict[Expr, Expr] = {}  # movements that the problem states, where the structure flows
        self._results: dict[_Key, Expr] = {}
        # A real state has all its forces written out at once, unless it is only on the way to the last.
        is_passing = self.stage != self.model.plan.stages[-1] and not any(
            one.flowing for one in self.model.outline
        )
        self.solves_all = source is not None and not regime.varied and not is_passing

    @cached_property
    def equations(self) -> Equations:
        return Equations(self, self.method, self.section, self.own)

    def open(self, *, decorated: bool = False) -> None:
        """Says what must come before its first line, and before its first `decorated` symbol."""
        if not self.used:
            self.used = True
            self.section.say(*self.opening)
            if not self.regime.varied:
                self.method.member_relations.write_growths(self.stage, self.section)
        if decorated:
            self.page.current(self.section).say(self.about_decoration)
            self.about_decoration = ""

    def closing(self, element: Element) -> tuple[Expr | None, Expr, Expr]:
        self.open()
        return self.method.approach(self, element, self.page.current(self.section))

    def own(self, expression: Expr) -> Expr:
        """With this case's symbols in place of the general ones."""
        expression, symbols = sp.S(expression), {}
        present = expression.free_symbols
        for one in self.structure.unknowns:
            if one.force in present:
                symbols[one.force] = sp.S.Zero if one.name in self.unloaded else self.force(one)
            if one.elongation in present:
                is_still = one.name in self.unloaded and self.law(one) == 0
                symbols[one.elongation] = sp.S.Zero if is_still else self.result("elongation", one.name)
        return sp.S(self.varied(expression).xreplace(symbols))

    def force(self, element: Element) -> Expr:
        key = ("push" if element.is_gap else "force", element.name)
        if key not in self._results:
            self._add(key, self._label(element.force), lambda symbol: self.lines.force(element, symbol))
            if self._results[key].is_Symbol:
                self.page.variables[self._results[key]].place = self.page.variables[element.force].place
        return self._results[key]

    def result(self, function: str, subject: str) -> Expr:
        """The symbol, or else the formula, of what a query asks for."""
        if QUERIES[function].subject != "point":
            subject = self.structure.images.get(subject, subject)
        key, element = (function, subject), self.structure.elements.get(subject)
        if function == "force" and element and not element.is_gap:
            return self.force(element)
        if key not in self._results:
            label = None
            if function == "elongation" and element and element.elongation != 0:
                label = self._label(element.elongation)
            elif function == "stress" and element and element.member:
                usual = Scripts(Symbol("σ"), parse_math(element.member.subscript))
                label = self.decoration(self.structure.bare(usual, Query(function, subject)) or usual)
            elif not self._alias(key):
                return self._unnamed(function, subject)
            self._add(key, label, lambda symbol: self.lines.result(function, subject, symbol))
        return self._results[key]

    def _unnamed(self, function: str, subject: str) -> Expr:
        """The formula of a result that the template has no symbol for."""
        if (motion := self.motion(function, subject)) is None:
            return self.own(self.form(function, subject))
        if self.superposed:
            return self.lines.difference(*(case.result(function, subject) for case in self.superposed))
        if isinstance(self.method, Sections):
            formula = self.method.route(self, motion, self.page.current(self.section), "").formula
        else:
            formula = self.resolved(motion)
        return self.own(formula).xreplace(self.imposed)

    def is_written(self, function: str, subject: str) -> bool:
        return self._results.get((function, subject)) in self.page.homes.keys() - self.page.hidden.keys()

    def known_stress(self, element: Element) -> Expr | None:
        if self.is_written("stress", element.name):
            return self.result("stress", element.name)
        move = self.equations.moves.get(self.force(element))
        if move is None or move.formula is None or not (element.member and element.member.section):
            return None
        stress = move.formula / self.laws.area(element)
        return stress if stress.is_Symbol or (-stress).is_Symbol else None

    def solve_statics(self) -> None:
        """Writes the forces that statics gives without the unknown, if the method has a step for them."""
        if (section := self.method.forces_section) is None:
            return
        equations, sought = self.equations, self.equations.sought
        self.solves_all, equations.section, used, self.used = False, section, self.used, True
        for force, move in equations.moves.items():
            if force == sought or not all(one.balance for one in move.premises):
                break
            self.page.need([force], section)
        equations.section, self.used = self.section, used

    def solve(self, first: Sequence[Expr] = ()) -> None:
        """Writes out every force in the order of solving, but for those that the symbols `first` need."""
        self.solves_all = False
        self.open()
        self.page.need(first, self.section)
        yielded = [self.force(one) for one in self.structure.members if one.name in self.regime.flowing]
        members = [self.force(one) for one in self.elastic if one.member and one.name not in self.unloaded]
        hidden = self.method.hidden_forces()
        inner = [
            self.force(one)
            for one in self.structure.unknowns
            if one.is_gap or (one in hidden and not one.member)
        ]
        order = [one for one in self.equations.moves if one not in inner]
        self.page.need([*yielded, *order, *members], self.section)

    def without_drift(self, formula: Expr) -> Expr:
        """Nothing fixes a sway, or a movement of the whole. It must cancel, or be zero in the solver."""
        formula = sp.S(formula.xreplace(self.imposed))
        for freedom, movement in self.structure.movements.items():
            if formula.has(movement):
                function = "rotation" if freedom.kind == "turn" else f"u{freedom.kind}"
                if cancelled(formula.diff(movement)) != 0 and not self._is_still(function, freedom.point):
                    raise Underivable
                formula = formula.xreplace({movement: sp.S.Zero})
        return formula

    def _is_still(self, function: str, point: str) -> bool:
        source, key = self.source, Query(function, point, self.stage.name).key
        return source is not None and self.page.observe(lambda analysis: abs(source(analysis)[key]) < 1e-14)

    def _label(self, general: Expr) -> Math:
        return self.decoration(self.page.variables[general].label)

    def _alias(self, key: _Key) -> tuple[Expr, int] | None:
        alias = self.model.aliases.get(Query(*key, self.stage.name))
        if alias and self.source and not self.regime.varied:
            return self.model.names.symbols[alias[0]], alias[1]
        return None

    def _add(self, key: _Key, label: Math | None, write: Callable[[Expr], None]) -> None:
        """The template's own symbol is adopted, unless the equations and the figure have set another."""
        page, alias = self.page, self._alias(key)
        settled = key[0] in ("force", "push", "elongation")
        if label and alias and settled and (alias[1], page.variables[alias[0]].name) != (1, to_plain(label)):
            alias = None
        if label and not alias:
            dimension = QUERIES.get(key[0], QUERIES["force"]).dimension
            role = _ROLES.get(key[0], Role.OTHER)
            alias = page.new(label if settled else page.unused(label), dimension, role), 1
        assert alias
        symbol, sign = alias
        self._results[key] = sign * symbol
        page.pending[symbol] = lambda _: write(symbol)
