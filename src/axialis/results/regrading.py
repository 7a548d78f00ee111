"""Applying an edited exam file to an exam that is already issued, whose givens stay as they are."""

from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from axialis.errors import Place
from axialis.exams.exam import read_settings
from axialis.exams.record import Record, schemes_for
from axialis.exams.scheme import Locate, asked_answers
from axialis.exams.settings import SCHEDULE_KEYS, ExamSettings, ProblemSettings

_DRAWN_FROM = ("template", "pick", "parts", "omit", "givens", "as_choices")
_MARKING_KEYS = ("tolerance", "credits", "decimal_mark", "unit_required", "problems")


@dataclass(frozen=True)
class Regrade:
    """The settings that bear on marks, in their stored form."""

    before: dict[str, Any]
    after: dict[str, Any]


def redrawing_change(issued: ExamSettings, edited: ExamSettings) -> tuple[str, tuple[str | int, ...]] | None:
    """The first change that would give students other problems: its description, and its keys in the file."""
    if edited.seed != issued.seed:
        return "the seed has changed", ("seed",)
    if edited.versions != issued.versions:
        return "'versions' has changed", ("versions",)
    if len(edited.problems) != len(issued.problems):
        counts = f"from {len(issued.problems)} to {len(edited.problems)}"
        return f"the number of problems has changed {counts}", ("problems",)
    for index, (old, new) in enumerate(zip(issued.problems, edited.problems, strict=True)):
        for key in _DRAWN_FROM:
            if getattr(old, key) != getattr(new, key):
                return f"'{key}' of problem {index + 1} has changed", ("problems", index, key)
        if (old.units or issued.units) != (new.units or edited.units):
            keys = ("problems", index, "units") if new.units else ("units",)
            return f"the units of problem {index + 1} have changed", keys
    return None


def with_marking_from(record: Record, exam_file: Path, draft: str | None = None) -> Record:
    """The record under the file's points, tolerances, credits and dropped parts. No template file is read."""
    settings, locate = read_settings(exam_file, draft)
    if len(settings.problems) == len(record.templates):
        problems = [
            _omitted_as_dropped(record, n, each, locate) for n, each in enumerate(settings.problems, 1)
        ]
        settings = settings.model_copy(update={"problems": problems})
    if change := redrawing_change(record.settings, settings):
        raise locate(*change[1]).error(
            f"{change[0]} since this exam was issued, and a regrade keeps the problems as issued. "
            "Undo that change. To take a part out of the marking, use 'drop'."
        )
    if settings.title != record.settings.title:  # the file may have gone on to be the next homework's
        settings = settings.model_copy(update={key: getattr(record.settings, key) for key in SCHEDULE_KEYS})
    elif _is_in_another_machines_zone(record.settings, settings):
        late = settings.late and settings.late.model_copy(update={"until": _times(record.settings)[2]})
        dates = {"opens": record.settings.opens, "deadline": record.settings.deadline, "late": late}
        settings = settings.model_copy(update=dates)
    return _under(record, settings, locate)


def _times(settings: ExamSettings) -> list[datetime | None]:
    return [settings.opens, settings.deadline, settings.late.until if settings.late else None]


def _is_in_another_machines_zone(issued: ExamSettings, edited: ExamSettings) -> bool:
    """Dates that name no zone must not move because the exam is graded elsewhere than it was issued."""
    before, after = (
        [time and time.replace(tzinfo=None) for time in _times(each)] for each in (issued, edited)
    )
    return before == after and all(time.tzinfo == time.astimezone().tzinfo for time in _times(edited) if time)


def regrade_between(issued: Record, regraded: Record) -> Regrade | None:
    """What to store of a regrade, so that the homework server can follow it without the exam file."""
    before, after = (
        each.settings.model_dump(mode="json", include={*_MARKING_KEYS, *SCHEDULE_KEYS})
        for each in (issued, regraded)
    )
    return None if before == after else Regrade(before, after)


def with_regrade(record: Record, regrade: Regrade | None, stored_in: Path) -> Record:
    """The record under a stored regrade. Its marking, or its dates, lapse once `generate` changes those."""
    if regrade is None:
        return record
    issued, place = record.settings.model_dump(mode="json"), Place(str(stored_in))
    try:
        before, after = (
            ExamSettings.model_validate(issued | keys) for keys in (regrade.before, regrade.after)
        )
    except ValueError as error:
        raise place.error("this note of the last regrade is damaged. Run 'axialis grade' again.") from error
    changes = {
        key: getattr(after, key)
        for keys in (_MARKING_KEYS, SCHEDULE_KEYS)
        if all(getattr(before, each) == getattr(record.settings, each) for each in keys)
        for key in keys
    }
    return _under(record, record.settings.model_copy(update=changes), lambda *_: place)


def _under(record: Record, settings: ExamSettings, locate: Locate) -> Record:
    return replace(record, settings=settings, schemes=schemes_for(record.templates, settings, locate))


def _omitted_as_dropped(
    record: Record, number: int, edited: ProblemSettings, locate: Locate
) -> ProblemSettings:
    """Leaving out a part that was issued drops it, wherever it is beyond doubt which part is meant."""
    issued, templates = record.settings.problems[number - 1], record.templates[number - 1]
    if (edited.parts, edited.omit) == (issued.parts, issued.omit):
        return edited
    if (edited.template, edited.pick) != (issued.template, issued.pick):
        return edited
    offered = {name: list(each.definition.parts) for name, each in templates.items()}
    # Once a part has been left out, the template's letters are no longer the sheet's.
    names = {answer for answers in offered.values() for answer in answers}
    if (issued.parts or issued.omit) and not names.issuperset(edited.parts or edited.omit):
        return edited
    asked = asked_answers(edited, number, offered, locate)
    dropped = [a for name, each in templates.items() for a in each.answers if a not in asked[name]]
    if any(asked[name] != [a for a in each.answers if a not in dropped] for name, each in templates.items()):
        return edited
    return edited.model_copy(
        update={"parts": issued.parts, "omit": issued.omit, "drop": [*edited.drop, *dropped]}
    )
