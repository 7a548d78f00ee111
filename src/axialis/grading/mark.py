"""The verdict on one typed answer."""

from dataclasses import dataclass
from enum import StrEnum

SIGN = "sign"
POWER_OF_TEN = "power of ten"
DIMENSION = "dimension"
NO_UNIT = "no unit"


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    MISTAKE = "mistake"
    WRONG = "wrong"
    REVIEW = "review"
    BLANK = "blank"


@dataclass(frozen=True)
class Mark:
    status: Status
    credit: float  # a share of the part's points, from 0 to 1
    feedback: str  # plain text that never states the key; for `review`, the cause
    typed: str = ""
    read_as: str = ""  # "−8.07 ksi = −55.64 MPa"; empty if it was not read
    value: float | None = None  # in the unit of the box, if it has that dimension
    mistake: str = ""  # one of the names above, or that of a modelled mistake
    option: str = ""  # of a choice: the letter that was picked
