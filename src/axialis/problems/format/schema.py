"""The keys of a template file. docs/templates.md explains them; the JSON Schema is made from these models."""

import json
import re
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from axialis.mechanics.structure import Sense
from axialis.problems.format.definition import Difficulty
from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.format.plan import Axis, MemberKind
from axialis.problems.format.questions import Bound, Direction, Sketch

TEMPLATE_FORMAT = 2

Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]
Components = Scalar | Annotated[list[Scalar], Field(min_length=2, max_length=2)]
Ends = Annotated[list[str], Field(min_length=2, max_length=2)]
Several = Annotated[
    list[str],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    WithJsonSchema({"type": ["array", "string"], "items": {"type": "string"}}),
]


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid")


class BySystem(_Section):
    si: str
    us: str


class MaterialEntry(_Section):
    one_of: Several = Field(alias="one of", min_length=1, description="Materials to draw from.")
    modulus: str | None = Field(None, description="The given that takes the modulus of elasticity.")
    expansion: str | None = Field(None, description="The given that takes the coefficient of expansion.")
    yield_: str | None = Field(None, alias="yield", description="The given that takes the yield stress.")
    weight: str | None = Field(None, description="The given that takes the specific weight.")


class GivenEntry(_Section):
    si: Scalar = Field(description="A range (300..600 by 50 mm), a choice (10 | 12 mm) or one value.")
    us: Scalar = Field(description="The same in US units.")
    reading: bool = Field(False, description="A thermometer reading, not a change of temperature.")
    from_: Scalar | None = Field(None, alias="from", description="Lower limit, from the givens above.")
    to: Scalar | None = Field(None, description="Upper limit, from the givens above.")
    about: Scalar | None = Field(None, description="An expression that is rounded to the step.")
    not_: Scalar | None = Field(None, alias="not", description="A value that is never drawn.")


class MemberEntry(_Section):
    ends: Ends
    kind: MemberKind | None = Field(None, description="How it is drawn and named.")
    area: Scalar | None = None
    diameter: Scalar | None = None
    side: Scalar | None = Field(None, description="Of a square section.")
    bore: Scalar | None = Field(None, description="The inner diameter, or inner side, of a hollow section.")
    width: Scalar | None = None
    thickness: Scalar | None = None
    material: str | None = Field(None, description="An entry of materials; by default the member's own name.")
    modulus: Scalar | None = None
    expansion: Scalar | None = None
    yield_: Scalar | None = Field(None, alias="yield", description="Makes it elastic-perfectly-plastic.")
    stiffness: Scalar | None = Field(None, description="Force per unit of stretch.")
    rigidity: Scalar | None = Field(None, description="The product EA.")
    inextensible: bool = False
    length: Scalar | None = Field(None, description="If not the distance between the ends.")
    count: Scalar = Field("1", description="So many equal members act together.")
    only: Sense | None = None
    called: str | None = Field(None, description="Its name in the worked solution.")
    subscript: Scalar | None = None


class GapEntry(_Section):
    ends: Ends
    size: Scalar | None = Field(None, description="If not the distance between the ends.")
    direction: Literal["x", "-x", "y", "-y"] | None = Field(
        None, description="From the first end to the second, if they are at the same place."
    )


class StageEntry(_Section):
    forces: dict[str, Components] = Field({}, description="Totals on points: {D: [0, -P]}.")
    unload: bool = Field(False, description="All forces return to zero.")
    temperature: Scalar | dict[str, Scalar] = Field({}, description="The change since assembly.")
    too_short: dict[str, Scalar] = Field({}, alias="too short")
    too_long: dict[str, Scalar] = Field({}, alias="too long")
    tighten: dict[str, Scalar] = Field({}, description="A nut's travel: {bolt: turns*pitch}.")
    prestress: dict[str, Scalar] = Field({}, description="A member's stress or force with its ends held.")
    move: dict[str, Components] = Field({}, description="Movement of supported points.")
    release: Several = Field([], description="Supported points that are let go, for good.")


class BracingEntry(_Section):
    say: str = Field(min_length=1, max_length=500, description="The sentence that tells the student how.")
    members: Several = Field([], description="By default, all of them.")


class StructureEntry(_Section):
    along: Axis | None = Field(None, description="The axis, where each point is one number.")
    points: dict[str, Components] = Field(min_length=2, max_length=40)
    rigid: list[Annotated[list[str], Field(min_length=2)]] = Field(
        [], max_length=40, description="Rigid bodies, each a list of points: [[A, B, C]]."
    )
    fixed: Several = Field([], description="Points built into a wall, floor or ceiling.")
    pins: Several = Field([], description="Points held in place, free to turn.")
    rollers: dict[str, Axis] = Field({}, description="Points that slide along an axis.")
    guides: dict[str, Axis] = Field({}, description="Points that slide along an axis without turning.")
    members: dict[str, MemberEntry] = Field(min_length=1, max_length=40)
    gaps: dict[str, GapEntry] = Field({}, max_length=20)
    stages: dict[str, StageEntry] = Field(min_length=1, max_length=12)
    braced: BracingEntry | None = Field(None, description="Members that are kept from buckling.")


class StepEntry(_Section):
    is_: Scalar = Field(alias="is")
    say: str = Field("", description="What the worked solution says before it.")
    because: str | None = Field(None, description="The equation that it comes from.")
    unit: str | BySystem | None = None


