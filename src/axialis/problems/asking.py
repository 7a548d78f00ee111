"""Putting a template's questions to one student."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase

from axialis.errors import Place
from axialis.expressions.expression import NoValue
from axialis.problems.format.definition import Definition
from axialis.problems.format.directions import bound_of, positive_directions
from axialis.problems.format.questions import ChoiceQuestion, Direction, HandQuestion, OptionPlan
from axialis.problems.format.statement import Wording
from axialis.problems.parts import Answer, AskedPart, Kind, Option
from axialis.problems.sampling.chance import Chance
from axialis.problems.solving.analysis import Analysis
from axialis.units import Quantity


def with_meaning(answer: Answer, definition: Definition, name: str, givens: Mapping[str, Quantity]) -> Answer:
    """The answer with its positive direction and its bound. Nothing is solved."""
    positive = positive_directions(definition, name, {each: given.si for each, given in givens.items()})
    if answer.signed and not positive:  # as an exam of format 1 may have stored it
        positive = (Direction.TENSION,)
    signed = answer.signed and Direction.COMPRESSION not in positive
    return replace(answer, signed=signed, positive=positive, bound=bound_of(definition, name))


def right_option(analysis: Analysis, name: str, question: ChoiceQuestion) -> OptionPlan:
    """Raises NoValue unless exactly one holds."""
    holding = [
        option
        for option in question.options
        if (option.holds if isinstance(option.holds, bool) else analysis.evaluate(option.holds))
    ]
    if len(holding) != 1:
        place = question.conditions[0].place or Place(analysis.definition.id)
        found = "several do" if holding else "none does"
        raise NoValue(f"{place}: exactly one option of '{name}' must hold, and {found}.")
    return holding[0]


def ask_choice(
    analysis: Analysis, name: str, question: ChoiceQuestion, wording: Wording, chance: Chance | None
) -> AskedPart:
    """Without a `chance`, the options are in the template's order."""
    right, ask = right_option(analysis, name, question), wording.fill(question.ask)
    if question.is_true_or_false:
        plans = sorted(question.options, key=lambda option: option.text.lower() == "false")
        prompt = ask if ask.endswith("?") else f"True or false: {ask.removesuffix('.')}."
    else:
        plans = list(question.options)
        if chance:
            plans = sorted(
                chance.shuffled(plans), key=lambda plan: plan.last and question.options.index(plan) + 1
            )
        prompt = _sentence("Choose", ask)
    options = [Option("", wording.fill(plan.text), plan is right, plan.text, plan.feedback) for plan in plans]
    return AskedPart(Kind.CHOICE, ask, prompt, options=lettered(_at_own_letters(options)))


def _at_own_letters(options: Sequence[Option]) -> list[Option]:
    """An option that reads "$B$" becomes option B, so that an answer of "B" can mean only one thing."""
    letters, others, placed = list(ascii_uppercase[: len(options)]), [], {}
    for option in options:
        if (words := option.text.strip("$*() ").upper()) in letters and words not in placed:
            placed[words] = option
        else:
            others.append(option)
    return [placed.get(letter) or others.pop(0) for letter in letters]


def ask_for_work(question: HandQuestion, wording: Wording) -> AskedPart:
    ask = wording.fill(question.ask)
    return AskedPart(
        Kind.BY_HAND,
        ask,
        _sentence("Give", ask),
        rubric=question.rubric,
        room=question.room,
        model=wording.fill(question.model),
        sketch=question.sketch,
    )


def lettered(options: Sequence[Option]) -> tuple[Option, ...]:
    return tuple(replace(option, letter=ascii_uppercase[n]) for n, option in enumerate(options))


def _sentence(verb: str, ask: str) -> str:
    """A phrase completes the verb. What ends as a sentence does is one already."""
    return ask if ask.endswith((".", "?", ":", "!")) else f"{verb} {ask}."
