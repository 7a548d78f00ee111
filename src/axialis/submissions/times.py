"""The times in an export, read only as far as is needed to put submissions in order."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from axialis.tables.cells import folded

# How each month's name begins in English, German, French, Spanish, Portuguese, Italian and Dutch.
_MONTHS = (
    "jan|ene|gen",
    "feb|fev",
    "mar(?!tes|di|ted)|maa(?!nd)|mrz|mrt",
    "apr|avr|abr",
    "may|mai|mag|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|aou|ago",
    "sep|set",
    "oct|okt|out|ott",
    "nov",
    "dec|dez|dic",
)
_ZONES = {  # hours east of Greenwich
    -10: "hst",
    -9: "akst",
    -8: "pst akdt",
    -7: "mst pdt",
    -6: "cst mdt",
    -5: "est cdt",
    -4: "ast edt",
    -3: "adt",
    0: "z utc gmt wet wez",
    1: "bst cet mez west wesz",
    2: "cest mesz eet oez",
    3: "eest oesz",
    10: "aest",
    11: "aedt",
    12: "nzst",
    13: "nzdt",
}
_HOURS_EAST = {name: hours for hours, names in _ZONES.items() for name in names.split()}
_BEFORE_NOON = r"a\.?\s?m\b\.?|vorm\.?|午前|上午|오전|π\.μ\.|öö|ص"
_AFTER_NOON = r"p\.?\s?m\b\.?|nachm\.?|午後|下午|오후|μ\.μ\.|ös|م"
_HALF_DAY = re.compile(rf"(?<![a-zà-ÿ])(?:{_BEFORE_NOON}|(?P<after>{_AFTER_NOON}))")
_CLOCK = re.compile(r"(?<!\d)(\d\d?)(?::|\s?h\s?)(\d\d)(?::(\d\d)(?:[.,]\d+)?)?")
_DOTTED_CLOCK = re.compile(r"(?<=\d{4}\s)(?:klo )?(\d\d?)\.(\d\d)(?:\.(\d\d))?")
_OFFSET = re.compile(r"(?:gmt|utc)?\s?([-+−])(\d\d?)(?::?(\d\d))?")
_COUNT = re.compile(r"\d{5}(?:[.,]\d+)?|\d{10}")  # a spreadsheet's days, or Unix's seconds


@dataclass(frozen=True)
class Stamp:
    """A time as it was written."""

    clock: datetime
    zone: str  # whatever follows the time of day

    @property
    def universal(self) -> datetime | None:
        """The time at Greenwich, if the zone is one that we know."""
        if found := _OFFSET.fullmatch(self.zone):
            east = timedelta(hours=int(found[2]), minutes=int(found[3] or 0))
            return self.clock - east if found[1] == "+" else self.clock + east
        hours = _HOURS_EAST.get(self.zone)
        return None if hours is None else self.clock - timedelta(hours=hours)


def parse_time(text: str, *, day_first: bool) -> Stamp | None:
    """A date with or without a time of day. None unless every number in it is understood."""
    text = " ".join(text[:80].casefold().split())
    if _COUNT.fullmatch(text):
        count = float(text.replace(",", "."))
        days = count if count < 100_000 else count / 86_400 + 25_569
        return Stamp(datetime(1899, 12, 30) + timedelta(days=days), "")
    half_day = _HALF_DAY.search(text)
    text = _HALF_DAY.sub(" ", text)
    clock = _CLOCK.search(text) or _DOTTED_CLOCK.search(text)
    date, zone = (text[: clock.start()], text[clock.end() :]) if clock else (text, "")
    if clock and not re.search(r"\d", date):
        date, zone = zone, ""
    hour, minute, second = (int(field or 0) for field in clock.groups()) if clock else (0, 0, 0)
    if half_day:
        hour = hour % 12 + 12 * bool(half_day["after"])
    if not (day := _date(date, day_first)):
        return None
    try:
        return Stamp(datetime(*day, hour, minute, second), zone.strip(" ()"))
    except (ValueError, OverflowError):
        return None


def _date(text: str, day_first: bool) -> tuple[int, int, int] | None:
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    words = [folded(word) for word in re.findall(r"[^\W\d]+", text)]
    named = [n for word in words for n, month in enumerate(_MONTHS, 1) if re.match(month, word)]
    if named and len(numbers) == 2:
        month, (day, year) = named[-1], numbers[:: -1 if numbers[0] > 31 else 1]
    elif len(numbers) != 3:
        return None
    elif numbers[0] > 31:
        year, month, day = numbers
    elif day_first or re.search(r"\d\. ?\d+\.", text):  # nobody who writes dots puts the month first
        day, month, year = numbers
    else:
        month, day, year = numbers
    year += 2000 * (year < 100)
    return (year, month, day) if 1900 < year < 9000 else None


def date_readings(times: Iterable[str]) -> list[bool]:
    """The values of `day_first` that a whole column allows. A single 14/03/2031 settles it."""
    parsed = [(parse_time(text, day_first=True), parse_time(text, day_first=False)) for text in set(times)]
    day, month = (all(pair[n] or not any(pair) for pair in parsed) for n in (0, 1))
    return [day] if day != month else [True, False]


def chronological(times: Sequence[str], *, day_first: bool) -> list[int] | None:
    """Positions, earliest first. None if a time is not understood, or its zone matters and is not."""
    stamps = [stamp for text in times if (stamp := parse_time(text, day_first=day_first))]
    one_zone = len({stamp.zone for stamp in stamps}) == 1
    moments = [moment for stamp in stamps if (moment := stamp.clock if one_zone else stamp.universal)]
    return sorted(range(len(times)), key=moments.__getitem__) if len(moments) == len(times) else None
