"""A variant for an exam with `decimal_mark: comma`. Whatever prints it then prints commas."""

from dataclasses import replace

from axialis.markup.decimal_comma import markup_with_commas, plain_with_commas
from axialis.problems.frozen import FrozenMap
from axialis.problems.parts import AskedPart
from axialis.problems.variant import Variant


def with_decimal_mark(variant: Variant, decimal_mark: str) -> Variant:
    """Its words are changed here. Its figures and its worked solution follow `Variant.decimal_comma`."""
    if decimal_mark != "comma":
        return variant
    return replace(
        variant,
        decimal_comma=True,
        statement=markup_with_commas(variant.statement),
        parts=FrozenMap({name: _part(part) for name, part in variant.parts.items()}),
        mistakes=tuple(replace(each, feedback=plain_with_commas(each.feedback)) for each in variant.mistakes),
    )


def _part(part: AskedPart) -> AskedPart:
    return replace(
        part,
        ask=markup_with_commas(part.ask),
        prompt=markup_with_commas(part.prompt),
        number=part.number and replace(part.number, ask=markup_with_commas(part.number.ask)),
        options=tuple(
            replace(each, text=markup_with_commas(each.text), feedback=plain_with_commas(each.feedback))
            for each in part.options
        ),
        rubric=tuple(replace(line, text=markup_with_commas(line.text)) for line in part.rubric),
        model=markup_with_commas(part.model),
    )
