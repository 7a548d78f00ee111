"""What every figure reads from a variant that has a structure."""

from collections.abc import Callable, Mapping
from functools import lru_cache, wraps
from itertools import permutations
from typing import TypeVar
from weakref import WeakKeyDictionary

from axialis.expressions import tree
from axialis.figures.geometry import RIGHT, UP, Point, is_square_to_axes
from axialis.figures.terms import Terms, terms_of
from axialis.mechanics import History, Segment, Stage
from axialis.problems.format.plan import Axis, MemberPlan, MisfitPlan, Pair, StagePlan, StructurePlan
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant

WAYS: Mapping[Axis, Point] = {"x": RIGHT, "y": UP}

_Found = TypeVar("_Found")


def once_per_variant(work_out: Callable[[Variant], _Found]) -> Callable[[Variant], _Found]:
    """Keeps a result, which callers must not change, for the variant's other figures."""
    kept = WeakKeyDictionary[Analysis, _Found]()

    @wraps(work_out)
    def look_up(variant: Variant) -> _Found:
        if variant.analysis not in kept:
            kept[variant.analysis] = work_out(variant)
        return kept[variant.analysis]

    return look_up


def plan_of(variant: Variant) -> StructurePlan:
    """The structure in symbols."""
    assert variant.definition.structure is not None
    return variant.definition.structure


def history_of(variant: Variant) -> History:
    """The structure in numbers, and what the solver found."""
    assert variant.analysis.history is not None
    return variant.analysis.history


def stage_of(variant: Variant, segment: Segment) -> StagePlan:
    """The stage in which a segment of the history lies."""
    return next(stage for stage in plan_of(variant).stages if stage.name == segment.end.stage)


def stage_numbers(variant: Variant, name: str) -> Stage:
    """What acts at the end of a stage, in numbers."""
    return next(stage for stage in history_of(variant).stages if stage.name == name)


def first_misfit(plan: StructurePlan, member: str) -> MisfitPlan | None:
    """A member's misfit in the first stage that gives it one."""
    return next((stage.misfits[member] for stage in plan.stages if member in stage.misfits), None)


def excess_length(plan: StructurePlan, stage: StagePlan, name: str) -> Terms | None:
    """By how much a member is too long. None if that has no short form, as for a pretension."""
    member, misfit = plan.members[name], stage.misfits.get(name)
    if misfit is None:
        return Terms()
    if misfit.kind not in ("prestress", "pretension"):
        pushed_in = misfit.kind == "tighten" and member.only == "compression"
        return terms_of(misfit.amount) * (1 if pushed_in or misfit.kind == "too long" else -1)
    x, y = distance(plan, "x", *member.ends), distance(plan, "y", *member.ends)
    length = terms_of(member.length) if member.length else Terms() if x and y else (x or y).signed()[1]
    if misfit.kind == "pretension" or not member.modulus or not length.name:
        return None
    return -Terms.single(tree.Product((misfit.amount.tree, tree.Name(length.name)), (member.modulus.tree,)))


def axis_of(plan: StructurePlan) -> Axis | None:
    """The axis on which all points lie and along which everything acts, if there is one."""
    if plan.along:
        return plan.along
    actions = [pair for stage in plan.stages for pair in (*stage.forces.values(), *stage.movements.values())]
    for axis, across in permutations(WAYS):
        first, *others = (component(place, across) for place in plan.points.values())
        if not any(other - first for other in others) and not any(component(a, across) for a in actions):
            return axis
    return None


@lru_cache(maxsize=4096)
def component(pair: Pair, axis: Axis) -> Terms:
    """One coordinate of a place, a force or a movement."""
    return terms_of(pair[axis == "y"])


def distance(plan: StructurePlan, axis: Axis, start: str, end: str) -> Terms:
    """From one point to another, along an axis."""
    return component(plan.points[end], axis) - component(plan.points[start], axis)


def is_bonded_to(sleeve: MemberPlan, core: MemberPlan) -> bool:
    """Whether a bore is given as the size of what it holds, which leaves no clearance."""
    if not sleeve.section or not core.section or not core.section.sizes or core.kind == "bolt":
        return False
    is_hollow = sleeve.section.shape in ("tube", "box")
    return is_hollow and sleeve.section.sizes[1].tree == core.section.sizes[0].tree


def gap_size(variant: Variant, name: str) -> Terms:
    """As the template states it, or from the places of its ends. Empty for an unstated, inclined one."""
    plan = plan_of(variant)
    gap, (x, y) = plan.gaps[name], history_of(variant).structure.members[name].direction
    if gap.size is not None:
        return terms_of(gap.size)
    if not is_square_to_axes(complex(x, y)):
        return Terms()
    return distance(plan, "x" if abs(x) > abs(y) else "y", *gap.ends) * (1 if x + y > 0 else -1)


def sheared_member(variant: Variant) -> str | None:
    """The member whose pin is in double shear: that in a clevis, or the middle one of three strips."""
    hints, plan = variant.definition.figure, variant.definition.structure
    if plan is not None and hints.clevis:
        held = [name for name, member in plan.members.items() if hints.clevis.at in member.ends]
        return held[0] if len(held) == 1 else None
    if plan is None or not hints.pinned:
        return None
    counts = {name: history_of(variant).structure.members[name].count for name in plan.members}
    single = [name for name, count in counts.items() if count == 1]
    return single[len(single) // 2] if sum(counts.values()) == 3 and single else None
