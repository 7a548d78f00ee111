"""From the letters that the model saw to the answer that they spell. No letter is ever dropped."""

import re

_LOOK_ALIKES = {
    "0": "OoDQ〇ОоΟο",
    "1": "lI!|/\\丨",
    "2": "Zz",
    "5": "Ss",
    "6": "bGб",
    "7": ">",
    "9": "gq",
    "-": "−–—一ー_~",
    ".": "·•。・‧",
    ",": "、",
}
_FOLDED = str.maketrans({alike: meant for meant, alikes in _LOOK_ALIKES.items() for alike in alikes})
_UNITS = (
    *("MPa", "kPa", "GPa", "Pa", "ksi", "psi", "kN", "MN", "N", "kips", "kip", "lbf", "lbs", "lb"),
    *("mm", "cm", "m", "in", "ft", "°C", "°F", "kJ", "J", "mrad", "rad", "kg", "%"),
)
_BY_LOWER_CASE = {unit.lower(): unit for unit in _UNITS}
_ENDING = re.compile(
    rf"(?P<number>.+?)(?P<unit>{'|'.join(_UNITS)})?(?:[(\[](?P<sense>[CT])[)\]])?", re.IGNORECASE | re.DOTALL
)
_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9][0-9.,]*([eE][-+]?[0-9]{1,2})?")
_POWER = re.compile(r"(?<=.)[xX×*][1lI][0Oo]\^?([-−–]?[0-9]{1,2})$")
_OPEN_ZERO = re.compile(
    r"[CcU](?=[.,])|(?<=[0-9.,])[CcU](?=[0-9CcU]*[0-9])"
)  # at an end, C may be compression
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")


def as_answer(seen: str) -> str:
    """'l4,3MPa(c)' is '14.3 MPa (C)'. What is no number with a usual ending is left as it was seen."""
    if not (match := _ENDING.fullmatch(seen)):
        return seen
    number = _POWER.sub(r"e\1", match["number"]).translate(_FOLDED)
    number = _OPEN_ZERO.sub("0", number)
    if not _NUMBER.fullmatch(number):
        return seen
    if not _GROUPED.fullmatch(number):  # a written point and a comma look alike, and here mean the same
        number = number.replace(",", ".")
    unit = _BY_LOWER_CASE.get((match["unit"] or "").lower(), match["unit"])
    return " ".join(filter(None, (number, unit, match["sense"] and f"({match['sense'].upper()})")))
