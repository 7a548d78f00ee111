"""Text as HTML, with its math printed by whichever printer the outlet needs."""

from collections.abc import Callable
from typing import TypeAlias

from axialis.markup.nodes import Math, Paragraph, Text, Words
from axialis.markup.typesetting import math_html, words_html

MathPrinter: TypeAlias = Callable[[Math, bool], str]  # (node, display) to HTML


def to_html(content: Text | Math, math: MathPrinter | None = None) -> str:
    """Inline HTML, for the inside of a paragraph, a label or a cell."""
    paragraphs = content.paragraphs if isinstance(content, Text) else ((content,),)
    return "<br/><br/>".join(_paragraph(paragraph, math or math_html) for paragraph in paragraphs)


def to_html_paragraphs(text: Text, math: MathPrinter | None = None) -> str:
    """A <p> for each paragraph."""
    return "".join(f"<p>{_paragraph(paragraph, math or math_html)}</p>" for paragraph in text.paragraphs)


def _paragraph(paragraph: Paragraph, math: MathPrinter) -> str:
    return "".join(_words(span) if isinstance(span, Words) else math(span, False) for span in paragraph)


def _words(words: Words) -> str:
    return f"<em>{words_html(words.text)}</em>" if words.emphasis else words_html(words.text)
