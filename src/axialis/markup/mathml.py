"""Math as presentation MathML 2."""

from functools import lru_cache
from html import escape

from axialis.markup import nodes, signs
from axialis.markup.nodes import Math

_NAMESPACE = "http://www.w3.org/1998/Math/MathML"
_ACCENTS = {"bar": "¯", "hat": "^", "dot": "˙", "ddot": "¨"}


@lru_cache(maxsize=2048)
def to_mathml(node: Math, display: bool = False) -> str:
    """One <math> element, which is a block if it is to be displayed."""
    block = ' display="block"' if display else ""
    return f'<math xmlns="{_NAMESPACE}"{block}>{_element(node)}</math>'


def to_inline_mathml(node: Math, display: bool = False) -> str:
    """Stays on its line even at display size, where no stylesheet can keep it beside an equation's number."""
    if not display:
        return to_mathml(node)
    return f'<math xmlns="{_NAMESPACE}"><mstyle displaystyle="true">{_element(node)}</mstyle></math>'


def _tag(name: str, *children: Math) -> str:
    return f"<{name}>{''.join(map(_element, children))}</{name}>"


def _token(name: str, text: str, attributes: str = "") -> str:
    # A token's outer spaces are trimmed unless they are no-break ones.
    content = escape(text, quote=False).replace(" ", "\xa0")
    return f"<{name}{attributes}>{content}</{name}>"


def _element(node: Math) -> str:
    """Exactly one element, as fractions and scripts require."""
    match node:
        case nodes.Symbol(letter) if len(letter) == 1:
            return _token("mi", letter, "" if signs.is_italic(letter) else ' mathvariant="normal"')
        case nodes.Symbol(letters):
            return _tag("mrow", *map(nodes.Symbol, letters))
        case nodes.Number(digits):
            return _token("mn", digits)
        case nodes.Upright(text):
            return _token("mo" if signs.is_primes(node) else "mtext", text)
        case nodes.Operator(sign):
            return _token("mo", sign, ' stretchy="false" lspace="0em" rspace="0em"' if sign == "/" else "")
        case nodes.Function(name):
            return _token("mi", name)
        case nodes.Space(em):
            return f'<mspace width="{em:g}em"/>'
        case nodes.Row():
            return _row(node)
        case nodes.Fraction(numerator, denominator):
            return _tag("mfrac", numerator, denominator)
        case nodes.Scripts(base, sub, sup):
            return _scripted(_element(base), sub, sup, ("msub", "msup", "msubsup"))
        case nodes.LargeOperator(sign, lower, upper):
            tags = ("msub", "msup", "msubsup") if sign == "∫" else ("munder", "mover", "munderover")
            return _scripted(_token("mo", sign), lower, upper, tags)
        case nodes.Radical(radicand, index):
            return _tag("mroot", radicand, index) if index else _tag("msqrt", radicand)
        case nodes.Brackets(body, left, right):
            opening, closing = (_token("mo", sign) if sign else "" for sign in (left, right))
            return f"<mrow>{opening}{_element(body)}{closing}</mrow>"
        case nodes.Accent(base, mark):
            return f'<mover accent="true">{_element(base)}{_token("mo", _ACCENTS[mark])}</mover>'
        case nodes.Boxed(body):
            return f'<menclose notation="box">{_element(body)}</menclose>'


def _row(node: nodes.Row) -> str:
    pieces = []
    previous: Math | None = None
    for gap, item in signs.with_gaps(node):
        beside_operator = any(
            isinstance(one, nodes.Operator | nodes.LargeOperator) for one in (previous, item)
        )
        if gap == "thin" and not beside_operator:
            pieces.append(_element(nodes.Space()))
        leads = previous is None or isinstance(previous, nodes.Operator)
        if leads and isinstance(item, nodes.Operator) and item.sign in "+−±":
            pieces.append(_token("mo", item.sign, ' form="prefix"'))
        else:
            pieces.append(_element(item))
        previous = item
    return f"<mrow>{''.join(pieces)}</mrow>"


def _scripted(base: str, sub: Math | None, sup: Math | None, tags: tuple[str, str, str]) -> str:
    scripts = [_element(script) for script in (sub, sup) if script]
    if not scripts:
        return base
    tag = tags[2] if sub and sup else tags[0] if sub else tags[1]
    return f"<{tag}>{base}{''.join(scripts)}</{tag}>"
