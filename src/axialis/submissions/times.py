"""Putting submissions in the order in which they were made."""

import re
from collections.abc import Sequence
from datetime import datetime

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*(?:([ap])\.?\s?m\b)?")


def parse_time(text: str, *, day_first: bool) -> datetime | None:
    """A date with or without a time of day. The zone is ignored: one export has one zone."""
    text = text[:80].casefold()
    clock = _CLOCK.search(text)
    date = text[: clock.start()] if clock else text
    numbers = [int(digits) for digits in re.findall(r"\d+", date)]
    named = [n for n, month in enumerate(_MONTHS, 1) if month in date]
    if named and len(numbers) == 2:
        month, (day, year) = named[0], numbers
    elif len(numbers) != 3:
        return None
    elif numbers[0] > 31:
        year, month, day = numbers
    else:
        day, month, year = numbers if day_first else (numbers[1], numbers[0], numbers[2])
    hour, minute, second = (int(field or 0) for field in clock.groups()[:3]) if clock else (0, 0, 0)
    if clock and clock[4]:
        hour = hour % 12 + 12 * (clock[4] == "p")
    try:
        return datetime(year + 2000 * (year < 100), month, day, hour, minute, second)
    except (ValueError, OverflowError):
        return None


def chronological(times: Sequence[str]) -> list[int]:
    """Positions, earliest first. They stay as they are unless every reading of the dates gives one order."""
    orders = []
    for day_first in (True, False):
        parsed = [time for text in times if (time := parse_time(text, day_first=day_first))]
        if len(parsed) == len(times):
            orders.append(sorted(range(len(times)), key=parsed.__getitem__))
    return orders[0] if orders and orders[0] == orders[-1] else list(range(len(times)))
