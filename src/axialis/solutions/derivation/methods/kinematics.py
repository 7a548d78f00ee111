"""The sentences with which the methods introduce misfits, elongations and movements."""

from collections.abc import Sequence
from itertools import groupby

import sympy as sp

from axialis.phrases import capital, listed
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.methods.narration import (
    DIRECTIONS,
    body_letters,
    each,
    letter,
    member_noun,
    members_noun,
)
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import Freedom
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.section import Section

_MOST_MOVEMENTS = 4  # that a sentence lists
_INITIAL_TENSION = ("prestress", "pretension")


def about_misfit(model: Model, element: Element) -> str:
    """Says by how much the element is too short or too long, and why."""
    misfit = model.loaded.misfits.get(element.name)
    if misfit is None:
        return ""
    excess = model.laws.misfit(element, model.loaded)
    is_short = model.compatibility.is_negative(excess)
    amount, called = model.page.tex(-excess if is_short else excess), each(element) or element.called
    if misfit.kind == "tighten":
        way = "short" if is_short else "long"
        members = model.plan.members.values()
        in_tube = any(one.section and one.section.shape == "tube" for one in members)
        part = "nut" if is_short else "cap" if in_tube else "screw"
        nut = f"the {part}" if element.count == 1 else f"each {part}"
        return f"Tightening advances {nut} by {amount}, as if {called} were too {way} by that length."
    if misfit.kind in _INITIAL_TENSION:
        beside = [one for one in model.active if one is not element and set(one.ends) == set(element.ends)]
        member = element.member
        if member and member.modulus and not (modulus := model.names.expression(member.modulus)).is_Symbol:
            called += f", whose modulus is $E_{{{member.subscript}}}$\xa0=\xa0{model.page.tex(modulus)},"
        opening = f"The initial tension has stretched {called} by {amount}, so its unstressed length"
        if len(beside) == 1 and beside[0].member:
            return f"{opening} is less than that of {beside[0].called} by this amount."
        return f"{opening} is too short by this amount."
    return f"{capital(called)} is {misfit.kind} by {amount}."


def about_misfits(model: Model, elements: Sequence[Element]) -> str:
    """Members that were made to the wrong length in the same way share a sentence."""
    misfits = {one: model.loaded.misfits[one.name] for one in elements if one.name in model.loaded.misfits}
    told = [about_misfit(model, one) for one in misfits]
    if len(told) < 2 or {one.kind for one in misfits.values()} not in ({"too short"}, {"too long"}):
        return " ".join(told)
    first, *rest = (
        (one.called, model.page.tex(model.names.expression(its.amount))) for one, its in misfits.items()
    )
    opening = f"{capital(first[0])} is {next(iter(misfits.values())).kind} by {first[1]}"
    return listed([opening, *(f"{called} by {amount}" for called, amount in rest)]) + "."


def about_elongations(model: Model) -> str:
    """Defines their symbols."""
    symbols = [model.page.tex(one.elongation) for one in model.active if one.elongation != 0]
    if 1 < len(symbols) <= _MOST_MOVEMENTS:
        spans = {one.ends for one in model.active}
        # Other members may carry on beyond these two points, as a rod does beyond its sleeve.
        between = f" between {listed(list(map(letter, *spans)))}" if model.idle and len(spans) == 1 else ""
        is_prestressed = any(one.kind in _INITIAL_TENSION for one in model.loaded.misfits.values())
        datum = ", each from its own unstressed length" * is_prestressed
        return f"Let {listed(symbols)} be the elongations of the {members_noun(model)}{between}{datum}."
    noun, index = member_noun(model), model.laws.index
    return (
        f"Let {symbols[0]} be the elongation of the {noun}."
        if len(symbols) == 1
        else rf"Let $\delta_{index}$ be the elongation of {noun} ${index}$."
    )


def about_closing(model: Model, narrowing: Expr) -> str:
    """Names the changes in length in this sum, which closes a gap."""
    page, told = model.page, []
    for one in model.active:
        if one.elongation != 0 and (weight := narrowing.diff(one.elongation)) != 0:
            noun = {1: "elongation", -1: "shortening"}.get(weight)
            if noun is None:
                return f"{about_elongations(model)} They must close the gap:"
            told.append(f"the {noun} {page.tex(weight * one.elongation)} of {each(one) or one.called}")
    return f"{capital(listed(told))} {'together close' if told[1:] else 'closes'} the gap:" if told else ""


