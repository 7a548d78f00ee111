"""Writing the line that works out one result of a load case."""

from typing import TYPE_CHECKING

import sympy as sp

from axialis.expressions.functions import QUERIES, Query
from axialis.markup import Upright, parse_text, to_tex
from axialis.mechanics.history import Mode
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.lead_ins import LeadIns
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Chain, Prose
from axialis.solutions.script.ordering import total

if TYPE_CHECKING:
    from axialis.solutions.derivation.cases.load_case import LoadCase


class ResultLines:
    """Chooses each result's formula. The load case has given it a symbol, and says when it is needed."""

    def __init__(self, case: "LoadCase") -> None:
        self.case, self.page = case, case.page
        self.lead_ins = LeadIns(case)
        self._has_shared = False  # whether it has been said how yielding members share their stretch
        self._elongations: dict[Expr, Expr] = {}  # those worked out, by their formulas

    def movement(self, symbol: Expr, motion: Expr) -> None:
        """Works out a movement, or a sum of movements, by the route that the method takes."""
        case = self.case
        page, section = self.page, self.page.current(case.section)
        route = case.method.route(case, motion, section, to_tex(page.variables[symbol].label))
        formula = case.without_drift(case.own(route.formula))
        formula = formula if route.is_tidy else page.tidy(formula)
        inner = case.own(route.through[1]) if route.through else sp.S.Zero
        words = "" if page.before.get(symbol) and not route.by_energy else route.words
        members = case.deforming(route.through[1] if route.through else route.formula)
        self.lead_ins.to_movement(members, section, words if formula.is_Symbol else None)
        page.need([*ordered(formula), *ordered(inner)], case.section)
        section.say("" if formula.is_Symbol else words)
        if route.through:
            page.calculate(route.through[0], inner, case.section)
            page.current(section).say(f"Setting the work equal to {page.tex(route.through[0])} gives")
        shown = case.structure.moved(motion, case.stage)
        is_named = case.method.names_movements and case.decoration == Decoration() and shown != 0
        page.calculate(symbol, formula, case.section, via=[shown] if is_named else [])
        case.movements.append((symbol, motion, route))

    def result(self, function: str, subject: str, symbol: Expr) -> None:
        case = self.case
        case.open(decorated=True)
        page, sign = self.page, case.result(function, subject) / symbol
        element = case.structure.elements.get(subject) if QUERIES[function].subject != "point" else None
        motion = case.motion(function, subject)
        if function == "elongation" and element and (left := case.equations.left_over(element)):
            page.calculate(symbol, sign * left[0], case.section, lead=left[1])
            return
        if (
            element
            and symbol == case.method.stress_symbol(case.stage)
            and self._write_in_stress(element, symbol)
        ):
            return
        try:
            if motion is not None and not case.superposed:
                self.movement(symbol, sign * motion)
                if not case.model.plan.along or function in ("ux", "uy"):
                    page.say_if_negative(symbol, case.method.about_negative(function, subject, -int(sign)))
                return
            formula = sign * case.without_drift(self._formula(function, subject, element))
        except Underivable:
            self._state(symbol, Query(function, subject, case.stage.name), int(sign))
            return
        if function == "elongation" and not formula.is_Atom:  # two members may be alike
            twin = self._elongations.setdefault(formula, symbol)
            formula = formula if twin == symbol else twin
        if function == "elongation" and element and symbol in page.after and not page.before.get(symbol):
            self.lead_ins.to_change_in_length(element)
        if function == "opening" and not page.before.get(symbol) and formula != 0:
            page.before[symbol] = [Prose(parse_text("The width of the gap is then"))]
        if function == "opening" and element and element.length in sp.Add.make_args(formula) != (formula,):
            width, change = page.term(element.length), page.term(formula - element.length)
            page.calculate(symbol, total([(1, width), (1, change)]), case.section)  # the gap comes first
            return
        is_derived = function in ("reaction_x", "reaction_y") and not case.superposed and size(formula) > 1
        page.calculate(
            symbol, formula, case.section, lead=Upright("By equilibrium there:") if is_derived else None
        )
        if (
            function == "stress"
            and element
            and symbol not in page.hidden
            and case.force(element) in page.hidden
        ):
            # What follows can then be worked in this stress, whose value is known.
            area = case.laws.area(element).xreplace(page.hidden)
            page.hidden[case.force(element)] = sign * symbol * area

    def _write_in_stress(self, element: Element, stress: Expr) -> bool:
        """Straight from compatibility, where the force would only be the stress times an unstated area."""
        case = self.case
        page, force, area = self.page, case.force(element), case.laws.area(element)
        move = case.equations.moves.get(force) if force in page.pending and not case.superposed else None
        if move is None or move.formula is None or move.premises[1:]:
            return False
        number = move.premises[0].cite()
        follows = any(isinstance(one, Chain) and one.number == number for one in case.section.lines[-1:])
        lead = Upright("Hence" if follows else f"From {page.numbering.cite(number)}:")
        page.calculate(stress, page.tidy(move.formula / area), case.section, lead=lead)
        page.imply(force, stress * area)
        return True

    def _formula(self, function: str, subject: str, element: Element | None) -> Expr:
        case = self.case
        if case.superposed and function not in ("energy", "opening"):
            self.lead_ins.to_residual(function, subject, case.superposed[0])
            return self.difference(*(one.result(function, subject) for one in case.superposed))
        if element and element.name in case.regime.flowing and function == "stress":
            return case.regime.flowing[element.name] * case.varied(case.laws.yield_stress(element))
        if element and function == "elongation" and element.elongation != 0:
            if case.regime.is_(element, Mode.YIELDING):
                return case.own(case.resolved(element.stretch) - case.laws.misfit(element, case.stage))
            if equal := self._equal_elongation(element):
                return case.result("elongation", equal.name)
            return case.equations.without_zeros(case.own(case.law(element)))
        return case.own(case.form(function, subject))

    def _equal_elongation(self, element: Element) -> Element | None:
        """A member that compatibility gives the same elongation, and that has been worked out."""
        case = self.case
        relations = case.fit.relations if case.model.degree and not case.model.numerical else ()
        pairs = [{one.left, one.right} for one in relations]
        written = (one for one in case.structure.members if case.is_written("elongation", one.name))
        return next((one for one in written if {one.elongation, element.elongation} in pairs), None)

    def _state(self, symbol: Expr, query: Query, sign: int) -> None:
        case = self.case
        if (source := case.source) is None or ":" in query.subject:
            raise Underivable
        flowing = (case.superposed[0] if case.superposed else case).regime.flowing
        is_shared = case.model.plan.along and len(flowing) > 1 and not case.model.numerical
        if is_shared and not self._has_shared and query.function in ("elongation", "ux"):
            told = "Members in series that yield together are taken to have equal plastic strains. Then"
            self.page.before[symbol], self._has_shared = [Prose(parse_text(told))], True
        self.page.state(symbol, lambda analysis: sign * source(analysis)[query.key], case.section)

    def force(self, element: Element, symbol: Expr) -> None:
        case = self.case
        case.open(decorated=True)
        page = self.page
        if element.name in case.unloaded:
            page.calculate(symbol, sp.S.Zero, case.section)
        elif case.superposed:
            page.calculate(
                symbol, self.difference(*(one.force(element) for one in case.superposed)), case.section
            )
        elif case.solves_all:
            page.pending[symbol] = lambda _: self.force(element, symbol)
            case.solve()
            page.need([symbol], case.section)
        elif element.name in case.regime.flowing:
            limit = case.laws.yield_stress(element) * case.laws.area(element)
            page.calculate(symbol, case.regime.flowing[element.name] * case.varied(limit), case.section)
        elif symbol in case.equations.moves:
            case.equations.write(symbol)
        else:
            self._state(symbol, Query("force", element.name, case.stage.name), -1 if element.is_gap else 1)

    def difference(self, peak: Expr, elastic: Expr) -> Expr:
        case = self.case
        self.page.need(ordered(peak), case.section)
        with self.page.writing_in(case.section):
            self.page.need(ordered(elastic), case.section)
        return peak - elastic
