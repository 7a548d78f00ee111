"""Math as HTML that needs only inline blocks, which WeasyPrint lays out quickly.

Each piece knows how far its line box reaches above and below the baseline. That puts fraction rules on the
axis at any depth of nesting, and sizes brackets and radicals, without measuring anything.
"""

from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

from axialis.markup import nodes, signs
from axialis.markup.nodes import Math
from axialis.markup.width import INLINE_FRACTION_SIZE, LONGEST_UNBROKEN, SCRIPT_SIZE, estimate_width

_Style = Literal["display", "inline", "script"]

# In em. A line of STIXGeneral 1.2 em high reaches so far above and below its baseline.
_HEIGHT, _DEPTH = 0.9, 0.3
_MIDDLE = 0.3  # where a box with no line height sits, and so what a stretched glyph grows from
_AXIS = 0.253
_RULE = 0.05
_OVER_RULE, _UNDER_RULE = 0.08, 0.04
_TALL = 1.6


_SPACE = "\xa0"  # a quarter of an em; STIXGeneral has nothing narrower
_INK = {"(": (-0.177, 0.676), "[": (-0.156, 0.662), "{": (-0.181, 0.68), "|": (-0.014, 0.676)}
_INK |= {")": _INK["("], "]": _INK["["], "}": _INK["{"], "√": (-0.259, 0.973), "∫": (-0.32, 0.824)}
_ACCENTS = {"hat": "ˆ", "dot": "˙", "ddot": "¨"}


def _fraction_shift(denominator_height: float) -> float:
    return _AXIS - _RULE / 2 - _UNDER_RULE - denominator_height


STYLESHEET = f"""\
.m {{ font-family: STIXGeneral, "Times New Roman", serif; font-style: normal; line-height: 1.2;
  white-space: nowrap; text-indent: 0 }}
i.m {{ font-style: italic }}
sub, sup {{ font-size: {SCRIPT_SIZE}em; line-height: 0 }}
sub {{ vertical-align: -0.26em }}
sup {{ vertical-align: 0.54em }}
.m sup {{ margin-left: 0.06em }}
.m-frac {{ display: inline-block; text-align: center; margin: 0 0.12em;
  vertical-align: {_fraction_shift(_HEIGHT):.3f}em }}
.m-small {{ font-size: {INLINE_FRACTION_SIZE}em }}
.m-top {{ display: block; padding: 0 0.08em {_OVER_RULE}em; border-bottom: {_RULE}em solid;
  margin-bottom: {_UNDER_RULE}em }}
.m-stack {{ display: inline-block; font-size: {SCRIPT_SIZE}em; line-height: 1; text-align: left;
  vertical-align: -0.38em; margin-left: 0.04em }}
.m-limits {{ display: inline-block; font-size: {SCRIPT_SIZE}em; line-height: 1.2; text-align: left;
  vertical-align: -1.1em; margin-left: -0.1em }}
.m-upper {{ display: block; margin: 0 0 1.2em 0.55em }}
.m-sum {{ display: inline-block; text-align: center; font-size: {SCRIPT_SIZE}em; vertical-align: -1.35em }}
.m-sign {{ display: block; font-size: 1.8em; line-height: 1.1 }}
.m-tall {{ display: inline-block; line-height: 0 }}
.m-over {{ display: inline-block; border-top: {_RULE}em solid; padding: 0 0.08em; margin-top: 0.1em }}
.m-bar {{ display: inline-block; border-top: {_RULE}em solid; line-height: 1 }}
.m-mark {{ display: inline-block; width: 0; line-height: 0; position: relative; left: 0.15em }}
.m-box {{ display: inline-block; border: {_RULE}em solid; padding: 0.15em 0.35em }}
"""


class _Span(NamedTuple):
    html: str
    height: float = _HEIGHT
    depth: float = _DEPTH


