"""Checks of equality. Each rests on an equation or a principle that did not give the values it tests."""

from functools import partial

import sympy as sp

from axialis.expressions.tree import Node, Product, Sum
from axialis.markup import Scripts, parse_math
from axialis.mechanics.history import Mode
from axialis.phrases import capital
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients, reduce
from axialis.solutions.algebra.tidying import size, term_by_term
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.checks.lengths import MOST_MEMBERS, Lengths, force_of, solved_alone
from axialis.solutions.derivation.checks.tally import Tally, tried
from axialis.solutions.derivation.methods.general import GeneralMethod
from axialis.solutions.derivation.methods.kinematics import about_ends
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.methods.rigid_bar import RigidBar
from axialis.solutions.derivation.methods.sections import Sections
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.conversion import with_positive_divisor
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.lines import agree
from axialis.solutions.script.ordering import product
from axialis.solutions.script.variables import Role, Variable
from axialis.units.dimensions import FORCE, STRESS

_LONGEST = 10  # symbols


class SecondRoute:
    def __init__(self, case: LoadCase, tally: Tally, example: Analysis) -> None:
        self.case, self.tally, self.page, self.laws = case, tally, case.page, case.laws
        self.example, self.lengths = example, Lengths(case, tally)
        self.members = [one for one in case.structure.members if one.name not in case.unloaded]

    @property
    def _loads(self) -> list[Expr]:
        actions = self.case.model.actions(self.case.stage)
        return [value for (kind, _, _), value in actions.items() if kind == "forces"]

    def write(self) -> None:
        """The first that applies, and equilibrium too if a wrong force could get past that."""
        if self.case.superposed:
            is_balanced = self.balance_residuals()
            if tried(self._permanent_set) and is_balanced:
                self.tally.join_last_two()
            return
        routes = (self._geometry, self._superposition, self._energy, self.lengths.check, self._virtual_work)
        is_checked = not self.case.model.numerical and any(map(tried, routes))
        if not is_checked or (self.case.model.degree and not self._catches_wrong_forces()):
            tried(self._equilibrium)

    def balance_residuals(self) -> bool:
        """Finds those that no part asked for in the same way as the rest, and tests their equilibrium."""
        forces = ordered(sp.Tuple(*(force_of(self.case, one) for one in self.members)))
        if missing := [one for one in forces if one in self.page.pending and one not in self.page.constants]:
            kind = "stress" if self.page.variables[missing[0]].dimension == STRESS else "force"
            whose = [one.called for one in self.members if force_of(self.case, one).has(*missing)]
            who, known = listed_members(whose), [one for one in forces if one in self.page.homes]
            if (
                kind == "stress"
                and len(known) == len(missing) == 1
                and self.case.lines.lead_ins.equally_stressed()
            ):
                self.page.need(missing, self.tally.section)
                verdict = f"This equals {self.page.tex(known[0])}, as equilibrium requires."
                return self.tally.close(
                    f"Find the residual stress from {who} instead:", missing[0], known[0], verdict
                )
            what = (
                f"{'stresses' if kind == 'stress' else 'forces'} in {who} are"
                if missing[1:]
                else f"{kind} in {who} is"
            )
            self.tally.prepare(f"The residual {what} found by subtracting the elastic solution:", missing)
        return tried(self._equilibrium)

    def _catches_wrong_forces(self) -> bool:
        """Whether the checks so far fail for someone who gets any one force wrong, and carries on."""

        def passes(wrong: Variable) -> bool:
            values: dict[Variable, float] = {}
            for variable, evaluate in self.page.program:
                values[variable] = evaluate(values, self.example) * (1.01 if variable is wrong else 1)
            return agree(self.page.checks, values)

        forces = [self.case.force(one) for one in self.members if self.case.is_written("force", one.name)]
        forces += [
            one
            for one, variable in self.page.variables.items()
            if variable.role is Role.COEFFICIENT and variable.dimension == FORCE and one in self.page.homes
        ]
        return not any(passes(self.page.variables[one]) for one in ordered(sp.Tuple(*forces)))

    def _geometry(self) -> bool:
        """A movement that came from energy must stretch a member by what its force does."""
        case, moved = self.case, self.case.structure.moved
        by_energy = [symbol for symbol, _, route in case.movements if route.by_energy]
        if not by_energy:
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
            if stretch.has(*ways) or not stretch.has(by_energy[-1]) or size(stretch) > _LONGEST:
                continue
            self._sketch(known, by_energy[-1])
            if own := self.lengths.elongation(one) + self.laws.misfit(one, case.stage):
                rule = f"The component of this movement along {one.called} must equal its elongation:"
            else:
                rule = f"Only the components along {one.called} could change its length, "
                rule += "and the net change must be zero:"
            ends = about_ends(case.model, one, case.stage, known, self.tally.section)
            words = f"Use geometry instead. {ends} {rule}"
            formula = self.tally.solved(stretch - own, by_energy[-1])
            if stretch != by_energy[-1]:
                self.page.show(self.tally.section, [stretch, own])
            return self.tally.again(words, by_energy[-1], formula)
        return False

    def _sketch(self, known: dict[Expr, Expr], found: Expr) -> None:
        """The displaced shape, with each movement that is a share of the one `found` marked as such."""
        case, section, sizes = self.case, self.tally.section, {}
        for point, motions in case.structure.bodies.motions.items():
            for axis, motion in enumerate(motions):
                share = sp.expand(sp.S(case.structure.moved(motion, case.stage)).xreplace(known) / found)
                if share.is_Rational and abs(share) not in (0, 1) and self.page.sign(found, section) > 0:
                    sizes[point, axis] = abs(share) * found
        section.lines.append(case.method.sketches.displaced(sizes=sizes))

    def _superposition(self) -> bool:
        """A bar under several loads: the same movement load by load, and not member by member."""
        case, variables = self.case, self.page.variables
        loads = self._loads
        if type(case.method) is not Sections or not case.movements or not case.is_elastic_under_loads:
            return False
        symbol, _, route = case.movements[-1]
        cuts = {one.force: case.method.cut(one, case.stage) for one in case.model.active}
        total = case.in_forces(route.formula).xreplace(cuts)
        givens = [one for load in loads for one in load.free_symbols]
        if not 1 < len(givens) == len(loads) <= MOST_MEMBERS or not self.tally.in_numbers(total):
            return False
        shares = [
            self.tally.named(
                Scripts(parse_math(r"\delta"), variables[given].label),
                given * sp.factor_terms(weight),
                Role.CHANGE_IN_LENGTH,
            )
            for given, weight in zip(givens, coefficients(total, givens), strict=False)
            if weight != 0
        ]
        words = "Take the loads one at a time. Each deforms only the part between it and the support:"
        return self.tally.again(words, symbol, sp.Add(*shares))

    def _energy(self) -> bool:
        case, tally = self.case, self.tally
        members = [one for one in self.members if one.elongation != 0]
        is_fresh = (
            case.model.degree
            or case.model.plan.bodies
            or any(case.is_written("stress", m.name) for m in members)
        )
        if not case.is_elastic_under_loads or len(members) > MOST_MEMBERS or not is_fresh:
            return False
        found = [(symbol, motion) for symbol, motion, route in case.movements if not route.by_energy]
        if len(members) == 1 and case.is_written("elongation", members[0].name):
            found.append((case.result("elongation", members[0].name), members[0].stretch))
        if (work := self._work(found)) is None:
            return False
        for subject in ("any", *(one.name for one in members if not members[1:])):
            if case.is_written("energy", subject):
                words = "The load grows from zero, and its work must equal the strain energy:"
                return tally.again(words, case.result("energy", subject), work / 2)
        stored = sp.Add(*[m.count * force_of(case, m) ** 2 * self.laws.compliance(m) / 2 for m in members])
        if not tally.in_numbers(work, stored):
            return False
        done, kept = (
            tally.named(self.page.unused(*map(parse_math, labels)), formula)
            for labels, formula in ((("W", "U_e"), work / 2), (("U", "U_s"), stored))
        )
        tex = self.page.tex
        words = f"The work {tex(done)} of the load must equal the strain energy {tex(kept)}:"
        if sp.denom(work).free_symbols and len(loads := ordered(sp.Tuple(*self._loads))) == 1:
            whose = "By similar triangles, the" if isinstance(case.method, RigidBar) else "The"
            words = f"{whose} load moves through {tex(sp.cancel(work / loads[0]))}. "
            words += f"Its work {tex(done)} must equal the strain energy {tex(kept)}:"
        return tally.close(words, done, kept, "The two are equal.")

    def _work(self, found: list[tuple[Expr, Expr]]) -> Expr | None:
        """Of the full loads, in one of these movements, each with its motion. That one is left first."""
        case, moved = self.case, self.case.structure.moved
        work = moved(case.structure.work_of_loads(case.stage), case.stage)
        while found:
            symbol, shown = found[0][0], moved(found[0][1], case.stage)
            load = sp.cancel(work / shown) if shown != 0 else sp.S.Zero
            if load != 0 and not load.has(*case.structure.movements.values()):
                return load * symbol
            del found[0]
        return None

    def _virtual_work(self) -> bool:
        """A collapse load from the movements, where it came from equilibrium."""
        case, load = self.case, self.page.unknown
        work = self._work([(symbol, motion) for symbol, motion, _ in case.movements])
        if not case.regime.flowing or work is None or not work.has(load) or len(self.members) > MOST_MEMBERS:
            return False
        if {kind for kind, _, _ in case.model.actions(case.stage)} != {"forces"} or case.regime.permanent:
            return False
        elongations = [case.result("elongation", one.name) for one in self.members]
        inner = sp.Add(*[m.count * case.force(m) * e for m, e in zip(self.members, elongations, strict=True)])
        if fresh := [m for m, e in zip(self.members, elongations, strict=True) if e in self.page.pending]:
            who = listed_members([one.called for one in fresh])
            told = f"The elongations of {who} are" if fresh[1:] else f"The elongation of {who} is"
            self.tally.prepare(told, elongations)
        words = "By virtual work, the load and the member forces do equal work through these movements:"
        return self.tally.again(words, case.model.names.asked_unknown(), inner / sp.cancel(work / load))

    def _permanent_set(self) -> bool:
        """It follows from the residual stress of a member that has never yielded."""
        case, moved = self.case, self.case.structure.moved
        sound = [one for one in self.members if one.name not in case.regime.permanent and one.elongation != 0]
        for query, (name, sign) in case.model.aliases.items():
            motion, symbol = case.motion(query.function, query.subject), case.model.names.symbols[name]
            if motion is None or query.stage != case.stage.name or symbol not in self.page.homes:
                continue
            for one in (one for one in sound if case.regime.is_(one, Mode.ELASTIC) and one.stretch != 0):
                ratio = sp.cancel(sign * moved(motion, case.stage) / moved(one.stretch, case.stage))
                if not ratio.has(*case.structure.movements.values()):
                    words = f"{capital(one.called)} never yielded, so Hooke’s law gives the permanent set:"
                    return self.tally.again(words, symbol, ratio * self.lengths.afresh(one))
        return False

    def _force(self, member: Element) -> Expr:
        """As a second check, equilibrium is kept short: it takes the forces as they were found."""
        return (
            self.case.force(member)
            if self.page.checks and not self.case.superposed
            else force_of(self.case, member)
        )

    def _balances(self) -> tuple[list[tuple[Balance, Expr]], str]:
        """Those that gave no force outright, each written in the results; and the words that lead to one."""
        case = self.case
        spare = case.method.spare_balances(case.stage)
        words = "An equation of equilibrium that was not used must also hold:"
        if case.superposed or case.model.numerical or (case.model.degree and not spare):
            used = [] if case.superposed else [one.balance for one in solved_alone(case)]
            balances = case.method.balances(case.stage, case.model.active)
            spare = [one for one in balances if one not in used]
            if case.superposed and isinstance(case.method, Release):
                spare = GeneralMethod.balances(case.method, case.stage, case.model.active)
            source = "forces" if all(self._force(one).is_Symbol for one in self.members) else "stresses"
            words = f"The {source} must {'also ' * bool(self.page.checks)}be in equilibrium:"
            if case.superposed:
                words = f"With no load, {self._about_residuals(spare)}:"
        forces = {one.force: self._force(one) for one in self.members}
        totals = [(one, case.own(one.total.xreplace(forces))) for one in spare]
        return sorted(totals, key=lambda pair: -len(sp.Add.make_args(pair[1]))), words

    def _about_residuals(self, balances: list[Balance]) -> str:
        if self.case.model.plan.along and len(self.members) == 2 and len(balances) == 1:
            first, second = (balances[0].total.diff(one.force) for one in self.members)
            if first == -second:
                return f"{listed_members([one.called for one in self.members])} must carry the same force"
        return "the residual forces alone must be in equilibrium"

    def _breakable(self, formula: Expr) -> Expr | Node:
        """Moments whose arms are differences are too wide for one fraction, so each has its own."""
        term, section = self.page.term(formula), self.tally.section
        if not isinstance(term, Product) or [type(one) for one in term.parts] != [Sum, Sum] or not term.under:
            return formula
        term = with_positive_divisor(term, lambda one: self.page.sign(one, section, zero=1) < 0)
        if not isinstance(term, Product) or not isinstance(top := term.over[0], Sum):
            return formula
        if not any(isinstance(part, Sum) for one in top.parts for part in one.walk()):
            return formula
        return Sum(tuple((sign, product([one], term.under)) for sign, one in top.terms))

    def _equilibrium(self) -> bool:
        (balances, words), variables = self._balances(), self.page.variables
        forces = sp.Tuple(*map(self._force, self.members))
        results = [
            one for one in ordered(forces) if one not in self.page.constants and not variables[one].given
        ]
        loads = self._loads
        given = [one for one in ordered(sp.Tuple(*loads)) if one in loads or -one in loads]

        def finds_again(known: Expr, balance: Balance, total: Expr) -> bool:
            if not total.has(known) or not self.tally.in_numbers(known):
                return False
            formula = term_by_term(self.tally.solved(total, known))
            return formula != 0 and self.tally.again(
                words, known, self._breakable(formula), balance.unsigned_label or balance.label
            )

        for balance, total in balances:
            plainest = sorted(results, key={one: size(total.diff(one)) for one in results}.__getitem__)
            if any(tried(partial(finds_again, known, balance, total)) for known in (*given, *plainest)):
                return True
        return False
