"""Worked solutions, derived from a template's structure and formulas."""

from axialis.solutions.html import STYLESHEET, ImagePrinter, solution_html, step_html
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Result, Solution, Step, StepKind
from axialis.solutions.worked import shortfalls, worked_solution

__all__ = [
    "STYLESHEET",
    "Block",
    "Equation",
    "Figure",
    "ImagePrinter",
    "Paragraph",
    "Result",
    "Solution",
    "Step",
    "StepKind",
    "shortfalls",
    "solution_html",
    "step_html",
    "worked_solution",
]
