"""The sentences with which the methods introduce their forces and movements."""

from collections.abc import Collection, Sequence
from functools import partial

import sympy as sp

from axialis.expressions.tree import Name
from axialis.figures import guided_plates
from axialis.figures.notation import point_symbol
from axialis.phrases import capital, listed
from axialis.problems.format.plan import StagePlan
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import Freedom
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.wording import counted, in_words, listed_members, ordinal
from axialis.solutions.script.lines import Remark
from axialis.units import dimensions as dim

_MOST_FORCES, _MOST_MOVEMENTS = 5, 4  # that a sentence lists
_NOUNS = {dim.LENGTH: "length", dim.AREA: "area", dim.STRESS: "modulus", dim.FORCE: "load"}
DIRECTIONS = {
    "x": ("to the left", "to the right"),
    "y": ("down", "up"),
    "turn": ("clockwise", "anticlockwise"),
}


def letter(point: str) -> str:
    """A point's name, as markup."""
    return f"${point_symbol(point)}$"


def about_unstated(names: Names, sizes: Collection[str]) -> str:
    """Defines the symbols of these sizes, which the problem does not give."""
    definition, told = names.definition, []
    members = definition.structure.members.values() if definition.structure else ()
    varied = {search.vary for search in definition.searches.values()}
    for name in (name for name in definition.unstated if name in sizes and name not in varied):
        owners = [
            one.called
            for one in members
            if any(
                size and size.tree == Name(name) for size in (one.modulus, one.section and one.section.area)
            )
        ]
        is_diameter = any(
            m.section and m.section.shape in ("round", "tube") and m.section.sizes[0].tree == Name(name)
            for m in members
        )
        noun = "diameter" if is_diameter else _NOUNS.get(definition.dimensions[name], "value")
        of = f" of {owners[0]}" if len(owners) == 1 < len(members) else ""
        told.append(f"the {noun} ${definition.symbols[name]}${of}")
    if not told:
        return ""
    return f"{capital(listed(told))} {'are' if told[1:] else 'is'} not given, and will drop out."


def each(element: Element) -> str:
    """'each bolt', for one of several that is called 'a bolt'. Otherwise nothing."""
    article, _, noun = element.called.partition(" ")
    return f"each {noun}" if article in ("a", "an") and element.count != 1 else ""


def named_forces(model: Model) -> str:
    """'N₁ in the bolt and N₂ in the sleeve', or nothing if there are too many to list."""
    page, named = model.page, []
    for one in model.active:
        if one.member:
            count = model.names.expression(one.member.count)
            copies = f" (one of {in_words(int(count)) if count.is_Integer else page.tex(count)})"
            named.append(f"{page.tex(one.force)} in {each(one) or one.called + copies * (count != 1)}")
    return listed(named) if len(named) <= _MOST_FORCES else ""


def about_symmetry(model: Model) -> str:
    """Says which members carry the same force, if any do."""
    structure, clauses = model.structure, []
    for name in dict.fromkeys(structure.images.values()):
        images = [model.plan.members[image].called for image, one in structure.images.items() if one == name]
        original = structure.elements[name]
        verb = "carry" if images[1:] else "carries"
        force = model.page.tex(original.force)
        clauses.append(f"{listed_members(images)} {verb} the same force {force} as {original.called}")
    return f"By symmetry, {listed(clauses)}." if clauses else ""


def about_idle(model: Model) -> str:
    """Says which members carry nothing, if any do."""
    idle = [one.called for one in model.structure.members if one.name in model.idle]
    if not idle:
        return ""
    verb = "carry" if idle[1:] else "carries"
    return f"By inspection, {listed_members(idle)} {verb} no force."


def about_forces(model: Model, hidden: Collection[Element] = ()) -> list[str]:
    """Names the unknown forces, but for the `hidden` ones."""
    page, named = model.page, named_forces(model)
    if sum(bool(one.member) for one in model.active) == 1:
        cut = f"Take the force {named} as a tension."
    else:
        cut = f"Cut the members, and take their forces as tensions{': ' if named else ''}{named}."
    sentences = [about_idle(model), cut, about_symmetry(model)]
    for one in model.active:
        if one.is_gap and one not in hidden:
            sentences.append(f"{page.tex(one.force)} is the push across {one.called}, once it has closed.")
        elif not one.member and not one.is_gap:
            sentences.append(f"{page.tex(one.force)} is {one.called}.")
    return sentences


