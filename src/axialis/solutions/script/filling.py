"""Putting one variant's numbers into a script."""

from collections.abc import Sequence
from functools import lru_cache

from axialis.markup import (
    Math,
    Operator,
    Text,
    Words,
    estimate_width,
    parse_text,
    row,
)
from axialis.problems.variant import Variant
from axialis.solutions.script.boxes import answer_blocks
from axialis.solutions.script.lines import (
    Box,
    Chain,
    Mixed,
    Numbers,
    Prose,
    Remark,
    Script,
    Sketch,
    Symbols,
)
from axialis.solutions.script.numbers import unit_sets
from axialis.solutions.script.rounding import Rounding
from axialis.solutions.script.staging import staged
from axialis.solutions.script.typeset import typeset
from axialis.solutions.script.variables import Values, Variable
from axialis.solutions.script.wrapping import Measured, lines_of
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Solution, Step


def fill(script: Script, values: Values, variant: Variant, *, figures: bool) -> Solution:
    """The script's lines with this variant's numbers and sketches."""
    (script, rounding), steps = staged(script, values, unit_sets(variant)), []
    in_feet = _givens_in_feet(script) if variant.units == "us" else {}
    for title, kind, lines in script.sections:
        blocks: list[Block | None] = []
        follows_words = False
        for line in lines:
            if isinstance(line, Box):
                blocks += answer_blocks(line, variant, rounding, figures=figures)
            elif isinstance(line, Chain) and not all(isinstance(side, Symbols) for _, side in line.sides):
                if in_feet and line is next(iter(in_feet.values())):
                    _put_before_the_working(blocks, _in_inches(list(in_feet), rounding))
                blocks.append(_equation(line, rounding))
            elif not isinstance(line, Sketch):
                is_apart = not isinstance(line, Chain) and line.is_apart
                _run_on(blocks, _block(line, variant), follows_words and not is_apart)
            elif figures and (figure := _figure(line, variant)):
                _run_on(blocks, Paragraph(parse_text(line.words)) if line.words else None, follows_words)
                blocks.append(figure)
            follows_words = isinstance(line, Prose | Remark)
        if any(blocks):
            steps.append(Step(title, tuple(filter(None, blocks)), kind))
    return Solution(tuple(steps), _sentences(variant, script.omissions))


def _givens_in_feet(script: Script) -> dict[Variable, Chain]:
    """Those that the working has in inches, each with the first line that does."""
    found: dict[Variable, Chain] = {}
    for chain in script.chains:
        for _, side in chain.sides:
            for one in side.inputs if isinstance(side, Numbers) and not chain.dynamic else ():
                if one.given and one.unit and one.unit.symbol == "ft":
                    found.setdefault(one, chain)
    return found


def _in_inches(givens: Sequence[Variable], rounding: Rounding) -> Paragraph:
    spans: list[Words | Math] = []
    for one in givens:
        joint = "Converting feet to inches gives " if not spans else " and " if one is givens[-1] else ", "
        spans += Words(joint), row(one.label, Operator("="), rounding.math(False, one))
    return Paragraph(Text(((*spans, Words(".")),)))


def _put_before_the_working(blocks: list[Block | None], remark: Paragraph) -> None:
    """Ahead of the equations that end the blocks, and of the sentence that leads to them."""
    start = len(blocks)
    while start and isinstance(blocks[start - 1], Equation):
        start -= 1
    blocks.insert(start - bool(start and isinstance(blocks[start - 1], Paragraph)), remark)


def _run_on(blocks: list[Block | None], block: Block | None, follows_words: bool) -> None:
    """Sentences with nothing between them make one paragraph."""
    if (
        isinstance(block, Paragraph)
        and follows_words
        and blocks
        and isinstance(last := blocks[-1], Paragraph)
    ):
        (*before, closing), (opening, *after) = last.text.paragraphs, block.text.paragraphs
        blocks[-1] = Paragraph(Text((*before, (*closing, Words(" "), *opening), *after)))
    elif block:
        blocks.append(block)


def results_only(variant: Variant, wanted: Sequence[str]) -> Solution:
    """The last resort, where no derivation leads to the keys."""
    blocks = (
        block for name in wanted for block in answer_blocks(Box(name, ""), variant, None, figures=False)
    )
    step = Step("Results", tuple(blocks))
    return Solution((step,), _sentences(variant, ["gives the results alone, with no working"]))


def _sentences(variant: Variant, omissions: Sequence[str]) -> tuple[str, ...]:
    return tuple(f"The worked solution of {variant.template} {omission}." for omission in omissions)


def _block(line: Chain | Prose | Remark, variant: Variant) -> Block | None:
    match line:
        case Chain():
            return _symbolic_equation(line)
        case Prose(text):
            return Paragraph(text)
        case Remark(write):
            return Paragraph(parse_text(source)) if (source := write(variant)) else None


def _figure(sketch: Sketch, variant: Variant) -> Figure | None:
    drawn = sketch.draw(variant)
    if isinstance(drawn, tuple):
        return Figure(*drawn)
    return Figure(drawn, sketch.caption) if drawn else None


@lru_cache(maxsize=4096)
def _width(side: Symbols) -> float:
    return estimate_width(side.math)


@lru_cache(maxsize=2048)
def _symbolic_equation(chain: Chain) -> Equation:
    sides = [(sign, side.math, _width(side)) for sign, side in chain.sides if isinstance(side, Symbols)]
    return Equation(lines_of(sides), chain.lead, chain.number)


def _with_unknowns(side: Mixed, rounding: Rounding, dynamic: bool) -> Math:
    return typeset(
        side.term,
        lambda one, angle: one.label if one in side.unknowns else rounding.math(dynamic, one, angle),
    )


def _equation(chain: Chain, rounding: Rounding) -> Equation:
    sides: list[Measured] = []
    dynamic = chain.dynamic
    is_comparison = any(sign in ("<", ">") for sign, _ in chain.sides)
    for sign, side in chain.sides:
        if isinstance(side, Symbols):
            sides.append((sign, side.math, _width(side)))
        elif isinstance(side, Numbers):
            node = rounding.substituted(side.term, dynamic)
            sides.append((sign, node, rounding.width_of(side, dynamic)))
        elif isinstance(side, Mixed):
            node = _with_unknowns(side, rounding, dynamic)
            sides.append((sign, node, estimate_width(node)))
        elif is_comparison and not side.own_unit and side.variable in rounding.script.quoted:
            node = rounding.as_answer(side.variable, rounding.unit(side.variable, dynamic))
            sides.append((sign, node, estimate_width(node)))
        elif not side.own_unit:
            sides.append(
                (sign, rounding.as_result(dynamic, side.variable), rounding.width(dynamic, side.variable))
            )
        elif (own := side.variable.unit) and own.label != rounding.unit(side.variable, dynamic).label:
            node = rounding.as_answer(side.variable, own)
            sides.append((sign, node, estimate_width(node)))
    return Equation(lines_of(sides), chain.lead, chain.number)
