"""Math as basic TeX, which MathJax 2.7 typesets with no extension beyond AMSmath."""

import re
from functools import lru_cache

from axialis.markup import nodes, signs
from axialis.markup.nodes import Math

_END = "\0"  # follows a command's name, and becomes a space only before a letter
_COMMANDS = {sign: f"\\{name}{_END}" for name, sign in reversed(signs.NAMED.items())}
_COMMANDS |= {sign: f"\\{sign}" for sign in "%$&#_"}
_COMMANDS |= {
    "−": "-",
    "°": r"{}^{\circ}",
    "µ": rf"\mu{_END}",
    "\\": rf"\backslash{_END}",
    "~": rf"\sim{_END}",
}
_COMMANDS |= {"{": rf"\lbrace{_END}", "}": rf"\rbrace{_END}", "^": r"\hat{}"}
# MathJax prints commands inside \text as they are written, so such signs stand outside it.
_SIGN_OR_WORDS = re.compile("([{0}])|[^{0}]+".format(re.escape("".join(_COMMANDS))))
_NEEDLESS_SPACE = re.compile(f"{_END}(?![A-Za-z])")


@nodes.once_per_node
def to_tex(node: Math) -> str:
    """TeX without delimiters."""
    return _NEEDLESS_SPACE.sub("", _tex(node)).replace(_END, " ")


@lru_cache(maxsize=4096)
def _signs(text: str) -> str:
    return "".join(_COMMANDS.get(sign, sign) for sign in text)


@nodes.once_per_node
def _tex(node: Math) -> str:
    match node:
        case nodes.Row(items):
            return "".join(map(_tex, items))
        case nodes.Symbol(text) | nodes.Operator(text):
            return _signs(text)
        case nodes.Number(digits):
            return digits.replace("−", "-").replace(",", "{,}").replace(" ", r"\,")
        case nodes.Upright(text):
            return _upright(text)
        case nodes.Function(name):
            return f"\\{name}{_END}" if name in signs.FUNCTIONS else rf"\operatorname{{{_signs(name)}}}"
        case nodes.Space(em):
            return r"\," if em < 0.2 else r"\;" if em < 0.7 else rf"\quad{_END}" * round(em)
        case nodes.Fraction(numerator, denominator):
            return rf"\frac{{{_tex(numerator)}}}{{{_tex(denominator)}}}"
        case nodes.Scripts(base, sub, sup):
            text = _tex(base)
            bare = isinstance(base, nodes.Symbol | nodes.Number | nodes.Brackets | nodes.Function)
            return (text if bare else f"{{{text}}}") + _scripts(sub, sup)
        case nodes.Radical(radicand, index):
            return r"\sqrt" + (f"[{{{_tex(index)}}}]" if index else "") + f"{{{_tex(radicand)}}}"
        case nodes.Brackets(body, left, right):
            inside = _tex(body)
            if left + right in ("()", "[]") and not signs.is_tall(body):
                return left + inside + right
            return rf"\left{_signs(left) or '.'}{inside}\right{_signs(right) or '.'}"
        case nodes.LargeOperator(sign, lower, upper):
            return _signs(sign) + _scripts(lower, upper)
        case nodes.Accent(base, mark):
            wide = mark == "bar" and not signs.is_single(base)
            return f"\\{'overline' if wide else mark}{{{_tex(base)}}}"
        case nodes.Boxed(body):
            return rf"\boxed{{{_tex(body)}}}"


def _scripts(sub: Math | None, sup: Math | None) -> str:
    lower = f"_{{{_tex(sub)}}}" if sub else ""
    if signs.is_primes(sup):
        return "'" * len(sup.text) + lower
    return lower + (f"^{{{_tex(sup)}}}" if sup else "")


@lru_cache(maxsize=1024)
def _upright(text: str) -> str:
    pieces = []
    for run, level in signs.split_scripts(text):
        if level:
            pieces.append(f"{{}}{'^' if level > 0 else '_'}{{{_signs(run)}}}")
            continue
        for piece in _SIGN_OR_WORDS.finditer(run):
            if piece[1] or piece[0] in ("(", ")", "[", "]", "|", ".", "!", "/", ":"):
                pieces.append(r"{\cdot}" if piece[0] == "·" else _signs(piece[0]))
            else:
                pieces.append(rf"\text{{{piece[0]}}}")
    return "".join(pieces)
