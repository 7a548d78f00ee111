"""The kinds of value in an exam file, read as instructors type them."""

import re
from datetime import datetime
from typing import Annotated, Any
from urllib.parse import urlsplit

from pydantic import AfterValidator, BeforeValidator, PlainSerializer, WithJsonSchema

from axialis.exams.dates import read_moment, stored_moment
from axialis.grading.rules import LARGEST_TOLERANCE
from axialis.units import plain_number

MAX_POINTS = 10_000

_NUMBER = re.compile(r"\s*(\d{1,9}(?:\.\d{0,30})?|\d{0,9}[.,]\d{1,30}|\d(?:\.\d+)?[eE]-\d{1,2})\s*(%?)\s*")
_NUMBER_OR_TEXT = WithJsonSchema({"type": ["string", "number"]})


def _number(typed: Any, example: str) -> tuple[float, bool]:
    """A number that is not negative, and whether a per cent sign follows it."""
    parts = _NUMBER.fullmatch(str(typed))
    if not parts or re.fullmatch(r"[1-9]\d*,\d{3}", parts[1]):
        found = "but it is empty" if typed is None else f"not '{str(typed)[:40]}'"
        raise ValueError(f"expected {example}, {found}")
    return float(parts[1].replace(",", ".")), bool(parts[2])


def read_tolerance(typed: Any) -> float:
    """'2%', '2' and '0.02' are all 2 %. A bare '0.5' could be 0.5 % or 50 %, so it is refused.

    A bare '0.1' is 10 %: nobody means less than the 0.5 % by which rounding to three figures can miss.
    """
    number, percent = _number(typed, "a percentage such as 2%")
    if not percent and 0.5 <= number < 1:
        either = f"{plain_number(number)}% or {plain_number(number * 100)}%"
        raise ValueError(f"'{typed}' could mean {either}. Write the one that you mean, with the % sign")
    share = float(f"{number / 100:.12g}") if percent or number >= 1 else number
    if not 0 < share <= LARGEST_TOLERANCE:
        raise ValueError(f"a tolerance must be above 0% and at most {LARGEST_TOLERANCE:.0%}, not '{typed}'")
    return share


def _read_credit(typed: Any) -> float:
    number, percent = _number(typed, "a share of the points such as 0.5 or 50%")
    share = number / 100 if percent else number
    if share > 1:
        raise ValueError(f"a credit is a share from 0 to 1, such as 0.5 or 50%, not '{typed}'")
    return share


def _read_points(typed: Any) -> float:
    number, percent = _number(typed, "a number of points such as 10")
    if percent or number > MAX_POINTS:
        raise ValueError(f"expected a number of points from 0 to {MAX_POINTS}, not '{typed}'")
    return number


def _read_moment(typed: Any) -> datetime:
    return typed if isinstance(typed, datetime) and typed.tzinfo else read_moment(str(typed))


def check_address(address: str) -> str:
    """A web address, with no slash at its end. Raises ValueError if it is none."""
    parts = urlsplit(address := address.strip())
    if parts.scheme not in ("http", "https") or not parts.hostname or re.search(r"[\s?#]", address):
        raise ValueError(f"expected an address such as https://example.edu/check, not '{address[:60]}'")
    if len(address.encode()) > 150:
        raise ValueError("an address longer than 150 characters makes a QR code too fine to scan")
    return address.rstrip("/")


def _check_filled(text: str) -> str:
    if not text.strip():
        raise ValueError("this must not be empty")
    return text.strip()


def _as_list(typed: Any) -> Any:
    return [name.strip() for name in typed.split(",")] if isinstance(typed, str) else typed


def _in_lower_case(typed: Any) -> Any:
    return typed.strip().lower() if isinstance(typed, str) else typed


AnyCase = BeforeValidator(_in_lower_case)
Filled = Annotated[str, AfterValidator(_check_filled), _NUMBER_OR_TEXT]
Text = Annotated[str, _NUMBER_OR_TEXT]
Names = Annotated[
    list[Filled],
    BeforeValidator(_as_list),
    WithJsonSchema({"type": ["string", "array"], "items": {"type": "string"}}),
]
Tolerance = Annotated[
    float,
    BeforeValidator(read_tolerance),
    PlainSerializer(lambda share: f"{plain_number(share * 100)}%", return_type=str),
    _NUMBER_OR_TEXT,
]
Credit = Annotated[float, BeforeValidator(_read_credit), _NUMBER_OR_TEXT]
Points = Annotated[float, BeforeValidator(_read_points)]
Moment = Annotated[
    datetime,
    BeforeValidator(_read_moment),
    PlainSerializer(stored_moment, return_type=str),
    WithJsonSchema({"type": "string"}),
]
Address = Annotated[str, AfterValidator(check_address)]
