"""A material's `weight` that no formula uses: on an upright bar with one support, the members carry it.

The solver knows only loads at points. Such a bar is determinate, so its weight is superposed on the solver's
results, in steps that an author could have written.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from axialis.errors import AxialisError
from axialis.expressions.expression import NoValue, parse_expression
from axialis.expressions.functions import Query, needs_solving
from axialis.expressions.tree import ZERO, Node, Product, Result, Sum, signed
from axialis.expressions.writing import to_text
from axialis.problems.format.definition import Definition, OwnWeight
from axialis.problems.format.directions import positive_directions
from axialis.problems.format.plan import MemberPlan
from axialis.problems.format.questions import HandQuestion
from axialis.problems.format.schema import CompareEntry, StepEntry, TemplateFile
from axialis.problems.sampling.candidates import Rejected, draw_sample
from axialis.problems.sampling.chance import Chance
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
_DRAWS = 300


@dataclass(frozen=True)
class _Segment:
    name: str
    plan: MemberPlan
    far: str  # its end away from the support
    height: str
    length: str
    area: Node
    modulus: str
    gamma: str  # the name of its specific weight; empty if it has none

    @property
    def weight(self) -> str:
        """The name of the step that works it out."""
        return f"weight_of_{self.name}"


def idle_weights(definition: Definition) -> dict[str, str]:
    """The specific weights that no key uses though the solver is asked, by their entries of `materials`."""
    weights = {
        slot: name for slot, one in definition.materials.items() if (name := one.supplies.get("weight"))
    }
    inputs = list(
        map(definition.inputs_of, (*definition.deciding, *definition.in_structure) if weights else ())
    )
    used = definition.unneeded.union(*(names for names, _ in inputs))
    is_solved = any(queries for _, queries in inputs)
    return {slot: name for slot, name in weights.items() if is_solved and name not in used}


def about_carrying(weights: dict[str, str]) -> str:
    """For the author, who may have meant another section, or no weight at all."""
    return (
        f"the members carry their weight ({', '.join(weights.values())}), and each force() and stress() is "
        "that at the end nearer the support. To leave the weight out, list it under 'unneeded'."
    )


def carrying(
    file: TemplateFile, definition: Definition, weights: dict[str, str]
) -> tuple[TemplateFile, dict[str, OwnWeight]] | None:
    """The file with these weights added to every result that it uses. None if that cannot be done."""
    formulas = [*definition.deciding, *(step.formula for step in definition.steps.values())]
    if any(
        query.function not in _CARRIED for one in formulas for query in one.queries if needs_solving(query)
    ):
        return None
    for givens in _stand_ins(definition):
        if chain := _chain(definition, weights, givens):
            break
    else:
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
        if "(" not in text or not (written := parse_expression(text)).queries:  # an option may be `True`
            return text
        return to_text(with_weight(written.tree))

    def add_step(name: str, formula: str, say: str, symbol: str) -> None:
        if name in file.steps:
            raise AxialisError(f"the name '{name}' is already in use.")
        file.steps[name], file.symbols[name] = StepEntry.model_validate({"is": formula, "say": say}), symbol

    file = file.model_copy(deep=True)
    _rewrite_all_but_numbers(file, rewritten)
    for name, question in definition.questions.items():
        answer, (outer, inner) = file.answers[name], signed(question.formula.tree)
        answer.signed = question.signed
        answer.positive = list(positive_directions(definition, name, givens))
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
        weight = f"{one.gamma}*({to_text(one.area)})*({one.length})"
        add_step(one.weight, weight, f"The weight of {one.plan.called} is", symbol)
    for name, part in definition.parts.items():
        if isinstance(part, HandQuestion):  # a free body that is drawn from the structure lacks the weight
            file.answers[name].sketch = file.answers[name].sketch or "none"
    forces = [
        parse_expression(f"{sense}*({' + '.join(one.weight for one in segments[n:] if one.gamma) or 0})")
        for n in range(len(segments) + 1)
    ]
    return file, {
        one.name: OwnWeight(parse_expression(one.height), (forces[n], forces[n + 1]))
        for n, one in enumerate(segments)
    }


def _rewrite_all_but_numbers(file: TemplateFile, rewritten: Callable[[str], str]) -> None:
    """Wherever a result of the solver may stand, other than in the `is` of an answer."""
    if file.format > 1:  # in format 1, a condition that could be met must stay so
        file.require, file.prefer = list(map(rewritten, file.require)), list(map(rewritten, file.prefer))
    for name, step in file.steps.items():
        if isinstance(step, str):
            file.steps[name] = rewritten(step)
        else:
            step.is_, step.because = rewritten(step.is_), step.because and rewritten(step.because)
    for search in file.find.values():
        search.until = list(map(rewritten, search.until))
    for mistake in file.mistakes.values():
        if not isinstance(mistake, str):
            mistake.instead = {name: rewritten(text) for name, text in mistake.instead.items()}
    for answer in file.answers.values():
        answer.follows[:] = map(rewritten, answer.follows)
        for line in answer.explain:
            if isinstance(line, CompareEntry):
                line.compare = list(map(rewritten, line.compare))
        for words, option in (options := answer.choices or {}).items():
            if isinstance(option, str):
                options[words] = rewritten(option)
            else:
                option.is_ = rewritten(option.is_)


def _stand_ins(definition: Definition) -> Iterator[dict[str, float]]:
    """One draw of the givens, with guesses at what is searched for. Only signs are taken from them."""
    chance = Chance("trial")
    for _ in range(_DRAWS):
        with suppress(Rejected):
            givens = draw_sample(definition, chance, "si").inputs
            yield from (givens | dict.fromkeys(definition.searches, guess) for guess in (1.0, 1e-3, 1e4))
            return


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


def _chain(
    definition: Definition, weights: dict[str, str], givens: Mapping[str, float]
) -> tuple[int, list[_Segment]] | None:
    """1 if the bar hangs and -1 if it stands, and its members from the support outwards."""
    plan = definition.structure
    assert plan
    if plan.along != "y" or len(plan.supports) != 1 or plan.gaps or plan.bodies:
        return None
    rest, near, segments = dict(plan.members), next(iter(plan.supports)), []
    values = Analysis(definition, givens)
    try:
        heights = {point: values.evaluate(place[1]) for point, place in plan.points.items()}
    except NoValue:
        return None
    sense = 1 if min(heights.values()) < heights[near] else -1
    while rest:
        next_ones = [name for name, member in rest.items() if near in member.ends]
        if len(next_ones) != 1:
            return None
        member = rest.pop(name := next_ones[0])
        if not (member.section and member.modulus) or member.yield_stress or member.count.text != "1":
            return None
        far = next(end for end in member.ends if end != near)
        if sense * (heights[near] - heights[far]) <= 0:  # it doubles back
            return None
        height = _difference(*(plan.points[end][1].tree for end in (near, far)[::sense]))
        length, gamma = (
            member.length.text if member.length else height,
            weights.get(member.material or "", ""),
        )
        segments.append(
            _Segment(name, member, far, height, length, member.section.area.tree, member.modulus.text, gamma)
        )
        near = far
    is_all_used = weights.keys() <= {one.plan.material for one in segments}
    return (sense, segments) if is_all_used else None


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
