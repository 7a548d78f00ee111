"""An issued exam: what every student was given. Reading it draws and solves nothing."""

import base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from axialis.errors import AxialisError
from axialis.exams.drawing import identity, keyed_hash
from axialis.exams.roster import Student
from axialis.exams.scheme import Locate, Part, Scheme, build_schemes, part_labels
from axialis.exams.settings import ExamSettings
from axialis.exams.sheet_layout import SheetLayout
from axialis.grading.rules import Rules
from axialis.problems.decimal_comma import with_decimal_mark
from axialis.problems.format.definition import Definition
from axialis.problems.format.loading import parse_issued
from axialis.problems.pictures.raster import Raster
from axialis.problems.variant import Variant, restore_variant

CODE_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
CODE_LENGTH = 10


@dataclass(frozen=True)
class IssuedTemplate:
    id: str
    text: str = field(repr=False)
    answers: tuple[str, ...]  # those that the exam asks for
    picture: Raster | None = None

    @cached_property
    def definition(self) -> Definition:
        return parse_issued(self.text, self.id, self.picture)


@dataclass(frozen=True)
class Sheet:
    student: Student
    code: str  # leads to the student's own page on the server
    stamp: str  # carried by a fillable PDF; differs for another student, exam or set of givens
    variants: Sequence[Mapping[str, Any]] = field(repr=False)  # as stored
    layouts: tuple[SheetLayout, ...] = field(default=(), repr=False)  # of each printing with scan marks
    version: str = ""  # its letter, if students share versions

    @property
    def printed_code(self) -> str:
        return f"{self.code[:5]}-{self.code[5:]}"


@dataclass(frozen=True)
class IssuedProblem:
    number: int
    variant: Variant
    parts: tuple[Part, ...]
    rules: Rules
    points: float


@dataclass(frozen=True)
class Record:
    settings: ExamSettings
    templates: tuple[Mapping[str, IssuedTemplate], ...]  # for each problem, by id
    schemes: tuple[Mapping[str, Scheme], ...]  # likewise
    sheets: Mapping[str, Sheet]  # by student id, in the order of issue
    instructor_secret: str
    exam_file: str | None  # relative to the folder
    fillable: bool = False
    solutions: bool = False
    edition: str = ""  # see Exam.edition
    stylesheet: str = field(default="", repr=False)  # the instructor's CSS, holding the files that it names

    @property
    def labels(self) -> list[str]:
        """Every part that a student may have. With `pick`, some students have fewer."""
        return [
            label
            for number, templates in enumerate(self.templates, 1)
            for label in part_labels(number, max(len(each.answers) for each in templates.values()))
        ]

    @property
    def students(self) -> list[Student]:
        """In the order of issue."""
        return [sheet.student for sheet in self.sheets.values()]

    def problems(self, sheet: Sheet) -> tuple[IssuedProblem, ...]:
        """The sheet's variants, restored, each with its marking."""
        problems = []
        for index, stored in enumerate(sheet.variants):
            name = stored["template"]
            try:
                variant = restore_variant(stored, self.templates[index][name].definition)
            except (ValueError, LookupError, TypeError, AttributeError) as error:
                raise AxialisError(
                    f"exam.json is damaged at problem {index + 1} of student {sheet.student.id!r}. "
                    "Restore it from a copy."
                ) from error
            scheme = self.schemes[index][name]
            variant = with_decimal_mark(variant, self.settings.decimal_mark)
            problems.append(IssuedProblem(index + 1, variant, scheme.parts, scheme.rules, scheme.points))
        return tuple(problems)

    def schemes_of(self, sheet: Sheet) -> list[Scheme]:
        """How each problem of the sheet is marked."""
        return [each[stored["template"]] for each, stored in zip(self.schemes, sheet.variants, strict=True)]

    def parts(self, sheet: Sheet) -> list[Part]:
        """Of all the sheet's problems, in order."""
        return [part for scheme in self.schemes_of(sheet) for part in scheme.parts]

    def maximum(self, sheet: Sheet) -> float:
        """The points that the sheet is out of."""
        return round(sum(part.points for part in self.parts(sheet)), 9)


def make_sheet(seed: str, student: Student, variants: Sequence[Variant], version: str = "") -> Sheet:
    """With the code and the stamp that the seed gives this student."""
    code = "".join(CODE_ALPHABET[byte % 32] for byte in keyed_hash(seed, "code", student.id)[:CODE_LENGTH])
    contents = [f"{each.template} {' '.join(each.parts)} {identity(each.givens)}" for each in variants]
    contents += (option.text for each in variants for part in each.parts.values() for option in part.options)
    stamp = keyed_hash(seed, "stamp", student.id, *contents).hex()[:16]
    return Sheet(student, code, stamp, [variant.to_dict() for variant in variants], version=version)


def make_instructor_secret(seed: str) -> str:
    """The last part of the address of the instructor's page."""
    return base64.urlsafe_b64encode(keyed_hash(seed, "instructor")[:24]).decode()


def schemes_for(
    templates: Sequence[Mapping[str, IssuedTemplate]], settings: ExamSettings, locate: Locate
) -> tuple[dict[str, Scheme], ...]:
    """How the issued templates of each problem are marked under these settings."""
    return tuple(
        build_schemes(settings, number, {name: each.answers for name, each in problem.items()}, locate)
        for number, problem in enumerate(templates, 1)
    )
