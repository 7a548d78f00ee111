"""What a student is told. A server shows these between attempts, so none depends on the key's value."""

from axialis.grading.rules import DecimalMark
from axialis.problems.parts import Answer
from axialis.units import Dimension

CORRECT = "Correct."
BLANK = "Nothing was entered."
WRONG = "This is not the answer. Check your method, then your units and arithmetic."
FOLLOW_THROUGH = "This step is right, but it starts from an earlier answer of yours that is off."
POWER_OF_TEN = "This is out by a power of ten. Check the prefixes of your units and each conversion."
WRONG_OPTION = "This is not the right option."
TWO_ROUNDINGS = "The value is given twice, rounded differently. Give it once, to three or four figures."
PLAIN_RATIO = "This may be a plain ratio, or be in the unit by the box. Write it in that unit, with the unit."
BY_HAND = "This part is marked by hand."
NO_UNIT = "A unit is required, and this answer has none."


def wrong_sign(answer: Answer) -> str:
    """Advice for the right size with the wrong sign."""
    if answer.signed:
        return "Check the sign: tension is positive and compression is negative."
    return "Check the sign: read again which direction or sense the question counts as positive."


def wrong_dimension(typed: Dimension, answer: Answer) -> str:
    """Advice for a unit of another kind."""
    return f"Your unit measures {typed}, but the question asks for {answer.key.unit.dimension}."


def unclear_separator(decimal_mark: DecimalMark) -> str:
    """Why a number such as 21,578 waits for review."""
    return (
        "A point or a comma before three digits may be a decimal mark or may separate thousands. "
        f"Use a decimal {decimal_mark}, with more or fewer digits after it, and no other separator."
    )


def unclear_unit(written: str) -> str:
    """Why a unit with two meanings waits for review."""
    return f"'{written.strip()[:40]}' may stand for more than one unit. Write the unit in full."