def about_movements(model: Model, elements: Sequence[Element]) -> list[str]:
    """Names the movements, and leads to each elongation in terms of them."""
    structure = model.structure
    if not structure.freedoms:
        return [about_misfits(model, elements), "The supports fix the ends:"]
    if len(structure.freedoms) > _MOST_MOVEMENTS:
        named = _in_brief(model)
    else:
        opening = f"Relative to {letter(structure.datum)}, let" if structure.datum else "Let"
        joints = groupby(structure.freedoms, lambda one: (one.point, one.kind == "turn", one.body))
        named = f"{opening} {listed([_movement(model, list(ways)) for _, ways in joints])}."
    inclined = any(all(part != 0 for part in one.direction) for one in elements)
    rigid = any(one.member and one.elongation == 0 for one in elements)
    whose = rf"Each {member_noun(model)}'s elongation $\delta_{model.laws.index}$"
    if not structure.members[1:] and elements and elements[0].elongation != 0:
        whose = f"The elongation {model.page.tex(elements[0].elongation)} of {elements[0].called}"
    zero = ", which is zero if it cannot stretch," if rigid else ""
    return [
        "By symmetry, mirror points move alike." if structure.images and structure.freedoms[1:] else "",
        "Measure from the line of symmetry, which itself slides." * any(one != 0 for one in structure.slide),
        named,
        about_misfits(model, elements),
        "Only the movement along a member changes its length." if inclined else "",
        f"{whose}{zero} must fit the movement of its ends:",
    ]


def about_ends(
    model: Model, member: Element, stage: StagePlan, known: dict[Expr, Expr], section: Section
) -> str:
    """'Joint C moves to the left by δ_h and down by −δ₁', as it does, if the `known` freedoms fix that."""
    structure, clauses = model.structure, []
    for end in member.ends:
        parts = []
        for axis, motion in zip("xy", structure.bodies.motions[end], strict=True):
            amount = sp.expand(sp.S(structure.moved(motion, stage)).xreplace(known))
            if amount.has(*structure.movements.values()):
                return ""
            if amount != 0:
                sign = model.page.sign(amount, section, zero=1)
                parts.append(f"{DIRECTIONS[axis][sign > 0]} by {model.page.tex(sign * amount)}")
        clauses += [f"joint {letter(end)} moves {listed(parts)}"] if parts else []
    return f"{capital(', and '.join(clauses))}."


def about_elimination(model: Model) -> str:
    """Leads from the movements to the equations of compatibility."""
    movements = [model.page.tex(movement) for movement in model.structure.movements.values()]
    what = listed(movements) if len(movements) <= _MOST_MOVEMENTS else "the movements"
    closed = ", with the gap closed," if any(one.is_gap for one in model.active) else ""
    return f"Eliminating {what}{closed} gives"


def _in_brief(model: Model) -> str:
    structure = model.structure
    backwards = [
        model.page.tex(structure.movements[q]) for q in structure.freedoms if structure.senses[q] < 0
    ]
    exceptions = f", except that {listed(backwards)} count the other way" if backwards else ""
    turning = ", and each body turn anticlockwise" if model.plan.bodies else ""
    return f"Let each joint move by $u$ to the right and $v$ up{turning}{exceptions}."


def _movement(model: Model, freedoms: Sequence[Freedom]) -> str:
    """Of one point along the axes, or of one body about a point."""
    first, point = freedoms[0], letter(freedoms[0].point)
    ways = [DIRECTIONS[one.kind][model.structure.senses[one] > 0] for one in freedoms]
    amounts = [model.page.tex(model.structure.movements[one]) for one in freedoms]
    if first.kind != "turn":
        return f"{point} move {listed([f'{way} by {by}' for way, by in zip(ways, amounts, strict=True)])}"
    body = body_letters(model, first.body or 0)
    return f"{body} turn {ways[0]} about {point} through the small angle {amounts[0]}"
