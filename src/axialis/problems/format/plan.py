"""A template's structure in symbols: what `mechanics.Structure` is once the givens are put in."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from axialis.expressions.expression import Expression
from axialis.mechanics.structure import Sense, Vector

Pair = tuple[Expression, Expression]
Axis = Literal["x", "y"]
MemberKind = Literal[
    "bar",
    "rod",
    "wire",
    "cable",
    "spring",
    "bolt",
    "tube",
    "sleeve",
    "cylinder",
    "post",
    "link",
    "strip",
    "pad",
]


@dataclass(frozen=True)
class Section:
    """`sizes` by shape: round (d), tube (d, bore), square (b), box (b, bore), rectangle (b, t)."""

    shape: Literal["area", "round", "tube", "square", "box", "rectangle"]
    sizes: tuple[Expression, ...]
    area: Expression


@dataclass(frozen=True)
class MemberPlan:
    """Exactly one holds: a section and a modulus, a stiffness, a rigidity, or none (inextensible)."""

    ends: tuple[str, str]
    kind: MemberKind
    subscript: str  # "1" in N_1
    called: str  # markup for running text: "the bolt", "rod $BF$"
    noun: str  # for a figure's note: its kind, or its name where the template calls it so, as in "the core"
    count: Expression
    length: Expression | None  # None: the distance between the ends
    section: Section | None
    modulus: Expression | None
    stiffness: Expression | None
    rigidity: Expression | None
    expansion: Expression | None
    yield_stress: Expression | None  # set only where the member is elastic-perfectly-plastic
    only: Sense | None
    material: str | None  # a key of the template's materials


@dataclass(frozen=True)
class GapPlan:
    """A clearance between two points, which closes and may open again."""

    ends: tuple[str, str]
    size: Expression | None  # None: the distance between the ends
    direction: Vector  # from the first end to the second, for when they coincide


@dataclass(frozen=True)
class SupportPlan:
    """Rollers and guides slide. A rigid body that is fixed or guided cannot turn."""

    kind: Literal["fixed", "pin", "roller", "guide"]
    slides_along: Axis | None = None


@dataclass(frozen=True)
class MisfitPlan:
    """`amount` is a length, except that a prestress is a stress and a pretension is a force."""

    kind: Literal["too short", "too long", "tighten", "prestress", "pretension"]
    amount: Expression


@dataclass(frozen=True)
class StagePlan:
    """Totals at the end of the stage, with those carried over from earlier stages filled in."""

    name: str
    forces: Mapping[str, Pair]
    temperatures: Mapping[str, Expression]
    misfits: Mapping[str, MisfitPlan]
    movements: Mapping[str, Pair]
    released: frozenset[str] = frozenset()  # points whose supports are gone


@dataclass(frozen=True)
class StructurePlan:
    """The `structure` section, with its expressions parsed."""

    along: Axis | None  # set where every point was given as one number, on this axis
    points: Mapping[str, Pair]
    bodies: tuple[tuple[str, ...], ...]
    supports: Mapping[str, SupportPlan]
    members: Mapping[str, MemberPlan]
    gaps: Mapping[str, GapPlan]
    stages: tuple[StagePlan, ...]
    braced: frozenset[str] = frozenset()  # members that cannot buckle
    bracing: str = ""  # markup: the sentence of the statement that says why not
