"""Compatibility read straight from the sketch, with no symbols for the movements."""

import sympy as sp

from axialis.mechanics.history import Mode
from axialis.phrases import capital, listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients
from axialis.solutions.algebra.polynomials import cancelled
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.general import GeneralMethod, Route
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance, balance_label, force_balance
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.lines import Box

_MOST_TOLD = 3  # movements in one sentence


class _DirectMethod(GeneralMethod):
    names_movements = False

    def reason(self) -> str:
        """Why the changes in length fit together as they do, in words that lead to the equations."""
        raise NotImplementedError

    def explain_compatibility(self, section: Section) -> None:
        model = self.model
        section.lines.append(self.sketches.displaced())
        misfits = narration.about_misfits(model, model.active)
        section.say(narration.about_elongations(model), misfits, self.reason())
        for relation in self.first_relations():
            model.compatibility.cite(relation, section)


class SideBySide(_DirectMethod):
    """Members on one axis that share a load: a bolt in its sleeve, posts under a platform."""

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.members = [one for one in model.active if one.member]
        self.gaps = [one for one in model.active if one.is_gap]
        if len(self.gaps) == 1 and dict(model.outline[-1].modes)[self.gaps[0].name] != Mode.LOOSE:
            self.solving_title = "With the gap closed"

    def hidden_forces(self) -> list[Element]:
        """A gap at the end of a member only passes that member's force on."""
        free = [freedom.point for freedom in self.model.freedoms]
        is_one_body = len(free) == len(self.gaps) + 1 and {
            end for gap in self.gaps for end in gap.ends
        } == set(free)
        return self.gaps if is_one_body else []

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        balances = super().balances(stage, elements)
        if not self.hidden_forces() or elements != self.model.active:
            return balances
        total = sp.Add(*[self.structure.equilibrium(one, stage, elements) for one in self.model.freedoms])
        *contacts, _ = sorted(balances, key=lambda balance: len(sp.Add.make_args(balance.total)))
        whole = force_balance(total, self.model.freedoms[0].kind)
        return [whole, *(Balance(one.total, one.label, is_inline=True) for one in contacts)]

    def reason(self) -> str:
        model, stage = self.model, self.model.loaded
        if self.gaps:
            return self._about_closed_gaps()
        if len({frozenset(one.ends) for one in self.members}) > 1:
            if len(model.plan.supports) == 2 and model.degree == 1 and self._is_one_bar():
                return "The supports fix the overall length:"
            return "By whichever members two points are joined, they move apart equally:"
        if any(model.laws.misfit(one, stage) != 0 for one in self.members):
            return self._about_taking_up()
        if any(model.laws.warming(one, stage) != 0 for one in self.members):
            free = r"If free, each would have its own thermal elongation $\delta_T$"
            if stage.forces:
                return f"{free}, and the load adds to that. Being joined, they lengthen equally:"
            return f"{free}. Since the members are joined, forces arise that make the elongations equal:"
        return "The members are joined at both ends, so they change length equally:"

    def _about_closed_gaps(self) -> str:
        """Of two members side by side, one must travel further than the other."""
        model, relations = self.model, self.first_relations()
        weights = (
            [relations[0].left.diff(one.elongation) for one in self.members] if len(relations) == 1 else []
        )
        only_loads = {kind for kind, _, _ in model.actions(model.loaded)} == {"forces"}
        if not self.gaps[1:] and set(weights) == {1} and relations[0].right == self.gaps[0].length:
            return "Once the gap has closed, their sum must equal its width:"
        if self.gaps[1:] or weights not in ([1, -1], [-1, 1]) or relations[0].right != self.gaps[0].length:
            return "Once a gap has closed, its two sides have approached each other by its width:"
        longer, shorter = (narration.each(one) or one.called for one in self.members[:: int(weights[0])])
        name, segment = self.members[0].name, model.sketched.segment
        width = self.page.tex(self.gaps[0].length)
        if only_loads and self.page.observe(
            lambda one: history_of(one).segments[segment].end.forces[name] < 0
        ):
            return f"Once the gap has closed, {shorter} has shortened by {width} more than {longer}:"
        return f"Once the gap has closed, the elongation of {longer} exceeds that of {shorter} by {width}:"

    def _about_taking_up(self) -> str:
        """How a misfit is shared. Only where nothing else acts must one lengthen and the other shorten."""
        model, relations = self.model, self.first_relations()
        kinds = {kind for kind, _, _ in model.actions(model.loaded)}
        if len(self.members) != 2 or len(relations) != 1 or len(model.loaded.misfits) != 1:
            return "The members share their ends, so their changes in length must make up for the misfit:"
        first, second = (
            narration.each(one) or one.called
            for one in sorted(self.members, key=lambda one: relations[0].left.diff(one.elongation) != 1)
        )
        if kinds == {"misfits"}:
            return f"The stretch of {first} and the shortening of {second} together make up for it:"
        return f"The elongation of {first} must therefore exceed that of {second} by the same amount:"

    def _is_one_bar(self) -> bool:
        ends = [end for one in self.members for end in one.ends]
        return all(ends.count(point) == 2 - (point in self.model.plan.supports) for point in ends)


