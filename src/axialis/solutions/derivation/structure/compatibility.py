"""How the members' changes in length fit together, in the form that a textbook gives it."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from axialis.expressions.tree import Sum
from axialis.markup import Math, Symbol, parse_text
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients, isolate, reduce
from axialis.solutions.algebra.polynomials import cancelled
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.member_laws import Laws
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Prose
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

_LONGEST = 36


@dataclass(frozen=True)
class Relation:
    """An equation of compatibility."""

    left: Expr
    right: Expr
    scaled: "Relation | None" = None  # the same with a named ratio in place of its two divisors
    is_mean: bool = False  # of three evenly spaced points on a straight line

    @property
    def residue(self) -> Expr:
        return self.left - self.right


@dataclass(frozen=True)
class Fit:
    """What the geometry says of one set of elements."""

    movements: dict[Expr, Expr]  # the freedoms that these elements fix, in their changes of length
    relations: tuple[Relation, ...]


class Compatibility:
    """Eliminates the movements from the elements' stretches."""

    def __init__(self, laws: Laws) -> None:
        self.laws, self.structure, self.page = laws, laws.structure, laws.page
        self.movements = list(self.structure.movements.values())
        self._ratios: dict[Expr, tuple[Expr, Expr]] = {}  # the top and bottom of each that has a name

    def tidy(self, expression: Expr) -> Expr:
        """With a ratio's name in place of its lever arms, where they enter in no other way."""
        expression = self.page.tidy(expression)
        for ratio, (top, bottom) in self._ratios.items():
            arms = top.free_symbols | bottom.free_symbols
            if arms <= expression.free_symbols:
                arm = ordered(top)[-1] if top.is_Symbol else ordered(top * bottom)[-1]
                put_in = evaluated(expression).xreplace({arm: isolate(top - ratio * bottom, arm)})
                shorter = self.page.tidy(put_in)
                if not shorter.has(*arms, ratio**3) and size(shorter) <= size(expression):
                    expression = shorter
            if expression.has((ratio - 1) ** 2):
                expression = expression.xreplace({(ratio - 1) ** 2: (1 - ratio) ** 2})
        return expression

    def separation(self, element: Element, stage: StagePlan) -> Expr:
        """How far its ends move apart, in its own terms."""
        return element.elongation + self.laws.misfit(element, stage)

    def fit(self, elements: Sequence[Element], stage: StagePlan) -> Fit:
        stretches = [self.structure.moved(element.stretch, stage) for element in elements]
        arms = [coefficients(stretch, self.movements) for stretch in stretches]
        stand_ins = [sp.Symbol(f"g{index:02}") for index in range(len(elements))]
        reduction = reduce(
            [
                stretch - row[-1] - stand_in
                for stretch, row, stand_in in zip(stretches, arms, stand_ins, strict=True)
            ],
            self.movements,
            lambda pivot: self.page.is_zero(pivot, self.structure.names.section),
        )
        own = [self.separation(element, stage) - row[-1] for element, row in zip(elements, arms, strict=True)]

        def weights(expression: Expr) -> dict[int, Expr]:
            found = {index: expression.diff(stand_in) for index, stand_in in enumerate(stand_ins)}
            return {
                index: self._neat(weight)
                for index, weight in found.items()
                if weight != 0 and own[index] != 0
            }

        movements = {
            movement: value.xreplace(dict.fromkeys(stand_ins, 0))
            + sp.Add(*[w * own[n] for n, w in weights(value).items()])
            for movement, value in reduction.solved.items()
        }
        relations = [
            self._natural([(weight, own[n], arms[n][:-1]) for n, weight in found.items()])
            for found in (weights(rest / -rest.diff(stand_ins[n])) for n, rest in reduction.left.items())
            if any(elements[n].elongation != 0 for n in found)
        ]
        if any(size(relation.residue) > _LONGEST for relation in relations):
            raise Underivable
        return Fit(movements, tuple(relations))

    def _neat(self, weight: Expr) -> Expr:
        return weight if size(weight) < 2 else evaluated(self.page.tidy(cancelled(weight)))

    def _natural(self, parts: list[tuple[Expr, Expr, list[Expr]]]) -> Relation:
        """Each part is a weight, a separation and its lever arms; the weighted separations add up to zero."""
        weights = [weight for weight, _, _ in parts]
        if all(weight in (1, -1) for weight in weights):
            return self._balanced(sp.Add(*[weight * own for weight, own, _ in parts]))
        levers = [[arm for arm in arms if arm != 0] for _, _, arms in parts]
        if len(parts) == 2 and all(len(arms) == 1 and arms[0] not in (1, -1) for arms in levers):
            first, second = (own / arms[0] for (_, own, _), arms in zip(parts, levers, strict=True))
            if cancelled(weights[0] * levers[0][0] + weights[1] * levers[1][0]) == 0:
                # Each side is the turn as it is sketched, unless both would have a minus sign.
                sign = -1 if self.is_negative(first) and self.is_negative(second) else 1
                return self._similar(Relation(sign * first, sign * second))
        if len(parts) == 3 and cancelled(sum(weights)) == 0:
            # Three points of one straight line: two equal slopes.
            (first, base, _), (middle, second, _), (last, third, _) = parts
            if first == last:
                return Relation(base + third, 2 * second, is_mean=True)
            if not all(weight.is_number for weight in weights):
                over_third, over_second = sp.fraction(cancelled(-middle / last))
                ratio = self._ratio(over_second, over_third, "two distances")
                scaled = None if ratio is None else Relation(second, (1 - ratio) * base + ratio * third)
                return Relation((second - base) / over_second, (third - base) / over_third, scaled)
        if len(parts) == 2 and sp.fraction(ratio := self._neat(-weights[1] / weights[0]))[1] == 1:
            return self._upright(parts[0][1], ratio * parts[1][1])
        *rest, (weight, own, _) = parts
        others = sp.Add(*[self._neat(-other / weight) * separation for other, separation, _ in rest])
        return self._upright(own, others)

    def _similar(self, relation: Relation) -> Relation:
        """δ₁/a₁ = δ₂/a₂ also as δ₁ = rδ₂, where each side will be a sum. Under a load, as δ₂ = rδ₁."""
        plan = self.structure.plan
        if not plan.gaps and not any(one.temperatures or one.misfits for one in plan.stages):
            return relation
        is_loaded = any(one.forces for one in plan.stages)
        sides = (relation.right, relation.left) if is_loaded else (relation.left, relation.right)
        (first, top), (second, bottom) = map(sp.fraction, sides)
        if (ratio := self._ratio(top, bottom, "lever arms")) is None:
            return relation
        scaled = Relation(first, ratio * second) if first.is_Add else self._upright(first, ratio * second)
        return Relation(relation.left, relation.right, scaled)

    def _ratio(self, top: Expr, bottom: Expr, what: str) -> Expr | None:
        """A name for it, if both are plain lengths or sums of them and it has a value to print."""
        terms = [term for arm in (top, bottom) for term in sp.Add.make_args(arm)]
        if not all(term.as_coeff_Mul()[1].is_Symbol for term in terms) or cancelled(top / bottom).is_number:
            return None
        is_taken = any(self.page.variables[one].name.startswith("r") for one in ordered(top * bottom))
        ratio = self.page.name(
            [Symbol(one) for one in "rλμ"[is_taken:]], dim.NUMBER, top / bottom, Role.COEFFICIENT
        )
        if not ratio.is_Symbol:
            return None
        which = "the next such ratio" if self._ratios.keys() - {ratio} else f"the ratio of the {what}"
        self._ratios[ratio] = top, bottom
        words = f"Write {self.page.tex(ratio)} for {which}:"
        self.page.before.setdefault(ratio, [Prose(parse_text(words))])
        return ratio

    def is_negative(self, expression: Expr) -> bool:
        term = self.page.term(expression)
        return all(sign < 0 for sign, _ in term.terms) if isinstance(term, Sum) else False

    def _upright(self, left: Expr, right: Expr) -> Relation:
        lead = next(
            (one for one in self.structure.members if one.elongation != 0 and left.has(one.elongation)), None
        )
        backwards = self.is_negative(left.diff(lead.elongation) if lead else left)
        return Relation(-left, -right) if backwards else Relation(left, right)

    def _balanced(self, residue: Expr) -> Relation:
        """Elongations on the left and the misfit on the right, or with no misfit, δ₁ = δ₂."""
        elongations = [one.elongation for one in self.structure.members if one.elongation != 0]
        known, unknown = residue.as_independent(*elongations, as_Add=True)
        if known != 0:
            return Relation(-unknown, known) if self.is_negative(-known) else Relation(unknown, -known)
        first = next(one for one in elongations if unknown.has(one))
        terms = sp.Add.make_args(unknown / unknown.diff(first))
        return Relation(
            sp.Add(*[term for term in terms if not self.is_negative(term)]),
            sp.Add(*[-term for term in terms if self.is_negative(term)]),
        )

    def cite(self, relation: Relation, section: Section, lead: Math | None = None) -> int:
        if not (number := self.page.number_of(relation.residue, section)):
            number = self.page.show(section, [relation.left, relation.right], lead=lead, key=relation.residue)
            self.page.introduce(section, relation.residue)
        return number