@lru_cache(maxsize=4096)
def math_html(node: Math, display: bool = False) -> str:
    """One inline element, styled by STYLESHEET. `display` gives full-size fractions and integrals."""
    if isinstance(node, nodes.Symbol) and all(map(signs.is_italic, node.letters)):
        return f'<i class="m">{escape(node.letters)}</i>'
    long = not display and estimate_width(node, display) > LONGEST_UNBROKEN
    if not long:
        return f'<span class="m">{_row(node, "display" if display else "inline").html}</span>'
    sides: list[list[Math]] = [[]]
    for gap, item in signs.with_gaps(node):
        if gap == "relation" and not isinstance(item, nodes.Operator):
            sides.append([])
        sides[-1].append(item)
    return " ".join(f'<span class="m">{_row(nodes.row(*side), "inline").html}</span>' for side in sides)


@lru_cache(maxsize=1024)
def words_html(text: str) -> str:
    """Escaped text, with Unicode's raised and lowered digits as elements."""
    tags = {1: "<sup>{}</sup>", -1: "<sub>{}</sub>", 0: "{}"}
    return "".join(tags[level].format(escape(run, quote=False)) for run, level in signs.split_scripts(text))


def _joined(*spans: _Span) -> _Span:
    return _Span(
        "".join(span.html for span in spans).replace("</i><i>", ""),
        max((_HEIGHT, *(span.height for span in spans))),
        max((_DEPTH, *(span.depth for span in spans))),
    )


def _row(node: Math, style: _Style) -> _Span:
    spans = []
    for gap, item in signs.with_gaps(signs.without_stacks(node) if style == "script" else node):
        span = _item(item, style)
        spans.append(span if style == "script" or gap == "none" else span._replace(html=_SPACE + span.html))
    return _joined(*spans)


def _item(node: Math, style: _Style) -> _Span:
    match node:
        case nodes.Symbol(letters):
            return _Span("".join(f"<i>{escape(one)}</i>" if signs.is_italic(one) else one for one in letters))
        case nodes.Number(text) | nodes.Upright(text) | nodes.Operator(text) | nodes.Function(text):
            return _Span(words_html(text).replace(" ", _SPACE))
        case nodes.Space(em):
            return _Span(_SPACE * max(1, round(4 * em)))
        case nodes.Row():
            return _row(node, style)
        case nodes.Fraction(numerator, denominator):
            return _fraction(_row(numerator, style), _row(denominator, style), style)
        case nodes.Scripts(base, sub, sup):
            return _scripts(_row(base, style), sub, sup)
        case nodes.Radical(radicand, index):
            return _radical(_row(radicand, style), index)
        case nodes.Brackets(body, left, right):
            return _brackets(_row(body, style), left, right)
        case nodes.LargeOperator():
            return _large(node) if style == "display" else _small(node)
        case nodes.Accent(base, mark):
            return _accent(base, mark, style)
        case nodes.Boxed(body):
            inside = _row(body, style)
            return _Span(f'<span class="m-box">{inside.html}</span>', inside.height + 0.2, inside.depth + 0.2)


def _script(node: Math | None) -> str:
    return _row(node, "script").html if node else _SPACE


def _fraction(top: _Span, bottom: _Span, style: _Style) -> _Span:
    size = 1.0 if style == "display" else INLINE_FRACTION_SIZE
    shift = _fraction_shift(bottom.height) + _AXIS * (1 / size - 1)
    usual = size == 1 and bottom.height == _HEIGHT
    attributes = 'class="m-frac"' if size == 1 else 'class="m-frac m-small"'
    attributes += "" if usual else f' style="vertical-align:{shift:.3f}em"'
    return _Span(
        f'<span {attributes}><span class="m-top">{top.html}</span>{bottom.html}</span>',
        _AXIS + size * (_RULE / 2 + _OVER_RULE + top.depth + top.height),
        size * (bottom.depth - shift),
    )


