"""The `rubric` column of review.csv: which lines of a hand-marked part's rubric a student has met."""

import re

from axialis.errors import Place
from axialis.exams.scheme import points_text
from axialis.markup import parse_text, to_plain
from axialis.problems.parts import AskedPart
from axialis.tables.cells import folded, shown

RUBRIC = "rubric"

# A rubric has nine lines at most, so each digit is a line, whatever a spreadsheet has made of '1,3'.
_LINES = re.compile(r"[1-9](?:[ +,;.&]*[1-9])*")


def read_ticks(cell: str, asked: AskedPart, place: Place) -> frozenset[int] | None:
    """The ticked lines, counting from 0. None if the cell is empty, or the part has no rubric."""
    count = len(asked.rubric)
    if not (cell and count):
        return None
    if (word := folded(cell)) in ("all", "none", "0"):
        return frozenset(range(count * (word == "all")))
    ticks = frozenset(int(digit) - 1 for digit in re.findall("[1-9]", cell))
    if not _LINES.fullmatch(cell) or max(ticks) >= count:
        raise place.error(
            f"'{RUBRIC}' takes the numbers of the lines that were met, from 1 to {count}, as in 1+2, or "
            f"'all' or 'none'; not '{shown(cell)}'."
        )
    return ticks


def how_to_mark(asked: AskedPart, points: float) -> str:
    """What the instructor is to enter for a hand-marked part."""
    if not asked.rubric:
        return "Enter its points."
    lines = "; ".join(
        f"{n + 1} = {to_plain(parse_text(line.text))} ({points_text(points * asked.credit_for({n}))})"
        for n, line in enumerate(asked.rubric)
    )
    return f"Enter its points, or under '{RUBRIC}' the lines that were met (1+2, all or none): {lines}."
