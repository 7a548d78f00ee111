"""What an exam file may say. The descriptions are published in its JSON Schema."""

import re
from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    ValidationInfo,
    field_validator,
    model_validator,
)

from axialis.exams.dates import moment_text, with_shared_zone
from axialis.exams.values import Address, AnyCase, Credit, Filled, Moment, Names, Points, Text, Tolerance
from axialis.grading.rules import DEFAULT_TOLERANCE, Credits, DecimalMark
from axialis.units import System

EXAM_FORMAT = 2
DEFAULT_POINTS = 10.0
MAX_PROBLEMS = 100
SCHEDULE_KEYS = ("opens", "deadline", "late", "attempt_counted")  # changing these outdates no sheet


def _shape(typed: Any) -> str:
    return "by name" if isinstance(typed, dict) else "in order" if isinstance(typed, list) else "for all"


ProblemPoints = Annotated[
    Annotated[Points, Tag("for all")]
    | Annotated[list[Points], Tag("in order")]
    | Annotated[dict[str, Points], Tag("by name")],
    Discriminator(_shape),
]
ProblemTolerance = Annotated[
    Annotated[Tolerance, Tag("for all")]
    | Annotated[list[Tolerance], Tag("in order")]
    | Annotated[dict[str, Tolerance], Tag("by name")],
    Discriminator(_shape),
]


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _tidy_keys(cls, typed: Any) -> Any:
        """'follow-through' is 'follow_through', and 'course:' with nothing after it is as good as no line."""
        if not isinstance(typed, dict):
            return typed
        spellings = {
            name.replace("_", gap): name for name in cls.model_fields if name not in typed for gap in "- "
        }
        typed = {spellings.get(key, key): value for key, value in typed.items()}
        return {
            key: value for key, value in typed.items() if value is not None or key not in cls.model_fields
        }


class CreditSettings(_Section):
    """The share of a part's points that each kind of imperfect answer earns, as 0.5 or 50%."""

    follow_through: Credit = Field(
        default=Credits.follow_through, description="Right, given an earlier wrong answer."
    )
    sign: Credit = Field(default=Credits.sign, description="The right size with the wrong sign.")
    power_of_ten: Credit = Field(default=Credits.power_of_ten, description="Off by a power of ten.")
    dimension: Credit = Field(
        default=Credits.dimension, description="The right number with the wrong kind of unit."
    )
    modelled: Credit = Field(
        default=Credits.modelled, description="The result of an anticipated wrong method."
    )
    no_unit: Credit = Field(
        default=Credits.no_unit, description="The right number without the unit that is required."
    )


class LateSettings(_Section):
    """What answers earn after the deadline."""

    until: Moment | None = Field(None, description="When late answers stop earning. By default, never.")
    credit: Credit = Field(1.0, description="The share of its credit that a late answer keeps, as 80%.")


class ProblemSettings(_Section):
    """One problem. A part is named by its answer's name in the template, or by its letter."""

    template: Filled | None = Field(None, description="A template's id, or a path relative to this file.")
    pick: Names | None = Field(
        None, min_length=1, description="A family, or a list of templates or families. Each student gets one."
    )
    points: ProblemPoints = Field(
        DEFAULT_POINTS,
        description="A total that the parts share equally, or each part's, in order or by name.",
    )
    units: Annotated[System, AnyCase] | None = Field(None, description="Overrides the exam's units.")
    tolerance: ProblemTolerance | None = Field(
        None, description="Overrides the exam's tolerance: for the problem, or for parts, as in {delta: 5%}."
    )
    parts: Names | None = Field(None, min_length=1, description="The parts to ask. By default, all of them.")
    omit: Names = Field([], description="The parts to leave out.")
    drop: Names = Field([], description="For a regrade: parts on the sheet that no longer count, or 'all'.")
    as_choices: Names = Field([], description="Numeric parts to ask as a choice among five values, or 'all'.")
    givens: dict[str, Text | dict[System, Text]] = Field(
        {}, description="Givens to pin ({d: 25 mm}) or narrow ({P: 10..20 by 1 kN}), also as {si: …, us: …}."
    )

    @model_validator(mode="before")
    @classmethod
    def _expand_bare_id(cls, typed: Any) -> Any:
        return {"template": typed} if isinstance(typed, str) else typed

    @model_validator(mode="after")
    def _check_alternatives(self) -> Self:
        if (self.template is None) == (self.pick is None):
            raise ValueError("a problem needs either 'template' or 'pick', and only one of them")
        if self.parts is not None and self.omit:
            raise ValueError("give 'parts' or 'omit', not both")
        return self


