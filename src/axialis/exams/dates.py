"""Dates and times as people type them. Whatever could mean two moments is refused."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from axialis.errors import suggestion

_END_OF_DAY = time(23, 59, 59)
_LONGEST = 120  # characters
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_FILLERS = {"at", "on", "of", "the", "by"}
# IST and others that stand for several places are left out. CST is taken as Chicago's only in winter.
_ZONES_BY_LETTERS = {
    letters: name
    for name, spellings in {
        "America/New_York": "ET EST EDT EASTERN",
        "America/Chicago": "CT CST CDT CENTRAL",
        "America/Denver": "MT MST MDT MOUNTAIN",
        "America/Los_Angeles": "PT PST PDT PACIFIC",
        "Europe/London": "BST",
        "Europe/Berlin": "CET CEST",
        "Europe/Athens": "EET EEST",
        "Australia/Sydney": "AEST AEDT",
        "Pacific/Auckland": "NZST NZDT",
        "Asia/Tokyo": "JST",
    }.items()
    for letters in spellings.split()
}
_STORED = re.compile(r"(\S+)\[([\w/+-]+)\]")  # RFC 9557
_CLOCK = re.compile(
    r"(?:(?<![\w:./+-])|(?<=\dT))(?:"
    r"(?P<word>(?:12\s?)?(?:noon|midday|midnight))"
    r"|(?P<hour>\d\d?)(?:[:.h](?P<minute>\d\d)(?::(?P<second>\d\d))?(?![\d.:/])|h\b|(?=\s?[ap]\.?\s?m\b))"
    r"(?:\s?(?P<half>[ap])\.?\s?m\b\.?|\s?h(?:rs)?\b)?)",
    re.IGNORECASE,
)
_OFFSET = re.compile(r"(?:UTC|GMT)?\s?([-+−])\s?(\d\d?)(?::?([0-5]\d))?", re.IGNORECASE)


def read_moment(text: str, zone: tzinfo | None = None) -> datetime:
    """A bare date is the end of that day. A time that names no zone is in `zone`, or else this machine's."""
    moment = _as_typed(text)
    try:
        if moment.tzinfo is None:
            moment = _in_zone(moment, zone) if zone else moment.astimezone()
        moment.astimezone(UTC)
    except (OverflowError, OSError):
        raise _not_a_time(text) from None
    return moment


def with_shared_zone(typed: Sequence[object]) -> list[object]:
    """The same times, each in the first zone that any of them names, unless it names its own.

    What cannot be read is left as it is, to be refused at its own place in the file.
    """
    zone = None
    for each in typed:
        with suppress(ValueError):
            zone = zone or (_as_typed(each).tzinfo if isinstance(each, str) else None)
    if zone is None:
        return list(typed)
    shared = []
    for each in typed:
        try:
            shared.append(read_moment(each, zone) if isinstance(each, str) else each)
        except ValueError:
            shared.append(f"{each} {zone}" if _names_no_zone(str(each)) else each)
    return shared


def _names_no_zone(text: str) -> bool:
    try:
        return _as_typed(text).tzinfo is None
    except ValueError:
        return False


def stored_moment(moment: datetime) -> str:
    """The form that `read_moment` reads back as the same instant, in the same zone."""
    return moment.isoformat() + (f"[{moment.tzinfo.key}]" if isinstance(moment.tzinfo, ZoneInfo) else "")


def zone_text(moment: datetime) -> str:
    """'Europe/Berlin', 'UTC' or 'UTC−05:00'."""
    if isinstance(moment.tzinfo, ZoneInfo):
        return moment.tzinfo.key.replace("_", " ")
    offset = f"{moment:%z}"[:5]
    return "UTC" if offset == "+0000" else f"UTC{offset[:3]}:{offset[3:]}".replace("-", "−")


def moment_text(moment: datetime) -> str:
    """'Wed 14 May 2031, 17:00 (Europe/Berlin)', which `read_moment` reads too."""
    return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M} ({zone_text(moment)})"


def _not_a_time(text: str) -> ValueError:
    return ValueError(
        f"expected a time such as 2031-05-14 17:00 or 14 May 2031 5pm Europe/Berlin, not '{text[:60]}'"
    )


def _as_typed(text: str) -> datetime:
    """With no zone, unless the text names one."""
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        raise _not_a_time(text)
    if (stored := _STORED.fullmatch(text)) and (moment := _from_iso(stored[1])) and moment.tzinfo:
        return moment.astimezone(_zone(stored[2]))
    if moment := _from_iso(text):
        return moment
    words = re.sub(r"[,@()\[\]]", " ", text)
    clock = _CLOCK.search(words)
    rest = f"{words[: clock.start()].removesuffix('T')} {words[clock.end() :]}" if clock else words
    day, zone_words = _day(rest.split(), text)
    moment = datetime.combine(day, _time_of_day(clock, text) if clock else _END_OF_DAY)
    if not zone_words:
        return moment
    moment = _in_zone(moment, _zone(zone_words))
    letters = zone_words.upper()
    if letters in _ZONES_BY_LETTERS and len(letters) in (3, 4) and letters != moment.tzname():
        raise ValueError(
            f"on that day {zone_text(moment)} keeps {moment.tzname()}, not {letters}. "
            f"Name the place, as in {_ZONES_BY_LETTERS[letters]}"
        )
    return moment


