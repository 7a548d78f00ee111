"""A rigid body held by members, whose movements follow by similar triangles."""

from operator import itemgetter

import sympy as sp

from axialis.phrases import capital, listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients
from axialis.solutions.algebra.polynomials import cancelled
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods import narration
from axialis.solutions.derivation.methods.direct import DirectMethod
from axialis.solutions.derivation.methods.general import Route
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.structure.statics import Balance, balance_label
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.lines import Box

_MOST_TOLD = 3  # movements in one sentence


class RigidBar(DirectMethod):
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
        taut, reason = narration.while_taut(self.model), self._geometry()
        if taut and reason.endswith(":"):
            return f"{reason[:-1]}. {capital(taut)}, their ends move with the bar, so"
        return f"{reason} {taut}," if taut else reason

    def _geometry(self) -> str:
        body = narration.body_letters(self.model, 0)
        closed = " with the gap closed," if any(one.is_gap for one in self.model.active) else ""
        if self.turn is None:
            level = "By symmetry the" if self.structure.images else "The"
            return f"{level} rigid body {body} does not turn, so{closed} all its points move equally:"
        if not self.is_pinned and [one.is_mean for one in self.first_relations()] == [True]:
            (relation,) = self.first_relations()
            points = [
                letter(self._held_at(one))
                for one in sorted(self.model.active, key=lambda one: not relation.right.has(one.elongation))
            ]
            if len(points) == 3 and not closed:
                return (
                    f"The rigid bar {body} stays straight, and {points[0]} is midway between "
                    f"{listed(points[1:])}, so its movement is the mean of theirs:"
                )
            return f"The rigid bar {body} stays straight, so{closed} the middle movement is the mean:"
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

    def _held_at(self, element: Element) -> str:
        """Its end on the bar."""
        return max(element.ends, key=self.model.plan.bodies[0].__contains__)

    def _movements(self) -> str:
        """', so that B and C move down by δ₁ and δ₂', as the sketch has them."""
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
            is_shortening = amount == -one.elongation != 0
            told.append((is_shortening, letter(ends[0]), way, page.tex(amount), one.called))
        shortenings, points, ways, amounts, _ = zip(*told, strict=True)
        if len(set(points)) == len(points) > 1 == len(set(ways)) == len(set(shortenings)):
            what = f"the shortenings of the {narration.members_noun(model)}, " * shortenings[0]
            return f", so that {listed(points)} move {ways[0]} by {what}{listed(amounts)}"
        clauses = [
            f"{point} moves {way} by {f'the shortening of {called}, which is ' * shortens}{by}"
            for shortens, point, way, by, called in sorted(told, key=itemgetter(0))  # the long clause last
        ]
        return f", so that {', and '.join(clauses) if any(shortenings) else listed(clauses)}"

    def about_negative(self, function: str, point: str, sense: int) -> str:
        model = self.model
        if function != "rotation":
            return super().about_negative(function, point, sense)
        first, *_, last = (*(held := [self._held_at(one) for one in model.active]), held[-1])
        (start, start_height), (end, end_height) = self.structure.places[first], self.structure.places[last]
        if self.is_pinned or start == end or start_height != end_height:
            return super().about_negative(function, point, sense)
        lower, higher = (first, last)[:: sense * self.page.sign(end - start, model.names.section, zero=1)]
        return f"{letter(lower)} ends up lower than {letter(higher)}"

    def route(self, forms: GeneralForms, motion: Expr, section: Section, name: str) -> Route:
        formula = forms.resolved(motion)
        members, words = forms.deforming(formula), ""
        if not self._has_sketch:
            self._has_sketch = True
            has_answer = any(isinstance(line, Box) for line in section.lines)
            opening = Section(section.order, section.title)
            if members[1:]:
                opening.say(f"The rigid bar moves with the ends of the {narration.members_noun(self.model)}.")
            place = len(section.lines) * has_answer
            section.lines[place:place] = *opening.lines, self.sketches.displaced()
        elif self.model.degree and forms.regime.loose - self._slack_sketched:
            self._slack_sketched |= forms.regime.loose
            if any(isinstance(line, Box) for line in section.lines):
                section.start_step("Displacement")
            if not self.is_pinned and len(forms.elastic) == len(members) > 1:
                section.say(f"Only {listed_members([one.called for one in members])} now hold the bar.")
            section.lines.append(self.sketches.at_the_end_of(forms.stage.name, forms.decoration))
        if motion in (self.structure.bodies.turns[0], -self.structure.bodies.turns[0]):
            words = "The bar stays straight and its tilt is small, so"
        elif members[1:] or formula.has(sp.Pow) or formula.is_Mul:
            formula, words = _from_the_nearer(formula, members), "By similar triangles,"
        elif members:
            words = f"Point {letter(self._held_at(members[0]))} moves with the end of {members[0].called}"
            if self.has_member_relation or self.model.degree or forms.regime.permanent:
                words += ", so"
            else:
                self.has_member_relation = True
                law = self.model.laws.in_words([one for one in self.model.active if one.member])
                words += f". The elongation of each {narration.member_noun(self.model)} is {law}, so"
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
