"""What an instructor should know about a run that succeeded."""

import json
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime

from axialis.exams.dates import moment_text
from axialis.exams.record import Record
from axialis.exams.settings import ExamSettings
from axialis.figures import ignored_hints, problem_figure
from axialis.issuing.reissuing import some_ids
from axialis.problems.catalogue.inspection import suspicions
from axialis.problems.catalogue.library import shipped_files
from axialis.problems.format.definition import Definition
from axialis.problems.template import Template
from axialis.problems.variant import Variant

_DRAWS_INSPECTED = 4
_SHORTEST_SAFE_SEED = 10
_CJK_SCRIPTS = {"Han", "Hiragana", "Katakana", "Hangul", "Bopomofo"}


def about_the_exam(record: Record) -> list[str]:
    """Notes on a weak seed, on students who share their givens, and on doubtful draws."""
    notes = []
    if len(record.settings.seed) < _SHORTEST_SAFE_SEED:
        notes.append(
            "The seed is short enough to guess, and it gives every key. 'axialis init' writes a safe one."
        )
    for index in range(len(record.templates)):
        stored = (sheet.variants[index] for sheet in record.sheets.values())
        distinct = len({hash(json.dumps([each["template"], each["givens"]])) for each in stored})
        meant = record.settings.versions or not any(
            each.definition.questions for each in record.templates[index].values()
        )
        if distinct <= len(record.sheets) / 2 and not meant:
            shared = "the same givens" if distinct == 1 else f"only {distinct} sets of givens"
            notes.append(f"In problem {index + 1}, the {len(record.sheets)} students share {shared}.")
        notes += _about_the_problem(record, index)
    return notes


def about_the_dates(settings: ExamSettings, now: datetime) -> list[str]:
    """A deadline that is past is most often last term's, in a copied file."""
    if settings.deadline is None or now <= settings.deadline:
        return []
    return [
        f"Warning: the deadline, {moment_text(settings.deadline)}, has already passed, so the server will "
        "mark every answer as late. To move it, edit the exam file and run this command again."
    ]


def _about_the_problem(record: Record, index: int) -> list[str]:
    sheets = record.sheets.values()
    doubts = Counter(doubt for sheet in sheets for doubt in sheet.variants[index].get("doubts", ()))
    remedy = _remedy([each.definition for each in record.templates[index].values()]) if doubts else ""
    notes = [
        f"Warning: in problem {index + 1}, on {count} of {len(sheets)} sheets, {doubt}.{remedy}"
        for doubt, count in doubts.items()
    ]
    for name in sorted(record.templates[index].keys() - shipped_files()):
        given_it = [sheet for sheet in sheets if sheet.variants[index]["template"] == name][:_DRAWS_INSPECTED]
        if variants := [record.problems(sheet)[index].variant for sheet in given_it]:
            notes += [f"Warning: in problem {index + 1} ({name}), {fault}" for fault in _faults(variants)]
    return notes


def about_the_template(variants: Sequence[Variant], more_doubts: Iterable[str] = ()) -> list[str]:
    """What its author should know, from a few draws of one template and the doubts of any others."""
    first = variants[0]
    doubts = dict.fromkeys([*(doubt for variant in variants for doubt in variant.doubts), *more_doubts])
    faults = [*_faults(variants), *(f"{doubt}.{_remedy([first.definition])}" for doubt in doubts)]
    notes = [f"Warning: in {first.template}, {fault}" for fault in faults]
    if first.answers and problem_figure(first) is None:
        notes.append(f"Note: {first.template} has no figure. It can take a picture of yours, under 'figure'.")
    return notes


def about_the_draw(template: Template, shown: Variant) -> list[str]:
    """The same, from the variant that is shown and the next few."""
    others = (template.draw((shown.seed or 0) + n, shown.units) for n in range(1, _DRAWS_INSPECTED))
    return about_the_template([shown, *others])


def _remedy(definitions: Iterable[Definition]) -> str:
    is_old = any(definition.format == 1 for definition in definitions)
    return " With 'format: 2' in the template, such draws are avoided if they can be." if is_old else ""


def _faults(variants: Sequence[Variant]) -> list[str]:
    # A hint may be of use in some draws only.
    ignored = set.intersection(*(set(ignored_hints(variant)) for variant in variants))
    hints = [f"{'.'.join(hint.key)} is ignored. {hint.reason}" for hint in sorted(ignored)]
    return suspicions(variants) + hints


def about_fonts(unprintable: Mapping[str, str]) -> list[str]:
    """From each student's letters that no installed font has."""
    from fontTools import unicodedata

    students: dict[str, list[str]] = {}
    for student_id, letters in unprintable.items():
        for script in sorted({unicodedata.script_name(unicodedata.script(letter)) for letter in letters}):
            if script in _CJK_SCRIPTS:
                font = "Chinese, Japanese or Korean text: install Noto Sans CJK (fonts-noto-cjk on Debian)"
            elif script in ("Common", "Inherited", "Unknown"):
                codes = ", ".join(f"U+{ord(letter):04X}" for letter in letters[:5])
                font = f"{codes}: install a font that has them, such as Noto Sans Symbols or Noto Emoji"
            else:
                font = f"{script} text: install Noto Sans {script} (fonts-noto-core on Debian)"
            students.setdefault(font, []).append(student_id)
    return [
        f"Warning: a font is missing, so the sheets of {some_ids(list(dict.fromkeys(ids)))} show boxes "
        f"in place of {font}. Then delete those PDFs and run this command again."
        for font, ids in students.items()
    ]
