"""A worked solution with decimal commas."""

from dataclasses import replace

from axialis.figures.lettering import drawing_with_commas
from axialis.markup.decimal_comma import math_with_commas, plain_with_commas, text_with_commas
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Result, Solution


def solution_with_commas(solution: Solution) -> Solution:
    """In its sentences, its equations and its sketches."""
    steps = (
        replace(step, title=plain_with_commas(step.title), blocks=tuple(map(_block, step.blocks)))
        for step in solution.steps
    )
    return replace(solution, steps=tuple(steps))


def _block(block: Block) -> Block:
    match block:
        case Paragraph():
            return replace(block, text=text_with_commas(block.text))
        case Equation():
            lines = tuple(map(math_with_commas, block.lines))
            return replace(block, lines=lines, lead=block.lead and math_with_commas(block.lead))
        case Figure():
            return replace(
                block, drawing=drawing_with_commas(block.drawing), caption=plain_with_commas(block.caption)
            )
        case Result():
            return replace(block, math=math_with_commas(block.math), ask=text_with_commas(block.ask))
