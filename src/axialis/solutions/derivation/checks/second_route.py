"""Checks of equality. Each rests on an equation or a principle that did not give the values it tests."""

from collections.abc import Sequence

import sympy as sp

from axialis.markup import Brackets, Math, Scripts, Upright, parse_text
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients, reduce
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.methods.general import GeneralMethod
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.methods.sections import Sections
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.comparisons import evaluated_sides, without_hidden
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.script.lines import Chain, Prose, Side, Symbols
from axialis.solutions.script.variables import Role
from axialis.units.dimensions import LENGTH

_MOST_MEMBERS = 4  # in one sum
_SHORT, _LONGEST = 4, 10  # symbols


class SecondRoute:
    """It starts from the givens and the stresses, so a slip in an area or a flexibility shows too."""

    def __init__(self, case: LoadCase, section: Section) -> None:
        self.case, self.section, self.page, self.laws = case, section, case.page, case.laws
        self.members = [one for one in case.structure.members if one.name not in case.unloaded]

    def write(self) -> None:
        """The first that applies. Where the solution has used every equation singly, none does."""
        routes = (self._geometry, self._superposition, self._energy, self._compatibility, self._equilibrium)
        for route in routes[-1:] if self.case.model.numerical or self.case.superposed else routes:
            try:
                if route():
                    return
            except Underivable:
                continue

    def _force(self, member: Element) -> Expr:
        """From its stress, where that has been found."""
        is_residual = self.case.superposed and member.member and member.member.yield_stress
        if is_residual or self.case.is_written("stress", member.name):
            return self.case.result("stress", member.name) * self.laws.area(member)
        return self.case.force(member)

    def _elongation(self, member: Element) -> Expr:
        force = 0 if member.name in self.case.unloaded else self._force(member)
        return force * self.laws.compliance(member) + self.laws.free_growth(member, self.case.stage)

    def _geometry(self) -> bool:
        """Movements that came from energy must stretch a member by what its force does."""
        case, moved = self.case, self.case.structure.moved
        if not any(route.by_energy for *_, route in case.movements):
            return False
        found = [moved(motion, case.stage) - symbol for symbol, motion, _ in case.movements]
        ways = list(case.structure.movements.values())
        for one in sorted(self.members, key=lambda one: -size(one.stretch)):
            others = [m for m in self.members if m is not one and case.is_written("elongation", m.name)]
            fits = [
                moved(m.stretch, case.stage) - case.own(case.model.compatibility.separation(m, case.stage))
                for m in others
            ]
            known = reduce([*found, *fits[: len(ways) - len(found)]], ways, lambda _: False).solved
            stretch = sp.expand(moved(one.stretch, case.stage).xreplace(known))
            if stretch.has(*ways) or stretch.is_Symbol or size(stretch) > _LONGEST:
                continue
            own = self._elongation(one) + self.laws.misfit(one, case.stage)
            if own != 0:
                words = f"By geometry, the movement along {one.called} must be its elongation:"
                return self._both_sides(words, stretch, own)
            first, *rest = sp.Add.make_args(stretch)
            words = f"By geometry, the ends of {one.called} must move equally along it:"
            return self._both_sides(words, first, -sp.Add(*rest))
        return False

    def _superposition(self) -> bool:
        """A bar under several loads: the same movement load by load, and not member by member."""
        case = self.case
        loads = [value for (kind, _, _), value in case.model.actions(case.stage).items() if kind == "forces"]
        if type(case.method) is not Sections or not case.movements or not case.is_elastic_under_loads:
            return False
        symbol, _, route = case.movements[-1]
        cuts = {one.force: case.method.cut(one, case.stage) for one in case.model.active}
        total = case.in_forces(route.formula).xreplace(cuts)
        givens = [one for load in loads for one in load.free_symbols]
        if not 1 < len(givens) == len(loads) <= _MOST_MEMBERS or symbol in self.page.hidden:
            return False
        self.section.say(
            "Take the loads one at a time. Each stretches only what lies between it and the support:"
        )
        shares = []
        for given, weight in zip(givens, coefficients(total, givens), strict=False):
            if weight != 0:
                label = Scripts(Brackets(self.page.variables[symbol].label), self.page.variables[given].label)
                shares.append(self.page.new(label, LENGTH))
                self.page.calculate(shares[-1], given * sp.factor_terms(weight), self.section)
        return self._both_sides("", sp.Add(*shares), symbol)

    def _energy(self) -> bool:
        case, moved = self.case, self.case.structure.moved
        members = [one for one in self.members if one.elongation != 0]
        is_fresh = (
            case.model.degree
            or case.model.plan.bodies
            or any(case.is_written("stress", m.name) for m in members)
        )
        if not case.is_elastic_under_loads or len(members) > _MOST_MEMBERS or not is_fresh:
            return False
        work = moved(case.structure.work_of_loads(case.stage), case.stage)
        stored = sp.Add(*[m.count * self._force(m) ** 2 * self.laws.compliance(m) / 2 for m in members])
        found = [(symbol, motion) for symbol, motion, route in case.movements if not route.by_energy]
        if len(members) == 1 and case.is_written("elongation", members[0].name):
            found.append((case.result("elongation", members[0].name), members[0].stretch))
        for symbol, motion in found:
            shown = moved(motion, case.stage)
            load = sp.cancel(work / shown) if shown != 0 else sp.S.Zero
            if load != 0 and not load.has(*case.structure.movements.values()):
                is_elsewhere = bool(sp.denom(load).free_symbols)
                how = f", which moves in proportion to {self.page.tex(symbol)}," if is_elsewhere else ""
                names = case.model.names
                what = "weight at rest" if names.definition.figure.falling and names.is_scaled else "load"
                words = f"The work of the {what}{how} must equal the strain energy:"
                return self._both_sides(words, load * symbol / 2, stored, titles=("Work:", "Energy:"))
        return False

    def _gave_alone(self) -> list[Premise]:
        """The equations from which a value was found outright."""
        moves = [one for one in self.case.equations.moves.values() if len(one.premises) == 1]
        return [one.premises[0] for one in moves if one.kept is None or one.premises[0].balance]

    def _gap(self) -> bool:
        """The width that is left, member by member, where it came from the released bar."""
        case = self.case
        if not isinstance(case.method, Release) or not case.is_written("opening", case.method.redundant.name):
            return False
        _, taken, play = case.approach(case.method.redundant)
        afresh = {one.elongation: self._elongation(one) for one in case.deforming(taken)}
        words = "Member by member, the changes in length must leave the same gap:"
        width = case.result("opening", case.method.redundant.name)
        return self._both_sides(words, play - taken.xreplace(afresh), width, (play - taken, width))

    def _condition(self) -> bool:
        """That of an inverse question, where it went into an elimination."""
        for premise in self.case.equations.conditions:
            if (
                premise.origin
                and premise not in self._gave_alone()
                and (members := self.case.deforming((relation := premise.origin[0]).residue))
            ):
                afresh = {one.elongation: self._elongation(one) for one in members}
                sides = [sp.S(side) for side in (relation.left, relation.right)]
                words = "The results must give changes in length that meet the condition:"
                return self._both_sides(words, sides[0].xreplace(afresh), sides[1].xreplace(afresh), sides)
        return False

    def _compatibility(self) -> bool:
        case = self.case
        if case.regime.permanent or case.regime.flowing:
            return False
        if not case.model.degree or not case.fit.relations:
            return self._gap() or self._condition()
        is_release = isinstance(case.method, Release)
        if not (is_release and len(self.members) > 1) and any(
            not one.balance and one not in case.equations.conditions for one in self._gave_alone()
        ):
            return False
        relation = case.fit.relations[0]
        members = case.deforming(relation.residue)
        if len(members) > _MOST_MEMBERS:
            return False
        left, right = sp.S(relation.left), sp.S(relation.right)
        if right == 0 and left.is_Add:
            right, left = left.as_independent(members[0].elongation, as_Add=True)
            right = -right
        afresh = {one.elongation: self._elongation(one) for one in members}
        source = "stresses" if all(case.is_written("stress", one.name) for one in members) else "forces"
        if is_release and relation.right == 0 and not relation.left.free_symbols - set(afresh):
            words = "What one part of the bar gains in length, the rest must lose:"
        elif is_release:
            room = "the gap" if case.model.plan.gaps else "what the supports allow"
            words = f"The {source} must give changes in length that add up to {room}:"
        else:
            number = self.page.number_of(relation.residue, self.section)
            fits = f"satisfy {self.page.numbering.cite(number)}" if number else "fit together"
            words = f"The {source} must give changes in length that {fits}:"
        if not self.page.hidden and any(case.is_written("elongation", one.name) for one in members):
            words = f"{words.removesuffix(':')}. Find each change afresh, so that a slip would show:"
        is_ratio = any(sp.denom(side).free_symbols for side in (left, right))
        if is_ratio and not self.page.hidden:
            self.section.say(words)
            again = {general: self._again(general, formula) for general, formula in afresh.items()}
            return self._both_sides("", left.xreplace(again), right.xreplace(again))
        return self._both_sides(words, left.xreplace(afresh), right.xreplace(afresh), (left, right))

    def _again(self, elongation: Expr, formula: Expr) -> Expr:
        """Works it out on a line of its own, whether or not an earlier step has."""
        if formula == 0:
            return formula
        symbol = self.page.new(
            self.case.decoration(self.page.variables[elongation].label), LENGTH, Role.CHANGE_IN_LENGTH
        )
        self.page.calculate(symbol, formula, self.section)
        return symbol

    def _equilibrium(self) -> bool:
        case = self.case
        spare = case.method.spare_balances(case.stage)
        words = "An equation of equilibrium that was not used must also hold:"
        if case.superposed or case.model.numerical or (case.model.degree and not spare):
            used = [] if case.superposed else [one.balance for one in self._gave_alone()]
            balances = case.method.balances(case.stage, case.model.active)
            spare = [one for one in balances if one not in used]
            if case.superposed and isinstance(case.method, Release):
                spare = GeneralMethod.balances(case.method, case.stage, case.model.active)
            source = "stresses" if any(case.is_written("stress", m.name) for m in self.members) else "forces"
            words = (
                f"The residual {source} must balance each other:"
                if case.superposed
                else f"The final {source} must be in equilibrium:"
            )
        for balance in sorted(spare, key=lambda one: -len(sp.Add.make_args(case.own(one.total)))):
            if sides := self._sides_of(balance):
                return self._both_sides(words, *sides, lead=balance.label)
        return False

    def _sides_of(self, balance: Balance) -> tuple[Expr, Expr] | None:
        """The forces against the loads; with no load, one force against the rest."""
        case = self.case
        forces = {one.force: self._force(one) for one in self.members if balance.total.has(one.force)}
        if not forces:
            return None
        loads, own = balance.total.as_independent(
            *(one.force for one in case.structure.unknowns), as_Add=True
        )
        if loads == 0:
            loads, own = own.as_independent(next(iter(forces)), as_Add=True)
        left, right = (case.own(side.xreplace(forces)) for side in (own, -loads))
        return None if left == 0 or right == 0 else (left, right)

    def _both_sides(
        self,
        words: str,
        left: Expr,
        right: Expr,
        names: Sequence[Expr] = (),
        lead: Math | None = None,
        titles: tuple[str, str] = ("One side:", "The other:"),
    ) -> bool:
        """Writes each side in symbols and in numbers, after its name, or its title if it is a long sum."""
        page, section, start = self.page, self.section, len(self.section.lines)
        sides = without_hidden(page, section, left, right)
        if sp.expand(sides[0] - sides[1]) == 0 or sp.Tuple(*sides).has(*page.hidden):
            return False
        is_scaled = sp.Tuple(left, right).has(*page.hidden)
        if not names and all(term.could_extract_minus_sign() for term in sp.Add.make_args(sides[0])):
            sides = -sides[0], -sides[1]
        if lead:  # the equation itself, or its label would seem to belong to the first side alone
            equation = joined("", [Symbols(page.term(side)) for side in sides])
            section.lines.insert(start, Chain(tuple(equation), lead))
        if words:  # before the lines of any values that were not asked for
            scaled = f"{words.removesuffix(':')}. Without the factor that both sides share,"
            section.lines.insert(start, Prose(parse_text(scaled if is_scaled else words)))
        chains: list[list[Side]] = []
        for index, side in enumerate(sides):
            if side == 0:
                continue
            shown = evaluated_sides(page, side, section)
            assert shown
            named = (
                [Symbols(page.term(names[index]))] if names and not is_scaled and names[index] != side else []
            )
            chains.append([*named, *shown])
        # A long sum fills a line alone, where with no title it would seem to be a stray.
        is_long = any(side.has(sp.Add) and size(side) > _SHORT for side in sides)
        if is_long and chains[1:] and not lead and (is_scaled or not names):
            section.lines += [
                Chain(tuple(joined("", one)), Upright(title))
                for one, title in zip(chains, titles, strict=True)
            ]
        else:
            section.lines.append(
                Chain(tuple(side for n, one in enumerate(chains) for side in joined("," * n, one)))
            )
        section.say("The two sides agree." if 0 not in sides else "")
        page.checks.append((page.term(sides[0]), page.term(sides[1])))
        return True
