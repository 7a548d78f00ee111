"""Math and text in one neutral form, and its printers: HTML, TeX, MathML, plain Unicode and label runs."""

from axialis.markup.math_parser import parse_math
from axialis.markup.mathml import to_inline_mathml, to_mathml
from axialis.markup.nodes import (
    Accent,
    Boxed,
    Brackets,
    Fraction,
    Function,
    LargeOperator,
    Math,
    Number,
    Operator,
    Paragraph,
    Radical,
    Row,
    Scripts,
    Space,
    Symbol,
    Text,
    Upright,
    Words,
    row,
)
from axialis.markup.runs import Run, to_plain, to_runs
from axialis.markup.tex import to_tex
from axialis.markup.text_html import MathPrinter, to_html, to_html_paragraphs
from axialis.markup.text_parser import escape, parse_text
from axialis.markup.typesetting import STYLESHEET, math_html
from axialis.markup.width import estimate_width

__all__ = [
    "STYLESHEET",
    "Accent",
    "Boxed",
    "Brackets",
    "Fraction",
    "Function",
    "LargeOperator",
    "Math",
    "MathPrinter",
    "Number",
    "Operator",
    "Paragraph",
    "Radical",
    "Row",
    "Run",
    "Scripts",
    "Space",
    "Symbol",
    "Text",
    "Upright",
    "Words",
    "escape",
    "estimate_width",
    "math_html",
    "parse_math",
    "parse_text",
    "row",
    "to_html",
    "to_html_paragraphs",
    "to_inline_mathml",
    "to_mathml",
    "to_plain",
    "to_runs",
    "to_tex",
]
