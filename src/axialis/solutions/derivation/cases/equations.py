"""The equations of one load case, and writing out their solution."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cached_property, partial

import sympy as sp

from axialis.expressions.tree import Product
from axialis.markup import Math, Scripts, Symbol, Upright, parse_math, row
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients, isolate
from axialis.solutions.algebra.tidying import evaluated, size, term_by_term
from axialis.solutions.derivation.cases.elimination import citing, write_elimination
from axialis.solutions.derivation.cases.planning import Move, Planner, Premise, solved_in_numbers
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods.general import GeneralMethod
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import common_noun, listed_members
from axialis.solutions.script.lines import Chain, Symbols
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

# A formula must be longer than this before it pays to work out the known elongations first.
_SHORT = 6
_LONG = 8  # too long for one line of numbers
_SHORT_TEMPERATURE = 4  # its symbols stand for long numbers


class Equations:
    """Equilibrium, compatibility and any condition, in one case's own symbols."""

    def __init__(
        self, forms: GeneralForms, method: GeneralMethod, section: Section, own: Callable[[Expr], Expr]
    ) -> None:
        """`own` puts the case's symbols in place of the general ones."""
        self.forms, self.method, self.section, self.own = forms, method, section, own
        self.model, self.page = forms.model, forms.page
        self.conditions: list[Premise] = []  # of an inverse question
        self.sought: Expr | None = None
        self._eliminated: dict[Expr, Expr] = {}
        self._followed: set[Expr] = set()  # the kept unknowns from which another has been found
        self._left_over: Element | None = None  # the member whose elongation the condition has given

    @cached_property
    def compatibility(self) -> list[Premise]:
        """In general symbols."""
        return self.method.compatibility(self.forms, self.section)

    @cached_property
    def moves(self) -> dict[Expr, Move]:
        """How each force is found, and the unknown of an inverse question."""
        if self.model.numerical:
            return {}
        model, forms = self.model, self.forms
        shown = [
            one
            for one in model.structure.elements.values()
            if one in model.active or (one in forms.elastic and one.name not in model.idle)
        ]
        premises = [self._balance(balance) for balance in self.method.statics(forms, shown)]
        premises += map(self._owned, self.compatibility)
        working = [one for one in model.structure.unknowns if one.name not in forms.regime.flowing]
        forces = [self.own(one.force) for one in working if one.name not in forms.unloaded]

        def is_zero(coefficient: Expr) -> bool:
            waits = coefficient.has(*forces) or (self.sought is not None and coefficient.has(self.sought))
            return not waits and self.page.is_zero(self.page.opened(coefficient), self.section)

        planner = Planner(is_zero, self._tidy, self.page.is_hidden)
        return planner.plan([*premises, *self.conditions], forces, self.sought)

    def _tidy(self, formula: Expr) -> Expr:
        """With a sloping member's length written out where it then cancels: 1/cos²θ, not L₁/(L cos θ)."""
        tidy, page = self.model.compatibility.tidy, self.page
        formula = tidy(formula)
        if not formula.has(sp.cos, sp.sin):
            return formula
        lengths = [one.length for one in self.model.structure.members if one.length in page.constants]
        opened = tidy(formula.xreplace({one: page.constants[one].formula() for one in lengths}))
        return min(formula, opened, key=size)

    def _owned(self, premise: Premise) -> Premise:
        return replace(premise, left=self.own(premise.left), right=self.own(premise.right))

    def _balance(self, balance: Balance) -> Premise:
        cite = partial(self.method.cite_balance, balance, self.forms.stage, self.section)
        return Premise(self.own(balance.total), sp.S.Zero, cite, balance)

    def premise(self, relation: Relation, cite: Callable[[], int], but: Collection[Element] = ()) -> Premise:
        """From an equation that may hold elongations. `cite` writes it as it stands."""
        return self._owned(self.method.in_forces(self.forms, relation, cite, self.section, but))

    def without_zeros(self, formula: Expr) -> Expr:
        """Without the forces that statics has shown to be zero."""
        zeros = [one for one in ordered(formula) if one in self.moves and self.moves[one].formula == 0]
        self.page.need(zeros, self.section)
        return formula.xreplace(dict.fromkeys(zeros, sp.S.Zero))

    def write(self, symbol: Expr) -> None:
        """Works out one unknown, after those that it needs."""
        page, move = self.page, self.moves[symbol]
        if move.together:
            self._write_together(move)
            return
        if move.kept is not None:
            page.need([move.kept], self.section)
            form, is_first = self._eliminated[symbol], move.kept not in self._followed
            self._followed.add(move.kept)
            lead = None
            if form != evaluated(move.formula):
                page.current(self.section).say("Substituting back gives" if is_first else "")
            elif not form.is_Symbol:
                lead = citing(page, "From", move.premises[0].cite())
            page.calculate(symbol, form, self.section, lead=lead)
            return
        held = sp.Tuple(*[premise.residue for premise in move.premises]).free_symbols
        used = held if move.formula is None or move.substitutions else move.formula.free_symbols
        earlier = list(self.moves)[: list(self.moves).index(symbol)]
        page.need(
            [one for one in earlier if one in used or (one in held and self.moves[one].formula == 0)],
            self.section,
        )
        if move.substitutions:
            self._eliminated |= write_elimination(self.model.compatibility, self.section, symbol, move)
        elif len(move.premises) == 1 and (balance := move.premises[0].balance) and self._is_inline(balance):
            residue = move.premises[0].residue
            is_shown = balance.is_shown and size(residue) > 2
            opening = [Symbols(page.term(side)) for side in (residue, 0)] if is_shown else []
            page.calculate(symbol, move.formula, self.section, lead=balance.label, after=opening)
        elif symbol == self.sought and (member := self._left_over) and len(move.premises) == 1:
            law = self.own(self.forms.law(member) - member.elongation)
            relation = "\xa0=\xa0".join(
                page.tex(self.own(one)) for one in (member.elongation, self.forms.law(member))
            )
            page.current(self.section).say(f"For {member.called}, {relation}, so")
            page.calculate(symbol, page.tidy(isolate(law, symbol)), self.section)
        else:
            formula, numbers = self._by_elongations(symbol, move) or (
                move.formula,
                [one.cite() for one in move.premises],
            )
            if formula is move.formula and (shorter := self._by_elastic_parts(symbol, move)):
                formula = shorter
                if self._write_collected(symbol, formula, numbers):
                    return
            page.need(ordered(formula), self.section)
            formula = self._with_thermal_strain(formula)
            last = page.current(self.section).lines[-1:]
            follows = any(isinstance(one, Chain) and [one.number] == numbers for one in last)
            source = Upright("Hence") if follows else citing(page, "From", *numbers)
            page.calculate(symbol, term_by_term(formula), self.section, lead=source)

    def _write_collected(self, symbol: Expr, formula: Expr, numbers: list[int]) -> bool:
        """Shows where a divisor that is a difference of products comes from, and then the quotient."""
        page, (top, bottom) = self.page, sp.fraction(evaluated(formula))
        if not any(numbers) or not bottom.is_Add or any(size(term) < 2 for term in bottom.args):
            return False
        section = page.current(self.section)
        sign = page.sign(bottom, section, zero=1)
        section.say(
            f"With the terms in {page.tex(symbol)} collected, {page.numbering.cite(*numbers)} becomes"
        )
        page.show(section, [Product((page.term(sign * bottom), page.term(symbol))), sign * top])
        page.calculate(symbol, formula, section, lead=Upright("Hence"))
        return True

    def _with_thermal_strain(self, formula: Expr) -> Expr:
        """α ΔT is the widest pair of numbers in a long formula, so it is worked out first."""
        page, kinds = self.page, {dim.EXPANSION, dim.TEMPERATURE}
        pair = [one for one in ordered(formula) if page.variables[one].dimension in kinds]
        if (
            size(formula) <= _LONG
            or len(pair) != 2
            or {page.variables[one].dimension for one in pair} != kinds
        ):
            return formula
        if formula.xreplace({pair[0]: sp.Dummy() / pair[1]}).has(pair[1]):
            return formula
        strain = page.name([parse_math(r"\varepsilon_T")], dim.NUMBER, sp.Mul(*pair), Role.STRAIN)
        if strain in page.pending:
            page.current(self.section).say("The free thermal strain is")
            page.need([strain], self.section)
        return term_by_term(formula.xreplace({pair[0]: strain / pair[1]}), _SHORT)

    def _is_inline(self, balance: Balance) -> bool:
        return balance.is_inline and not self.page.number_of(balance.total, self.section)

    def left_over(self, element: Element) -> tuple[Expr, Math | None] | None:
        """What an inverse question's condition leaves for the one elongation that depends on its unknown."""
        if not self.conditions or self.sought in self.page.homes or self.forms.regime.varied:
            return None
        assert self.conditions[0].origin
        relation, cite = self.conditions[0].origin
        waiting = [one for one in self.forms.deforming(relation.residue) if self.waits(self.forms.law(one))]
        if waiting != [element] or self.waits(relation.residue):
            return None
        try:
            formula = self.page.tidy(isolate(relation.residue, element.elongation))
        except Underivable:
            return None
        if others := [
            one for one in self.forms.deforming(formula) if self.own(one.elongation) in self.page.pending
        ]:
            words = listed_members([one.called for one in others])
            self.page.current(self.section).say(
                f"The data give the change{'s' * bool(others[1:])} in length of {words}:"
            )
        law = self.own(self.forms.law(element))
        self._left_over = element if not self.waits(law.xreplace({self.sought: sp.Dummy()})) else None
        return self.own(formula), citing(self.page, "From", cite())

    def waits(self, expression: Expr) -> bool:
        """Whether it needs the unknown, or a force that is found only after it."""
        plain = expression.xreplace({one.elongation: sp.Dummy() for one in self.forms.deforming(expression)})
        order = list(self.moves)
        return bool(self.own(plain).has(*order[order.index(self.sought) :]))

    def _by_elongations(self, symbol: Expr, move: Move) -> tuple[Expr, list[int]] | None:
        """A shorter formula, with the elongations that are already known left as δ."""
        if self.sought is None:
            return None
        if len(move.premises) > 1 or not (origin := move.premises[0].origin) or size(move.formula) <= _SHORT:
            return None
        forms, page, (relation, cite) = self.forms, self.page, origin
        laws = {one: self.own(forms.law(one)) for one in forms.deforming(relation.residue)}
        known = [one for one, law in laws.items() if symbol not in page.roots(law)]
        if not known or page.is_hidden(sp.Tuple(*laws.values())):
            return None
        premise = self.premise(relation, cite, known)
        try:
            formula = page.tidy(isolate(self.without_zeros(premise.residue), symbol))
        except Underivable:
            return None
        if size(formula) >= size(move.formula) - 1:
            return None
        return formula, [cite() or premise.cite()]

    def _by_elastic_parts(self, symbol: Expr, move: Move) -> Expr | None:
        """A shorter formula for a temperature, after lines for what the forces alone do to the members."""
        page, laws, premise = self.page, self.model.laws, move.premises[0]
        is_temperature = page.variables[symbol].dimension == dim.TEMPERATURE
        if move.premises[1:] or not is_temperature or size(move.formula) <= _SHORT_TEMPERATURE:
            return None
        forces = {one: self.own(one.force) for one in self.model.structure.members}
        forces = {one: force for one, force in forces.items() if force in sp.S(move.formula).free_symbols}
        if len(forces) == 1 and self.forms.regime.varied and size(move.formula) <= _LONG:
            return None  # one value, used once, is not worth a name with a limit's marks on it
        in_strains = any(page.is_hidden(one.length) for one in forces)
        weights = {one: laws.flexibility(one) / (one.length if in_strains else 1) for one in forces}
        if not forces or any(weight == 0 or page.is_hidden(weight) for weight in weights.values()):
            return None
        page.need(forces.values(), self.section)
        letter = r"\varepsilon" if in_strains else r"\delta"
        kind = (dim.NUMBER, Role.STRAIN) if in_strains else (dim.LENGTH, Role.CHANGE_IN_LENGTH)
        each = f"each {common_noun([one.called for one in forces])}"
        whose = each if len(forces) > 1 else next(iter(forces)).called
        page.current(self.section).say(
            f"By Hooke’s law, the elastic strain of {whose} is"
            if in_strains
            else f"The elongation of {whose} due to its force alone is"
        )
        parts = {}
        for one, force in forces.items():
            assert one.member
            own = page.variables[force].label
            sub, sup = (own.sub, own.sup) if isinstance(own, Scripts) else (None, None)  # a limit's marks too
            label = Scripts(parse_math(letter), row(parse_math("N,"), sub) if sub else Symbol("N"), sup)
            part = page.new(page.unused(label), *kind)
            stress = self.forms.known_stress(one) if in_strains else None
            acting = force if stress is None else stress * laws.area(one)
            page.calculate(part, weights[one] * acting, self.section)
            parts[force] = part / weights[one]
        return self.model.compatibility.tidy(isolate(premise.residue.xreplace(parts), symbol))

    def _write_together(self, move: Move) -> None:
        page = self.page
        numbers = [premise.cite() for premise in move.premises]
        rows = [coefficients(premise.residue, move.together) for premise in move.premises]
        page.need([one for entries in rows for entry in entries for one in ordered(entry)], self.section)
        terms = [[page.term(entry) for entry in entries] for entries in rows]
        page.omissions.append("solves the structure's equations in numbers, not in symbols")
        self.section.say(
            f"Equations {page.numbering.cite(*numbers)} are linear. Solved together in numbers, they give"
        )
        for index, unknown in enumerate(move.together):
            page.pending.pop(unknown, None)
            page.assign(page.variables[unknown], partial(solved_in_numbers, terms, index))
            page.write_value(unknown, self.section)
