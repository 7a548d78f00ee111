"""The order in which a student would solve: one unknown by elimination, and the rest by substitution."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from axialis.expressions.tree import Node
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients, isolate, reduce
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.script.variables import Values

# Sizes count the symbols and numbers in a formula.
_MOST_UNKNOWNS, _LONGEST = 5, 36
_SHORT_SUBSTITUTION, _SHORT_RESULT = 3, 9


@dataclass(frozen=True, eq=False)
class Premise:
    """An equation that a result may rest on."""

    left: Expr
    right: Expr
    cite: Callable[[], int]  # writes the equation if it has not been written, and gives its number
    balance: Balance | None = None  # if it is one of equilibrium
    origin: tuple[Relation, Callable[[], int]] | None = None  # the same in elongations, and its `cite`

    @property
    def residue(self) -> Expr:
        return self.left - self.right


@dataclass(frozen=True)
class Substitution:
    """One unknown in terms of the one that is kept, and of those substituted before it."""

    unknown: Expr
    formula: Expr
    premise: Premise


@dataclass(frozen=True)
class Move:
    """How an unknown is found. With substitutions, they are put into the last of the premises."""

    formula: Expr | None  # None: by the substitutions with named coefficients, or in numbers `together`
    premises: tuple[Premise, ...]
    together: tuple[Expr, ...] = ()
    substitutions: tuple[Substitution, ...] = ()
    kept: Expr | None = None  # this unknown was eliminated in favour of that one, and follows from it


_Residues = dict[Premise, Expr]  # with the unknowns that are zero left out


@dataclass(frozen=True)
class Planner:
    """Decides which equation gives which unknown. It writes nothing."""

    is_zero: Callable[[Expr], bool]
    tidy: Callable[[Expr], Expr]
    is_hidden: Callable[[Expr], bool]  # whether it depends on an unstated size, and so has no number

    def plan(
        self, premises: Sequence[Premise], forces: Sequence[Expr], sought: Expr | None
    ) -> dict[Expr, Move]:
        """A move for each unknown that the premises fix. Only `sought` may enter them other than linearly."""
        moves: dict[Expr, Move] = {}
        unknowns = [*forces, *([] if sought is None else [sought])]
        residues = {premise: premise.residue for premise in premises}
        while residues := {premise: rest for premise, rest in residues.items() if rest.has(*unknowns)}:
            found = self._single(residues, unknowns) or self._joint(
                _core(residues, unknowns), unknowns, sought
            )
            if not found:
                break
            moves |= found
            unknowns = [unknown for unknown in unknowns if unknown not in found]
            zeros = {unknown: sp.S.Zero for unknown, move in found.items() if move.formula == 0}
            residues = {premise: rest.xreplace(zeros) for premise, rest in residues.items()}
        return moves

    def _single(self, residues: _Residues, unknowns: list[Expr]) -> dict[Expr, Move]:
        """From the first equation with one unknown left: equilibrium's, so that compatibility can check."""
        for premise, residue in sorted(residues.items(), key=lambda entry: entry[0].balance is None):
            left = [unknown for unknown in unknowns if residue.has(unknown)]
            if len(left) == 1 and not self.is_zero(residue.diff(left[0])):
                return {left[0]: Move(self.tidy(isolate(residue, left[0])), (premise,))}
        return {}

    def _joint(self, block: _Residues, unknowns: list[Expr], sought: Expr | None) -> dict[Expr, Move]:
        first = next(iter(block), None)
        if first and first.balance and first.balance.is_inline:  # a joint with two unknown forces
            pair = dict(list(block.items())[:2])
            if len([one for one in unknowns if sp.Tuple(*pair.values()).has(one)]) == 2:
                block = pair
        involved = [one for one in unknowns if any(residue.has(one) for residue in block.values())]
        if found := self._by_substitution(block, sorted(involved, key=lambda one: one != sought)):
            return found
        if sought in involved:
            return self._sought(block, [unknown for unknown in involved if unknown != sought], sought)
        try:
            return self._closed_form(block, involved)
        except Underivable:
            enough = len(block) >= len(involved)
            return dict.fromkeys(involved, Move(None, tuple(block), tuple(involved))) if enough else {}

    def _by_substitution(self, block: _Residues, unknowns: list[Expr]) -> dict[Expr, Move]:
        """Outright if that is short. Otherwise compatibility goes into equilibrium, with named weights."""
        if not 1 < len(block) == len(unknowns) <= _MOST_UNKNOWNS + 1:
            return {}
        try:
            for residue in block.values():
                coefficients(residue, unknowns)
            ways = list(self._ways(block, unknowns))
        except Underivable:
            return {}
        # One that only passes a force on, as across a contact, is no body's.
        balances = [one for one in block if one.balance]
        bodies = [one for one in balances if size(block[one]) > 2] or balances
        # N₁ = N₂ cos²θ is neater to put in than N₂ = N₁/cos²θ.
        for kept, steps, last in sorted(
            ways, key=lambda way: any(sp.denom(one.formula).has(sp.cos, sp.sin) for one in way[1])
        ):
            is_short = all(
                size(one.formula) <= _SHORT_SUBSTITUTION - (not one.premise.balance) for one in steps
            )
            if is_short and size(formula := self._eliminated(kept, steps, block[last])) <= _SHORT_RESULT:
                return _moves(kept, formula, steps, last)
        for kept, steps, last in sorted(
            ways, key=lambda way: bool(way[2].balance) if bodies[1:] else way[2] not in bodies
        ):
            if not block[last].has(kept):
                continue
            solved = [block[last] if last.balance else self.tidy(isolate(block[last], kept))]
            if any(self.is_hidden(one) for one in (*solved, *(step.formula for step in steps))):
                kept, steps, last = min(ways, key=lambda way: sum(size(step.formula) for step in way[1]))
                if size(formula := self._eliminated(kept, steps, block[last])) > _LONGEST:
                    return {}
                return _moves(kept, formula, steps, last)
            return _moves(kept, None, steps, last)
        return {}

    def _ways(
        self, block: _Residues, unknowns: list[Expr]
    ) -> Iterator[tuple[Expr, tuple[Substitution, ...], Premise]]:
        """Each unknown in terms of which the equations but one, taken singly, give all the others."""
        for last in reversed(block):
            for kept in unknowns:
                steps: list[Substitution] = []
                others, waiting = [one for one in block if one is not last], set(unknowns) - {kept}
                while premise := next((p for p in others if len(block[p].free_symbols & waiting) == 1), None):
                    (unknown,) = block[premise].free_symbols & waiting
                    if self.is_zero(block[premise].diff(unknown)):
                        break
                    steps.append(Substitution(unknown, self.tidy(isolate(block[premise], unknown)), premise))
                    others.remove(premise)
                    waiting.remove(unknown)
                if not waiting:
                    yield kept, tuple(steps), last

    def _eliminated(self, kept: Expr, steps: Sequence[Substitution], residue: Expr) -> Expr:
        return solved_for(kept, substituted(residue, steps), self.tidy)

    def _closed_form(self, block: _Residues, unknowns: list[Expr]) -> dict[Expr, Move]:
        """For the unknown that has the shortest."""
        if len(unknowns) > _MOST_UNKNOWNS:
            raise Underivable
        reduction = reduce(list(block.values()), unknowns, self.is_zero)
        fixed = {unknown: value for unknown, value in reduction.solved.items() if not value.has(*unknowns)}
        if not fixed:
            return {}
        first = min(fixed, key=lambda unknown: size(fixed[unknown]))
        if size(fixed[first]) > 4 * _LONGEST or size(formula := self.tidy(fixed[first])) > _LONGEST:
            raise Underivable
        return {first: Move(formula, tuple(list(block)[index] for index in reduction.used))}

    def _sought(self, block: _Residues, forces: list[Expr], sought: Expr) -> dict[Expr, Move]:
        if len(forces) > _MOST_UNKNOWNS:
            raise Underivable
        reduction = reduce(list(block.values()), forces, self.is_zero)
        for index, rest in reduction.left.items():
            if rest.has(sought) and size(formula := self.tidy(isolate(rest, sought))) <= _LONGEST:
                return {sought: Move(formula, tuple(list(block)[n] for n in (*reduction.used, index)))}
        raise Underivable