class MovedEnd(_DirectMethod):
    """A lone member whose end is moved and later let go. The movement is its elongation."""

    @staticmethod
    def suits(model: Model) -> bool:
        """Whether that is all there is to the structure."""
        is_loaded = any(stage.forces for stage in model.plan.stages)
        return len(model.plan.members) == 1 and model.degree == 1 and not (is_loaded or model.plan.gaps)

    def explain_equilibrium(self, section: Section) -> None:
        """Statics would only give the reaction, which is written if it is asked for."""

    def hidden_forces(self) -> list[Element]:
        return [one for one in self.model.active if not one.member]

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        return [Balance(one.total, one.label, is_inline=True) for one in super().balances(stage, elements)]

    def reason(self) -> str:
        return "While the end is held, its movement fixes the change in length:"


class OneJoint(_DirectMethod):
    """Members that meet at a joint which can move only one way, by symmetry or on a roller."""

    @staticmethod
    def suits(model: Model) -> bool:
        is_plain = not (
            model.plan.bodies or model.plan.gaps or any(one.movements for one in model.plan.stages)
        )
        return is_plain and len(model.structure.freedoms) == 1 and all(one.member for one in model.active)

    def reason(self) -> str:
        (freedom,) = self.structure.freedoms
        way = narration.DIRECTIONS[freedom.kind][self.structure.senses[freedom] > 0]
        return (
            f"Joint {letter(freedom.point)} moves straight {way}. Each member takes up the component of that "
            "movement along itself, so"
        )

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        formula = forms.resolved(motion)
        if not formula.has(sp.cos, sp.sin) or len(members := forms.deforming(formula)) != 1:
            return Route(formula)
        return Route(formula, words=f"This is the component of ${name}$ along {members[0].called}, so")


