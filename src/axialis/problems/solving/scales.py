"""The natural size of each answer, which tells a true zero from rounding and sets its tolerance."""

import math

from axialis.problems.solving.analysis import Analysis
from axialis.units import dimensions as dim

_ROUNDING = 1e-10
_SHARE_FOR_ZERO = 0.1


def _typical_sizes(analysis: Analysis) -> dict[dim.Dimension, float]:
    """What the loads, temperatures and misfits could do to this structure."""
    if analysis.history is None:
        return {}
    members, stages = analysis.history.structure.members, analysis.history.stages
    softest = min((member.stiffness for member in members.values()), default=math.inf)
    load = max((math.hypot(*force) for stage in stages for force in stage.forces.values()), default=0.0)
    stretches = [
        load / softest,
        *(math.hypot(*move) for stage in stages for move in stage.movements.values()),
    ]
    for stage in stages:
        stretches += map(abs, stage.misfits.values())
        stretches += (
            abs(members[m].expansion * members[m].length * dT) for m, dT in stage.temperatures.items()
        )
    stretch = max(stretches)
    force = stretch * softest if softest < math.inf else load
    return {
        dim.FORCE: force,
        dim.LENGTH: stretch,
        dim.STRESS: force
        / max((member.area for member in members.values() if member.area), default=math.inf),
        dim.NUMBER: stretch / max(member.length for member in members.values()),
        dim.ENERGY: force * stretch,
    }


def keys_and_scales(analysis: Analysis) -> dict[str, tuple[float, float]]:
    """Each answer in SI, with rounding about zero removed, and the size that its tolerance is a share of."""
    definition, answers, typical = analysis.definition, analysis.answers, _typical_sizes(analysis)
    results = {}
    for name, question in definition.questions.items():
        dimension = definition.dimensions[name]
        origin = analysis.evaluate(question.origin) if question.origin else 0.0
        size = abs(answers[name] - origin)
        if size > _ROUNDING * typical.get(dimension, 0.0):
            results[name] = (answers[name], size)
            continue
        peers = [abs(value) for other, value in answers.items() if definition.dimensions[other] == dimension]
        natural = typical.get(dimension) or (0.0 if question.origin else max(peers))
        results[name] = (origin, _SHARE_FOR_ZERO * (natural or question.units["si"].factor))
    return results
