"""Phrases for alt text."""

from functools import lru_cache

from axialis.figures.geometry import Point, unit
from axialis.figures.labels.loads import Action
from axialis.markup import parse_text, to_plain


@lru_cache(maxsize=4096)
def spoken(label: str) -> str:
    """A label as plain text."""
    return to_plain(parse_text(label.replace("\n", " "))).replace("\xa0", " ")


def direction_words(direction: Point) -> str:
    """'up and to the left'"""
    x, y = unit(direction).real, unit(direction).imag
    words = ["up" if y > 0 else "down"] if abs(y) > 0.02 else []
    if abs(x) > 0.02:
        words.append("to the right" if x > 0 else "to the left")
    return " and ".join(words)


def moving(point: str, direction: Point, label: str) -> str:
    """'B moves down by s'"""
    return f"{point} moves {direction_words(direction)} by {spoken(label)}"


def acting(force: Action) -> str:
    """'P acts down at B'"""
    return f"{spoken(force.label)} acts {direction_words(force.direction)} at {force.point}"
