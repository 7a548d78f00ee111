"""What an item says, as plain, well-formed HTML. Each target prints the math and places the pictures."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from axialis.exams.scheme import points_text
from axialis.figures import Drawing, problem_figure
from axialis.grading.rules import percent
from axialis.lms.bank import Item
from axialis.lms.boxes import EntryBox
from axialis.lms.pictures import Picture, picture_of
from axialis.markup import MathPrinter, escape, parse_math, parse_text, to_html, to_html_paragraphs
from axialis.markup.decimal_comma import markup_with_commas, plain_with_commas
from axialis.problems.parts import Answer, Kind, Option
from axialis.solutions import Solution, solution_html
from axialis.units import Quantity, parse_unit

_SIGNS = (
    "Tension and elongation are positive, compression and shortening negative, "
    "unless the question says otherwise."
)
_SITES_MARK = "Use the decimal mark of the language that this site is set to: in English, a point."
_ALONE = "<p><em>This question has its own numbers, which differ from those of the other parts.</em></p>"


@dataclass(frozen=True)
class Printer:
    math: MathPrinter
    place: Callable[[Picture], str]  # stores a picture, and gives its <img/>
    follows_locale: bool = True  # the system takes the decimal mark of its language, not always a point

    def inline(self, source: str) -> str:
        """Markup as HTML within a paragraph."""
        return to_html(parse_text(source), self.math)

    def image(self, drawing: Drawing) -> str:
        """The drawing's <img/>, once its picture is stored."""
        return self.place(picture_of(drawing))

    def option(self, option: Option) -> str:
        """With its letter, by which the worked solution names it. So no system may shuffle them again."""
        return f"{option.letter}:\xa0{self.inline(option.text)}"

    def statement(self, item: Item) -> str:
        """The problem's words and its figure."""
        figure = problem_figure(item.variant)
        words = to_html_paragraphs(parse_text(item.variant.statement), self.math)
        return words + (f"<p>{self.image(figure)}</p>" if figure else "")

    def question(self, item: Item, fields: Sequence[str], *, has_siblings: bool = False) -> str:
        """All the parts, each with its field: within the line for a number, and otherwise as a block."""
        lines = []
        for part, field in zip(item.parts, fields, strict=True):
            asked = item.asked(part)
            label = f"<strong>({part.letter})</strong> " if len(item.parts) > 1 else ""
            opening = f"<p>{label}{self.inline(asked.prompt)}"
            if asked.box:
                unit = self.inline(escape(asked.box.key.unit.label))
                lines.append(f"{opening}<br/>{self._symbol(asked.box)}\xa0= {field}\xa0{unit}</p>")
            else:
                lines.append(f"{opening}</p>{field}")
        rule = self._marking_rule(item, "Enter each number without its unit.")
        return self._opening(item, has_siblings and item.kind is Kind.BY_HAND) + rule + "".join(lines)

    def lone_question(self, item: Item, box: EntryBox | None, *, has_siblings: bool) -> str:
        """One part, for an LMS that puts its own field under the text. Only a number has a `box`."""
        asked = item.asked(item.parts[0])
        words = self._opening(item, has_siblings) + f"<p>{self.inline(asked.prompt)}</p>"
        words += self._marking_rule(item, "Enter the number without its unit.")
        if not (box and asked.box):
            return words
        unit = self.inline(box.unit_markup(times=""))
        if box.power:
            unit = f"in units of {unit} (for {self.inline(f'12 {box.unit_markup()}')}, enter 12)"
        else:
            unit = f"in {'degrees' if unit == '°' else unit}" if unit else "as a pure number"
        return f"{words}<p><strong>Give {self._symbol(asked.box)} {unit}.</strong></p>"

    def notes_for_marker(self, item: Item, points: float) -> str:
        """The rubric and the model answer of an item that is marked by hand, and is worth `points`."""
        asked = item.asked(item.parts[0])
        lines = [
            f"{self.inline(line.text)} ({points_text(points * asked.credit_for({n}))})"
            for n, line in enumerate(asked.rubric)
        ]
        rubric = f"<p>Points: {'; '.join(lines)}.</p>" if lines else ""
        return rubric + (f"<p>{self.inline(asked.model)}</p>" if asked.model else "")

    def solution(self, solution: Solution) -> str:
        """A worked solution, with no class or style that an LMS would strip."""
        return solution_html(solution, math=self.math, image=self.image, plain=True)

    def conversion(self, item: Item, box: EntryBox | None) -> str:
        """Ties a worked solution to a box that has another unit."""
        if not (box and box.rescaled):
            return ""
        value = f"{Quantity(float(box.key.centre), parse_unit('')).markup(4)} {box.unit_markup()}"
        value = markup_with_commas(value) if item.variant.decimal_comma else value
        return f"<p>In the unit asked for, this is {self.inline(value)}.</p>"

    def _symbol(self, answer: Answer) -> str:
        return self.math(parse_math(answer.symbol), False)

    def _opening(self, item: Item, is_alone: bool) -> str:
        notice = _ALONE if is_alone and item.variant.givens else ""
        return notice + self.statement(item) + self._lead_in(item)

    def _lead_in(self, item: Item) -> str:
        """The earlier numbers that the item leaves out, if one of its own parts may refer to them."""
        names, asked = list(item.variant.parts), {part.answer for part in item.parts}
        steps = [
            f"({letter}) {self.inline(answer.ask.strip().removesuffix('.'))}, {self._symbol(answer)}"
            for letter, name in zip(
                ascii_lowercase, names[: names.index(item.parts[-1].answer)], strict=False
            )
            if name not in asked and (answer := item.variant.answers.get(name))
        ]
        if not steps or item.variant.definition.parts_stand_alone:
            return ""
        return f"<p>On paper, these come first; do not enter them: {'; '.join(steps)}.</p>"

    def _marking_rule(self, item: Item, how_to_enter: str) -> str:
        """How numbers are to be entered and are marked. An option's value needs only the signs."""
        boxes = {part: box for part in item.parts if (box := item.asked(part).box)}
        if not boxes:
            return f"<p>{_SIGNS}</p>" if any(item.asked(part).number for part in item.parts) else ""
        commas = item.variant.decimal_comma
        mark = _SITES_MARK if commas and self.follows_locale else "Use a decimal point."
        shares = {part.letter: percent(item.rules.tolerance_of(part.answer)) for part in boxes}
        if len(set(shares.values())) == 1:
            within = next(iter(shares.values()))
        else:
            within = ", ".join(f"{share} in ({letter})" for letter, share in shares.items())
        within = plain_with_commas(within) if commas else within
        has_reading = any(box.key.unit.reading for box in boxes.values())
        of_change = " (for a temperature, of its change)" if has_reading else ""
        return f"<p>{how_to_enter} {mark} {_SIGNS} The tolerance is {within}{of_change}.</p>"