class RigidBar(_DirectMethod):
    """One rigid body, on members that lie along the axes. Its small turn gives similar triangles."""

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.turn = next((one for one in model.freedoms if one.kind == "turn"), None)
        self.is_pinned = self.turn is not None and len(model.freedoms) == 1
        self._has_sketch = bool(model.degree)
        self._slack_sketched: set[str] = set()

    @staticmethod
    def suits(model: Model) -> bool:
        ways = {axis for one in model.active for axis in (0, 1) if one.direction[axis] != 0}
        is_square = all(0 in one.direction and (one.member or one.is_gap) for one in model.active)
        kinds = [freedom.kind for freedom in model.freedoms]
        return (
            len(model.plan.bodies) == 1
            and all(freedom.body == 0 for freedom in model.structure.freedoms)
            and not any(stage.movements for stage in model.plan.stages)
            and is_square
            and (kinds == ["turn"] or len(ways) == 1)
        )

    def balances(self, stage: StagePlan, elements: list[Element]) -> list[Balance]:
        balances = super().balances(stage, elements)
        return (
            balances
            if self.model.degree or self.has_unknown_load
            else [Balance(b.total, b.label, is_inline=True) for b in balances]
        )

    def statics(self, forms: GeneralForms, elements: list[Element]) -> list[Balance]:
        """Where a hanging bar is left on two members, moments about one of them give the other's force."""
        balances, structure, body = (
            self.balances(forms.stage, elements),
            self.structure,
            self.model.plan.bodies[0],
        )
        held = [
            end for one in elements if one.name not in forms.regime.loose for end in one.ends if end in body
        ]
        if not forms.regime.loose or len(held) != 2 or not self.spare_balances(forms.stage):
            return balances
        if self.turn is None or self.turn.point in held or self.has_unknown_load or forms.regime.varied:
            return balances
        total = structure.moments_about(held[-1], body, forms.stage, structure.forces_at)
        total = total.xreplace(dict.fromkeys(forms.zero_forces, sp.S.Zero))
        return [Balance(total, balance_label("turn", held[-1])), *balances]

    def spare_balances(self, stage: StagePlan) -> list[Balance]:
        """Moments about another member, where the bar hangs freely."""
        structure, body, turn = self.structure, self.model.plan.bodies[0], self.turn
        if turn is None or self.is_pinned or set(body) & set(self.model.plan.supports):
            return []
        held = [end for one in self.model.active for end in one.ends if end in body and end != turn.point]
        return [
            Balance(
                structure.moments_about(point, body, stage, structure.forces_at), balance_label("turn", point)
            )
            for point in held[:1]
        ]

    def reason(self) -> str:
        body = narration.body_letters(self.model, 0)
        closed = " with the gap closed," if any(one.is_gap for one in self.model.active) else ""
        if self.turn is None:
            level = "By symmetry the" if self.structure.images else "The"
            return f"{level} rigid body {body} does not turn, so{closed} all its points move equally:"
        if not self.is_pinned and [one.is_mean for one in self.first_relations()] == [True]:
            mean = "its movement at the middle member is the mean of those at the outer two"
            return f"The rigid bar {body} stays straight, so{closed} {mean}:"
        if not self.is_pinned:
            return (
                f"The rigid bar {body} moves and tilts but stays straight, so{closed} by similar triangles,"
            )
        places = [self.structure.places[point] for point in self.model.plan.bodies[0]]
        noun = "bar" if any(len({place[axis] for place in places}) == 1 for axis in (0, 1)) else "frame"
        return (
            f"The rigid {noun} {body} turns slightly about {letter(self.turn.point)}{self._movements()}. "
            f"{capital(f'{closed} by similar triangles,'.strip())}"
        )

    def _movements(self) -> str:
        """', so that B moves up by −δ₁ and C moves down by δ₂', as the sketch has them."""
        assert self.turn
        model, page, turn, told = self.model, self.page, self.turn, []

        def sense(motion: Expr) -> int:
            return (
                page.sign(motion.diff(turn.symbol), model.names.section, zero=1) * self.structure.senses[turn]
            )

        for one in model.active:
            ends = [end for end in one.ends if end in model.plan.bodies[0]]
            if not one.member or len(ends) != 1 or len(model.active) > _MOST_TOLD:
                return ""
            axis = int(one.direction[1] != 0)
            way = narration.DIRECTIONS["xy"[axis]][sense(self.structure.bodies.motions[ends[0]][axis]) > 0]
            amount = sense(one.stretch) * model.compatibility.separation(one, model.loaded)
            told.append(f"{letter(ends[0])} moves {way} by {page.tex(amount)}")
        return f", so that {listed(told)}"

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        formula = forms.resolved(motion)
        members, words = forms.deforming(formula), ""
        if not self._has_sketch:
            self._has_sketch = True
            has_answer = any(isinstance(line, Box) for line in section.lines)
            section.lines.insert(len(section.lines) * has_answer, self.sketches.displaced())
        elif self.model.degree and forms.regime.loose - self._slack_sketched:
            self._slack_sketched |= forms.regime.loose
            if any(isinstance(line, Box) for line in section.lines):
                section.start_step("Displacement")
            section.lines.append(self.sketches.at_the_end_of(forms.stage.name))
        if motion in (self.structure.bodies.turns[0], -self.structure.bodies.turns[0]):
            words = "The bar stays straight and its tilt is small, so"
        elif members[1:] or formula.has(sp.Pow) or formula.is_Mul:
            formula, words = _from_the_nearer(formula, members), "By similar triangles,"
        elif members:
            end = max(members[0].ends, key=self.model.plan.bodies[0].__contains__)
            words = f"Point {letter(end)} moves with the end of {members[0].called}, so"
        return Route(formula, words=words)


def _from_the_nearer(movement: Expr, members: list[Element]) -> Expr:
    """δ₃ + b(δ₃ − δ₂)/a rather than (1 + b/a)δ₃ − bδ₂/a."""
    if len(members) != 2:
        return movement
    *weights, rest = coefficients(movement, [one.elongation for one in members])
    if rest != 0 or cancelled(sum(weights)) != 1:
        return movement
    (weight, far), (_, near) = sorted(zip(weights, members, strict=True), key=lambda pair: size(pair[0]))
    return near.elongation + weight * (far.elongation - near.elongation)
