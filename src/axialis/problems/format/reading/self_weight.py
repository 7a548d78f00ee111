"""A material's `weight` that no formula uses: on an upright bar with one support, the members carry it.

The solver knows only loads at points. Such a bar is determinate, so its weight is superposed on the solver's
results, in steps that an author could have written.
"""

from collections import Counter
from dataclasses import dataclass

from axialis.expressions.expression import Expression, NoValue, parse_expression
from axialis.expressions.functions import Query, needs_solving
from axialis.expressions.tree import ZERO, Node, Product, Result, Sum, signed
from axialis.expressions.writing import to_text
from axialis.problems.format.definition import Definition
from axialis.problems.format.directions import positive_directions
from axialis.problems.format.plan import MemberPlan
from axialis.problems.format.questions import HandQuestion
from axialis.problems.format.schema import StepEntry, TemplateFile
from axialis.problems.solving.analysis import Analysis

NO_WEIGHT = (
    "Members carry their own weight only in an upright bar with one support, where a material names it. "
    "Add it as a force or in a step, or list it under 'unneeded'."
)
# What multiplies a member's own specific weight, and what follows the stress from the weights beyond it.
_EFFECTS = {
    "stress": ("{L}", ""),
    "strain": ("{L}/(2*{E})", "/{E}"),
    "elongation": ("{L}**2/(2*{E})", "*{L}/{E}"),
}
_CARRIED = (*_EFFECTS, "force", "uy", "reaction_y")


@dataclass(frozen=True)
class _Segment:
    name: str
    plan: MemberPlan
    far: str  # its end away from the support
    length: str
    area: Node
    modulus: str
    gamma: str  # the name of its specific weight; empty if it has none

    @property
    def weight(self) -> str:
        """The name of the step that works it out."""
        return f"weight_of_{self.name}"


def idle_weights(definition: Definition, expressions: list[Expression]) -> dict[str, str]:
    """The specific weights that are printed but that nothing uses, by their entries of `materials`."""
    is_by_hand = any(isinstance(part, HandQuestion) for part in definition.parts.values())
    if definition.structure is None or not definition.questions or is_by_hand:
        return {}
    used = definition.unneeded.union(*(expression.names for expression in expressions))
    weights = {slot: choice.supplies.get("weight") for slot, choice in definition.materials.items()}
    return {slot: name for slot, name in weights.items() if name and name not in used}


def about_carrying(weights: dict[str, str]) -> str:
    """For the author, who may have meant another section, or no weight at all."""
    return (
        f"the members carry their weight ({', '.join(weights.values())}), and each force() and stress() is "
        "that at the end nearer the support. To leave the weight out, list it under 'unneeded'."
    )


def carrying(file: TemplateFile, definition: Definition, weights: dict[str, str]) -> TemplateFile | None:
    """The file with these weights added to every result that it uses. None if that cannot be done."""
    formulas = [formula for name in definition.dimensions if (formula := definition.formula(name))]
    formulas += [condition for search in definition.searches.values() for condition in search.until]
    asked = {query.function for formula in formulas for query in formula.queries if needs_solving(query)}
    is_chosen = any(c.queries for one in definition.choices.values() for c in one.conditions)
    if is_chosen or not asked <= set(_CARRIED) or (chain := _chain(definition, weights)) is None:
        return None
    sense, segments = chain
    stages = definition.structure.stages if definition.structure else ()
    is_loaded = any(one.forces or one.temperatures or one.misfits or one.movements for one in stages)

    def added(query: Query) -> tuple[int, str]:
        return {"reaction_y": 1, "uy": -1}.get(query.function, sense), _share(query, segments)

    def with_weight(node: Node) -> Node:
        if isinstance(node, Result) and node.query.function in _CARRIED:
            sign, share = added(node.query)
            return Sum(((1, node), (sign, parse_expression(share).tree))) if share else node
        return node.rebuilt(with_weight)

    def rewritten(text: str) -> str:
        return to_text(with_weight(parse_expression(text).tree))

    def add_step(name: str, formula: str, say: str, symbol: str) -> None:
        file.steps[name], file.symbols[name] = StepEntry.model_validate({"is": formula, "say": say}), symbol

    file = file.model_copy(deep=True)
    for name, step in file.steps.items():
        text = rewritten(definition.steps[name].formula.text)
        file.steps[name] = text if isinstance(step, str) else step.model_copy(update={"is_": text})
    for search in file.find.values():
        search.until = list(map(rewritten, search.until))
    for name, question in definition.questions.items():
        answer, (outer, inner) = file.answers[name], signed(question.formula.tree)
        answer.signed = question.signed
        answer.positive = list(positive_directions(definition, name, _ones(definition)))
        share = added(inner.query) if isinstance(inner, Result) else (0, "")
        if isinstance(inner, Result) and share[1] and not is_loaded:
            total = share[1] if outer * share[0] > 0 else f"-({share[1]})"
            add_step(name, total, _about(inner.query.function, sense), definition.symbols[name])
            answer.is_ = None
        elif isinstance(inner, Result) and share[1]:
            tex = definition.symbols[name]
            tex = f"({tex})" if "_" in tex else tex
            add_step(f"{name}_by_loads", question.formula.text, "", f"{tex}_P")
            say = f"{_about(inner.query.function, sense)}. The size of this effect is"
            add_step(f"{name}_by_weight", share[1], say, f"{tex}_W")
            total = f"{name}_by_loads {'+' if outer * share[0] > 0 else '-'} {name}_by_weight"
            add_step(name, total, "With the loads and the weight together,", definition.symbols[name])
            answer.is_ = None
        elif answer.is_:
            answer.is_ = rewritten(answer.is_)
    for one in (one for one in segments if one.gamma):
        symbol = f"W_{{{one.plan.subscript}}}" if segments[1:] or "W" in file.givens else "W"
        add_step(
            one.weight,
            f"{one.gamma}*({to_text(one.area)})*({one.length})",
            f"The weight of {one.plan.called} is",
            symbol,
        )
    return file


