"""An exam file, read and joined to its templates."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from axialis.errors import AxialisError, Place, suggestion, too_new
from axialis.exams.scheme import Locate, Scheme, asked_answers, asked_as_choices, build_schemes
from axialis.exams.settings import EXAM_FORMAT, ExamSettings, ProblemSettings
from axialis.files.text import read_text
from axialis.files.yaml_document import MAX_BYTES, parse_yaml
from axialis.markup import parse_text
from axialis.problems.catalogue.library import load_template, template_ids
from axialis.problems.template import Template
from axialis.units import System


@dataclass(frozen=True)
class Choice:
    """A template that a problem may use, with the exam's changes made to it."""

    template: Template
    scheme: Scheme


@dataclass(frozen=True)
class Problem:
    number: int
    units: System
    choices: tuple[Choice, ...]  # several with `pick`
    place: Place


@dataclass(frozen=True)
class Exam:
    settings: ExamSettings
    problems: tuple[Problem, ...]
    path: Path | None = None
    issued_edition: str | None = None  # that of the record which this exam continues

    @property
    def edition(self) -> str:
        """What tells this exam from a copy of its file with the same seed. It is fixed at the first issue."""
        if self.issued_edition is not None:
            return self.issued_edition
        heading = [self.settings.title, self.settings.course, self.settings.date]
        return hashlib.sha256(json.dumps(heading).encode()).hexdigest()[:16]


def read_settings(path: Path, draft: str | None = None) -> tuple[ExamSettings, Locate]:
    """What the file says, with no template loaded, and a way to find a key's line.

    `draft` stands in for the file's text, so that a change can be tried before it is saved.
    """
    document = parse_yaml(read_text(path, MAX_BYTES) if draft is None else draft, str(path))
    version = str(document.data.get("format")) if isinstance(document.data, dict) else ""
    if version.isdecimal() and float(version) > EXAM_FORMAT:
        raise document.place("format").error(too_new("file", version, EXAM_FORMAT))
    settings = document.validate(ExamSettings)
    try:
        for paragraph in settings.paragraphs:
            parse_text(paragraph)
    except AxialisError as error:
        raise document.place("instructions").error(str(error)) from None
    return settings, document.place


def load_exam(path: Path, draft: str | None = None) -> Exam:
    """The exam that the file, or a `draft` of its text, describes."""
    settings, locate = read_settings(path, draft)
    return Exam(settings, _resolve(settings, locate, partial(_load_templates, settings, path.parent)), path)


def exam_of(references: Sequence[str], *, title: str, seed: str, units: System = "si") -> Exam:
    """An exam with no file: one problem for each template, and default settings."""
    settings = ExamSettings.model_validate(
        {"title": title, "seed": seed, "units": units, "problems": list(references)}
    )
    load = partial(_load_templates, settings, Path())
    return Exam(settings, _resolve(settings, partial(_whole_file, title), load))


def with_problems(exam: Exam, references: Sequence[str]) -> Exam:
    """The same exam with a further problem, under default settings, for each of these templates."""
    added = [ProblemSettings.model_validate(reference) for reference in references]
    settings = exam.settings.model_copy(update={"problems": [*exam.settings.problems, *added]})
    load, locate = partial(_load_templates, settings, Path()), partial(_whole_file, settings.title)
    problems = _resolve(settings, locate, load, first=len(exam.problems) + 1)
    return replace(exam, settings=settings, problems=exam.problems + problems)


def with_templates(exam: Exam, templates: Sequence[Mapping[str, Template]]) -> Exam:
    """The same exam on other versions of each problem's templates."""
    locate = partial(_whole_file, str(exam.path))
    return replace(exam, problems=_resolve(exam.settings, locate, lambda index, _: templates[index]))


def families() -> dict[str, list[str]]:
    """The ids of the shipped templates in each family."""
    members: dict[str, list[str]] = {}
    for name in template_ids():
        members.setdefault(name.rpartition("/")[0], []).append(name)
    return members


def _whole_file(name: str, *_: str | int) -> Place:
    return Place(name)


def _resolve(
    settings: ExamSettings,
    locate: Locate,
    load: Callable[[int, Place], Mapping[str, Template]],
    first: int = 1,
) -> tuple[Problem, ...]:
    problems = []
    for number, entry in enumerate(settings.problems[first - 1 :], first):
        place = partial(locate, "problems", number - 1)
        source = place("pick" if entry.pick else "template")
        templates = load(number - 1, source)
        offered = {name: list(each.definition.parts) for name, each in templates.items()}
        answers = asked_answers(entry, number, offered, locate)
        schemes = build_schemes(settings, number, answers, locate)
        known = dict.fromkeys(name for each in templates.values() for name in _settable(each))
        for name in entry.givens:
            if name not in known:
                advice = suggestion(name, known, list_up_to=30)
                raise place("givens", name).error(f"problem {number} has no given '{name}'.{advice}")
        numbers = {name: each.definition.questions for name, each in templates.items()}
        as_choices = asked_as_choices(entry, number, answers, numbers, locate)
        choices = tuple(
            Choice(
                _adapt(template.adapt(as_choices=as_choices[name]), entry, schemes[name], place),
                schemes[name],
            )
            for name, template in templates.items()
        )
        problems.append(Problem(number, entry.units or settings.units, choices, source))
    return tuple(problems)


def _load_templates(settings: ExamSettings, folder: Path, index: int, place: Place) -> dict[str, Template]:
    entry, members = settings.problems[index], families()
    if entry.template in members:
        raise place.error(
            f"'{entry.template}' is a family. Write 'pick: {entry.template}', or name a template."
        )
    templates: dict[str, Template] = {}
    for word in entry.pick or [entry.template or ""]:
        if entry.pick and word not in members and not any(mark in word for mark in "/\\."):
            raise place.error(f"there is no family '{word}'.{suggestion(word, [*members, *template_ids()])}")
        for reference in members.get(word, [word]):
            try:
                template = load_template(reference, relative_to=folder)
            except AxialisError as error:
                raise place.error(str(error)) from None
            if templates.setdefault(template.id, template).definition.text != template.definition.text:
                raise place.error(f"two of these templates are called '{template.id}'. Rename one file.")
    return templates


def _settable(template: Template) -> list[str]:
    return [*template.definition.givens, *template.definition.materials]


def _adapt(template: Template, entry: ProblemSettings, scheme: Scheme, place: Locate) -> Template:
    for name, value in entry.givens.items():
        pin: Any = value
        try:
            template = template.adapt(givens={name: pin}) if name in _settable(template) else template
        except AxialisError as error:
            raise place("givens", name).error(str(error)) from None
    names = [part.answer for part in scheme.parts]
    return template.adapt(parts=names, tolerances={name: scheme.rules.tolerance_of(name) for name in names})
