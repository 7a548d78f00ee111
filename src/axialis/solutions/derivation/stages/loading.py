"""What changes in a stage, and what to call it."""

import sympy as sp

from axialis.markup import Math, Operator, Scripts, row, to_plain
from axialis.markup.signs import items_of
from axialis.phrases import listed
from axialis.problems.format.plan import MemberPlan, StagePlan, StructurePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.units import dimensions as dim

NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
UNNAMED = "this step"  # a process that no one word describes
NO_STAGE = StagePlan("", {}, {}, {}, {})

_IS_ZERO = "\xa0=\xa00"
_NOUNS = {
    "forces": "the load",
    "temperatures": "the change in temperature",
    "misfits": "the misfit",
    "movements": "the imposed movement",
}
_DIMENSIONS = {
    "forces": dim.FORCE,
    "temperatures": dim.TEMPERATURE,
    "misfits": dim.LENGTH,
    "movements": dim.LENGTH,
}


def before(model: Model, stage: StagePlan) -> StagePlan:
    """The stage before it, or an empty one."""
    index = model.plan.stages.index(stage)
    return model.plan.stages[index - 1] if index else NO_STAGE


def changes(model: Model, stage: StagePlan) -> list[tuple[str, Expr, Expr]]:
    """Each action that it changes: its kind, and its values before and after."""
    old, new = model.actions(before(model, stage)), model.actions(stage)
    pairs = [(key[0], old.get(key, sp.S.Zero), new.get(key, sp.S.Zero)) for key in old | new]
    return [pair for pair in pairs if pair[1] != pair[2]]


def rising(model: Model, stage: StagePlan) -> Expr | None:
    """The one quantity whose rise from zero makes the stage, if there is one."""
    return _sole_measure(model, changes(model, stage))


def falling(model: Model, stage: StagePlan) -> Expr | None:
    """The one quantity whose fall to zero makes the stage, if there is one."""
    return _sole_measure(model, [(kind, new, old) for kind, old, new in changes(model, stage)])


def _sole_measure(model: Model, changed: list[tuple[str, Expr, Expr]]) -> Expr | None:
    for kind, _, first in changed[:1]:
        for symbol in ordered(first):
            proportional = all(old == 0 and not (new / symbol).has(symbol) for _, old, new in changed)
            if proportional and model.page.variables[symbol].dimension == _DIMENSIONS[kind]:
                return symbol
    return None


def cause(model: Model, stage: StagePlan) -> str:
    """'the load and the change in temperature'."""
    return listed(list(dict.fromkeys(_NOUNS[kind] for kind, _, _ in changes(model, stage))))


def process(model: Model, stage: StagePlan) -> str:
    """'unloading' or 'cooling', where one word describes the stage."""
    changed = changes(model, stage)
    if {kind for kind, _, _ in changed} == {"temperatures"}:
        signs = {model.page.sign(new - old, model.names.section) for _, old, new in changed}
        return "cooling" if signs == {-1} else "heating" if signs == {1} else UNNAMED
    return "unloading" if is_release(model, stage) else UNNAMED


def is_release(model: Model, stage: StagePlan) -> bool:
    """Whether it only takes things away."""
    changed = changes(model, stage)
    return bool(changed) and all(new == 0 for _, _, new in changed)


def title(model: Model, stage: StagePlan, *, yielding: bool) -> str:
    """Empty if there is nothing to tell it from another stage."""
    stages, kinds = model.plan.stages, {kind for kind, _, _ in changes(model, stage)}
    if len(stages) == 1 or not kinds:
        return ""
    if yielding and any(is_release(model, later) for later in stages[stages.index(stage) + 1 :]):
        return "At the peak"
    if is_release(model, stage):
        return "Back at the initial temperature" if kinds == {"temperatures"} else "After unloading"
    if kinds == {"misfits"}:
        tightened = any(one.kind == "tighten" for one in stage.misfits.values())
        return "After tightening" if tightened else "After assembly"
    if kinds == {"forces"}:
        return "Under the full load" if before(model, stage).forces else "Under the load"
    return f"After {cause(model, stage)}"


def absent(model: Model, stage: StagePlan) -> str:
    """A sentence on the terms of the general equations that do not act at this stage."""
    if stage.released:
        return ""
    if before(model, stage).forces and not model.actions(stage):
        return "No load acts now."
    zeros = model.absent(stage)
    if zeros and all(
        model.without_absent(value, stage) == 0
        for key, value in model.actions(model.loaded).items()
        if key not in model.actions(stage)
    ):
        return f"At this stage {listed([f'{model.page.tex(one)}{_IS_ZERO}' for one in zeros])}."
    acting = {key[0] for key in model.actions(stage)}
    missing = list(
        dict.fromkeys(_NOUNS[key[0]] for key in model.actions(model.loaded) if key[0] not in acting)
    )
    return f"At this stage {listed(missing)} {'is' if len(missing) == 1 else 'are'} zero." if missing else ""


def stage_word(label: Math, plan: StructurePlan, member: MemberPlan | None) -> str:
    """'res' in σ₁,res or δ_res. A lone letter or a number names a point or a member, and not a stage."""
    items = list(items_of(label.sub)) if isinstance(label, Scripts) and label.sub else []
    if Operator(",") in items:
        return to_plain(row(*items[items.index(Operator(",")) + 1 :]))
    word = to_plain(row(*items)) if items else ""
    is_place = set(word) <= set("".join(plan.points)) or (member and word == member.subscript)
    return word if len(word) > 1 and word.isalpha() and not is_place else ""


def about_numeral(numeral: str) -> str:
    """The sentence that explains a stage's number, where its symbols have no word."""
    return f"The subscript {numeral} marks the values at this stage."


def subscripts(model: Model) -> dict[str, str]:
    """A word for each stage's symbols: the one in the template's own (σ₁,res), or else the stage's number."""
    stages = [stage.name for stage in model.plan.stages]
    hints: dict[str, str] = {}
    for query, (name, _) in sorted(model.aliases.items(), key=lambda item: item[0].function != "force"):
        member = model.plan.members.get(query.subject)
        word = stage_word(model.page.variables[model.names.symbols[name]].label, model.plan, member)
        if word or member:
            hints.setdefault(query.stage, word)
    words: dict[str, str] = {}
    for stage in sorted(stages, key=lambda name: (name not in hints, -stages.index(name))):
        word = hints.get(stage, "") if len(stages) > 1 else ""
        words[stage] = NUMERALS[stages.index(stage)] if word in words.values() else word
    return words
