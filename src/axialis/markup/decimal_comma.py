"""Numbers with a decimal comma, in each form that text takes. Applying any of these twice does no harm."""

import re
from dataclasses import fields, replace

from axialis.markup import nodes
from axialis.markup.nodes import Math, Text, Words

# A reference such as "Section 2.3" or "4.1.2" is no decimal.
_NUMBER = re.compile(
    r"(?P<reference>\b(?:fig(?:ure)?|sec(?:tion)?|eq(?:uation)?|table|chapter|example|problem|exercise)s?"
    r"\.?\s\(?[0-9.]+|§\s?[0-9.]+|[0-9]+(?:\.[0-9]+){2,})"
    r"|(?P<whole>[0-9]+)\.(?=[0-9])",
    re.IGNORECASE,
)
_MATH = re.compile(r"\\.|(?P<math>\$\$(?:\\.|[^\\$])+\$\$|\$(?:\\.|[^\\$])*\$)", re.DOTALL)
_POINT_IN_MATH = re.compile(
    r"(?P<words>\\(?:text|textrm|mbox|operatorname)\s*\{(?:\\.|[^\\{}])*\})|(?<=[0-9])\.(?=[0-9])"
)


def plain_with_commas(text: str) -> str:
    """'0.7 mm' as '0,7 mm'."""
    return _NUMBER.sub(lambda found: found["reference"] or f"{found['whole']},", text)


def markup_with_commas(source: str) -> str:
    """In math a bare comma would part two numbers, so it is written {,} there."""
    in_math = _MATH.sub(lambda found: _tex_with_commas(found[0]) if found["math"] else found[0], source)
    return plain_with_commas(in_math)


def _tex_with_commas(tex: str) -> str:
    return _POINT_IN_MATH.sub(lambda found: found["words"] or "{,}", tex)


def text_with_commas(text: Text) -> Text:
    """The same for parsed text."""

    def span(each: Words | Math) -> Words | Math:
        return (
            replace(each, text=plain_with_commas(each.text))
            if isinstance(each, Words)
            else math_with_commas(each)
        )

    return Text(tuple(tuple(map(span, paragraph)) for paragraph in text.paragraphs))


@nodes.once_per_node
def math_with_commas(node: Math) -> Math:
    """The same for parsed math."""
    match node:
        case nodes.Number(digits):
            return nodes.Number(digits.replace(".", ","))
        case nodes.Upright(text):
            return nodes.Upright(plain_with_commas(text))
        case nodes.Row(items):
            return nodes.Row(tuple(map(math_with_commas, items)))
    values = (getattr(node, field.name) for field in fields(node))
    return type(node)(*(math_with_commas(each) if isinstance(each, Math) else each for each in values))  # type: ignore[arg-type]


def in_exam_style(text: str, decimal_mark: str) -> str:
    """Our own words about points and tolerances, with the exam's decimal mark."""
    return plain_with_commas(text) if decimal_mark == "comma" else text
