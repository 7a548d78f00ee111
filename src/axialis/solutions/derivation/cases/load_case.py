"""A regime whose results have symbols of their own. Each is worked out when it is first needed."""

from collections.abc import Callable, Sequence
from functools import cached_property

import sympy as sp

from axialis.expressions.functions import QUERIES, Query
from axialis.markup import Math, Scripts, Symbol, Upright, parse_math, parse_text, to_plain, to_tex
from axialis.mechanics.history import Mode
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.polynomials import cancelled
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.equations import Equations
from axialis.solutions.derivation.cases.lead_ins import LeadIns
from axialis.solutions.derivation.cases.regime import GeneralForms, Regime
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.methods.sections import Sections
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.names import Source
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Prose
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
        self._lead_ins = LeadIns(self)
        self.superposed: tuple[LoadCase, LoadCase] | None = None  # it is the first of these minus the second
        self.movements: list[tuple[Expr, Expr, Route]] = []  # those worked out: symbol, motion and route
        self.imposed: dict[Expr, Expr] = {}  # movements that the problem states, where the structure flows
        self._results: dict[_Key, Expr] = {}
        self._elongations: dict[Expr, Expr] = {}  # those worked out, by their formulas
        # A real state has all its forces written out at once; any other, only those that it needs.
        self._solves_all = source is not None and not regime.varied

    @cached_property
    def equations(self) -> Equations:
        return Equations(self, self.method, self.section, self.own)

    def open(self, *, decorated: bool = False) -> None:
        """Says what must come before its first line, and before its first `decorated` symbol."""
        if not self.used:
            self.used = True
            self.section.say(*self.opening)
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
            self._add(key, self._label(element.force), lambda symbol: self._write_force(element, symbol))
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
            self._add(key, label, lambda symbol: self._write(function, subject, symbol))
        return self._results[key]

    def _unnamed(self, function: str, subject: str) -> Expr:
        """The formula of a result that the template has no symbol for."""
        if (motion := self.motion(function, subject)) is None:
            return self.own(self.form(function, subject))
        if self.superposed:
            return self._difference(*(case.result(function, subject) for case in self.superposed))
        if isinstance(self.method, Sections):
            formula = self.method.route(self, motion, self.page.current(self.section), "").formula
        else:
            formula = self.resolved(motion)
        return self.own(formula).xreplace(self.imposed)

    def is_written(self, function: str, subject: str) -> bool:
        return self._results.get((function, subject)) in self.page.homes.keys() - self.page.hidden.keys()

    def solve_statics(self) -> None:
        """Writes the forces that statics gives without the unknown, if the method has a step for them."""
        if (section := self.method.forces_section) is None:
            return
        equations, sought = self.equations, self.equations.sought
        self._solves_all, equations.section, used, self.used = False, section, self.used, True
        for force, move in equations.moves.items():
            if force == sought or not all(one.balance for one in move.premises):
                break
            self.page.need([force], section)
        equations.section, self.used = self.section, used

    def solve(self, first: Sequence[Expr] = ()) -> None:
        """Writes out every force in the order of solving, but for those that the symbols `first` need."""
        self._solves_all = False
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

    def write_movement(self, symbol: Expr, motion: Expr) -> None:
        """Works out a movement, or a sum of movements, by the route that the method takes."""
        page, section = self.page, self.page.current(self.section)
        route = self.method.route(self, motion, section, to_tex(page.variables[symbol].label))
        formula = self.without_drift(self.own(route.formula))
        formula = formula if route.is_tidy else page.tidy(formula)
        inner = self.own(route.through[1]) if route.through else sp.S.Zero
        words = "" if page.before.get(symbol) and not route.by_energy else route.words
        members = self.deforming(route.through[1] if route.through else route.formula)
        self._lead_ins.to_movement(members, section, words if formula.is_Symbol else None)
        page.need([*ordered(formula), *ordered(inner)], self.section)
        section.say("" if formula.is_Symbol else words)
        if route.through:
            page.calculate(route.through[0], inner, self.section)
        shown = self.structure.moved(motion, self.stage)
        is_named = self.method.names_movements and self.decoration == Decoration() and shown != 0
        page.calculate(symbol, formula, self.section, via=[shown] if is_named else [])
        self.movements.append((symbol, motion, route))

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

    def _write(self, function: str, subject: str, symbol: Expr) -> None:
        self.open(decorated=True)
        page, sign = self.page, self._results[function, subject] / symbol
        element = self.structure.elements.get(subject) if QUERIES[function].subject != "point" else None
        motion = self.motion(function, subject)
        if function == "elongation" and element and (left := self.equations.left_over(element)):
            page.calculate(symbol, sign * left[0], self.section, lead=left[1])
            return
        if (
            element
            and symbol == self.method.stress_symbol(self.stage)
            and self._write_in_stress(element, symbol)
        ):
            return
        try:
            if motion is not None and not self.superposed:
                self.write_movement(symbol, sign * motion)
                return
            formula = sign * self.without_drift(self._formula(function, subject, element))
        except Underivable:
            self._state(symbol, Query(function, subject, self.stage.name), int(sign))
            return
        if function == "elongation" and not formula.is_Atom:  # two members may be alike
            twin = self._elongations.setdefault(formula, symbol)
            formula = formula if twin == symbol else twin
        if function == "opening" and not page.before.get(symbol) and formula != 0:
            page.before[symbol] = [Prose(parse_text("The width of the gap is then"))]
        is_derived = function in ("reaction_x", "reaction_y") and not self.superposed and size(formula) > 1
        page.calculate(
            symbol, formula, self.section, lead=Upright("By equilibrium there:") if is_derived else None
        )
        if (
            function == "stress"
            and element
            and symbol not in page.hidden
            and self.force(element) in page.hidden
        ):
            # What follows can then be worked in this stress, whose value is known.
            area = self.laws.area(element).xreplace(page.hidden)
            page.hidden[self.force(element)] = sign * symbol * area

    def _write_in_stress(self, element: Element, stress: Expr) -> bool:
        """Straight from compatibility, where the force would only be the stress times an unstated area."""
        page, force, area = self.page, self.force(element), self.laws.area(element)
        move = self.equations.moves.get(force) if force in page.pending and not self.superposed else None
        if move is None or move.formula is None or move.premises[1:]:
            return False
        lead = Upright(f"From {page.numbering.cite(move.premises[0].cite())}:")
        page.calculate(stress, page.tidy(move.formula / area), self.section, lead=lead)
        page.imply(force, stress * area)
        return True

    def _formula(self, function: str, subject: str, element: Element | None) -> Expr:
        if self.superposed and function not in ("energy", "opening"):
            self._lead_ins.to_residual(function, subject, self.superposed[0])
            return self._difference(*(case.result(function, subject) for case in self.superposed))
        if element and element.name in self.regime.flowing and function == "stress":
            return self.regime.flowing[element.name] * self.varied(self.laws.yield_stress(element))
        if element and function == "elongation" and element.elongation != 0:
            if self.regime.is_(element, Mode.YIELDING):
                return self.own(self.resolved(element.stretch) - self.laws.misfit(element, self.stage))
            if equal := self._equal_elongation(element):
                return self.result("elongation", equal.name)
            return self.equations.without_zeros(self.own(self.law(element)))
        return self.own(self.form(function, subject))

    def _equal_elongation(self, element: Element) -> Element | None:
        """A member that compatibility gives the same elongation, and that has been worked out."""
        relations = self.fit.relations if self.model.degree and not self.model.numerical else ()
        pairs = [{one.left, one.right} for one in relations]
        written = (one for one in self.structure.members if self.is_written("elongation", one.name))
        return next((one for one in written if {one.elongation, element.elongation} in pairs), None)

    def _difference(self, peak: Expr, elastic: Expr) -> Expr:
        self.page.need(ordered(peak), self.section)
        with self.page.writing_in(self.section):
            self.page.need(ordered(elastic), self.section)
        return peak - elastic

    def _state(self, symbol: Expr, query: Query, sign: int) -> None:
        if (source := self.source) is None or ":" in query.subject:
            raise Underivable
        self.page.state(symbol, lambda analysis: sign * source(analysis)[query.key], self.section)

    def _write_force(self, element: Element, symbol: Expr) -> None:
        self.open(decorated=True)
        page = self.page
        if element.name in self.unloaded:
            page.calculate(symbol, sp.S.Zero, self.section)
        elif self.superposed:
            page.calculate(
                symbol, self._difference(*(case.force(element) for case in self.superposed)), self.section
            )
        elif self._solves_all:
            page.pending[symbol] = lambda _: self._write_force(element, symbol)
            self.solve()
            page.need([symbol], self.section)
        elif element.name in self.regime.flowing:
            limit = self.laws.yield_stress(element) * self.laws.area(element)
            page.calculate(symbol, self.regime.flowing[element.name] * self.varied(limit), self.section)
        elif symbol in self.equations.moves:
            self.equations.write(symbol)
        else:
            self._state(symbol, Query("force", element.name, self.stage.name), -1 if element.is_gap else 1)
