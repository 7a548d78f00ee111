"""The rules of a fair draw."""

from collections.abc import Mapping
from dataclasses import dataclass

from axialis.expressions.expression import NoValue
from axialis.expressions.functions import QUERIES
from axialis.mechanics import Collapse, Unsolvable
from axialis.mechanics.collapse import at_limit
from axialis.problems.format.definition import Definition
from axialis.problems.mistakes.wrong_answers import Keys, WrongAnswers, wrong_answers
from axialis.problems.mistakes.wrong_methods import ACTIONS, with_scaled
from axialis.problems.sampling.candidates import Rejected, Sample, Unanswerable, unmet
from axialis.problems.sampling.clear_choices import check_choices
from axialis.problems.sampling.coincidences import exact_ties
from axialis.problems.sampling.doubts import Doubt, doubts, overstressed_member, with_unequal_givens
from axialis.problems.sampling.sensitivity import worst_sensitivity
from axialis.problems.solving.analysis import Analysis, Method, analyse
from axialis.problems.solving.building import Unbuildable
from axialis.problems.solving.scales import keys_and_scales
from axialis.problems.solving.searching import NotFound
from axialis.units import System

REGIME_MARGIN = 0.08


@dataclass(frozen=True)
class FairDraw:
    """A solved draw, with the mistakes that it tells apart and its worst sensitivity to a given."""

    analysis: Analysis
    mistakes: list[WrongAnswers]
    sensitivity: float = 0.0
    doubts: tuple[str, ...] = ()


def judge(
    definition: Definition,
    sample: Sample,
    tolerances: Mapping[str, float],
    *,
    strict: bool = True,
    distinct_in: System | None = None,
) -> FairDraw:
    """Solve the draw, or raise Rejected. `tolerances` has an entry for each answer that is asked.

    Unless it is `strict`, a draw that raises a doubt passes, and carries the doubt with it. With
    `distinct_in`, one whose answer coincides with another value, in those units, does not.
    """
    try:
        analysis = analyse(definition, sample.inputs)
        for condition in definition.require:
            if not analysis.evaluate(condition):
                raise unmet(condition)
        if member := overstressed_member(analysis):
            raise Rejected(2, f"{member} is overstressed for its material")
        _check_fit(analysis)
        found: list[Doubt] = []
        for doubt in doubts(analysis, max(tolerances.values(), default=0.0)):
            if strict:
                raise doubt
            found.append(doubt)
        every_key = keys_and_scales(analysis)
        keys = {name: every_key[name] for name in tolerances if name in every_key}
        ties = exact_ties(analysis, keys, tolerances, distinct_in) if distinct_in else []
        _check_margin(analysis)
        check_choices(analysis, tolerances)
        mistakes = _telling_mistakes(analysis, keys, tolerances)
        sensitivity = worst_sensitivity(analysis, sample.givens, keys, ties)
        return FairDraw(analysis, mistakes, sensitivity, tuple(doubt.reason for doubt in found))
    except Collapse:
        raise Rejected(1, "the structure collapses, or nearly") from None
    except Unsolvable as failure:
        raise Rejected(1, f"the structure cannot get through stage '{failure.stage}'") from None
    except NotFound as error:
        raise Unanswerable(1, str(error).rstrip(".")) from None
    except NoValue as error:
        raise Rejected(2 if isinstance(error, Unbuildable) else 1, str(error).rstrip(".")) from None


def _check_margin(analysis: Analysis) -> None:
    definition, history = analysis.definition, analysis.history
    if history is None:
        return
    regime = [c for c in definition.require if any(QUERIES[query.function].holds for query in c.queries)]
    if not regime and not history.events:
        return
    if at_limit(history) and _load_follows_strength(definition):
        return
    # Searches keep their values: it is the state at the answer that must be clearly in its regime.
    held = {name: analysis[name] for name in definition.searches}
    for action in ACTIONS:
        if any(getattr(stage, action) for stage in history.stages):
            for factor in (1 + REGIME_MARGIN, 1 - REGIME_MARGIN):
                nearby = analysis.changed(held, Method(with_scaled(action, factor)))
                try:
                    if regime or not definition.unknown:
                        _ = nearby.history
                except Collapse:
                    if _load_follows_strength(definition):
                        continue
                    raise
                for condition in regime:
                    if not nearby.evaluate(condition):
                        raise unmet(condition, " holds without a margin")


def _load_follows_strength(definition: Definition) -> bool:
    """Whether the load is worked out and not drawn, so that it may be the collapse load itself."""
    plan = definition.structure
    assert plan
    loads = [part for stage in plan.stages for force in stage.forces.values() for part in force]
    strengths = [member.yield_stress for member in plan.members.values() if member.yield_stress]
    in_loads, in_strengths = (
        {name for each in some for name in definition.inputs_of(each)[0]} for some in (loads, strengths)
    )
    return definition.unknown in in_loads or bool(in_loads & in_strengths)


def _check_fit(analysis: Analysis) -> None:
    members = analysis.definition.structure.members if analysis.definition.structure else {}
    for name, outer in members.items():
        if not (outer.section and outer.section.shape == "tube"):
            continue
        for inner in members.values():
            is_inside = set(inner.ends) == set(outer.ends) and inner.count.text == "1"
            if is_inside and inner.section and inner.section.shape == "round":
                bore, diameter = map(analysis.evaluate, (outer.section.sizes[1], inner.section.sizes[0]))
                if diameter > bore * (1 + 1e-9):
                    raise Rejected(2, f"the bore of {name} is too narrow for what passes through it")


def _telling_mistakes(analysis: Analysis, keys: Keys, tolerances: Mapping[str, float]) -> list[WrongAnswers]:
    telling = []
    for wrong in wrong_answers(analysis, keys):
        if any(
            abs(value - keys[name][0]) > 2 * tolerances[name] * keys[name][1]
            for name, value in wrong.values.items()
        ):
            telling.append(wrong)
        elif wrong.values or _hidden_by_coincidence(analysis, wrong.mistake, tuple(keys)):
            raise Rejected(4, f"the mistake '{wrong.mistake}' would go unnoticed")
    return telling


def _hidden_by_coincidence(analysis: Analysis, mistake: str, answers: tuple[str, ...]) -> bool:
    """Whether a mistake changes nothing only because two givens happen to be equal."""
    nearby = with_unequal_givens(analysis)
    keys = keys_and_scales(nearby)
    return any(
        wrong.values for wrong in wrong_answers(nearby, {name: keys[name] for name in answers}, mistake)
    )
