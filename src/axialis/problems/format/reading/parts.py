"""The entries of `answers` that ask for no number: choices, and work that is marked by hand."""

from collections.abc import Mapping
from dataclasses import replace

from axialis.expressions.dimension_check import dimension_of, expect_condition
from axialis.expressions.expression import Expression
from axialis.problems.format.questions import (
    AnyQuestion,
    ChoiceQuestion,
    HandQuestion,
    OptionPlan,
    Question,
    RubricLine,
)
from axialis.problems.format.reading.source import Key, TemplateSource
from axialis.problems.format.schema import AnswerEntry, CompareEntry, OptionEntry, TemplateFile

USUAL_ROOM = 60.0  # millimetres
_LEAST_ROOM, _MOST_ROOM = 10, 200
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_FOR_A_CHOICE = {"ask", "choices", "explain"}
_FOR_WORK = {"ask", "by_hand", "rubric", "room", "model", "sketch"}


def read_parts(
    source: TemplateSource, file: TemplateFile, numbers: Mapping[str, Question]
) -> dict[str, AnyQuestion]:
    """Every part in order, given those that ask for a number."""
    parts: dict[str, AnyQuestion] = {}
    for name, entry in file.answers.items():
        path, stated = ("answers", name), entry.model_fields_set
        if name in numbers:
            stray = stated & (_FOR_WORK - {"ask", "by_hand"})
            _refuse_keys(source, stray, "needs 'by hand: true'", path)
            _refuse_keys(source, stated & {"explain"}, "needs 'choices'", path)
            parts[name] = numbers[name]
            continue
        if source.check_name(name, *path) in source.dimensions:
            raise source.error(f"the name '{name}' is already in use.", *path)
        if entry.choices is not None:
            _refuse_keys(source, stated - _FOR_A_CHOICE, "does not go with 'choices'", path)
            choice = _choice(source, entry.ask.strip(), entry.choices, (*path, "choices"))
            entries = [entry.explain] if isinstance(entry.explain, str) else entry.explain
            told = (_explained(source, one, (*path, "explain", n)) for n, one in enumerate(entries) if one)
            parts[name] = replace(choice, explanation=tuple(told))
        else:
            _refuse_keys(source, stated - _FOR_WORK, "does not go with a part that is marked by hand", path)
            parts[name] = _work(source, entry, path, has_structure=file.structure is not None)
    return parts


def _refuse_keys(source: TemplateSource, fields: set[str], fault: str, path: tuple[Key, ...]) -> None:
    for field in sorted(fields):
        key = AnswerEntry.model_fields[field].alias or field
        raise source.error(f"'{key}' {fault}.", *path, key)


def _choice(
    source: TemplateSource, ask: str, entries: Mapping[str, OptionEntry | str], path: tuple[Key, ...]
) -> ChoiceQuestion:
    options: list[OptionPlan] = []
    for key, written in entries.items():
        entry = OptionEntry.model_validate({"is": written}) if isinstance(written, str) else written
        text = " ".join(key.split())
        if not text or any(text == other.text for other in options):
            raise source.error("each option needs words of its own.", *path, key)
        truth = _TRUTHS.get(entry.is_.strip().lower())
        holds = source.expression(entry.is_, *path, key, "is") if truth is None else truth
        if not isinstance(holds, bool):
            expect_condition(holds, source.dimensions)
        options.append(OptionPlan(text, holds, " ".join(entry.say.split()), entry.last))
    question = ChoiceQuestion(ask, tuple(options))
    always = sum(option.holds is True for option in options)
    if always > 1 or not (always or question.conditions):
        raise source.error(f"exactly one option must hold, but {always or 'none'} of these are true.", *path)
    return question


def _explained(
    source: TemplateSource, entry: CompareEntry | str, path: tuple[Key, ...]
) -> str | tuple[Expression, Expression]:
    if isinstance(entry, str):
        return entry.strip()
    first = source.expression(entry.compare[0], *path, "compare", 0)
    dimension = dimension_of(first, source.dimensions)
    return first, source.measured(entry.compare[1], dimension, *path, "compare", 1)


def _work(
    source: TemplateSource, entry: AnswerEntry, path: tuple[Key, ...], *, has_structure: bool
) -> HandQuestion:
    key, lines = ("by hand", entry.by_hand) if isinstance(entry.by_hand, dict) else ("rubric", entry.rubric)
    if entry.rubric and key != "rubric":
        raise source.error("the rubric is given twice, here and under 'by hand'.", *path, "rubric")
    rubric = tuple(RubricLine(source.prose(text, *path, key, text), lines[text]) for text in lines)
    if entry.sketch not in (None, "none") and not has_structure:
        raise source.error(
            "a sketch is drawn from the 'structure' section, and there is none.", *path, "sketch"
        )
    sketch = entry.sketch or ("free body" if has_structure and not entry.model else "none")
    room = USUAL_ROOM if entry.room is None else round(source.millimetres(entry.room, *path, "room"), 1)
    if not _LEAST_ROOM <= room <= _MOST_ROOM:
        message = f"give a height from {_LEAST_ROOM} mm to {_MOST_ROOM} mm, such as 80 mm."
        raise source.error(message, *path, "room")
    return HandQuestion(
        entry.ask.strip(), rubric, room, entry.model.strip(), None if sketch == "none" else sketch
    )
