"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from pathlib import Path

from axialis.exams.scheme import Part
from axialis.grading import feedback
from axialis.lms.bank import Bank, Group, Item
from axialis.lms.boxes import Box, Range, alternatives, digits, sheet_box
from axialis.lms.mathjax import delimit, marked_tex
from axialis.lms.packaging import DECLARATION, element, text, wrap
from axialis.lms.pictures import Picture
from axialis.lms.target import Target
from axialis.lms.wording import Printer

_FIELD = "\x03"  # holds a field's place while the text around it is made safe
_FALSE_FIELD = re.compile(r"\{(?=\d*:|#)")
_EMOTICON = re.compile(r"\((?:[hyn ]|yes|no|heart)\)|(?<!&lt)(?<!&gt)(?<!&amp)[:;]-?[()]|[8B]-\)")
# A box is as wide as its longest answer, which would hint at the key.
_WIDENER = "%0%99999999999999:0"
_LARGEST_WEIGHT = 1000


def _write(bank: Bank, groups: Iterator[Group], path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(f"{DECLARATION}<quiz>\n")
        for group in groups:
            category = "/".join(["top", _level(bank.title), _level(group.title)])
            file.write(
                element("question", {"type": "category"}, wrap("category/text", text(category))) + "\n"
            )
            file.writelines(_question(item) + "\n" for item in group.items)
        file.write("</quiz>\n")


def _name(title: str) -> str:
    """Moodle cuts a name short at a '<'."""
    return " ".join(title.replace("<", "＜").split())


def _level(title: str) -> str:
    # A doubled slash is a literal one, provided that it does not touch a separator.
    return re.sub("^(?=/)|(?<=/)$", " ", _name(title).replace("/", "//"))


def _question(item: Item) -> str:
    definition = item.variant.definition
    words = ("axialis", definition.family, definition.difficulty, *definition.topics)
    tags = dict.fromkeys(" ".join(re.sub("[<>`,]", " ", word.lower()).split())[:50] for word in words)
    return element(
        "question",
        {"type": "cloze"},
        wrap("name/text", text(_name(item.title))),
        _question_text(item),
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


def _question_text(item: Item) -> str:
    content = _Text()
    boxes = [sheet_box(item, part) for part in item.parts]
    html = delimit(content.printer.question(item, boxes, [_FIELD] * len(boxes)), _without_emoticons)
    html = _FALSE_FIELD.sub("&#123;", html)
    for part, box, weight in zip(item.parts, boxes, _weights(item.parts), strict=True):
        html = html.replace(_FIELD, _field(item, part, box, weight), 1)
    return content.xml("questiontext", html)


def _general_feedback(item: Item) -> str:
    content = _Text()
    html = delimit(content.printer.solution(item.solution), _without_emoticons)
    return content.xml("generalfeedback", html)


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


def _field(item: Item, part: Part, box: Box, weight: int) -> str:
    """The first answer that matches decides, so the key leads and the catch-all comes last."""
    answers = [f"={_range(box.key)}#{_feedback(feedback.CORRECT)}"]
    answers += [
        f"%{digits(round(100 * wrong.credit, 5))}%{_range(wrong.range)}#{_feedback(wrong.feedback)}"
        for wrong in alternatives(item, part)
    ]
    answers += [_WIDENER, f"%0%*#{_feedback(feedback.WRONG)}"]
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def _range(numbers: Range) -> str:
    return f"{digits(numbers.centre)}:{digits(numbers.margin)}"


@lru_cache(maxsize=256)
def _feedback(words: str) -> str:
    """Moodle decodes entities once, and then drops a backslash that stands before } or #."""
    html = _without_emoticons(text(" ".join(words.split()))).replace("\\", "&#92;")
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
        "Under Settings > Review options, hold 'General feedback' (the worked solution) and 'Right answer' "
        "back until the quiz closes.",
    ),
    limits=(
        "Importing a second time duplicates every question. Delete the old categories first.",
        "It reads no units and gives no follow-through credit. An English site reads 1,5 as 15.",
        "Students draw independently, so two may get the same variant.",
    ),
)
