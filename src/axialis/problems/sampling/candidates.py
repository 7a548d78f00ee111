"""Drawing one candidate set of materials and givens."""

from dataclasses import dataclass
from functools import lru_cache

from axialis.expressions.expression import Expression, NoValue
from axialis.expressions.functions import Query, needs_solving
from axialis.problems.format.definition import Definition
from axialis.problems.format.givens import Dependent
from axialis.problems.format.materials import MATERIALS, name_for
from axialis.problems.sampling.chance import Chance
from axialis.problems.solving.analysis import Analysis
from axialis.units import Quantity, System


class Rejected(Exception):
    """A draw that is not fair. `reason` holds no numbers, so that like rejections can be counted."""

    def __init__(self, rule: int, reason: str) -> None:
        super().__init__(f"rule {rule}: {reason}")
        self.reason = reason


class Unanswerable(Rejected):
    """A draw whose inverse question has no answer."""


@dataclass(frozen=True)
class Sample:
    """Materials and givens, not yet solved or judged."""

    givens: dict[str, Quantity]
    material_names: dict[str, str]
    inputs: dict[str, float]  # the givens in SI, and the handbook values that expressions may query
    grades: dict[str, str]  # keys of MATERIALS, for the entries whose values are all the handbook's


@lru_cache(maxsize=512)
def known_from_givens(definition: Definition, condition: Expression) -> bool:
    """Whether the condition can be tested without solving."""
    names, queries = definition.inputs_of(condition)
    return not names & definition.searches.keys() and not any(map(needs_solving, queries))


def unmet(condition: Expression, margin: str = "") -> Rejected:
    """The rejection of a draw that fails a condition of `require`."""
    line = f" (line {condition.place.line})" if condition.place else ""
    return Rejected(1, f"require {condition.text}{line}{margin}")


def draw_sample(definition: Definition, chance: Chance, system: System, *, screened: bool = True) -> Sample:
    """`screened` rejects what fails those conditions of `require` that need no solving."""
    givens: dict[str, Quantity] = {}
    inputs: dict[str, float] = {}
    names, grades = {}, {}
    for slot, choice in definition.materials.items():
        grades[slot] = chance.choice(choice.one_of)
        material = MATERIALS[grades[slot]]
        names[slot] = material.name
        for of, name in choice.supplies.items():
            sources = definition.givens[name].sources
            givens[name] = material.value(of, system)
            if system in sources:  # an exam has pinned it
                givens[name] = Quantity(sources[system].draw(chance, {}), sources[system].unit)
            inputs[name] = givens[name].si
        if any(definition.givens[name].sources for name in choice.supplies.values()):
            names[slot] = name_for(
                choice.one_of, {of: inputs[name] for of, name in choice.supplies.items()}, system
            )
            del grades[slot]
        inputs[Query("strength", slot).key] = material.value("yield", system).si
        inputs[Query("modulus", slot).key] = material.value("modulus", system).si
        inputs[Query("poisson", slot).key] = material.poisson

    try:
        for name, given in definition.givens.items():
            if name not in givens:
                source = given.sources[system]
                known = Analysis(definition, inputs) if isinstance(source, Dependent) else inputs
                draws = (source.draw(chance, known) for _ in range(50))
                value = next((drawn for drawn in draws if drawn != given.excluded), None)
                if value is None:
                    raise Rejected(1, f"{name} has no value but the one that is left out")
                givens[name] = Quantity(value, source.unit)
                inputs[name] = givens[name].si
        known = Analysis(definition, inputs)
        for condition in definition.require if screened else ():
            if known_from_givens(definition, condition) and not condition.evaluate(known):
                raise unmet(condition)
    except NoValue as error:
        raise Rejected(2, str(error)) from None
    return Sample({name: givens[name] for name in definition.givens}, names, inputs, grades)
