"""Moodle XML: a category for each problem, and a cloze question for each variant.

A cloze question cannot hold work that is marked by hand, so such a part is an essay question of its own.
"""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from pathlib import Path

from axialis.exams.scheme import Part
from axialis.grading import feedback
from axialis.grading.choices import feedback_on
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.boxes import Range, alternatives, digits, sheet_box
from axialis.lms.mathjax import delimit, marked_tex
from axialis.lms.packaging import DECLARATION, element, text, wrap
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer
from axialis.markup import Math, to_html_paragraphs
from axialis.problems.parts import Kind, Option

_FIELD = "\x03"  # holds a field's place while the text around it is made safe
_FALSE_FIELD = re.compile(r"\{(?=\d*:|#)")
_EMOTICON = re.compile(r"\((?:[hyn ]|yes|no|heart)\)|:-?[()]|;(?<!&lt;)(?<!&gt;)(?<!&amp;)-?[()]|8-\)|B-\)")
# A box is as wide as its longest answer, which would hint at the key.
_WIDENER = "%0%99999999999999:0"
_LARGEST_WEIGHT = 1000


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(f"{DECLARATION}<quiz>\n")
        if bank.instructions.paragraphs:
            file.write(_category(bank, "Instructions") + _instructions(bank) + "\n")
        for group in groups:
            file.write(_category(bank, group.title))
            file.writelines(_question(item, group) + "\n" for item in group.items)
        file.write("</quiz>\n")


def _category(bank: Bank, title: str) -> str:
    path = "/".join(["top", _level(bank.title), _level(title)])
    return element("question", {"type": "category"}, wrap("category/text", text(path))) + "\n"


def _instructions(bank: Bank) -> str:
    """The file cannot make a quiz, so they go in a question that asks nothing."""
    html = delimit(to_html_paragraphs(bank.instructions, marked_tex), _without_emoticons)
    name, words = wrap("name/text", "Instructions"), _Text().xml("questiontext", html)
    return element("question", {"type": "description"}, name, words, wrap("defaultgrade", "0"))


def _name(title: str) -> str:
    """Moodle cuts a name short at a '<'."""
    return " ".join(title.replace("<", "＜").split())


def _level(title: str) -> str:
    # A doubled slash is a literal one, provided that it does not touch a separator.
    return re.sub("^(?=/)|(?<=/)$", " ", _name(title).replace("/", "//"))


def _question(item: Item, group: Group) -> str:
    definition = item.variant.definition
    words = ("axialis", definition.family, definition.difficulty, *definition.topics)
    tags = dict.fromkeys(" ".join(re.sub("[<>`,]", " ", word.lower()).split())[:50] for word in words)
    by_hand = item.kind is Kind.BY_HAND
    return element(
        "question",
        {"type": "essay" if by_hand else "cloze"},
        wrap("name/text", text(_name(item.title))),
        _essay(item, group) if by_hand else _cloze(item),
        _general_feedback(item),
        wrap("idnumber", item.identifier),
        wrap("tags", *(wrap("tag/text", text(tag)) for tag in tags if tag)),
    )


class _Text:
    """One of a question's texts. Each carries its own files."""

    def __init__(self) -> None:
        self._files: dict[str, bytes] = {}
        self.printer = Printer(marked_tex, self._place)

    def _place(self, picture: Picture) -> str:
        self._files[picture.name] = picture.png
        return picture.html(f"@@PLUGINFILE@@/{picture.name}", **{"class": "img-fluid"})

    def xml(self, name: str, html: str) -> str:
        files = (
            element("file", {"name": file, "path": "/", "encoding": "base64"}, b64encode(png).decode())
            for file, png in self._files.items()
        )
        # The HTML has every literal '>' escaped, so it cannot close the section.
        return element(name, {"format": "html"}, wrap("text", f"<![CDATA[{html}]]>"), *files)


def _cloze(item: Item) -> str:
    content = _Text()
    places = [_FIELD if item.asked(part).box else f"<div>{_FIELD}</div>" for part in item.parts]
    html = _FALSE_FIELD.sub("&#123;", delimit(content.printer.question(item, places), _without_emoticons))
    for part, weight in zip(item.parts, _weights(item.parts), strict=True):
        if options := item.asked(part).options:
            kind, answers = "MULTICHOICE_V", [_option(option, content.printer) for option in options]
        else:
            kind, answers = "NUMERICAL", _numbers(item, part)
        html = html.replace(_FIELD, f"{{{weight}:{kind}:{'~'.join(answers)}}}", 1)
    return content.xml("questiontext", html)