def solved_for(unknown: Expr, residue: Expr, tidy: Callable[[Expr], Expr]) -> Expr:
    """The shorter of one fraction and the mismatch over the flexibility, as it falls out."""
    slope, constant = (sp.factor_terms(part) for part in coefficients(residue, [unknown]))
    tidied, plain = tidy(isolate(residue, unknown)), -constant / slope
    return plain if size(plain) < size(tidied) - 1 and plain.free_symbols == tidied.free_symbols else tidied


def _moves(
    kept: Expr, formula: Expr | None, steps: tuple[Substitution, ...], last: Premise
) -> dict[Expr, Move]:
    first = Move(formula, (*(step.premise for step in steps), last), substitutions=steps)
    return {kept: first} | {one.unknown: Move(one.formula, (one.premise,), kept=kept) for one in steps}


def substituted(expression: Expr, steps: Sequence[Substitution]) -> Expr:
    """In terms of the one unknown that is kept."""
    for step in reversed(steps):
        expression = sp.S(expression).xreplace({step.unknown: evaluated(step.formula)})
    return expression


def _core(residues: _Residues, unknowns: list[Expr]) -> _Residues:
    """Without the equations that only give an unknown which no other equation holds."""
    for unknown in unknowns:
        holding = [premise for premise, residue in residues.items() if residue.has(unknown)]
        if len(holding) == 1:
            return _core({one: residue for one, residue in residues.items() if one not in holding}, unknowns)
    return residues


def solved_in_numbers(rows: list[list[Node]], index: int, values: Values, _: Analysis) -> float:
    """One unknown of linear equations. Each row has their coefficients, and last its constant term."""
    matrix = np.array([[term.value(values) for term in row] for row in rows], dtype=float)
    matrix /= np.abs(matrix[:, :-1]).max(axis=1, keepdims=True)
    solution = np.linalg.lstsq(matrix[:, :-1], -matrix[:, -1])[0]
    return float(solution[index]) if abs(solution[index]) > 1e-11 * np.abs(solution).max() else 0.0