def _ones(definition: Definition) -> dict[str, float]:
    """Stand-ins for the givens, from which only signs are taken."""
    return dict.fromkeys([*definition.givens, *definition.searches], 1.0)


def _about(function: str, sense: int) -> str:
    if function in ("force", "stress"):
        end, side = ("lower", "above") if sense < 0 else ("upper", "below")
        return f"The member’s {end} end carries all the weight {side} it"
    if function == "reaction_y":
        return "The support carries the whole weight"
    return "A member’s own weight is spread along it, so only half of it counts for its change in length"


def _share(query: Query, segments: list[_Segment]) -> str:
    """The size of what the weight adds to a result. A force or a stress is at the end nearer the support."""

    def weights(start: int) -> list[str]:
        return [one.weight for one in segments[start:] if one.gamma]

    def terms(index: int, own: str, beyond: str) -> list[str]:
        """From the member's own weight, and from the stress that the weights beyond it cause."""
        one, further = segments[index], " + ".join(weights(index + 1))
        over, under = (one.area.under, one.area.over) if isinstance(one.area, Product) else ((), (one.area,))
        sizes = {"L": f"({one.length})", "E": f"({one.modulus})"}
        found = [f"{one.gamma}*{own.format(**sizes)}"] if one.gamma else []
        return (
            [*found, f"({further})*({to_text(Product(over, under))}){beyond.format(**sizes)}"]
            if further
            else found
        )

    if query.function == "uy":
        count = next((n + 1 for n, one in enumerate(segments) if one.far == query.subject), 0)
        return " + ".join(term for index in range(count) for term in terms(index, *_EFFECTS["elongation"]))
    index = next((n for n, one in enumerate(segments) if one.name == query.subject), 0)
    if query.function in _EFFECTS:
        return " + ".join(terms(index, *_EFFECTS[query.function]))
    return " + ".join(weights(index if query.function == "force" else 0))


def _chain(definition: Definition, weights: dict[str, str]) -> tuple[int, list[_Segment]] | None:
    """1 if the bar hangs and -1 if it stands, and its members from the support outwards."""
    plan = definition.structure
    assert plan
    if plan.along != "y" or len(plan.supports) != 1 or plan.gaps or plan.bodies:
        return None
    rest, near, segments = dict(plan.members), next(iter(plan.supports)), []
    values = Analysis(definition, _ones(definition))
    try:
        heights = {point: values.evaluate(place[1]) for point, place in plan.points.items()}
    except NoValue:
        return None
    senses = {1 if height < heights[near] else -1 for height in heights.values() if height != heights[near]}
    while rest:
        next_ones = [name for name, member in rest.items() if near in member.ends]
        if len(next_ones) != 1 or len(senses) != 1:
            return None
        member = rest.pop(name := next_ones[0])
        if not (member.section and member.modulus) or member.yield_stress or member.count.text != "1":
            return None
        far = next(end for end in member.ends if end != near)
        top, bottom = (plan.points[end][1].tree for end in (near, far)[:: min(senses)])
        length = member.length.text if member.length else _difference(top, bottom)
        gamma = weights.get(member.material or "", "")
        segments.append(
            _Segment(name, member, far, length, member.section.area.tree, member.modulus.text, gamma)
        )
        near = far
    is_all_used = weights.keys() <= {one.plan.material for one in segments}
    return (min(senses), segments) if is_all_used else None


def _difference(top: Node, bottom: Node) -> str:
    """L2, and not (L1 + L2) - L1."""
    counts = Counter[Node]()

    def add(node: Node, sign: int) -> None:
        for own, term in node.terms if isinstance(node, Sum) else ():
            add(term, sign * own)
        counts[node] += sign * (not isinstance(node, Sum) and node != ZERO)

    add(top, 1)
    add(bottom, -1)
    terms = [(1 if count > 0 else -1, node) for node, count in counts.items() for _ in range(abs(count))]
    return to_text(Sum(tuple(sorted(terms, key=lambda term: -term[0])) or ((1, ZERO),)))