def _essay(item: Item, group: Group) -> str:
    """Text, a picture within it or an attached photo: any one will do."""
    question, notes = _Text(), _Text()
    asked = question.printer.lone_question(item, None, has_siblings=group.has_siblings)
    for_marker = notes.printer.notes_for_marker(item, group.points)
    settings = {
        "defaultgrade": digits(group.points),
        "responseformat": "editorfilepicker",
        "responserequired": "0",
        "responsefieldlines": "10",
        "attachments": "3",
        "attachmentsrequired": "0",
    }
    return (
        question.xml("questiontext", delimit(asked, _without_emoticons))
        + "".join(wrap(name, value) for name, value in settings.items())
        + notes.xml("graderinfo", delimit(for_marker, _without_emoticons))
        + _Text().xml("responsetemplate", "")
    )


def _general_feedback(item: Item) -> str:
    content = _Text()
    html = delimit(content.printer.solution(item.solution()), _without_emoticons)
    # On a phone, a formula that is still too wide scrolls here and does not widen the page.
    return content.xml("generalfeedback", f'<div style="overflow-x: auto">{html}</div>')


def _without_emoticons(words: str) -> str:
    """Moodle's default filter would turn '(h)' into a heart."""
    return _EMOTICON.sub(r'<span class="nolink">\g<0></span>', words)


def _weights(parts: Sequence[Part]) -> list[int]:
    """Whole numbers in the ratio of the points. With any other weight, Moodle shows the key as text."""
    if not any(part.points for part in parts):
        return [1] * len(parts)
    if all(part.points == round(part.points) for part in parts):
        return [round(part.points) for part in parts]
    largest = max(part.points for part in parts)
    shares = [Fraction(part.points / largest).limit_denominator(_LARGEST_WEIGHT) for part in parts]
    scale = min(math.lcm(*(share.denominator for share in shares)), 10 * _LARGEST_WEIGHT)
    return [round(share * scale) for share in shares]


def _numbers(item: Item, part: Part) -> list[str]:
    """The first answer that matches decides, so the key leads and the catch-all comes last."""
    answers = [f"={_range(sheet_box(item, part).key)}#{_feedback(feedback.CORRECT)}"]
    answers += [
        f"%{_percent(wrong.credit)}%{_range(wrong.range)}#{_feedback(wrong.feedback)}"
        for wrong in alternatives(item, part)
    ]
    return [*answers, _WIDENER, f"%0%*#{_feedback(feedback.WRONG)}"]


def _option(option: Option, printer: Printer) -> str:
    html = delimit(replace(printer, math=_tex_in_field).option(option), _words_in_field)
    return f"{'=' if option.right else '%0%'}{_in_field(html)}#{_feedback(feedback_on(option))}"


def _tex_in_field(node: Math, display: bool) -> str:
    return marked_tex(node, display).replace(r"\}", r"\rbrace ").replace(r"\#", r"\unicode{35}")


@lru_cache(maxsize=64)
def _percent(credit: float) -> str:
    return digits(round(100 * credit, 5))


def _range(numbers: Range) -> str:
    return f"{digits(numbers.centre)}:{digits(numbers.margin)}"


@lru_cache(maxsize=256)
def _feedback(words: str) -> str:
    return _in_field(_words_in_field(text(" ".join(words.split()))))


def _words_in_field(html: str) -> str:
    return _without_emoticons(html).replace("\\", "&#92;")


def _in_field(html: str) -> str:
    """Moodle decodes entities once, and then drops a backslash that stands before } or #."""
    return re.sub("[&{}~#]", lambda sign: "&amp;" if sign[0] == "&" else f"&#{ord(sign[0])};", html)


MOODLE = Target(
    name="Moodle",
    suffix=".xml",
    write=_write,
    part_by_part=False,
    steps=(
        "In the course, open More > Question bank > Import. Choose 'Moodle XML format', and keep "
        "'Get category from file' ticked.",
        "In a quiz, choose Questions > Add > a random question, once for each category above.",
        "Set each slot's maximum mark to the points above. Moodle makes every slot worth 1.",
        "On the same page, set 'Maximum grade' to {points}. Moodle scales every quiz to 10 otherwise.",
        "Under Settings > Review options, hold 'General feedback' (the worked solution) and 'Right answer' "
        "back until the quiz closes.",
    ),
    limits=(
        "Importing a second time duplicates every question, and deleting a category only moves its questions "
        "elsewhere. First take the old ones out of the quiz; then, in the question bank, show each category, "
        "select all its questions, and choose With selected > Delete.",
        "It reads no units and gives no follow-through credit. An English site reads 1,5 as 15.",
        "Students draw independently, so two may get the same variant.",
    ),
    by_hand="an essay question that takes text or a photo. Mark it under Results > Manual grading, where "
    "any rubric is shown but cannot be ticked",
    decimal_marks="that of each user's language: in English it reads 1,5 as 15",
    instructions_step="Add the description in the category 'Instructions' to the top of the quiz.",
)
