"""Counts and lists in English, for messages and pages."""

from collections.abc import Sequence


def counted(count: int, noun: str) -> str:
    """'1 answer', '2 answers'."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some_of(items: Sequence[str], limit: int = 10) -> str:
    """'a, b and 3 more'."""
    more = f" and {len(items) - limit:,} more" if len(items) > limit else ""
    return ", ".join(items[:limit]) + more


def listed(items: Sequence[str]) -> str:
    """'A, B and C'."""
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def capital(words: str) -> str:
    """With its first letter a capital, and the others as they were."""
    return words[:1].upper() + words[1:]