class SearchEntry(_Section):
    until: Several = Field(
        min_length=1,
        max_length=12,
        description="A condition; several joined by 'and' or 'or'. A list means 'or'.",
    )
    vary: str | None = Field(None, description="A given, an unstated load or the unknown, for a what-if.")
    is_a: Literal["force", "length", "area", "stress", "stiffness", "temperature change", "number"] | None = (
        Field(None, alias="is a", description="The kind of the problem's unknown.")
    )
    from_: Scalar | None = Field(None, alias="from", description="Where the search starts; by default zero.")
    say: str = ""


def _directions(typed: object) -> object:
    """One or several, and 'downwards' is 'down'."""
    words = [] if typed == "none" else [typed] if isinstance(typed, str) else typed
    if not isinstance(words, list):
        return typed
    return [re.sub(r"^to the |wards?$", "", str(word).lower()).replace("counter", "anti") for word in words]


Directions = Annotated[
    list[Direction],
    BeforeValidator(_directions),
    WithJsonSchema({"type": ["array", "string"], "items": {"type": "string"}}),
]
Truth = Annotated[str, WithJsonSchema({"type": ["string", "boolean"]})]
Rubric = Annotated[dict[str, Annotated[float, Field(gt=0, le=1000)]], Field(max_length=9)]


class OptionEntry(_Section):
    is_: Truth = Field(alias="is", description="true, false, or the condition under which it is right.")
    say: str = Field("", max_length=1000, description="Feedback for a student who picks it wrongly.")
    last: bool = Field(False, description="Keeps it at the end, as for 'none of these'.")


class CompareEntry(_Section):
    compare: list[str] = Field(min_length=2, max_length=2, description="Two values, with their numbers.")


Sentences = Annotated[str, Field(max_length=2000)]
Explanation = Sentences | Annotated[list[CompareEntry | Sentences], Field(max_length=9)]


class AnswerEntry(_Section):
    ask: str = Field(description='A noun phrase that completes "Find ...".')
    is_: Scalar | None = Field(None, alias="is", description="By default, the step or search of this name.")
    unit: str | BySystem | None = None
    reading_from: str | None = Field(None, alias="reading from")
    follows: Several = Field([], description="How it follows from earlier answers.")
    signed: bool | None = Field(None, description="Whether (T) and (C) stand for its sign.")
    positive: Directions | None = Field(None, description="What a positive value means, if 'is' cannot say.")
    bound: Bound | None = Field(None, description="Whether it is the least or the most that will do.")
    choices: dict[str, OptionEntry | Truth] | None = Field(
        None, min_length=2, max_length=8, description="Options, of which exactly one must hold."
    )
    explain: Explanation = Field(
        "", description="For a choice, the reasoning that the worked solution gives."
    )
    by_hand: bool | Rubric = Field(
        False, alias="by hand", description="A person marks it: true, or a rubric."
    )
    rubric: Rubric = Field({}, description="What a person looks for, and the weight of each.")
    room: str | None = Field(None, description="The height to leave on the sheet: 80 mm.")
    model: str = Field("", max_length=2000, description="A model answer, for the marker and the solution.")
    sketch: Sketch | Literal["none"] | None = Field(None, description="The diagram that is the model answer.")

    @property
    def asks_a_number(self) -> bool:
        return self.choices is None and self.by_hand is False and not self.rubric


class CheckEntry(_Section):
    say: str = Field(min_length=1, max_length=1000, description="The sentence that leads to it.")
    that: str = Field(description="An equation (==) or bounds (<, >) that the answers must meet.")
    called: Several = Field([], max_length=3, description="TeX for each side that is not a name.")


class MistakeEntry(_Section):
    say: str = Field(description="Feedback that does not give the answer away.")
    instead: dict[str, Scalar] = Field(
        min_length=1, max_length=6, description="Steps or answers, worked out wrongly."
    )


class TemplateFile(_Section):
    """An Axialis problem template."""

    format: int = Field(
        1, description=f"The version of the template format; the latest is {TEMPLATE_FORMAT}."
    )
    title: str = Field(max_length=200)
    difficulty: Difficulty = "medium"
    topics: Several = []
    materials: dict[str, MaterialEntry] = Field({}, max_length=40)
    givens: dict[str, GivenEntry | Scalar] = Field({}, max_length=60)
    unstated: dict[str, Scalar] = Field({}, max_length=20, description="Sizes that cancel from every answer.")
    unneeded: Several = Field([], description="Givens that are printed on purpose, but change no answer.")
    require: Several = Field([], max_length=60, description="What every random draw must satisfy.")
    prefer: Several = Field(
        [], max_length=60, description="The same, but if no draw can, there is a warning."
    )
    structure: StructureEntry | None = None
    steps: dict[str, StepEntry | Scalar] = Field({}, max_length=60, description="Named formulas.")
    find: dict[str, SearchEntry] = Field({}, max_length=8, description="Inverse questions.")
    statement: str = Field("", max_length=10_000)
    answers: dict[str, AnswerEntry] = Field(min_length=1, max_length=26)
    parts_stand_alone: bool = Field(
        False, alias="parts stand alone", description="No part's words refer to an earlier part."
    )
    symbols: dict[str, str] = Field({}, description="TeX for names.")
    check: CheckEntry | None = Field(
        None, description="The worked solution's check, in place of a derived one."
    )
    insight: str = Field("", max_length=2000, description="A sentence that closes the worked solution.")
    mistakes: dict[str, MistakeEntry | Literal["off"]] = Field({}, max_length=30)
    figure: FigureHints = Field(default_factory=lambda: FigureHints.model_validate({}))


def json_schema_text(model: type[BaseModel]) -> str:
    """The model's JSON Schema, as it is published for editors."""
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
