"""What an item says, as plain, well-formed HTML. Each target prints the math and places the pictures."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from axialis.figures import Drawing, problem_figure
from axialis.grading.rules import percent
from axialis.lms.bank import Item
from axialis.lms.boxes import Box
from axialis.lms.pictures import Picture, picture_of
from axialis.markup import MathPrinter, parse_math, parse_text, to_html, to_html_paragraphs
from axialis.problems.variant import Answer
from axialis.solutions import Solution, solution_html
from axialis.units import Quantity, parse_unit

_SIGNS = (
    "Tension and elongation are positive, compression and shortening negative, "
    "unless the question says otherwise."
)
_TIMES = r"\times "


@dataclass(frozen=True)
class Printer:
    math: MathPrinter
    place: Callable[[Picture], str]  # stores a picture, and gives its <img/>

    def inline(self, source: str) -> str:
        return to_html(parse_text(source), self.math)

    def image(self, drawing: Drawing) -> str:
        return self.place(picture_of(drawing))

    def statement(self, item: Item) -> str:
        figure = problem_figure(item.variant)
        words = to_html_paragraphs(parse_text(item.variant.statement), self.math)
        return words + (f"<p>{self.image(figure)}</p>" if figure else "")

    def question(self, item: Item, boxes: Sequence[Box], fields: Sequence[str]) -> str:
        """All the parts, each with its field."""
        lines = []
        for part, box, field in zip(item.parts, boxes, fields, strict=True):
            answer = item.variant.answers[part.answer]
            label = f"<strong>({part.label[-1]})</strong> " if len(item.parts) > 1 else ""
            symbol = self.math(parse_math(answer.symbol), False)
            entry = f"{symbol}\xa0= {field}\xa0{self.inline(box.unit)}"
            lines.append(f"<p>{label}Find {self._ask(answer)}.<br/>{entry}</p>")
        rule = _marking_rule(item, "Enter each number without its unit.")
        return self.statement(item) + self._lead_in(item) + f"<p>{rule}</p>" + "".join(lines)

    def lone_question(self, item: Item, box: Box, *, has_siblings: bool) -> str:
        """One part, for an LMS that puts its own field under the text."""
        answer = item.variant.answers[item.parts[0].answer]
        symbol, unit = self.math(parse_math(answer.symbol), False), self.inline(box.unit)
        if box.unit.startswith("$"):
            example = self.inline(f"12.3 {box.unit}")
            unit = f"in units of {self.inline(box.unit.replace(_TIMES, '', 1))} (for {example}, enter 12.3)"
        else:
            unit = f"in {'degrees' if unit == '°' else unit}" if unit else "as a pure number"
        alone = (
            "<p><em>This question has its own numbers, which differ from those of the other parts.</em></p>"
        )
        return (
            (alone if has_siblings else "")
            + self.statement(item)
            + self._lead_in(item)
            + f"<p>Find {self._ask(answer)}.</p>"
            + f"<p>{_marking_rule(item, 'Enter the number without its unit.')}</p>"
            + f"<p><strong>Give {symbol} {unit}.</strong></p>"
        )

    def solution(self, solution: Solution, *, figures: bool = True) -> str:
        return solution_html(solution, math=self.math, image=self.image if figures else None, plain=True)

    def conversion(self, box: Box) -> str:
        """Ties a worked solution to a box that has another unit."""
        if not box.rescaled:
            return ""
        value = Quantity(float(box.key.centre), parse_unit("")).markup(4)
        return f"<p>In the unit asked for, this is {self.inline(f'{value} {box.unit}')}.</p>"

    def _ask(self, answer: Answer) -> str:
        return self.inline(answer.ask.strip().removesuffix("."))

    def _lead_in(self, item: Item) -> str:
        """The earlier parts that the item leaves out, if one of its own may refer to them."""
        answers = item.variant.answers
        asked = {part.answer for part in item.parts}
        last = list(answers).index(item.parts[-1].answer)
        skipped = {
            index: answers[name] for index, name in enumerate(list(answers)[:last]) if name not in asked
        }
        if not skipped or item.variant.definition.parts_stand_alone:
            return ""
        steps = "; ".join(
            f"({chr(ord('a') + index)}) {self._ask(answer)}, {self.math(parse_math(answer.symbol), False)}"
            for index, answer in skipped.items()
        )
        return f"<p>On paper, these come first; do not enter them: {steps}.</p>"


def _marking_rule(item: Item, how_to_enter: str) -> str:
    answers = [item.variant.answers[part.answer] for part in item.parts]
    sentences = [how_to_enter]
    if item.rules.decimal_mark == "point":
        sentences.append("Use a decimal point.")
    sentences.append(_SIGNS)
    shares = {part.label[-1]: percent(item.rules.tolerance_of(part.answer)) for part in item.parts}
    if len(set(shares.values())) == 1:
        within = next(iter(shares.values()))
    else:
        within = ", ".join(f"{share} in ({letter})" for letter, share in shares.items())
    reading = any(answer.key.unit.reading for answer in answers)
    of_change = " (for a temperature, of its change)" if reading else ""
    return " ".join([*sentences, f"The tolerance is {within}{of_change}."])
