"""Counts and lists in English, for messages and pages."""

from collections.abc import Sequence


def counted(count: int, noun: str) -> str:
    """'1 answer', '2 answers'."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some_of(items: Sequence[str], limit: int = 10) -> str:
    """'a, b and 3 more'."""
    more = f" and {len(items) - limit:,} more" if len(items) > limit else ""
    return ", ".join(items[:limit]) + more
