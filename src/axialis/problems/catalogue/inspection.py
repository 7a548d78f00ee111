"""Signs that a template does not do what its author thinks: it loads and solves, but its key may be wrong."""

import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations

from axialis.expressions.expression import NoValue
from axialis.mechanics import History, Unsolvable
from axialis.phrases import listed
from axialis.problems.asking import right_option
from axialis.problems.format.definition import Definition
from axialis.problems.format.questions import HandQuestion
from axialis.problems.format.reading.self_weight import NO_WEIGHT, idle_weights
from axialis.problems.mistakes.wrong_methods import with_areas
from axialis.problems.solving.analysis import Analysis, Method
from axialis.problems.solving.scales import keys_and_scales
from axialis.problems.variant import Variant
from axialis.units import dimensions as dim

# Large changes too: a yield stress that is never reached still decides that it is not.
_FACTORS = (1.07, 0.5, 2.0, 0.1, 10.0)
_SAME = 1e-7
_NUDGE, _JUMP = 1e-6, 1e-3


def suspicions(variants: Sequence[Variant]) -> list[str]:
    """A sentence for each given and each stage that has no effect in any of these draws of one template."""
    definition = variants[0].definition
    idle_givens = [
        name
        for name in _givens_that_should_matter(definition)
        if not any(_matters(variant, name) for variant in variants)
    ]
    histories = [history for variant in variants if (history := variant.analysis.history)]
    idle_stages = [
        index
        for index, stage in enumerate(histories[0].stages if histories else ())
        if (index or not definition.has_weight)
        and not any(_changes_something(history, stage.name) for history in histories)
    ]
    return [
        # Format 1 read these otherwise, so their author should know.
        *(definition.inferred if definition.format == 1 else ()),
        *_about_stored_keys(variants),
        *_about_weights(definition),
        *_about_shared_flow(variants[0].analysis),
        *(_about_given(definition, name) for name in idle_givens),
        *(_about_stage(definition, index) for index in idle_stages),
    ]


def _about_stored_keys(variants: Sequence[Variant]) -> list[str]:
    """An issued exam keeps its keys, even where its template is now read otherwise."""
    stale = {
        name: None
        for variant in variants
        for name, (key, scale) in keys_and_scales(variant.analysis).items()
        if variant.definition.inferred and name in variant.answers
        if abs(variant.answers[name].key.si - key) > 1e-6 * scale
    }
    return [
        f"sheets issued earlier keep a key for {name} that was worked out without that, and is likely wrong. "
        "Mark that part by hand, or issue the exam afresh with --force."
        for name in stale
    ]


def _about_weights(definition: Definition) -> list[str]:
    """A weight that is asked for, but that no key puts together with the solver's results."""
    inputs = list(map(definition.inputs_of, definition.deciding))
    apart = {name for names, queries in inputs if not queries for name in names} - definition.unneeded
    apart.difference_update(*(names for names, queries in inputs if queries))
    apart.difference_update(*(definition.inputs_of(each)[0] for each in definition.in_structure))
    weights = (choice.supplies.get("weight") for choice in definition.materials.values())
    return [
        f"a formula uses {name}, so the members do not carry their weight, and the solver's results are from "
        "the loads alone. Add the weight to them in a step or, if that is meant, list it under 'unneeded'."
        for name in weights
        if name in apart and any(queries for _, queries in inputs)
    ]


def _about_shared_flow(analysis: Analysis) -> list[str]:
    """Segments in series that yield together may share their flow in any way, so a key may be arbitrary."""
    history, plan = analysis.history, analysis.definition.structure
    if not (history and plan and plan.along):
        return []
    members, tied = history.structure.members, dict[str, None]()
    for forces in (segment.end.forces for segment in history.segments):
        at_yield = [name for name, one in members.items() if math.isclose(abs(forces[name]), one.yield_force)]
        for pair in combinations(at_yield, 2):
            if math.isclose(*(forces[name] * members[name].count for name in pair)):
                tied |= dict.fromkeys(pair)
    undecided: dict[str, None] = {}
    for member in tied:
        stronger = analysis.changed({}, Method(with_areas({member: 1 + _NUDGE})))
        with suppress(NoValue, Unsolvable):  # the tie is then what lets the problem be posed at all
            for name, (key, scale) in keys_and_scales(analysis).items():
                if abs(stronger[name] - key) > _JUMP * scale:
                    undecided[name] = None
    return [
        f"{listed(list(tied))} yield together, and nothing decides how they share the stretch, so the key "
        f"for {name} is only one of many: it takes their plastic strains as equal. "
        "Say so, make one of them weaker, or ask about them as a whole."
        for name in undecided
    ]


def _givens_that_should_matter(definition: Definition) -> list[str]:
    """Only a weight that is left out, if the problem is about concepts or a person marks some of it."""
    if not definition.questions or any(isinstance(part, HandQuestion) for part in definition.parts.values()):
        return list(idle_weights(definition).values())
    return [name for name in definition.givens if name not in definition.unneeded]


def _matters(variant: Variant, name: str) -> bool:
    analysis, given = variant.analysis, variant.givens[name]
    keys, options = keys_and_scales(analysis), _right_options(analysis)
    for factor in _FACTORS:
        changed = analysis.changed({name: given.unit.to_si((given.value or 1.0) * factor)})
        try:
            moved = any(abs(changed[part] - key) > _SAME * scale for part, (key, scale) in keys.items())
            if moved or _right_options(changed) != options:
                return True
        except (NoValue, Unsolvable):
            return True
    return False


def _right_options(analysis: Analysis) -> list[str | None]:
    def right(name: str) -> str | None:
        try:
            return right_option(analysis, name, analysis.definition.choices[name]).text
        except NoValue:  # an exam may leave out a choice that its draws do not settle
            return None

    return list(map(right, analysis.definition.choices))


def _changes_something(history: History, stage: str) -> bool:
    start = next(segment.start for segment in history.segments if segment.start.stage == stage)
    end = history.state(stage)
    return any(
        getattr(start, quantity) != getattr(end, quantity)
        for quantity in ("forces", "elongations", "play", "displacements")
    )


def _about_given(definition: Definition, name: str) -> str:
    if definition.structure and definition.dimensions[name] in (dim.SPECIFIC_WEIGHT, dim.MASS / dim.VOLUME):
        advice = NO_WEIGHT
    else:
        advice = "If that is meant, list it under 'unneeded'."
    return f"the given {name} changes no answer. {advice}"


def _about_stage(definition: Definition, index: int) -> str:
    assert definition.structure
    stage = definition.structure.stages[index]
    if stage.movements:
        moved = ", ".join(stage.movements)
        advice = f"'unload' removes only forces; to let a moved point go, write 'release: [{moved}]'."
    else:
        advice = "A stage gives the totals at its end, and a force on a support moves nothing."
    return f"the stage '{stage.name}' changes nothing. {advice}"
