"""Small pieces of English."""

import re
from collections.abc import Sequence


def curled(words: str) -> str:
    """With a printer's apostrophes in place of the keyboard's."""
    return re.sub(r"(?<=[a-z])'(?=[a-z])|(?<=[a-z]s)'", "’", words)


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def lead_in(words: str) -> str:
    """Words that an equation completes."""
    words = words.strip()
    return words if not words or words[-1] in ".:!?," else f"{words}:"


def in_words(count: int) -> str:
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
    return words[count] if 0 <= count < len(words) else str(count)


def counted(count: int, noun: str) -> str:
    return f"{in_words(count)} {noun}{'s' * (count != 1)}"


def ordinal(count: int) -> str:
    words = ("first", "second", "third", "fourth", "fifth")
    return f"the {words[count - 1]} degree" if count <= len(words) else f"degree {count}"
