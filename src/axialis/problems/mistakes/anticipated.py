"""The anticipated mistakes, written once against the structure. Nobody has measured how common they are."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from axialis.problems.format.plan import StructurePlan
from axialis.problems.mistakes import wrong_methods as wrong
from axialis.problems.solving.analysis import Analysis, Method

_GAP_QUERIES = frozenset({"closed", "open", "opening"})
_NEVER_CLOSES = 1e3  # metres


@dataclass(frozen=True)
class Anticipated:
    feedback: str
    fits: Callable[[StructurePlan], object]
    solver: Callable[[StructurePlan, Analysis], wrong.Solver]
    blind_to: frozenset[str] = frozenset()


def _always(solver: wrong.Solver) -> Callable[[StructurePlan, Analysis], wrong.Solver]:
    return lambda plan, analysis: solver


def _gaps_of_size(size: float) -> Callable[[StructurePlan, Analysis], wrong.Solver]:
    return lambda plan, _: wrong.with_members(
        lambda name, m: replace(m, clearance=size) if name in plan.gaps else m
    )


def _sections(plan: StructurePlan, *shapes: str) -> list[str]:
    return [
        name for name, member in plan.members.items() if member.section and member.section.shape in shapes
    ]


def _solid(plan: StructurePlan, analysis: Analysis) -> wrong.Solver:
    factors = {}
    for name, member in plan.members.items():
        if member.section and member.section.shape in ("tube", "box"):
            outer, bore = map(analysis.evaluate, member.section.sizes)
            factors[name] = outer**2 / (outer**2 - bore**2)
    return wrong.with_areas(factors)


def _heated(plan: StructurePlan) -> bool:
    return any(stage.temperatures for stage in plan.stages)


def _misfitted(plan: StructurePlan) -> bool:
    return any(stage.misfits for stage in plan.stages)


def _has_several_actions(plan: StructurePlan) -> bool:
    """Nobody forgets the only thing that happens in a problem."""
    return sum(any(getattr(stage, action) for stage in plan.stages) for action in wrong.ACTIONS) > 1


def _plastic(plan: StructurePlan) -> bool:
    return any(member.yield_stress for member in plan.members.values())


def _simple(plan: StructurePlan, most: int) -> bool:
    elastic = all(member.modulus or member.stiffness or member.rigidity for member in plan.members.values())
    return elastic and 2 <= len(plan.members) <= most and not plan.gaps and not _plastic(plan)


def _lever(plan: StructurePlan) -> bool:
    return _simple(plan, 2) and bool(plan.bodies) and plan.along is None


def _ends_unloaded(plan: StructurePlan) -> bool:
    last = plan.stages[-1]
    actions = [*last.temperatures.values(), *(part for pair in last.forces.values() for part in pair)]
    actions += (part for pair in last.movements.values() for part in pair)
    return len(plan.stages) > 1 and all(action.text == "0" for action in actions)


BUILT_IN = {
    "gap ignored": Anticipated(
        "This is the result with no gap at all. Part of the movement is used up in closing the gap: "
        "put that in the compatibility equation.",
        lambda plan: plan.gaps,
        _gaps_of_size(0.0),
        _GAP_QUERIES,
    ),
    "gap never closes": Anticipated(
        "This is the result if nothing ever touches. Compare the free movement with the gap first.",
        lambda plan: plan.gaps,
        _gaps_of_size(_NEVER_CLOSES),
        _GAP_QUERIES,
    ),
    "thermal term dropped": Anticipated(
        "This leaves out the change of temperature. A member's change in length has a thermal part as well "
        "as an elastic one.",
        lambda plan: _heated(plan) and _has_several_actions(plan),
        _always(wrong.with_scaled("temperatures", 0)),
    ),
    "thermal term reversed": Anticipated(
        "The thermal term seems to have the wrong sign. Heating lengthens a free member.",
        _heated,
        _always(wrong.with_scaled("temperatures", -1)),
    ),
    "misfit ignored": Anticipated(
        "This leaves out what was forced during assembly. The misfit, prestress or nut's travel belongs in "
        "the compatibility equation.",
        lambda plan: _misfitted(plan) and _has_several_actions(plan),
        _always(wrong.with_scaled("misfits", 0)),
    ),
    "misfit reversed": Anticipated(
        "The misfit, prestress or nut's travel seems to have the wrong sign. Ask which member it stretches.",
        _misfitted,
        _always(wrong.with_scaled("misfits", -1)),
    ),
    "equal forces": Anticipated(
        "This assumes that the members carry equal forces. They share the load by their stiffness and "
        "position: write a compatibility equation.",
        lambda plan: _simple(plan, 4) and any(stage.forces for stage in plan.stages),
        _always(wrong.with_equal_forces),
    ),
    "equal elongations": Anticipated(
        "This assumes that both members change length by the same amount. The rigid body turns, so sketch "
        "its displaced shape and use similar triangles.",
        _lever,
        _always(wrong.with_lever_ratio(0)),
    ),
    "lever ratio inverted": Anticipated(
        "The ratio in the compatibility equation seems to be upside down. The point farther from the pivot "
        "moves more.",
        _lever,
        _always(wrong.with_lever_ratio(-1)),
    ),
    "one of a pair forgotten": Anticipated(
        "This counts only one of the equal members. All of them belong in the equilibrium equation.",
        lambda plan: any(member.count.text != "1" for member in plan.members.values()),
        _always(wrong.with_members(lambda _, member: replace(member, count=1))),
    ),
    "diameter taken for radius": Anticipated(
        "A diameter seems to have been used as a radius. The area of a circle is πd²/4.",
        lambda plan: _sections(plan, "round", "tube"),
        lambda plan, _: wrong.with_areas(dict.fromkeys(_sections(plan, "round", "tube"), 4.0)),
    ),
    "bore ignored": Anticipated(
        "This treats the hollow section as solid. Subtract the area of the bore.",
        lambda plan: _sections(plan, "tube", "box"),
        _solid,
    ),
    "slack ignored": Anticipated(
        "This lets a wire push. Check the sign of each wire's force, and solve again without the slack ones.",
        lambda plan: any(member.only == "tension" for member in plan.members.values()),
        _always(wrong.with_members(lambda _, m: replace(m, only=None) if m.only == "tension" else m)),
    ),
    "yield ignored": Anticipated(
        "This treats every member as elastic throughout. Compare each stress with the yield stress: "
        "a member that has yielded takes no more force.",
        _plastic,
        _always(wrong.with_members(lambda _, member: replace(member, yield_force=math.inf))),
        frozenset({"yielded"}),
    ),
    "no spring-back": Anticipated(
        "This is the state at the peak. On unloading, every member springs back elastically: "
        "subtract that change.",
        lambda plan: _plastic(plan) and _ends_unloaded(plan),
        _always(wrong.without_spring_back),
        frozenset({"yielded"}),
    ),
}


def wrong_methods(analysis: Analysis) -> Iterator[tuple[str, str, Method]]:
    """The name, the feedback and the method of each mistake that could be made in this problem."""
    definition, plan = analysis.definition, analysis.definition.structure
    for name, declared in definition.mistakes.items():
        if declared:
            yield name, declared.feedback, Method(instead=declared.instead)
    for name, mistake in BUILT_IN.items():
        if plan and name not in definition.mistakes and mistake.fits(plan):
            yield name, mistake.feedback, Method(mistake.solver(plan, analysis), blind_to=mistake.blind_to)
