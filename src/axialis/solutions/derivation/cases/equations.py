"""The equations of one case, and writing out their solution."""

from collections.abc import Callable, Collection
from functools import cached_property, partial

import numpy as np
import sympy as sp

from axialis.expressions.tree import Node
from axialis.markup import Math, Upright
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients, isolate
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.planning import Move, Planner, Premise
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import Freedom
from axialis.solutions.derivation.writing.page import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.variables import Values

# A formula must be longer than this before it pays to work out the known elongations first.
_SHORT = 6


class Equations:
    def __init__(self, shape: GeneralForms, section: Section, own: Callable[[Expr], Expr]) -> None:
        self.shape, self.section, self.own = shape, section, own
        self.model, self.page = shape.model, shape.page
        self.conditions: list[Premise] = []  # of an inverse question
        self.sought: Expr | None = None
        self._relations: dict[Premise, tuple[Relation, Callable[[], int]]] = {}

    @cached_property
    def moves(self) -> dict[Expr, Move]:
        """How each force is found, and the unknown of an inverse question."""
        if self.model.numerical:
            return {}
        model, elastic = self.model, self.shape.elastic
        shown = [one for one in model.structure.elements.values() if one in model.active or one in elastic]
        freedoms = model.statics.freedoms if shown == model.active else model.statics.independent(shown)
        premises = [self._balance(freedom, shown) for freedom in freedoms]
        for relation in self.shape.fit.relations:
            cite = partial(model.compatibility.cite, relation, self.section, Upright("Compatibility:"))
            premises.append(self.premise(relation, cite))
        forces = [self.own(one.force) for one in elastic]

        def is_zero(coefficient: Expr) -> bool:
            return not coefficient.has(*forces) and self.page.is_zero(coefficient, self.section)

        return Planner(is_zero, self.page.tidy).plan([*premises, *self.conditions], forces, self.sought)

    def _balance(self, freedom: Freedom, shown: list[Element]) -> Premise:
        equation = self.model.structure.equilibrium(freedom, self.shape.stage, shown)
        return Premise(self.own(equation), lambda: self.model.statics.cite(freedom, equation, self.section))

    def premise(self, relation: Relation, cite: Callable[[], int]) -> Premise:
        """From an equation that may hold elongations. `cite` writes it as it stands."""
        residue = self.own(self.shape.in_forces(relation.residue))
        premise = Premise(residue, lambda: self._cite_in_forces(relation, cite))
        self._relations[premise] = relation, cite
        return premise

    def _cite_in_forces(
        self, relation: Relation, cite: Callable[[], int], but: Collection[Element] = ()
    ) -> int:
        number = cite()
        put_in = Relation(*(self.shape.in_forces(side, but) for side in (relation.left, relation.right)))
        if put_in.residue == self.shape.varied(relation.residue):
            return number
        if not self.page.number_of(put_in.residue, self.section):
            self.page.introduce(self.section, put_in.residue)
            self.section.say(f"With the member relations, {self.page.numbering.cite(number)} becomes")
        return self.model.compatibility.cite(put_in, self.section)

    def without_zeros(self, formula: Expr) -> Expr:
        """Without the forces that statics has shown to be zero."""
        zeros = [one for one in ordered(formula) if one in self.moves and self.moves[one].formula == 0]
        self.page.need(zeros, self.section)
        return formula.xreplace(dict.fromkeys(zeros, sp.S.Zero))

    def write(self, symbol: Expr) -> None:
        page, move = self.page, self.moves[symbol]
        if move.formula is None:
            self._write_together(move)
            return
        held = sp.Tuple(move.formula, *[premise.residue for premise in move.premises]).free_symbols
        earlier = list(self.moves)[: list(self.moves).index(symbol)]
        needed = [
            one
            for one in earlier
            if one in move.formula.free_symbols or (one in held and self.moves[one].formula == 0)
        ]
        page.need(needed, self.section)
        formula, numbers = self._by_elongations(symbol, move) or (
            move.formula,
            [one.cite() for one in move.premises],
        )
        lead = Upright(f"From {page.numbering.cite(*numbers)}:") if any(numbers) else None
        page.calculate(symbol, formula, self.section, lead=lead)

    def left_over(self, element: Element) -> tuple[Expr, Math] | None:
        """What an inverse question's condition leaves for the one elongation that depends on its unknown."""
        if self.sought is None or self.sought in self.page.homes or self.shape.regime.varied:
            return None
        relation, cite = self._relations[self.conditions[0]]
        waiting = [one for one in self.shape.deforming(relation.residue) if self._waits(self.shape.law(one))]
        if waiting != [element] or self._waits(relation.residue):
            return None
        try:
            formula = self.page.tidy(isolate(relation.residue, element.elongation))
        except Underivable:
            return None
        return self.own(formula), Upright(f"From {self.page.numbering.cite(cite())}:")

    def _waits(self, expression: Expr) -> bool:
        """Whether it needs the unknown, or a force that is found only after it."""
        plain = expression.xreplace({one.elongation: sp.Dummy() for one in self.shape.deforming(expression)})
        order = list(self.moves)
        return bool(self.own(plain).has(*order[order.index(self.sought) :]))

    def _by_elongations(self, symbol: Expr, move: Move) -> tuple[Expr, list[int]] | None:
        """A shorter formula, with the elongations that are already known left as δ."""
        if len(move.premises) > 1 or move.premises[0] not in self._relations or size(move.formula) <= _SHORT:
            return None
        shape, page, (relation, cite) = self.shape, self.page, self._relations[move.premises[0]]
        laws = {one: self.own(shape.law(one)) for one in shape.deforming(relation.residue)}
        known = [one for one, law in laws.items() if symbol not in page.roots(law)]
        if not known or page.is_hidden(sp.Tuple(*laws.values())):
            return None
        try:
            formula = page.tidy(
                isolate(self.without_zeros(self.own(shape.in_forces(relation.residue, known))), symbol)
            )
        except Underivable:
            return None
        if size(formula) >= size(move.formula) - 1:
            return None
        number = self._cite_in_forces(relation, cite, known)
        return formula, [number]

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
            page.assign(page.variables[unknown], partial(_solved, terms, index))
            page.write_value(unknown, self.section)


def _solved(terms: list[list[Node]], index: int, values: Values, _: Analysis) -> float:
    matrix = np.array([[term.value(values) for term in entries] for entries in terms], dtype=float)
    matrix /= np.abs(matrix[:, :-1]).max(axis=1, keepdims=True)
    solution = np.linalg.lstsq(matrix[:, :-1], -matrix[:, -1])[0]
    return float(solution[index]) if abs(solution[index]) > 1e-11 * np.abs(solution).max() else 0.0