def _scripts(base: _Span, sub: Math | None, sup: Math | None) -> _Span:
    if signs.is_primes(sup):
        lower = f'<sub style="margin-left:-0.25em">{_script(sub)}</sub>' if sub else ""
        return base._replace(html=base.html + sup.text + lower)
    if base.height + base.depth > _TALL:
        rise, drop = (base.height - 0.65) / SCRIPT_SIZE, (base.depth - 0.15) / SCRIPT_SIZE
        lower = f'<sub style="vertical-align:{-drop:.2f}em">{_script(sub)}</sub>' if sub else ""
        back = f";margin-left:{-estimate_width(sub):.2f}em" if sub else ""
        upper = f'<sup style="vertical-align:{rise:.2f}em{back}">{_script(sup)}</sup>' if sup else ""
        return base._replace(html=base.html + lower + upper)
    if sub and sup:
        return _joined(
            base, _Span(f'<span class="m-stack">{_script(sup)}<br/>{_script(sub)}</span>', 1.02, 0.42)
        )
    tag, script = ("sub", sub) if sub else ("sup", sup)
    return base._replace(html=f"{base.html}<{tag}>{_script(script)}</{tag}>") if script else base


def _stretched(sign: str, bottom: float, top: float, widen: float, margin: str) -> str:
    """The glyph, scaled so that its ink runs from `bottom` to `top`."""
    if not sign:
        return ""
    low, high = _INK[sign]
    scale = (top - bottom) / (high - low)
    down = _MIDDLE + (high - _MIDDLE) * scale - top
    transform = f"translate(0,{down:.3f}em) scale({widen:g},{scale:.3f})"
    return f'<span class="m-tall" style="transform:{transform};margin:{margin}">{sign}</span>'


def _brackets(body: _Span, left: str, right: str) -> _Span:
    if body.height + body.depth <= _TALL:
        return body._replace(html=left + body.html + right)
    bottom, top = 0.08 - body.depth, body.height - 0.12
    opening, closing = (
        _stretched(sign, bottom, top, 1.3 if sign in "()" else 1, "0 0.1em") for sign in (left, right)
    )
    return body._replace(html=opening + body.html + closing)


def _radical(body: _Span, index: Math | None) -> _Span:
    top = body.height + _RULE
    sign = _stretched("√", 0.08 - body.depth, top, 0.8, "0 -0.085em 0 -0.1em")
    if index:
        rise = (top - body.depth) / 2 / SCRIPT_SIZE + 0.2
        sign = f'<sup style="vertical-align:{rise:.2f}em;margin-right:-0.45em">{_script(index)}</sup>{sign}'
    # The margin keeps the bar clear of a fraction's rule above it.
    return _Span(f'{sign}<span class="m-over">{body.html}</span>', top + 0.1, body.depth)


def _small(node: nodes.LargeOperator) -> _Span:
    leans_over = node.sign == "∫" and node.upper  # the hook would touch the upper limit
    return _scripts(_Span(node.sign + (_SPACE if leans_over else "")), node.lower, node.upper)


def _large(node: nodes.LargeOperator) -> _Span:
    lower, upper = _script(node.lower), _script(node.upper)
    limited = bool(node.lower or node.upper)
    if node.sign == "∫":
        sign = _stretched("∫", -0.85, 1.35, 1.35, "0 0 0 0.1em" if limited else "0 0.2em 0 0.1em")
        limits = f'<span class="m-limits"><span class="m-upper">{upper}</span>{lower}</span>'
        return _Span(sign + limits, 1.584, 1.008) if limited else _Span(sign)
    if not limited:
        return _Span(node.sign)
    above = upper if node.upper else ""
    html = f'<span class="m-sum">{above}<span class="m-sign">{node.sign}</span>{lower}</span>'
    return _Span(html, 1.966 if node.upper else 1.102, 1.188)


def _accent(base: Math, mark: str, style: _Style) -> _Span:
    body = _row(base, style)
    short = isinstance(base, nodes.Symbol) and set(base.letters) <= set("acegmnopqrsuvwxyzαγεημνπρστω")
    if mark == "bar":
        lowered = ' style="line-height:0.55"' if short else ""
        return body._replace(html=f'<span class="m-bar"{lowered}>{body.html}</span>')
    raised = "" if short else ' style="top:-0.22em"'
    return body._replace(html=f'<span class="m-mark"{raised}>{_ACCENTS[mark]}</span>{body.html}')
