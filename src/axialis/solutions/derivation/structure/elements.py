"""The members and gaps in symbols: their forces, their lengths, and what stretches them."""

from dataclasses import dataclass

import sympy as sp

from axialis.expressions.functions import Query
from axialis.figures import notation
from axialis.markup import Math, Number, Scripts, parse_math, parse_text, to_plain
from axialis.mechanics.history import History
from axialis.problems.format.plan import MemberPlan, StructurePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.free_bodies import Freedom, Vector, free_bodies
from axialis.solutions.derivation.structure.geometry import coordinate, span
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.script.lines import Prose
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim


@dataclass(frozen=True, eq=False)
class Element:
    """A member, a gap, or the force of a hinge or a support."""

    name: str
    called: str
    force: Expr
    stretch: Expr  # how far its ends move apart, in the freedoms and the imposed movements
    ends: tuple[str, ...]
    direction: Vector
    length: Expr = sp.S.Zero  # of a gap, its width
    count: Expr = sp.S.One
    member: MemberPlan | None = None
    elongation: Expr = sp.S.Zero
    is_gap: bool = False

    @property
    def tension(self) -> Expr:
        """In all its copies together. A gap's force is a push."""
        return -self.force if self.is_gap else self.count * self.force


def history_of(analysis: Analysis) -> History:
    """The solver's history, for a problem that has a structure."""
    assert analysis.history
    return analysis.history


class Elements:
    """Those of one structure, on its free bodies."""

    def __init__(self, names: Names, plan: StructurePlan) -> None:
        self.names, self.page, self.plan = names, names.page, plan
        self.places = {
            point: (coordinate(names, x), coordinate(names, y)) for point, (x, y) in plan.points.items()
        }
        self.bodies = free_bodies(plan, self.places)
        self.elements = {name: self._member(name, member) for name, member in plan.members.items()}
        for place, one in enumerate(self.elements.values()):
            self.page.variables[one.force].place = place
        self.elements |= {name: self._gap(name) for name in plan.gaps}

    def _freedoms_in(self, expression: Expr) -> list[Freedom]:
        return [freedom for freedom in self.bodies.freedoms if expression.has(freedom.symbol)]

    def _stretch(self, ends: tuple[str, str], direction: Vector) -> Expr:
        start, end = (self.bodies.motions[point] for point in ends)
        apart = sp.Add(*[(end[axis] - start[axis]) * direction[axis] for axis in (0, 1)])
        movers = [freedom.symbol for freedom in self.bodies.freedoms] + list(self.bodies.imposed.values())
        return sp.Add(
            *[sp.factor_terms(sp.expand(apart.diff(one))) * one for one in movers if apart.has(one)]
        )

    def _with_lever_arm(self, stretch: Expr, plan: MemberPlan) -> Expr:
        """An inclined member's distance from the pivot gets a name."""
        page, turns = self.page, [one for one in self._freedoms_in(stretch) if one.kind == "turn"]
        if (
            len(turns) != 1
            or (arm := stretch.diff(turns[0].symbol)).is_polynomial()
            or page.unknown in page.roots(arm)
        ):
            return stretch
        sense = page.sign(arm, self.names.section, zero=1)
        named = page.name([parse_math(f"r_{{{plan.subscript}}}")], dim.LENGTH, sense * arm)
        if named.is_Symbol:
            words = f"The lever arm of {plan.called} about ${notation.point_symbol(turns[0].point)}$ is"
            page.before.setdefault(named, [Prose(parse_text(words))])
        return stretch.xreplace({turns[0].symbol: 0}) + sense * named * turns[0].symbol

    def _member(self, name: str, plan: MemberPlan) -> Element:
        start, end = (self.places[point] for point in plan.ends)
        label = parse_math(f"L_{{{plan.subscript}}}")
        length, direction = span(self.names, name, start, end, label)
        if plan.length:
            length = self.names.expression(plan.length)
        force = self._label(notation.force_symbol(plan), f"F_{{{plan.subscript}}}", Query("force", name))
        growth = self._label(
            notation.elongation_symbol(plan), rf"\Delta L_{{{plan.subscript}}}", Query("elongation", name)
        )
        rigid = not (plan.modulus or plan.rigidity or plan.stiffness or plan.expansion)
        return Element(
            name,
            plan.called,
            self.page.new(force, dim.FORCE),
            self._with_lever_arm(self._stretch(plan.ends, direction), plan),
            plan.ends,
            direction,
            self.page.name([label], dim.LENGTH, length) if length.has(sp.Add, sp.Function) else length,
            self.names.expression(plan.count),
            plan,
            sp.S.Zero if rigid else self.page.new(growth, dim.LENGTH, Role.CHANGE_IN_LENGTH),
        )

    def _label(self, usual: str, other: str, query: Query, sign: int = 1) -> Math:
        """The figure's symbol, unless the template uses that for something other than `sign` times this."""
        label = parse_math(usual)
        if isinstance(label, Scripts) and (bare := self.bare(label, query)):
            return bare
        rivals = self._rivals(label)
        keys = [query._replace(stage=stage.name).key for stage in self.plan.stages]

        def agrees(analysis: Analysis) -> bool:
            return all(
                any(abs(sign * analysis[key] - analysis[name]) <= 1e-9 * abs(analysis[key]) for key in keys)
                for name in rivals
            )

        return label if not rivals or self.page.observe(agrees) else self.page.unused(parse_math(other))

    def _rivals(self, label: Math) -> list[str]:
        symbols = self.names.definition.symbols
        return [name for name, tex in symbols.items() if to_plain(parse_math(tex)) == to_plain(label)]

    def bare(self, label: Scripts, query: Query) -> Math | None:
        """A lone member's symbol needs no subscript, unless the template has one or uses the bare letter."""
        if len(self.plan.members) > 1 or label.sub != Number("1") or self._rivals(label):
            return None
        same = [
            name for one, (name, sign) in self.names.aliases().items() if one[:2] == query[:2] and sign > 0
        ]
        return label.base if set(self._rivals(label.base)) <= set(same) else None

    def _gap(self, name: str) -> Element:
        gap = self.plan.gaps[name]
        start, end = (self.places[point] for point in gap.ends)
        width, direction = span(self.names, name, start, end, parse_math(r"\Delta"))
        ends = "".join(map(notation.point_symbol, gap.ends))
        usual, other = notation.gap_force_symbol(gap), f"R_{{{ends}}}"
        if len(self.plan.gaps) == 1 and self._rivals(parse_math(usual)):
            label = self._label(usual, other, Query("force", name), -1)
        else:
            label = self.page.unused(parse_math(usual), parse_math(other))
        return Element(
            name,
            f"the gap ${ends}$" if len(self.plan.gaps) > 1 else "the gap",
            self.page.new(label, dim.FORCE),
            self._stretch(gap.ends, direction),
            gap.ends,
            direction,
            self.names.expression(gap.size) if gap.size else width,
            is_gap=True,
        )
