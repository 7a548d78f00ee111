"""One student's problem: immutable, complete and serialisable."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from axialis.problems.asking import with_meaning
from axialis.problems.format.definition import Definition
from axialis.problems.format.questions import Direction
from axialis.problems.format.reading.gap_directions import with_gap_directions
from axialis.problems.frozen import FrozenMap
from axialis.problems.mistakes.law_routes import links_from_keys
from axialis.problems.mistakes.links import Link, distinct
from axialis.problems.mistakes.long_routes import LongRoutes
from axialis.problems.mistakes.routes import derive_links
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.parts import Answer, AskedPart, Kind
from axialis.problems.solving.analysis import Analysis, analyse_structure
from axialis.problems.solving.scales import keys_and_scales
from axialis.units import Quantity, System, parse_system

VARIANT_FORMAT = 2


@dataclass(frozen=True)
class Mistake:
    """An anticipated wrong method, with the answers that it changes, each in the unit of its box."""

    name: str
    feedback: str  # plain text
    values: Mapping[str, float]


@dataclass(frozen=True)
class Variant:
    definition: Definition = field(repr=False, compare=False)
    template: str
    title: str
    units: System
    seed: int | None
    givens: Mapping[str, Quantity]
    materials: Mapping[str, str]  # the name to print for each of the template's materials
    statement: str  # markup; it prints every given
    parts: Mapping[str, AskedPart]  # of every kind, in order
    mistakes: tuple[Mistake, ...]
    stored: Mapping[str, Any] | None = field(default=None, repr=False, compare=False)  # its row in a record
    grades: Mapping[str, str] = FrozenMap({})  # keys of MATERIALS, for those whose grade the statement names
    doubts: tuple[str, ...] = ()  # what is wrong with it, if the template gave no better draw
    decimal_comma: bool = False  # see `with_decimal_mark`

    @cached_property
    def answers(self) -> Mapping[str, Answer]:
        """The numbers that its parts ask for, in order, whether in a box or as a choice."""
        return FrozenMap({name: part.number for name, part in self.parts.items() if part.number})

    @cached_property
    def links(self) -> tuple[Link, ...]:
        """Unless stored, derived on first use: a question bank never needs them."""
        if self.stored is None:
            keys = keys_and_scales(self.analysis)
            return derive_links(self.analysis, {name: keys[name] for name in self.answers})
        links = tuple(map(Link.from_dict, self.stored["links"]))
        if self.stored["format"] > 1:
            return links
        return distinct((*links, *links_from_keys(self.definition, self._si, self._keys)), self._keys)

    def long_links(self, target: str) -> tuple[Link, ...]:
        """Routes to this answer other than `links`, the shortest first. They are never stored."""
        return self._long_routes.to(target)

    @cached_property
    def _long_routes(self) -> LongRoutes:
        dimensions = {name: each.key.unit.dimension for name, each in self.answers.items()}
        return LongRoutes(self.definition, self._si, self._keys, dimensions, self.links)

    @property
    def _si(self) -> dict[str, float]:
        return {name: given.si for name, given in self.givens.items()}

    @property
    def _keys(self) -> Keys:
        return {name: (each.key.si, each.scale * each.key.unit.factor) for name, each in self.answers.items()}

    @cached_property
    def analysis(self) -> Analysis:
        """The solved problem, for figures and worked solutions. Marking never needs it."""
        return analyse_structure(self.definition, self._si)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("analysis", "_long_routes")}

    def to_dict(self) -> dict[str, Any]:
        """The whole variant as JSON data. docs/python.md describes the keys."""
        return {
            "format": VARIANT_FORMAT,
            "template": self.template,
            "title": self.title,
            "units": self.units,
            "seed": self.seed,
            "givens": {name: given.to_dict() for name, given in self.givens.items()},
            "materials": dict(self.materials),
            "grades": dict(self.grades),
            **({"doubts": list(self.doubts)} if self.doubts else {}),
            "statement": self.statement,
            "parts": {name: part.to_dict() for name, part in self.parts.items()},
            "answers": {name: answer.to_dict() for name, answer in self.answers.items()},
            "mistakes": [
                {"name": mistake.name, "feedback": mistake.feedback, "values": dict(mistake.values)}
                for mistake in self.mistakes
            ],
            "links": [link.to_dict() for link in self.links],
        }


def stored_parts(data: Mapping[str, Any]) -> Mapping[str, Mapping[str, Any]]:
    """The parts of a stored variant, by name and in order. In format 1 every part is a number."""
    return data["parts"] if data["format"] > 1 else {name: {"kind": Kind.NUMBER} for name in data["answers"]}


def restore_variant(data: Mapping[str, Any], definition: Definition) -> Variant:
    """The variant that `to_dict` stored, in any format, with nothing solved again."""
    givens = FrozenMap({name: Quantity.from_dict(given) for name, given in data["givens"].items()})
    definition = with_gap_directions(definition, {name: given.si for name, given in givens.items()})
    if not all(
        row["target"] in data["answers"] and row["formula"] and row["sources"] for row in data["links"]
    ):
        raise ValueError("a link leads to no answer")
    answers = {}
    for name, row in data["answers"].items():
        stated = (row["ask"], row["symbol"], Quantity.from_dict(row), row["scale"], row["signed"])
        if data["format"] > 1:
            answers[name] = Answer(*stated, tuple(map(Direction, row["positive"])), row["bound"])
        else:
            answers[name] = with_meaning(Answer(*stated), definition, name, givens)
    parts = {name: AskedPart.from_dict(row, answers.get(name)) for name, row in stored_parts(data).items()}
    return Variant(
        definition=definition,
        template=data["template"],
        title=data["title"],
        units=parse_system(data["units"]),
        seed=data["seed"],
        givens=givens,
        materials=FrozenMap(data["materials"]),
        grades=FrozenMap(data.get("grades", {})),
        doubts=tuple(data.get("doubts", ())),
        statement=data["statement"],
        parts=FrozenMap(parts),
        mistakes=tuple(
            Mistake(row["name"], row["feedback"], FrozenMap(row["values"])) for row in data["mistakes"]
        ),
        stored=data,
    )
