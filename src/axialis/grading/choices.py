"""Marking a choice, which may be given by its letter or by its words."""

import re
from collections.abc import Sequence

from axialis.grading import feedback
from axialis.grading.mark import Mark, Status
from axialis.grading.reading import LONGEST_ANSWER, Box, Unclear, is_blank, read_answer
from axialis.grading.reading.tidy import tidy
from axialis.grading.rules import DecimalMark
from axialis.markup import parse_text, to_plain
from axialis.problems.mistakes.distractors import OTHER
from axialis.problems.parts import Answer, AskedPart, Option

_OPENING = re.compile(r"^(?:(?:my |the )?(?:answer|ans|option|choice|letter)\b(?: is)?[ :=.]*)+")
_LETTER = r"[(\[]?([a-z])[)\].:]?"
_LETTER_THEN_WORDS = re.compile(r"[(\[]?([a-z])(?:[)\].:,]+ ?| ?[-=] | )(.+)")
_LETTERS = re.compile(rf"{_LETTER}(?:(?:[ ,;/&+]|or|and)*{_LETTER})+")
_ARTICLES = {"the", "an", "it"}
_SHORT_TRUTHS = {"t": "true", "f": "false", "yes": "true", "no": "false"}
# Options are at least 15 % apart, so a value this near to one means that one.
_NEAR = 0.02
_SEVERAL = "More than one option is given. Give one letter."


def mark_choice(part: AskedPart, text: str, decimal_mark: DecimalMark) -> Mark:
    """A choice earns all or nothing. Whatever does not name exactly one option goes to review."""
    if is_blank(text):
        return Mark(Status.BLANK, 0.0, feedback.BLANK)
    try:
        option = read_option(part, text, decimal_mark)
    except Unclear as cause:
        return Mark(Status.REVIEW, 0.0, str(cause), text)
    anticipated = part.number is not None and not option.right and option.name != OTHER
    status = Status.CORRECT if option.right else Status.MISTAKE if anticipated else Status.WRONG
    return Mark(
        status,
        float(option.right),
        feedback_on(option),
        text,
        option.plain,
        option.value,
        option.name if anticipated else "",
        option.letter,
    )


def feedback_on(option: Option) -> str:
    """What a student who picks it is told."""
    return feedback.CORRECT if option.right else option.feedback or feedback.WRONG_OPTION


def read_option(part: AskedPart, text: str, decimal_mark: DecimalMark) -> Option:
    """Raises Unclear unless the text names exactly one option."""
    letters = {option.letter.lower(): option for option in part.options}
    unknown = Unclear(
        f"This names none of the options. Give one letter, from A to {part.options[-1].letter}."
    )
    if len(text) > LONGEST_ANSWER + max(len(option.text) for option in part.options):
        raise unknown
    plain = tidy(text).casefold()
    plain = _OPENING.sub("", plain) or plain
    if (letter := re.fullmatch(_LETTER, plain)) and letter[1] in letters:
        return letters[letter[1]]
    named = _by_words(part, text, decimal_mark) or _by_words(part, plain, decimal_mark)
    if not named and (both := _LETTER_THEN_WORDS.fullmatch(plain)) and both[1] in letters:
        worded = _by_words(part, both[2], decimal_mark)
        if worded and letters[both[1]] not in worded:
            raise Unclear("The letter and the words name different options. Give one letter.")
        named = [letters[both[1]]] if worded else []
    if len(named) == 1:
        return named[0]
    several = _LETTERS.fullmatch(plain) and set(re.sub(r"or|and|[^a-z]", "", plain)) <= letters.keys()
    raise Unclear(_SEVERAL) if named or several else unknown


def _by_words(part: AskedPart, text: str, decimal_mark: DecimalMark) -> list[Option]:
    if part.number:
        return _by_value(part.options, part.number, text, decimal_mark)
    spellings = [(option, to_plain(parse_text(option.text))) for option in part.options]
    exact = [option for option, words in spellings if text.strip() in (words, option.text)]
    wanted = _essence(text)
    return exact or [
        option
        for option, words in spellings
        if wanted
        and {wanted, _SHORT_TRUTHS.get(wanted)}
        & set(map(_essence, (words, words.removeprefix("a "), option.text)))
    ]


def _essence(text: str) -> str:
    """Without case, articles, spaces and the punctuation that carries no meaning."""
    words = re.findall(r"\d+(?:[.,]\d+)?|[^\W\d_]+|-(?= ?\d)|[+<>=≤≥≠/%]", tidy(text).casefold())
    return "".join(word for word in words if word not in _ARTICLES).replace(",", ".")


def _by_value(
    options: Sequence[Option], answer: Answer, text: str, decimal_mark: DecimalMark
) -> list[Option]:
    try:
        value = read_answer(text, Box.of(answer), decimal_mark).value
    except Unclear:
        return []
    if value is None:
        return []
    near = []
    for option in options:
        centre = option.value or 0.0
        if abs(value - centre) <= _NEAR * (answer.scale if answer.key.unit.reading else abs(centre)):
            near.append(option)
    return near
