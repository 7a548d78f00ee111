"""The answer to one part: a boxed number, the right option, or what work marked by hand should show."""

from axialis.figures import model_sketch
from axialis.markup import Math, Operator, Space, Upright, escape, parse_math, parse_text, row
from axialis.problems.parts import Answer, AskedPart, Kind
from axialis.problems.variant import Variant
from axialis.solutions.script.lines import Box
from axialis.solutions.script.numbers import FIGURES, amount_math, rounded
from axialis.solutions.script.numerals import Numerals
from axialis.solutions.solution import Block, Figure, Paragraph, Result
from axialis.units import plain_number


def answer_blocks(box: Box, variant: Variant, working: Numerals | None, *, figures: bool) -> list[Block]:
    """All that is printed where the solution reaches that part's answer."""
    part = variant.parts[box.answer]
    if part.kind is Kind.BY_HAND:
        return _model_answer(box, part, variant, figures)
    if part.number is None:
        return _right_option(box, part, bool(variant.definition.choices[box.answer].explanation))
    option = part.right_option
    return [
        _number(box, part.number, working),
        *([_paragraph(f"That is option {option.letter}.")] if option else []),
    ]


def _paragraph(source: str) -> Paragraph:
    return Paragraph(parse_text(source))


def _sentence(words: str) -> str:
    words = words.strip()
    return words[:1].upper() + words[1:] + ("" if words[-1:] in ".?!" else ".")


def _number(box: Box, answer: Answer, working: Numerals | None) -> Result:
    key, ask = answer.key, answer.ask.strip().removesuffix(".")
    value = key.value if abs(key.value) > 1e-9 * answer.scale else 0.0

    def amount(number: float) -> Math:
        if working:
            return working.as_answer(dict(working.script.answers)[box.answer], key.unit, number)
        return amount_math(*rounded(number, FIGURES), key.unit.label)

    items = [parse_math(answer.symbol), Operator("="), amount(value)]
    if answer.signed and value < 0:
        items += (Upright(", or "), amount(-value))
    if answer.signed and value:
        items += (Space(0.3), Upright("(T)" if value > 0 else "(C)"))
    gloss = ", in mils (thousandths of an inch)" if key.unit.symbol == "mil" else ""
    words = parse_text(f"{ask[:1].upper()}{ask[1:]}{gloss}:")
    return Result(box.answer, row(*items), words, box.part, needs_ask=bool(gloss))


def _right_option(box: Box, part: AskedPart, is_explained: bool) -> list[Block]:
    right = part.right_option
    assert right
    if is_explained:
        ask = parse_text(f"{right.text.strip().removesuffix('.')}.")
        return [Result(box.answer, Upright(f"Option {right.letter}"), ask, box.part, is_option=True)]
    ask = parse_text(f"{part.prompt} {_sentence(right.text)}")
    wrong: dict[str, list[str]] = {}
    for option in part.options:
        if option.feedback and not option.right:
            wrong.setdefault(option.feedback, []).append(option.letter)
    # Feedback that the wrong options share is a hint, written for whoever misses the right one.
    reasons = [escape(right.feedback)] if right.feedback and right.feedback not in wrong else []
    reasons += [f"Not {' or '.join(letters)}: {escape(words)}" for words, letters in wrong.items()]
    result = Result(box.answer, Upright(f"Option {right.letter}"), ask, box.part)
    return [result, *map(_paragraph, reasons)]


def _model_answer(box: Box, part: AskedPart, variant: Variant, figures: bool) -> list[Block]:
    blocks: list[Block] = [_paragraph(f"({box.part})\xa0{part.prompt}" if box.part else part.prompt)]
    if figures and part.sketch and (drawing := model_sketch(variant, part.sketch)):
        blocks.append(Figure(drawing, "A model answer"))
    if part.model:
        blocks.append(_paragraph(part.model))
    rubric = "; ".join(f"{line.text} ({plain_number(line.weight)})" for line in part.rubric)
    return [
        *blocks,
        _paragraph(f"It is marked by hand{f', with these weights: {rubric}' if rubric else ''}."),
    ]
