"""The order in which a student would solve: one unknown in closed form, the rest by substitution."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import sympy as sp

from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate, reduce
from axialis.solutions.algebra.tidying import size

_MOST_UNKNOWNS = 5
_LONGEST = 36


@dataclass(frozen=True, eq=False)
class Premise:
    residue: Expr  # equals zero
    cite: Callable[[], int]  # writes the equation if it has not been written, and gives its number


@dataclass(frozen=True)
class Move:
    formula: Expr | None  # None: by solving the premises together in numbers, for the unknowns `together`
    premises: tuple[Premise, ...]
    together: tuple[Expr, ...] = ()


_Residues = dict[Premise, Expr]  # with the unknowns that are zero left out


class Planner:
    def __init__(self, is_zero: Callable[[Expr], bool], tidy: Callable[[Expr], Expr]) -> None:
        self.is_zero, self.tidy = is_zero, tidy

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
        """From the shortest equation that has one unknown left."""
        for premise, residue in sorted(residues.items(), key=lambda entry: size(entry[1])):
            left = [unknown for unknown in unknowns if residue.has(unknown)]
            if len(left) == 1 and not self.is_zero(residue.diff(left[0])):
                return {left[0]: Move(self.tidy(isolate(residue, left[0])), (premise,))}
        return {}

    def _joint(self, block: _Residues, unknowns: list[Expr], sought: Expr | None) -> dict[Expr, Move]:
        involved = [
            unknown for unknown in unknowns if any(residue.has(unknown) for residue in block.values())
        ]
        if sought in involved:
            return self._sought(block, [unknown for unknown in involved if unknown != sought], sought)
        try:
            return self._closed_form(block, involved)
        except Underivable:
            enough = len(block) >= len(involved)
            return dict.fromkeys(involved, Move(None, tuple(block), tuple(involved))) if enough else {}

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


def _core(residues: _Residues, unknowns: list[Expr]) -> _Residues:
    """Without the equations that only give an unknown which no other equation holds."""
    for unknown in unknowns:
        holding = [premise for premise, residue in residues.items() if residue.has(unknown)]
        if len(holding) == 1:
            return _core({one: residue for one, residue in residues.items() if one not in holding}, unknowns)
    return residues
