"""The sentences with which the methods introduce their forces and their statics."""

from collections.abc import Collection, Sequence
from functools import partial

from axialis.expressions.tree import Name
from axialis.figures import guided_plates
from axialis.figures.notation import point_symbol
from axialis.mechanics.history import Mode
from axialis.phrases import capital, listed
from axialis.problems.variant import Variant
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.wording import (
    common_noun,
    counted,
    in_words,
    listed_members,
    ordinal,
)
from axialis.solutions.script.lines import Remark
from axialis.units import dimensions as dim

_MOST_FORCES = 5  # that a sentence lists
_NOUNS = {dim.LENGTH: "length", dim.AREA: "area", dim.STRESS: "modulus", dim.FORCE: "load"}
DIRECTIONS = {
    "x": ("to the left", "to the right"),
    "y": ("down", "up"),
    "turn": ("clockwise", "anticlockwise"),
}


def letter(point: str) -> str:
    """A point's name, as markup."""
    return f"${point_symbol(point)}$"


def about_unstated(names: Names, sizes: Collection[str], model: Model | None) -> str:
    """Defines the symbols of these sizes, which the problem does not give."""
    lengths = {one.length for one in model.structure.members} if model else set()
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
        common = "common " * (noun == "length" and len(members) > 1 and lengths == {names.symbols[name]})
        told.append(f"the {common}{noun} ${definition.symbols[name]}${of}")
    if not told:
        return ""
    return f"{capital(listed(told))} {'are' if told[1:] else 'is'} not given, and will drop out."


def each(element: Element) -> str:
    """'each bolt', for one of several that is called 'a bolt'. Otherwise nothing."""
    article, _, noun = element.called.partition(" ")
    return f"each {noun}" if article in ("a", "an") and element.count != 1 else ""


def member_noun(model: Model) -> str:
    """'rod' or 'member', for any of those that carry force."""
    return common_noun([one.called for one in model.active if one.member])


def members_noun(model: Model) -> str:
    """'rods' or 'members'."""
    return f"{member_noun(model)}s"


def while_taut(model: Model) -> str:
    """'while all three wires are taut', where one that the first equations hold later goes slack."""
    later = (
        model.outline[model.outline.index(model.sketched) + 1 :] if model.sketched in model.outline else ()
    )
    loose = {name for interval in later for name, mode in interval.modes if mode == Mode.LOOSE}
    wires = [one for one in model.active if one.member and one.member.only == "tension"]
    if not any(one.name in loose for one in wires):
        return ""
    if not wires[1:]:
        return f"while {each(wires[0]) or wires[0].called} is taut"
    is_counted = not model.structure.images and all(one.count == 1 for one in wires)
    every = "all the" if not is_counted else f"all {in_words(len(wires))}" if wires[2:] else "both"
    return f"while {every} {common_noun([one.called for one in wires])}s are taut"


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
        clauses.append(f"{listed_members(images)} {verb} the same force as {original.called}")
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
        cut = f"The force {named} is positive in tension."
    else:
        cut = (
            f"Cut the {members_noun(model)}, and take their forces as tensions{': ' if named else ''}{named}."
        )
    sentences = [about_idle(model), cut, about_symmetry(model)]
    for one in model.active:
        if one.is_gap and one not in hidden:
            sentences.append(
                f"Let {page.tex(one.force)} be the push across {one.called}, once it has closed."
            )
        elif not one.member and not one.is_gap:
            sentences.append(f"Let {page.tex(one.force)} be {one.called}.")
    return sentences


def about_unheated(model: Model, members: Sequence[Element]) -> str:
    """Says which of them lack the thermal term of the general member relation."""
    stages = model.plan.stages
    unheated = [one.called for one in members if all(one.name not in stage.temperatures for stage in stages)]
    if not 0 < len(unheated) < len(members):
        return ""
    who, they = listed_members(unheated), "they have" if unheated[1:] else "it has"
    return f"The temperature of {who} does not change, so {they} no thermal term."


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
        reactions = "reactions" if pins[1:] else "reaction"
        return (
            f"Take moments about {listed(pins)}, anticlockwise positive, to leave out the {reactions} there."
        )
    return "Take anticlockwise moments as positive." if turns else ""


def about_degree(model: Model, equations: int, *, is_load_known: bool) -> str:
    """Counts the unknowns against the equations of statics."""
    gaps = sum(one.is_gap for one in model.active)
    closed = f" once the {'gaps have' if gaps > 1 else 'gap has'} closed" if gaps else ""
    if not equations:
        return f"The supports balance any such force, so the problem is statically indeterminate{closed}."
    tally = f"{counted(equations + model.degree, 'unknown force')} and {counted(equations, 'equation')}"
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


def body_letters(model: Model, body: int) -> str:
    """'$ABC$'."""
    return f"${''.join(map(point_symbol, model.plan.bodies[body]))}$"
