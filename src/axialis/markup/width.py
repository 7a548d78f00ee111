"""How wide math will print, near enough to decide where to break an equation."""

from axialis.markup import nodes, signs
from axialis.markup.fonts import text_width
from axialis.markup.nodes import Math, Text, Words

SCRIPT_SIZE = 0.72
INLINE_FRACTION_SIZE = 0.8
LONGEST_UNBROKEN = 14  # em; longer math in a sentence may break after a relation
_SPACE = 0.25
_LEAN = 0.06  # math leaves room after an italic letter
_WIDER_F = 0.25  # the math font's f does not overhang its neighbours


def estimate_width(node: Math, display: bool = True) -> float:
    """In em, for STIXGeneral."""
    return _displayed(node) if display else _in_line(node)


def line_width(text: Text) -> float:
    """In em, of the longest paragraph on one line."""
    widths = (
        sum(
            text_width(span.text) if isinstance(span, Words) else estimate_width(span, False) for span in each
        )
        for each in text.paragraphs
    )
    return max(widths, default=0.0)


def _scripts(*scripts: Math | None) -> float:
    return SCRIPT_SIZE * max((estimate_width(script, False) for script in scripts if script), default=0)


@nodes.once_per_node
def _displayed(node: Math) -> float:
    return _measured(node, True)


@nodes.once_per_node
def _in_line(node: Math) -> float:
    return _measured(node, False)


def _measured(node: Math, display: bool) -> float:
    match node:
        case nodes.Row():
            width, measure = 0.0, _displayed if display else _in_line
            for gap, item in signs.with_gaps(node):
                width += measure(item) if gap == "none" else measure(item) + _SPACE
            return width
        case nodes.Symbol(letters):
            return text_width(letters, italic=True) + _LEAN * len(letters) + _WIDER_F * letters.count("f")
        case nodes.Number(text) | nodes.Operator(text) | nodes.Upright(text) | nodes.Function(text):
            return text_width(text)
        case nodes.Space(em):
            return max(em, _SPACE)
        case nodes.Fraction(numerator, denominator):
            widest = max(estimate_width(numerator, display), estimate_width(denominator, display))
            return (widest + 0.4) * (1 if display else INLINE_FRACTION_SIZE)
        case nodes.Scripts(base, sub, sup):
            return estimate_width(base, display) + _scripts(sub, sup)
        case nodes.LargeOperator(sign, lower, upper):
            limits = _scripts(lower, upper)
            return max(1.2, limits) if display and sign != "∫" else 0.8 + limits
        case nodes.Radical(body, index):
            return 0.9 + estimate_width(body, display) + _scripts(index) / 2
        case nodes.Brackets(body) | nodes.Boxed(body):
            return (1.3 if display and signs.is_tall(body) else 0.8) + estimate_width(body, display)
        case nodes.Accent(base):
            return estimate_width(base, display)