def _from_iso(text: str) -> datetime | None:
    if re.search(r"[ T]\d\d?\.\d", text):  # 17.30 is half past five, and not 17:00:00.3
        return None
    text = re.sub(r"\s*(UTC|GMT|z)$", "Z", text)
    text = re.sub(r" (?=[-+]\d)", "", re.sub(r"(?<=[ T])(?=\d:)", "0", text))
    try:
        if len(text) <= len("2031-05-14"):
            return datetime.combine(date.fromisoformat(text), _END_OF_DAY)
        moment = datetime.fromisoformat(text)
    except ValueError:
        return None
    return moment if re.match(r"[\dW-]{7,10}[^\dZ]\d", text) else None


def _time_of_day(clock: re.Match[str], text: str) -> time:
    if clock["word"]:
        return _END_OF_DAY if clock["word"].lower().endswith("midnight") else time(12)
    hour, minute, second = (int(clock[name] or 0) for name in ("hour", "minute", "second"))
    if (hour, minute, second, clock["half"]) == (24, 0, 0, None):
        return _END_OF_DAY
    if clock["half"]:
        afternoon = clock["half"].lower() == "p"
        if hour > (23 if afternoon else 12):
            raise _not_a_time(text)
        hour = hour % 12 + 12 * afternoon
    if hour > 23 or minute > 59 or second > 59:
        raise _not_a_time(text)
    return time(hour, minute, second)


def _place_among(names: tuple[str, ...], word: str) -> int | None:
    word = word.lower().rstrip(".")
    return next((n for n, name in enumerate(names) if len(word) >= 3 and name.startswith(word)), None)


def _day(words: list[str], text: str) -> tuple[date, str]:
    """The date among these words, and the words after it, which can only name a zone."""
    numbers: list[str] = []
    month = weekday = None
    left = [word for word in words if word.lower() not in _FILLERS and word not in ("-", "–")]
    while left and len(numbers) + (month is not None) < 3:
        for piece in filter(None, re.split(r"[-/.]", left.pop(0))):
            if number := re.fullmatch(r"([0-9]{1,4})(?:st|nd|rd|th)?", piece, re.IGNORECASE):
                numbers.append(number[1])
            elif month is None and (named := _place_among(_MONTHS, piece)) is not None:
                month = named + 1
            elif (weekday := _place_among(_WEEKDAYS, piece)) is None:
                raise _not_a_time(text)
    if left and (last := _place_among(_WEEKDAYS, left[0])) is not None:
        weekday, left = last, left[1:]
    years = [int(each) for each in numbers if len(each) == 4]
    others = [int(each) for each in numbers if len(each) < 4]
    if not years and month and others:
        raise ValueError(f"'{text}' needs a year of four digits, as in 14 May 2031 17:00")
    if len(years) != 1 or len(others) != (1 if month else 2):
        raise _not_a_time(text)
    month, day = (month, others[0]) if month else _month_and_day(numbers, others, text)
    try:
        found = date(years[0], month, day)
    except ValueError:
        raise ValueError(f"there is no such day as '{text}'") from None
    if weekday not in (None, found.weekday()):
        raise ValueError(f"{found.day} {found:%B %Y} is a {found:%A}, so '{text}' has a slip in it")
    return found, " ".join(left)


def _month_and_day(numbers: list[str], others: list[int], text: str) -> tuple[int, int]:
    first, second = others
    if len(numbers[0]) == 4 or second > 12 or first == second:
        return first, second
    if first > 12 or re.search(r"\d\. ?\d\d?\. ?\d{4}", text):  # with points, the day always comes first
        return second, first
    raise ValueError(f"'{text}' may have the day or the month first. Write a time such as 14 May 2031 17:00")


@cache
def _zone_names() -> dict[str, str]:
    """In lower case, by full name and by city. The shortest name of a city wins."""
    names = sorted((name for name in available_timezones() if "/" in name), key=len, reverse=True)
    cities = {name.rpartition("/")[2].lower(): name for name in names if not name.startswith("Etc/")}
    return cities | {name.lower(): name for name in names}


def _zone(words: str) -> tzinfo:
    if words.upper() in ("UTC", "GMT", "Z"):
        return UTC
    if (offset := _OFFSET.fullmatch(words)) and int(offset[2]) < 24:
        ahead = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(ahead if offset[1] == "+" else -ahead)
    key = words.lower().removesuffix(" time").replace(" ", "_")
    if name := _ZONES_BY_LETTERS.get(key.upper()) or _zone_names().get(key):
        return ZoneInfo(name)
    advice = suggestion(words, sorted(set(_zone_names().values())), list_up_to=0)
    raise ValueError(
        f"'{words[:40]}' is not a time of day, nor a time zone.{advice} "
        "Write them as in 17:00 Europe/Berlin or 5pm UTC+2"
    )


def _in_zone(wall_clock: datetime, zone: tzinfo) -> datetime:
    moment = wall_clock.replace(tzinfo=zone)
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        raise ValueError(
            f"the clocks change in {zone_text(moment)} at about {moment:%H:%M} on that day, so this time "
            "comes twice or not at all. Choose another"
        )
    return moment
