"""What people write before the number: "σ₁ =", "1a)", "about"."""

import re

from axialis.grading.reading.unclear import Unclear
from axialis.units.names import units_named

_RELATION = re.compile(r"(?:=>|[=≈:⇒∴]\s*)+|\b(?:is|equals)\b")
_PART = re.compile(r"^(?:\(\d{0,2}[abd-su-z]\)|\d{0,2}[a-z]\)|\d{1,2}[a-z][.:](?= )) ?")
_LONE_SYMBOL = re.compile(r"^(?:[σδτεθφωνΔ][^\W_]{0,3}(?:_\w+)?|sigma\w*|delta\w*) (?=[-+.,\d])")
_HEDGE = re.compile(r"(?i)\b(?:about|approx(?:imately)?|around|roughly|circa|ca|ans(?:wer)?)\b(?:\.(?!\d))?")
_DASH_AFTER_NAME = re.compile(r"(?i)^(?:ans(?:wer)?\.?|[σδτεθφωνΔ]\w*|sigma\w*|delta\w*) ?- \.?\d")
_NAME = r"[^\W\d]\w*(?:,[^\W\d]\w*)?'?"
_LABEL = re.compile(rf"\(?{_NAME}(?:[ */·()+-]+(?:{_NAME}|\d\b)|\^\d)*\)*")
_OPERATION = re.compile(r"""[\w)\]°%'"] ?(?:[-+*/·^(]|x ?\d)|√""")
_NOT_A_LABEL = {"not", "no", "or", "and", "minus", "negative", "neg", "abs", "than", "half", "twice"}


def statements(text: str) -> list[str]:
    """The sides of a chain such as "σ = P/A = 55.6 MPa ≈ 56 MPa", without hedges and the part's letter."""
    if _DASH_AFTER_NAME.search(text):
        raise Unclear("The dash may be a minus sign or only punctuation. Write '=' before the number.")
    text = _HEDGE.sub("", _PART.sub("", text)).replace("()", "")
    text = re.sub(r"(?<=[(\[]) ?(?:[=≈]|i\.e\.,?)? ?", "", text)
    return [_LONE_SYMBOL.sub("", side.strip()) for side in _RELATION.split(text) if side.strip()]


def is_label(text: str) -> bool:
    """Whether it only names the quantity, so that leaving it out cannot change the meaning."""
    words = re.findall(r"[^\W\d]+", text)
    if not _LABEL.fullmatch(text) or _NOT_A_LABEL.intersection(word.lower() for word in words):
        return False
    # In "P (N)", "P in kips" and "σ/ksi", the label carries the unit.
    last = re.search(r"(?:\(|\bin )([^\W\d]+)[^()]*\)?$|[ /]([^\W\d]{2,})$", text)
    return not (last and units_named(last[1] or last[2]) and last[2] != "bar")


def is_working(text: str, *, first: bool) -> bool:
    """Whether it is a sum on the way to the value, such as "59.2 - 22". It is not worked out."""
    words = {word.lower() for word in re.findall(r"[^\W\d]+", text)}
    if words & _NOT_A_LABEL or re.search(r"[,;] |;", text):
        return False
    # In "61.7 °C (ΔT = 39.7)" the answer comes first, and the last value is only an aside.
    if sum(map(text.count, "([")) > sum(map(text.count, ")]")):
        return False
    # In "σ x 10^3 = 8" the first side is a label that scales the value.
    if first and re.match(r"-?(?!sqrt|pi\b)[^\W\d]", text):
        return False
    return bool(re.search(r"(?<![\w^])\d", text) and _OPERATION.search(text))