class ExamSettings(_Section):
    """An Axialis exam file."""

    model_config = ConfigDict(title="Axialis exam")

    format: int = Field(1, ge=1, description="The version of this format.")
    title: Filled = Field(max_length=200, description="Printed at the head of each sheet.")
    course: Text = Field("", max_length=200, description="Printed above the title.")
    date: Text = Field("", max_length=200, description="Printed as it is written here.")
    instructions: Text = Field(
        "", max_length=10_000, description="Printed before the marking rule. May hold $math$ and *emphasis*."
    )
    seed: Filled = Field(max_length=500, description="A secret: whoever has it can compute every key.")
    units: Annotated[System, AnyCase] = Field("si", description="SI or US customary units.")
    paper: Annotated[Literal["letter", "a4"], AnyCase] = Field(
        "letter", description="The size of the sheets."
    )
    layout: Annotated[Literal["page", "compact"], AnyCase] = Field(
        "page", description="A page for each problem, or several to a page for work on separate paper."
    )
    scan_marks: bool = Field(True, description="Codes in the corners, by which scanned pages are graded.")
    engine: Annotated[Literal["typst", "weasyprint"], AnyCase] | None = Field(
        None, description="What prints the PDFs: typst, unless there is a stylesheet."
    )
    stylesheet: Filled | None = Field(
        None,
        description="Your own CSS for the PDFs, as a path relative to this file. WeasyPrint prints them.",
    )
    versions: int | None = Field(
        None, ge=1, le=26, description="Students share so many lettered versions, in place of a variant each."
    )
    tolerance: Tolerance = Field(DEFAULT_TOLERANCE, description="How far an answer may lie from the key: 2%.")
    credits: CreditSettings = Field(CreditSettings(), description="Partial credit.")
    decimal_mark: Annotated[DecimalMark, AnyCase] = Field("point", description="How students write decimals.")
    unit_required: bool = Field(False, description="Whether a bare number loses the credit.")
    check_url: Address | None = Field(None, description="Where 'axialis serve' is reached. Adds a QR code.")
    attempts: int = Field(3, ge=1, le=1000, description="How often a student may check each part online.")
    attempt_counted: Annotated[Literal["last", "best"], AnyCase] = Field(
        "last", description="Which of a student's attempts at a part counts."
    )
    opens: Moment | None = Field(None, description="When the server first shows the problems.")
    deadline: Moment | None = Field(
        None, description="Until when answers earn full credit: 14 May 2031 17:00 Europe/Berlin."
    )
    late: LateSettings | None = Field(None, description="Credit for answers after the deadline.")
    problems: list[ProblemSettings] = Field(
        min_length=1, max_length=MAX_PROBLEMS, description="The problems, in the order of the sheet."
    )

    @model_validator(mode="before")
    @classmethod
    def _share_the_zone(cls, typed: Any) -> Any:
        """A zone that is named once holds for all three times."""
        if not isinstance(typed, dict):
            return typed
        late = typed.get("late")
        until = late.get("until") if isinstance(late, dict) else None
        deadline, opens, until = with_shared_zone([typed.get("deadline"), typed.get("opens"), until])
        late = {**late, "until": until} if isinstance(late, dict) else late
        return {**typed, "deadline": deadline, "opens": opens, "late": late}

    @field_validator("deadline")
    @classmethod
    def _check_the_deadline(cls, deadline: datetime | None, others: ValidationInfo) -> datetime | None:
        if deadline and (opens := others.data.get("opens")) and deadline <= opens:
            raise ValueError(f"the deadline must come after 'opens', which is {moment_text(opens)}")
        return deadline

    @field_validator("late")
    @classmethod
    def _check_lateness(cls, late: LateSettings | None, others: ValidationInfo) -> LateSettings | None:
        if late and "deadline" in others.data:  # it is absent if it has a fault of its own
            if (deadline := others.data["deadline"]) is None:
                raise ValueError("'late' needs a 'deadline'")
            if late.until and late.until <= deadline:
                raise ValueError(f"'until' must come after the deadline, which is {moment_text(deadline)}")
        return late

    @field_validator("decimal_mark", mode="before")
    @classmethod
    def _name_the_mark(cls, typed: Any) -> Any:
        return {".": "point", ",": "comma"}.get(typed, typed) if isinstance(typed, str) else typed

    @field_validator("stylesheet")
    @classmethod
    def _check_the_engine(cls, stylesheet: str | None, others: ValidationInfo) -> str | None:
        if stylesheet and others.data.get("engine") == "typst":
            raise ValueError("only WeasyPrint reads a stylesheet, so remove it or 'engine: typst'")
        return stylesheet

    @property
    def paragraphs(self) -> list[str]:
        """The instructions, split at blank lines and before each item of a list."""
        blocks = re.split(r"\n\s*\n|\n(?=[ \t]*(?:[-*•]|\d+[.)]) )", self.instructions)
        return [block.strip() for block in blocks if block.strip()]
