"""The `steps`, `find`, `answers` and `mistakes` sections."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from axialis.expressions import tree
from axialis.expressions.dimension_check import dimension_of, expect_condition
from axialis.expressions.expression import Expression
from axialis.expressions.functions import needs_solving
from axialis.problems.format.definition import DeclaredMistake, Search, Step
from axialis.problems.format.givens import Given
from axialis.problems.format.plan import MemberPlan
from axialis.problems.format.questions import Question
from axialis.problems.format.reading.meanings import is_axial, is_shear_or_bearing, moment_unit
from axialis.problems.format.reading.source import Key, TemplateSource
from axialis.problems.format.schema import BySystem, StepEntry, TemplateFile
from axialis.problems.mistakes.anticipated import BUILT_IN
from axialis.units import SYSTEMS, System, Unit, default_unit, parse_unit
from axialis.units import dimensions as dim

_UNKNOWNS = {
    "force": dim.FORCE,
    "length": dim.LENGTH,
    "area": dim.AREA,
    "stress": dim.STRESS,
    "stiffness": dim.STIFFNESS,
    "temperature change": dim.TEMPERATURE,
    "number": dim.NUMBER,
}


def declare_searches(source: TemplateSource, file: TemplateFile, givens: Mapping[str, Given]) -> None:
    """Gives each entry of `find` its dimension."""
    variable = [*givens, *file.unstated, *(name for name, entry in file.find.items() if entry.is_a)]
    unknowns = {name: _UNKNOWNS[entry.is_a] for name, entry in file.find.items() if entry.is_a}
    for name, entry in file.find.items():
        if bool(entry.vary) == bool(entry.is_a):
            raise source.error("give either 'vary' (a given) or 'is a' (the kind of unknown).", "find", name)
        varied = source.one_of(entry.vary or name, variable, "given", "find", name, "vary")
        source.declare(name, unknowns.get(varied) or source.dimensions[varied], "find", name)
    for name in [name for name, entry in file.find.items() if entry.is_a][1:]:
        raise source.error("a problem can have only one unknown with 'is a'.", "find", name)


def read_steps(source: TemplateSource, file: TemplateFile, givens: Mapping[str, Given]) -> dict[str, Step]:
    """Declares each step, and orders them so that each follows those that it uses."""
    entries = {
        name: StepEntry.model_validate({"is": entry}) if isinstance(entry, str) else entry
        for name, entry in file.steps.items()
    }
    formulas = {name: source.expression(entry.is_, "steps", name, "is") for name, entry in entries.items()}
    solved = {name for name, entry in file.find.items() if entry.vary}
    order = _in_order(source, formulas)
    for name in order:
        source.declare(name, dimension_of(formulas[name], source.dimensions), "steps", name)
        if formulas[name].names & solved or any(map(needs_solving, formulas[name].queries)):
            solved.add(name)
    steps = {}
    for name in order:
        entry, path = entries[name], ("steps", name)
        because = source.expression(entry.because, *path, "because") if entry.because else None
        if because and not isinstance(because.tree, tree.Comparison):
            raise because.error("'because' must be an equation, written with ==.")
        unit = entry.unit or moment_unit(formulas[name], formulas, source.dimensions, givens, file)
        units = _units(source, unit, source.dimensions[name], path)
        steps[name] = Step(
            formulas[name], source.prose(entry.say, *path, "say"), because, units, name in solved
        )
    return steps


def _in_order(source: TemplateSource, formulas: Mapping[str, Expression]) -> list[str]:
    """As written, except that a step follows those that it uses."""
    uses = {
        name: [other for other in formulas if other in formula.names] for name, formula in formulas.items()
    }
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        cycle = error.args[1]
        raise source.error(f"these steps use each other: {' → '.join(cycle)}.", "steps", cycle[0]) from None
    order: list[str] = []

    def visit(name: str) -> None:
        if name not in order:
            for other in uses[name]:
                visit(other)
            order.append(name)

    for name in formulas:
        visit(name)
    return order


def read_searches(
    source: TemplateSource, file: TemplateFile, givens: Mapping[str, Given]
) -> dict[str, Search]:
    """The entries of `find`, each with its conditions taken apart."""
    searches = {}
    for name, entry in file.find.items():
        path = ("find", name)
        until = tuple(source.expression(text, *path, "until", n) for n, text in enumerate(entry.until))
        every = False
        if len(until) == 1 and isinstance(joined := until[0].tree, tree.Logic) and joined.word != "not":
            until, every = tuple(map(until[0].part, joined.conditions)), joined.word == "and"
        for condition in until:
            expect_condition(condition, source.dimensions)
            match condition.tree:
                case tree.Result() | tree.Logic("not", (tree.Result(),)):
                    pass
                case tree.Comparison(_, ("==",)) if every:
                    raise condition.error("equations cannot all hold at once. With 'and', use <= or >=.")
                case tree.Comparison((left, _), (relation,)) if relation != "!=":
                    dimension_of(condition.part(left), source.dimensions)
                case _:
                    raise condition.error(
                        "'until' takes conditions joined by 'and' (all hold) or 'or' (any)."
                    )
        if entry.vary and entry.vary in givens and givens[entry.vary].reading and entry.from_ is None:
            raise source.error(f"{entry.vary} is a reading, so say which reading it starts 'from'.", *path)
        start = source.optional(entry.from_, source.dimensions[name], *path, "from")
        searches[name] = Search(
            entry.vary or name, until, start, source.prose(entry.say, *path, "say"), every
        )
    return searches


def read_questions(
    source: TemplateSource,
    file: TemplateFile,
    givens: Mapping[str, Given],
    steps: Mapping[str, Step],
    searches: Mapping[str, Search],
    members: Mapping[str, MemberPlan],
) -> dict[str, Question]:
    """The entries of `answers` that ask for a number."""
    questions: dict[str, Question] = {}
    for name, entry in file.answers.items():
        if not entry.asks_a_number:
            continue
        path = ("answers", name)
        named = name in steps or name in searches
        if not named and entry.is_ is None:
            raise source.error(f"'is' is missing, and no step or search is called '{name}'.", *path)
        if named and entry.is_ not in (None, name):
            raise source.error(f"'{name}' is already defined above. Leave out 'is', or rename it.", *path)
        formula = source.expression(entry.is_ or name, *path, "is")
        dimension = dimension_of(formula, source.dimensions)
        follows = tuple(source.measured(text, dimension, *path, "follows") for text in entry.follows)
        for link in follows:
            if name in link.names or not link.names & questions.keys():
                raise link.error("'follows' must use answers that come before this one.")
        if not named:
            source.declare(name, dimension, *path)
        origin = source.optional(entry.reading_from, dim.TEMPERATURE, *path, "reading from")
        search = searches.get(formula.text)
        if search and search.vary in givens and givens[search.vary].reading:
            origin = origin or search.start
        step = steps.get(formula.text)
        earlier = {other: each.formula for some in (steps, questions) for other, each in some.items()}
        unit = entry.unit or moment_unit(formula, earlier, source.dimensions, givens, file)
        units = step.units if step and not entry.unit else _units(source, unit, dimension, path)
        if origin:
            with source.at(*path, "reading from"):
                units = {system: unit.as_reading() for system, unit in units.items()}
        positive = None if entry.positive is None else tuple(entry.positive)
        signed = entry.signed
        if signed is None and is_shear_or_bearing(name, formula, earlier, source.dimensions, members):
            signed, positive = False, positive or ()
        elif signed is None:
            axial = {other for other, question in questions.items() if question.signed}
            signed = dimension in (dim.FORCE, dim.STRESS) and is_axial(formula.tree, steps, axial)
        before, mark, after = entry.ask.strip().partition(" <symbol>")
        questions[name] = Question(
            before + after, formula, units, origin, follows, signed, positive, entry.bound, mark and before
        )
    return questions


def read_mistakes(source: TemplateSource, file: TemplateFile) -> dict[str, DeclaredMistake | None]:
    """By name. None switches a built-in mistake off."""
    mistakes: dict[str, DeclaredMistake | None] = {}
    numbers = [name for name, entry in file.answers.items() if entry.asks_a_number]
    for name, entry in file.mistakes.items():
        path = ("mistakes", name)
        if isinstance(entry, str):
            mistakes[source.one_of(name, BUILT_IN, "anticipated mistake", *path)] = None
            continue
        instead = {}
        for target, text in entry.instead.items():
            source.one_of(target, [*file.steps, *numbers], "step or answer", *path, "instead")
            instead[target] = source.measured(text, source.dimensions[target], *path, "instead", target)
        mistakes[name] = DeclaredMistake(" ".join(entry.say.split()), instead)
    return mistakes


def _units(
    source: TemplateSource, entry: str | BySystem | None, dimension: dim.Dimension, path: tuple[Key, ...]
) -> dict[System, Unit]:
    units = {}
    for system in SYSTEMS:
        text = getattr(entry, system) if isinstance(entry, BySystem) else entry
        with source.at(*path, "unit"):
            units[system] = default_unit(dimension, system) if text is None else parse_unit(text)
        if units[system].dimension != dimension:
            found = units[system].dimension
            raise source.error(
                f"wrong dimension: it is {dimension}, but {text} measures {found}.", *path, "unit"
            )
    return units
