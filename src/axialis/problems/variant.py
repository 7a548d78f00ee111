"""One student's problem: immutable, complete and serialisable."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from axialis.problems.format.definition import Definition
from axialis.problems.frozen import FrozenMap
from axialis.problems.mistakes.links import Link, derive_links
from axialis.problems.solving.analysis import Analysis, analyse
from axialis.problems.solving.scales import keys_and_scales
from axialis.units import Quantity, System, parse_system

VARIANT_FORMAT = 1


@dataclass(frozen=True)
class Answer:
    ask: str  # markup, a noun phrase: "the stress in rod $BF$"
    symbol: str  # TeX
    key: Quantity  # unrounded, in the unit printed by the box
    scale: float  # in that unit: what a relative tolerance is a share of. Usually |key|; never zero
    signed: bool  # a member's force or stress, so that (T) and (C) apply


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
    answers: Mapping[str, Answer]  # in the order of the parts
    mistakes: tuple[Mistake, ...]
    stored_links: tuple[Link, ...] | None = field(default=None, repr=False, compare=False)

    @cached_property
    def links(self) -> tuple[Link, ...]:
        """Unless stored, derived on first use: a question bank never needs them."""
        if self.stored_links is not None:
            return self.stored_links
        keys = keys_and_scales(self.analysis)
        return derive_links(self.analysis, {name: keys[name] for name in self.answers})

    @cached_property
    def analysis(self) -> Analysis:
        """The solved problem, for figures and worked solutions. Marking never needs it."""
        return analyse(self.definition, {name: given.si for name, given in self.givens.items()})

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "analysis"}

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": VARIANT_FORMAT,
            "template": self.template,
            "title": self.title,
            "units": self.units,
            "seed": self.seed,
            "givens": {name: given.to_dict() for name, given in self.givens.items()},
            "materials": dict(self.materials),
            "statement": self.statement,
            "answers": {
                name: {
                    **answer.key.to_dict(),
                    "ask": answer.ask,
                    "symbol": answer.symbol,
                    "scale": answer.scale,
                    "signed": answer.signed,
                }
                for name, answer in self.answers.items()
            },
            "mistakes": [
                {"name": mistake.name, "feedback": mistake.feedback, "values": dict(mistake.values)}
                for mistake in self.mistakes
            ],
            "links": [
                {"target": link.target, "sources": list(link.sources), "formula": link.formula}
                for link in self.links
            ],
        }


def restore_variant(data: Mapping[str, Any], definition: Definition) -> Variant:
    """The variant that `to_dict` stored, with nothing solved again."""
    return Variant(
        definition=definition,
        template=data["template"],
        title=data["title"],
        units=parse_system(data["units"]),
        seed=data["seed"],
        givens=FrozenMap({name: Quantity.from_dict(given) for name, given in data["givens"].items()}),
        materials=FrozenMap(data["materials"]),
        statement=data["statement"],
        answers=FrozenMap(
            {
                name: Answer(row["ask"], row["symbol"], Quantity.from_dict(row), row["scale"], row["signed"])
                for name, row in data["answers"].items()
            }
        ),
        mistakes=tuple(
            Mistake(row["name"], row["feedback"], FrozenMap(row["values"])) for row in data["mistakes"]
        ),
        stored_links=tuple(
            Link(row["target"], tuple(row["sources"]), row["formula"]) for row in data["links"]
        ),
    )
