"""The regimes that a stage passes through, as the solution tells them."""

from axialis.expressions.tree import Result
from axialis.mechanics.history import Mode
from axialis.problems.format.plan import StagePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.structure.model import Model

_TRIGGERS = {
    "closed": Mode.ELASTIC,
    "taut": Mode.ELASTIC,
    "open": Mode.LOOSE,
    "slack": Mode.LOOSE,
    "yielded": Mode.YIELDING,
}


def intervals(model: Model, stage: str) -> list[Interval]:
    """Those of the named stage, in order."""
    return [interval for interval in model.outline if interval.stage == stage]


def switches(model: Model, old: Interval, new: Interval) -> list[tuple[Element, Mode, Mode]]:
    """The elements whose modes differ, with both modes."""
    pairs = zip(old.modes, new.modes, strict=True)
    return [(model.structure.elements[name], was, now) for (name, was), (_, now) in pairs if was != now]


def _open_at_first(analysis: Analysis) -> tuple[str, ...]:
    return tuple(name for name, play in history_of(analysis).segments[0].start.play.items() if play)


def _supposed(model: Model, stage: StagePlan) -> Interval:
    """What a student would first suppose: the regime of the stage before, with no new yielding."""
    first = intervals(model, stage.name)[0]
    if not (index := model.outline.index(first)):
        gaps = model.page.observe(_open_at_first)
        modes = tuple((name, Mode.LOOSE if name in gaps else Mode.ELASTIC) for name, _ in first.modes)
        return first._replace(modes=modes, flowing=(), advances=True)
    last = model.outline[index - 1]
    flowing = tuple(entry for entry in first.flowing if entry in last.flowing)
    stopped = dict(last.flowing).keys() - dict(flowing).keys()
    modes = tuple((name, Mode.ELASTIC if name in stopped else mode) for name, mode in last.modes)
    return first._replace(modes=modes, flowing=flowing, advances=True)


def regimes(model: Model, stage: StagePlan) -> list[Interval]:
    """In turn. Without plasticity the path does not matter, so detours are cut out."""
    chain: list[Interval] = []
    for interval in (_supposed(model, stage), *intervals(model, stage.name)):
        same = max((n for n, one in enumerate(chain) if one.regime == interval.regime), default=None)
        if same is not None and (same == len(chain) - 1 or not any(one.flowing for one in chain[same:])):
            chain[same:] = [chain[same]._replace(advances=chain[same].advances and interval.advances)]
        else:
            chain.append(interval)
    return chain


def event_found_by(model: Model, name: str) -> tuple[Interval, Interval] | None:
    """The regimes before and after it, if this search finds when the first event of a stage comes."""
    search = model.names.definition.searches[name]
    condition, *others = search.until
    if model.numerical or search.vary == name or others or not isinstance(condition.tree, Result):
        return None
    (query,) = condition.queries
    varied = model.names.symbols[search.vary]
    for stage in model.plan.stages:
        old, *later = regimes(model, stage)
        if not later or loading.rising(model, stage) != varied:
            continue
        happens = {(one.name, now) for one, _, now in switches(model, old, later[0])}
        if any(
            model.structure.images.get(query.subject, query.subject) in (one, "any")
            and now == _TRIGGERS.get(query.function)
            for one, now in happens
        ):
            return (old, later[0]) if _coincide(model, name, search.vary, later[0].segment) else None
    return None


def _coincide(model: Model, name: str, given: str, segment: int) -> bool:
    def observation(analysis: Analysis) -> bool:
        at_event = analysis[given] * history_of(analysis).segments[segment].start.progress
        return abs(analysis[name] - at_event) < 1e-6 * abs(at_event)

    return model.page.observe(observation)
