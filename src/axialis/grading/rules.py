"""The settings of marking, and the words in which a sheet states them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from axialis.errors import AxialisError
from axialis.units import plain_number

if TYPE_CHECKING:
    from axialis.problems.variant import Variant

DecimalMark = Literal["point", "comma"]

DEFAULT_TOLERANCE = 0.02
LARGEST_TOLERANCE = 0.5


def percent(share: float) -> str:
    """0.02 as '2 %', with a no-break space."""
    return f"{plain_number(share * 100)}\xa0%"


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


@dataclass(frozen=True)
class Credits:
    """The share of a part's points that each kind of imperfect answer earns."""

    follow_through: float = 0.5
    sign: float = 0.5
    power_of_ten: float = 0.0
    dimension: float = 0.0
    modelled: float = 0.0
    no_unit: float = 0.0  # the right number with no unit, where one is required

    def __post_init__(self) -> None:
        for name, credit in asdict(self).items():
            if not (_is_number(credit) and 0 <= credit <= 1):
                raise AxialisError(f"The credit '{name}' must be a number from 0 to 1, not {credit!r}.")


@dataclass(frozen=True)
class Rules:
    """How one problem is marked. Tolerances are shares: 0.02 is 2 %."""

    tolerance: float = DEFAULT_TOLERANCE
    tolerances: Mapping[str, float] = field(default_factory=dict, hash=False)  # by the answer's name
    credits: Credits = Credits()
    decimal_mark: DecimalMark = "point"
    unit_required: bool = False

    def __post_init__(self) -> None:
        for share in (self.tolerance, *self.tolerances.values()):
            if not (_is_number(share) and 0 < share <= LARGEST_TOLERANCE):
                raise AxialisError(
                    f"A tolerance must be above 0 and at most {LARGEST_TOLERANCE} (0.02 is 2 %), "
                    f"not {share!r}."
                )
        if self.decimal_mark not in ("point", "comma"):
            raise AxialisError(f"The decimal mark must be 'point' or 'comma', not {self.decimal_mark!r}.")

    def tolerance_of(self, name: str) -> float:
        return self.tolerances.get(name, self.tolerance)

    def band(self, variant: Variant, name: str) -> float:
        """How far from the key an answer may lie, in the unit of its box."""
        return self.tolerance_of(name) * variant.answers[name].scale

    def sentences(self, *, tolerance_varies: bool = False) -> list[str]:
        """The rule in plain text. With `tolerance_varies`, the caller prints each exception."""
        exception = (
            ", unless the part states another tolerance" if tolerance_varies or self.tolerances else ""
        )
        return [
            f"An answer is right if it is within {percent(self.tolerance)} of the exact value{exception}.",
            self.unit_sentence,
            f"Use a decimal {self.decimal_mark}.",
            *self._partial_credit(),
        ]

    @property
    def unit_sentence(self) -> str:
        if self.unit_required:
            return "Write the unit with every answer; any equivalent unit will do."
        return "A bare number is read in the unit by its box; you may write any equivalent unit instead."

    def _partial_credit(self) -> list[str]:
        credits = self.credits
        kinds = [
            ("an answer that follows from your own earlier wrong one", credits.follow_through),
            ("a wrong sign", credits.sign),
            ("a wrong power of ten", credits.power_of_ten),
            ("the right number with the wrong kind of unit", credits.dimension),
            ("a recognised wrong method", credits.modelled),
            ("a missing unit", credits.no_unit if self.unit_required else 0),
        ]
        earned = [f"{percent(credit)} for {kind}" for kind, credit in kinds if credit]
        return [f"Partial credit: {'; '.join(earned)}."] if earned else []

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "tolerances": dict(self.tolerances), "credits": asdict(self.credits)}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Rules:
        return cls(**{**data, "credits": Credits(**data.get("credits", {}))})


DEFAULT_RULES = Rules()
