"""Small pieces of English."""

import re
from collections.abc import Sequence

from axialis.phrases import listed

_RUN_ON = ("is", "are", "gives", "by", "to", "therefore")
_MEMBER_NOUN = re.compile(
    r"\b(?:bar|bolt|cable|column|link|part|pipe|post|rod|segment|spring|strip|strut|tube|wire)\b"
)


def curled(words: str) -> str:
    """With a printer's apostrophes in place of the keyboard's."""
    return re.sub(r"(?<=[a-z])'(?=[a-z])|(?<=[a-z]s)'", "’", words)


def shared_noun(called: Sequence[str]) -> str:
    """'rods', where several names differ only in their letters. Otherwise nothing."""
    matches = [re.fullmatch(r"([a-z]*[bdeglmnprtw]|link) (\$\w+\$|\d+)", one) for one in called]
    nouns = {match[1] if match else "" for match in matches}
    return f"{nouns.pop()}s" if called[1:] and len(nouns) == 1 and all(matches) else ""


def common_noun(called: Sequence[str]) -> str:
    """'post', for 'an outer post' and 'the middle post'. Where the names share no noun, 'member'."""
    nouns = {match[0] if (match := _MEMBER_NOUN.search(one)) else "" for one in called}
    return shared_noun(called)[:-1] or (nouns.pop() if len(nouns) == 1 else "") or "member"


def listed_members(called: Sequence[str]) -> str:
    """'rods BF and CG', where the names differ only in their letters."""
    if noun := shared_noun(called):
        return f"{noun} {listed([one.partition(' ')[2] for one in called])}"
    return listed(called)


def lead_in(words: str) -> str:
    """Words that an equation completes. No colon parts a verb or a preposition from its object."""
    words = words.strip()
    runs_on = not words or words[-1] in ".:!?," or words.split()[-1] in _RUN_ON
    return words if runs_on else f"{words}:"


def in_words(count: int) -> str:
    """'three', or the digits from ten up."""
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
    return words[count] if 0 <= count < len(words) else str(count)


def counted(count: int, noun: str) -> str:
    return f"{in_words(count)} {noun}{'s' * (count != 1)}"


def ordinal(count: int) -> str:
    """'the second degree'."""
    words = ("first", "second", "third", "fourth", "fifth")
    return f"the {words[count - 1]} degree" if count <= len(words) else f"degree {count}"
