"""How each member's length changes: with its force, with its temperature, and with its misfit."""

from collections.abc import Callable, Collection, Iterable, Sequence

import sympy as sp

from axialis.expressions.expression import Expression
from axialis.figures.notation import point_symbol
from axialis.markup import Math, parse_math, to_plain, to_tex
from axialis.problems.format.plan import MemberPlan, StagePlan
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.symbolic import SymbolicStructure
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim


def _plan(element: Element) -> MemberPlan:
    assert element.member
    return element.member


class Laws:
    """The member relations, with names for their areas, flexibilities and thermal parts."""

    def __init__(self, structure: SymbolicStructure, coupled: Collection[Element]) -> None:
        """Compatibility ties together the forces of the `coupled` members."""
        self.structure, self.page, self.read = structure, structure.page, structure.names.expression
        self._coupled = coupled
        compliances = [(one, value) for one in coupled if one.member and (value := self.compliance(one)) != 0]
        # Flexibilities shorten the algebra, unless EA or L/E would cancel, or they would have no numbers.
        only_loads = not structure.plan.gaps and not any(
            stage.temperatures or stage.misfits or stage.movements for stage in structure.plan.stages
        )
        by_area = {value * self.area(one) if _plan(one).section else value for one, value in compliances}
        self.names_flexibilities = not (only_loads and len(by_area) == 1) and (
            len({value / one.length for one, value in compliances}) > 1
            and any(not _plan(one).stiffness for one, _ in compliances)
            and not any(
                self.page.is_hidden(value) or self.page.unknown in value.free_symbols
                for _, value in compliances
            )
        )

    def _labels(self, letter: str, element: Element, formula_of: Callable[[Element], Expr]) -> list[Math]:
        """Without a subscript where every member has the same value."""
        own = parse_math(f"{letter}_{{{_plan(element).subscript}}}")
        shared = len({formula_of(other) for other in self.structure.members} - {sp.S.Zero}) == 1
        ends = parse_math(f"{letter}_{{{''.join(map(point_symbol, element.ends))}}}")
        return [parse_math(letter), own, ends] if shared else [own, ends]

    def _area(self, element: Element) -> Expr:
        section = _plan(element).section
        if section and section.shape == "tube":
            outer, bore = map(self.read, section.sizes)
            return sp.pi * (outer**2 - bore**2) / 4
        return self.read(section.area) if section else sp.S.Zero

    def area(self, element: Element) -> Expr:
        if not _plan(element).section:
            raise Underivable
        page, names = self.page, self.structure.names
        labels, formula = self._labels("A", element, self._area), self._area(element)
        for step in (names.symbols[name] for name in names.definition.steps):
            is_namesake = step in page.constants and page.variables[step].name in map(to_plain, labels)
            if is_namesake and page.constants[step].formula() == formula:
                return step  # the template has named this very area
        return page.name(labels, dim.AREA, formula)

    def compliance(self, element: Element) -> Expr:
        """L/EA or 1/k, written out."""
        plan = _plan(element)
        if plan.modulus and plan.section:
            return element.length / (self.read(plan.modulus) * self.area(element))
        if plan.rigidity:
            return element.length / self.read(plan.rigidity)
        return 1 / self.read(plan.stiffness) if plan.stiffness else sp.S.Zero

    def flexibility(self, element: Element) -> Expr:
        compliance = self.compliance(element)
        if not self.names_flexibilities or element not in self._coupled:
            return compliance
        return self.page.name(self._labels("f", element, self.compliance), dim.STIFFNESS**-1, compliance)

    def warming(self, element: Element, stage: StagePlan) -> Expr:
        if element.name not in stage.temperatures or not _plan(element).expansion:
            return sp.S.Zero
        change = self.read(stage.temperatures[element.name])
        labels = [parse_math(r"\Delta T"), parse_math(rf"\Delta T_{{{_plan(element).subscript}}}")]
        return self.page.name(labels, dim.TEMPERATURE, change) if change.is_Add else change

    def free_growth(self, element: Element, stage: StagePlan) -> Expr:
        """αΔT L, written out."""
        expansion = _plan(element).expansion
        return (
            self.read(expansion) * self.warming(element, stage) * element.length if expansion else sp.S.Zero
        )

    def growth(self, element: Element, stage: StagePlan) -> Expr:
        growth = self.free_growth(element, stage)
        if not self.names_flexibilities or element not in self._coupled:
            return growth
        subscript = _plan(element).subscript
        later = rf"\delta_{{T,{subscript},{self.structure.plan.stages.index(stage) + 1}}}"
        return self.page.name(
            [parse_math(rf"\delta_{{T,{subscript}}}"), parse_math(later)],
            dim.LENGTH,
            growth,
            Role.CHANGE_IN_LENGTH,
        )

    def elongation(self, element: Element, stage: StagePlan) -> Expr:
        return self.flexibility(element) * element.force + self.growth(element, stage)

    def misfit(self, element: Element, stage: StagePlan) -> Expr:
        """Positive if the member is too long."""
        if element.is_gap:
            return -element.length
        misfit = stage.misfits.get(element.name)
        if misfit is None:
            return sp.S.Zero
        amount = self.read(misfit.amount)
        if misfit.kind in ("prestress", "pretension"):
            shortfall = (
                amount * self.compliance(element) * (self.area(element) if misfit.kind == "prestress" else 1)
            )
            labels = [parse_math("s"), parse_math(f"s_{{{_plan(element).subscript}}}")]
            return -self.page.name(labels, dim.LENGTH, shortfall)
        lengthens = misfit.kind == "too long" or (
            misfit.kind == "tighten" and _plan(element).only == "compression"
        )
        return amount if lengthens else -amount

    def yield_stress(self, element: Element) -> Expr:
        stress = _plan(element).yield_stress
        assert stress
        return self.read(stress)

    @property
    def index(self) -> str:
        """The subscript that stands for any member, and so keeps its δ apart from an asked movement."""
        return "j" if any(_plan(one).subscript == "i" for one in self.structure.members) else "i"

    def borrowed(self, members: Sequence[Element]) -> list[str]:
        """'E₃ = E₁' and 'L₂ = L', for sizes that differ among the members but lack a member's subscript."""
        bars, told = [one for one in members if _plan(one).modulus and _plan(one).section], []
        moduli = [self.read(modulus) for one in bars if (modulus := _plan(one).modulus)]
        taken = {variable.name for variable in self.page.symbols}
        for letter, sizes in (("L", [one.length for one in bars]), ("E", moduli)):
            own = [f"{letter}_{{{_plan(one).subscript}}}" for one in bars]
            names = [to_plain(parse_math(tex)) for tex in (letter, *own)]
            for tex, name, size in zip(own, names[1:], sizes, strict=True):
                is_lent = size.is_Symbol and self.page.variables[size].name in set(names) - {name}
                if is_lent and len(set(sizes)) > 1 and name not in taken:
                    told.append(f"${tex}$\xa0=\xa0{self.page.tex(size)}")
        return told

    def in_words(self, members: Sequence[Element]) -> str:
        """The member relation as a textbook has it, in markup: 'δᵢ = NᵢLᵢ/(EAᵢ) + αΔTLᵢ'."""
        stages, i = self.structure.plan.stages, f"_{self.index}" if self.structure.members[1:] else ""
        bars = [one for one in members if not _plan(one).stiffness]
        heated = [one for one in members if any(self.warming(one, stage) != 0 for stage in stages)]

        def letter(tex: str, sizes: Iterable[Expr]) -> str:
            """Without the index if it is the very symbol that they all share."""
            names = {self.page.variables[one].name if one.is_Symbol else "" for one in sizes}
            return tex if names <= {to_plain(parse_math(tex))} else tex + i

        def read(values: Iterable[Expression | None]) -> list[Expr]:
            return [self.read(one) for one in values if one]

        length, delta = letter("L", (one.length for one in bars)), rf"\delta{i}"
        if not i and members:  # a lone member goes by its own symbols
            delta = to_tex(self.page.variables[members[0].elongation].label)
        if len({one.length for one in bars}) == 1 and bars[0].length.is_Symbol:
            length = to_tex(self.page.variables[bars[0].length].label)
        modulus = letter("E", read(_plan(one).modulus for one in bars))
        rigidity = modulus + letter("A", (self.area(one) for one in bars if _plan(one).section))
        rigidities = read(_plan(one).rigidity for one in bars)
        rigidity = f"(EA){i}" if rigidities and rigidity != letter("EA", rigidities) else f"({rigidity})"
        stiffness = letter("k", read(_plan(one).stiffness for one in members))
        heat = ""
        if heated:
            changes = (self.warming(one, stage) for one in heated for stage in stages)
            warming = letter(r"\Delta T", (one for one in changes if one != 0))
            expansion = letter(r"\alpha", read(_plan(one).expansion for one in heated))
            heat = rf" + {expansion} {warming} {length}"
        has_both = 0 < len(bars) < len(members)
        if not self.names_flexibilities:
            elastic = f"N{i} {length}/{rigidity}" if bars else f"N{i}/{stiffness}"
            return f"${delta} = {elastic}{heat}$" + f" (or $N{i}/{stiffness}$ for a spring)" * has_both
        # With a spring among them, no one formula serves, and each member's own line follows.
        flexibility = f"$f{i}{'' if has_both else f' = {length}/{rigidity}'}$ is its flexibility"
        if any(self.growth(one, s) != self.free_growth(one, s) for one in members for s in stages):
            growth = rf"\delta_{{T,{self.index}}}" if i else r"\delta_T"
            flexibility, heat = (
                f"{flexibility} and ${growth}$ its free thermal elongation",
                f" + {growth}",
            )
        return f"${delta} = f{i} N{i}{heat}$, where {flexibility}"
