"""Words that stand for a sign: "(C)", "shortening", "down". The answer says which way is positive."""

import re
from collections.abc import Collection

from axialis.grading.reading.unclear import Unclear
from axialis.problems.format.questions import Direction
from axialis.units import Dimension

_IN = r"(?:(?<![/·*-])(?<!per )(?<!sq )in |under )?"  # but not the inches of "lb/in tension"
_TENSION = rf"{_IN}(?:tension|tensile|traction)(?: stress| force)?|tens?|t"
_COMPRESSION = rf"{_IN}compress(?:ion|ive|ed)?(?: stress| force)?|compr?|c"
_LONGER = r"elongat\w+|exten(?:sion|ds?|ded)|stretch\w*|lengthen\w*|longer|expan(?:sion|ds?)|grow(?:th|s)"
_SHORTER = r"shorten\w*|shorter|contract(?:ion|s|ed)?|shrink\w*"
_MORE = r"increase[sd]?|rises?|gain"
_LESS = r"decrease[sd]?|drops?|falls?|reduction"
_CLOCKWISE = r"(?<!anti-)(?<!counter-)(?<!anti )(?<!counter )clockwise"
_ANTICLOCKWISE = r"(?:anti|counter)[- ]?clockwise"

_WORDS = {
    Direction.TENSION: _TENSION,
    Direction.COMPRESSION: _COMPRESSION,
    Direction.LONGER: rf"{_LONGER}|{_TENSION}|increase[sd]?(?: in length)?",
    Direction.SHORTER: rf"{_SHORTER}|{_COMPRESSION}|decrease[sd]?(?: in length)?",
    Direction.RISE: rf"{_MORE}|up|higher|hotter|warmer|heating|warming",
    Direction.FALL: rf"{_LESS}|down|lower|colder|cooler|cooling",
    Direction.UP: r"up(?:wards?)?|rises?|higher|↑|⬆",
    Direction.DOWN: r"down(?:wards?)?|drops?|lower|↓|⬇",
    Direction.RIGHT: r"(?:to(?:wards?)? (?:the )?)?right(?:wards?)?|→",
    Direction.LEFT: r"(?:to(?:wards?)? (?:the )?)?left(?:wards?)?|←",
    Direction.ANTICLOCKWISE: rf"{_ANTICLOCKWISE}|[ac]cw|↺|⟲",
    Direction.CLOCKWISE: rf"{_CLOCKWISE}|cw|↻|⟳",
}


def _word(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d])(?<!°)(?:{pattern})(?!\w)", re.IGNORECASE)


_ANY_WORD = "|".join(_WORDS.values())
_SPELLED_OUT = _word(rf"(?![tc]\b)(?:{_ANY_WORD})")
_WORD_OR_LETTER = _word(_ANY_WORD)


def take_directions(text: str, dimension: Dimension) -> tuple[str, list[str]]:
    """The text without its words of direction, and those words. With a temperature, C is Celsius."""
    celsius = dimension.temperature != 0 or re.search(r"(?i)°|deg", text)
    pattern = _SPELLED_OUT if celsius else _WORD_OR_LETTER
    words = pattern.findall(text)
    if not words:
        return text, []
    text = re.sub(
        r"[(\[]\s*\0\.?\s*[)\]]|(?<=\w)\s*[-,;]\s*\0\.?$|\0\.?(?!\d)|\0", " ", pattern.sub("\0", text)
    )
    return " ".join(text.split()).strip(",;: "), words


def sign_of(word: str, positive: Collection[Direction]) -> int:
    """+1 or -1: the sign that the word gives to an answer with these positive directions."""
    signs = {
        sign
        for way in positive
        for sign, meant in ((1, way), (-1, way.opposite))
        if re.fullmatch(_WORDS[meant], word, re.IGNORECASE)
    }
    if len(signs) != 1:
        raise Unclear(
            f"It is not clear which sign '{word}' stands for here. Use a plus or a minus sign instead."
        )
    return signs.pop()