def about_couples(model: Model) -> Remark:
    """Names the couples that a free-body diagram shows on plates between guides."""
    if not model.plan.along or not model.active[1:]:
        return Remark(lambda _: "")
    return Remark(partial(_couples, tuple(one.point for one in model.freedoms)))


def _couples(free: tuple[str, ...], variant: Variant) -> str:
    couples = [f"$M_{{{point_symbol(point)}}}$" for point in guided_plates(variant) if point in free]
    if not couples:
        return ""
    noun, verb = ("couples", "do") if couples[1:] else ("a couple", "does")
    return f"The guides supply {noun} {listed(couples)}, which {verb} not enter the balance of forces."


def about_moments(model: Model) -> str:
    """Gives the sign of moments, and their pivot if it is a pin."""
    turns = [freedom.point for freedom in model.freedoms if freedom.kind == "turn"]
    if pins := [letter(point) for point in dict.fromkeys(turns) if point in model.plan.supports]:
        return f"Take moments about {listed(pins)}, anticlockwise positive."
    return "Anticlockwise moments are positive." if turns else ""


def about_degree(model: Model, equations: int, *, is_load_known: bool) -> str:
    """Counts the unknowns against the equations of statics."""
    gaps = sum(one.is_gap for one in model.active)
    closed = f" once the {'gaps have' if gaps > 1 else 'gap has'} closed" if gaps else ""
    if not equations:
        return f"The supports balance any such force, so the problem is statically indeterminate{closed}."
    tally = f"{counted(equations + model.degree, 'unknown')} and {counted(equations, 'equation')}"
    if not is_load_known:
        return f"Statics cannot tell how the load is shared, so the problem is indeterminate{closed}."
    if model.structure.images:
        return f"That leaves {tally}: the problem is statically indeterminate{closed}."
    degree = f" to {ordinal(model.degree)}" if model.degree > 1 else ""
    return f"With {tally}, the problem is statically indeterminate{degree}{closed}."


def reversed_loads(model: Model) -> Remark:
    """A load that the statement gives with its sign is drawn as if it were positive."""
    definition = model.names.definition
    pairs = [pair for stage in model.plan.stages for pair in stage.forces.values()]
    used = {name for pair in pairs for component in pair for name in component.names}
    symbols = {
        name: f"${definition.symbols[name]}$"
        for name, given in definition.givens.items()
        if name in used - definition.stated_by_size and given.dimension == dim.FORCE
    }
    return Remark(partial(_negative_loads, symbols))


def _negative_loads(symbols: dict[str, str], variant: Variant) -> str:
    givens = {tex: variant.givens[name] for name, tex in symbols.items()}
    negative = [f"{tex}\xa0=\xa0{given.markup()}" for tex, given in givens.items() if given.value < 0]
    return f"A load that acts against its arrow is negative: {listed(negative)}." if negative else ""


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
    if misfit.kind in ("prestress", "pretension"):
        return (
            f"The initial tension stretched {called} by {amount}. Unstressed, it would be too short by that "
            "much, and its elongation is measured from that unstressed length."
        )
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
        return f"Let {listed(symbols)} be the elongations of the members{between}."
    return (
        f"Let {symbols[0]} be the member's elongation."
        if len(symbols) == 1
        else rf"Let $\delta_{model.laws.index}$ be the elongation of member ${model.laws.index}$."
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
        named = f"{opening} {listed([_movement(model, one) for one in structure.freedoms])}."
    inclined = any(all(part != 0 for part in one.direction) for one in elements)
    rigid = any(one.member and one.elongation == 0 for one in elements)
    zero = ", which is zero if it cannot stretch," if rigid else ""
    return [
        "By symmetry, mirror points move alike." if structure.images and structure.freedoms[1:] else "",
        named,
        about_misfits(model, elements),
        "Only the movement along a member changes its length." if inclined else "",
        rf"Each member's elongation $\delta_{model.laws.index}${zero} must fit the movement of its ends:",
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


def _movement(model: Model, freedom: Freedom) -> str:
    way = DIRECTIONS[freedom.kind][model.structure.senses[freedom] > 0]
    amount, point = model.page.tex(model.structure.movements[freedom]), letter(freedom.point)
    if freedom.kind != "turn":
        return f"{point} move {way} by {amount}"
    return (
        f"{body_letters(model, freedom.body or 0)} turn {way} about {point} through the small angle {amount}"
    )


def body_letters(model: Model, body: int) -> str:
    """'$ABC$'."""
    return f"${''.join(map(point_symbol, model.plan.bodies[body]))}$"
