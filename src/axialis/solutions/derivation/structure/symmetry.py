"""Mirror symmetry of members that meet at one joint, which lets one force stand for a pair."""

from dataclasses import dataclass, replace

import sympy as sp

from axialis.expressions.expression import Expression
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import StructurePlan
from axialis.solutions.derivation.structure.elements import Element, SymbolicStructure
from axialis.solutions.derivation.structure.free_bodies import AXES, Freedom
from axialis.solutions.derivation.writing.wording import listed

# These would need the two members of a pair apart.
_OF_ONE_SIDE = ("reaction_x", "reaction_y", "energy")


@dataclass(frozen=True)
class Symmetry:
    pairs: tuple[tuple[Element, Element], ...]  # a member that stays in the equations, and its image
    sideways: Freedom

    @property
    def images(self) -> frozenset[str]:
        return frozenset(image.name for _, image in self.pairs)

    def about_forces(self, structure: SymbolicStructure) -> str:
        tex = structure.page.tex
        same = listed([f"{tex(image.force)}\xa0=\xa0{tex(one.force)}" for one, image in self.pairs])
        copies = listed([f"{image.called} does whatever {one.called} does" for one, image in self.pairs])
        way = "horizontal" if self.sideways.kind == "x" else "vertical"
        return f"By symmetry, {copies}, so {same} and the {way} forces balance."


def fold(structure: SymbolicStructure) -> Symmetry | None:
    """Takes each mirror image out of the structure, and counts its original twice."""
    plan, members = structure.plan, structure.members
    is_one_joint = len(structure.freedoms) == 2 and len({one.point for one in structure.freedoms}) == 1
    if not is_one_joint or plan.bodies or len(members) < len(structure.elements):
        return None
    for sideways in structure.freedoms:
        pairs = _pairs(structure, sideways) if _is_loaded_along_axis(structure, sideways) else None
        if pairs and not _is_asked_apart(structure.names.definition, symmetry := Symmetry(pairs, sideways)):
            for one, image in pairs:
                del structure.elements[image.name]
                structure.elements[one.name] = replace(one, count=sp.Integer(2))
            structure.hold(sideways)
            return symmetry
    return None


def _is_loaded_along_axis(structure: SymbolicStructure, sideways: Freedom) -> bool:
    return all(
        not stage.movements and structure.vector(stage.forces, sideways.point)[AXES.index(sideways.kind)] == 0
        for stage in structure.plan.stages
    )


def _pairs(structure: SymbolicStructure, sideways: Freedom) -> tuple[tuple[Element, Element], ...] | None:
    """None unless every member lies on the axis or has an image. Symbols must agree, not just numbers."""
    pairs, left = [], [one for one in structure.members if one.stretch.has(sideways.symbol)]
    still = dict.fromkeys(structure.bodies.imposed.values(), sp.S.Zero)
    stretches = {one: one.stretch.xreplace(still) for one in left}
    while left:
        one = left.pop(0)
        mirrored = stretches[one].xreplace({sideways.symbol: -sideways.symbol})
        alike = (
            other
            for other in left
            if (stretches[other], other.length, other.count, one.count) == (mirrored, one.length, 1, 1)
            and _make(structure.plan, other.name) == _make(structure.plan, one.name)
        )
        if (image := next(alike, None)) is None:
            return None
        left.remove(image)
        pairs.append((one, image))
    return tuple(pairs)


def _make(plan: StructurePlan, name: str) -> list[object]:
    """What a member is made of, and all that is done to it."""
    member = plan.members[name]
    facts: list[object] = [member.only, member.modulus, member.stiffness, member.rigidity, member.expansion]
    facts += (member.yield_stress, member.section.area if member.section else None)
    for stage in plan.stages:
        misfit = stage.misfits.get(name)
        facts += (stage.temperatures.get(name), *((misfit.kind, misfit.amount) if misfit else (None, None)))
    return [fact.text if isinstance(fact, Expression) else fact for fact in facts]


def _is_asked_apart(definition: Definition, symmetry: Symmetry) -> bool:
    formulas = [formula for name in definition.dimensions if (formula := definition.formula(name))]
    formulas += [condition for search in definition.searches.values() for condition in search.until]
    return any(
        query.subject in symmetry.images or query.function in _OF_ONE_SIDE
        for formula in formulas
        for query in formula.queries
    )
