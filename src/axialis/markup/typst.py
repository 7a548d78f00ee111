"""Math and text as expressions of Typst's code mode.

Only digits and the letters and signs of our own tables are written as markup. All else is a string value.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from string import ascii_letters

from axialis.markup import nodes, signs
from axialis.markup.nodes import Math, Paragraph, Words
from axialis.markup.runs import to_runs
from axialis.markup.speech import to_speech
from axialis.markup.width import LONGEST_UNBROKEN, estimate_width

_JOIN = "/**/"  # keeps two tokens apart, where a space would be printed beside words
_LETTERS = frozenset(ascii_letters) | frozenset(signs.LETTERS.values())
_BRACKETS = frozenset("()[]{}|")
_PLAIN_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_NOT_ASCII = re.compile("[^\0-\x7f]")
# A line may otherwise break after the slash.
_SLASHED_UNIT = re.compile(r"\b((?:[kM]?N|kip|lb|kg|rad|mm|in)/[a-z]{1,3})\b")
_MINUS = nodes.Operator("−")
_ACCENTS = {"bar": "macron", "hat": "hat", "dot": "dot", "ddot": "dot.double"}
_PRIME_WIDTH, _LEAST_SPACE = 0.3, 0.22  # em
# The math font has no italic corrections, so these letters would touch what follows them.
_OVERHANGS = {"F": 0.11, "J": 0.08, "P": 0.11, "T": 0.12, "U": 0.07, "V": 0.18, "W": 0.18, "Y": 0.16}
_SHIFTS = {0: "", 1: "size:0.72em,baseline:-0.53em,", -1: "size:0.72em,baseline:0.28em,"}
_LONGEST_UNIT = 16  # characters


def typst_string(text: str) -> str:
    """A string literal that holds this text, with control characters as spaces."""
    printable = text if text.isprintable() else _UNPRINTABLE.sub(" ", text)
    return '"' + printable.replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst_alt(text: str) -> str:
    """A string that is never printed. It is in ASCII, so that no font is sought for its letters."""
    literal = typst_string(text)
    return literal if literal.isascii() else _NOT_ASCII.sub(lambda one: f"\\u{{{ord(one[0]):x}}}", literal)


def typst_equation(node: Math) -> str:
    """In a line of text, with its spoken alt text."""
    return f"math.equation(alt:{typst_alt(to_speech(node).strip(', ') or 'space')},${_math(node)}$.body)"


def typst_display(lines: Sequence[tuple[Math | None, Math, tuple[float, float]]]) -> str:
    """A line has two parts, between which all align, and its least em above and below the baseline."""
    spoken = (" ".join(to_speech(part) for part in parts if part) for *parts, _ in lines)
    body = " \\ ".join(
        f"{_math(left) if left else ''}&{_math(right)}"
        f"#box(height:{above + below:.2f}em,baseline:{below:.2f}em)"
        for left, right, (above, below) in lines
    )
    return (
        f"math.equation(alt:{typst_alt(', '.join(spoken).strip(', ') or 'space')},block:true,${body}$.body)"
    )


@lru_cache(maxsize=2048)
def typst_paragraph(paragraph: Paragraph) -> str:
    """Inline content."""
    return "{[];" + ";".join(_spans(paragraph)) + "}"


def _spans(paragraph: Paragraph) -> Iterator[str]:
    """A unit such as /°C is boxed with the number before it, since a line may break after any slash."""
    held = ""
    for span in paragraph:
        if not isinstance(span, Words):
            if held:
                yield held
            held = _inline(span)
            continue
        unit, gap, rest = span.text.partition(" ")
        if held and unit.startswith("/") and len(unit) <= _LONGEST_UNIT:
            held, span = f"box({held}+{_words(Words(unit, span.emphasis))})", Words(gap + rest, span.emphasis)
        yield from filter(None, (held, _words(span)))
        held = ""
    if held:
        yield held


@nodes.once_per_node
def typst_label(node: Math) -> str:
    """A symbol as plain runs of text, which is quicker than an equation, for a document with no tags."""
    runs = (_styled(run.text, run.shift, italic=run.italic) for run in to_runs(node))
    return "(" + ("+".join(runs) or "[]") + ")"


def _styled(text: str, shift: int, *, italic: bool = False) -> str:
    style = _SHIFTS[shift] + ('style:"italic",' if italic else "")
    return f"text({style}{typst_string(text)})" if style else typst_string(text)


@nodes.once_per_node
def _inline(node: Math) -> str:
    letters = [item.letters if isinstance(item, nodes.Symbol) else "-" for item in signs.items_of(node)]
    if (name := "".join(letters)).isascii() and name.isalpha():
        return _styled(name, 0, italic=True)  # a point or a member reads well as it is
    equation = typst_equation(node)
    may_break = any(isinstance(item, nodes.Operator) for item in signs.items_of(node))
    return f"box({equation})" if may_break and estimate_width(node, False) <= LONGEST_UNBROKEN else equation


@lru_cache(maxsize=1024)
def _words(words: Words) -> str:
    runs = "+".join(
        f"box({_styled(piece, level)})" if index % 2 else _styled(piece, level)
        for run, level in signs.split_scripts(words.text)
        for index, piece in enumerate(_SLASHED_UNIT.split(run))
        if piece
    )
    return f"emph({runs})" if words.emphasis and runs else runs


@nodes.once_per_node
def _math(node: Math) -> str:
    match node:
        case nodes.Row((*items, nodes.Operator(":"))):  # it ends a phrase, and is not the sign of a ratio
            return _JOIN.join((*_items(items), '":"'))
        case nodes.Row(items):
            return _JOIN.join(_items(items)) or '""'
        case nodes.Symbol(letter) if letter in _OVERHANGS:
            return f'class("normal",{letter}#h({_OVERHANGS[letter]}em))'
        case nodes.Symbol(letters):
            return _JOIN.join(one if one in _LETTERS else f"italic({typst_string(one)})" for one in letters)
        case nodes.Number(digits):
            return digits if _PLAIN_NUMBER.fullmatch(digits) else typst_string(digits)
        case nodes.Upright(text):
            return _upright(text)
        case nodes.Operator(sign):
            return "\\" + sign.replace("·", "⋅") if sign in signs.OPERATOR_SIGNS else typst_string(sign)
        case nodes.Function(name):
            return f"op({typst_string(name)})"
        case nodes.Space(em):
            return f"#h({max(em, _LEAST_SPACE):g}em)"
        case nodes.Fraction(top, bottom):
            return f"frac({_math(top)},{_math(bottom)})"
        case nodes.Scripts(base, sub, sup):
            return _attached(_tucked(base) if not sup else _math(base), sub, sup)
        case nodes.LargeOperator("∫", lower, upper) if upper:
            return _attached("∫", lower, nodes.Row((nodes.Space(0.7), upper)))  # clear of its hook
        case nodes.LargeOperator(sign, lower, upper):
            return _attached(sign if sign in signs.LARGE.values() else typst_string(sign), lower, upper)
        case nodes.Radical(body, index):
            return f"root({_math(index)},{_math(body)})" if index else f"sqrt({_math(body)})"
        case nodes.Brackets(body, left, right):
            opening, closing = (f"\\{sign}" if sign in _BRACKETS else '""' for sign in (left, right))
            if left == "|" and not signs.is_tall(body):
                return f'class("opening",{opening}){_JOIN}{_math(body)}{_JOIN}class("closing",{closing})'
            inside = ("#h(0.08em)" + _JOIN if left == "|" else _JOIN).join((opening, _math(body), closing))
            # Brackets that grew with every power of ten would make a line ragged.
            return f"lr({inside})" if signs.is_tall(body) else inside
        case nodes.Accent(base, mark):
            wide = mark == "bar" and not signs.is_single(base)
            return f"{'overline' if wide else _ACCENTS[mark]}({_math(base)})"
        case nodes.Boxed(body):
            return f"#box(stroke:0.5pt,inset:(x:0.3em),outset:(y:0.3em),{typst_equation(body)})"


def _items(items: Sequence[Math]) -> Iterator[str]:
    """Numbers, with their units and brackets, go as one string, which Typst sets sooner than its parts."""
    last: Math | None = None
    for is_plain, (*run,) in groupby(items, lambda item: bool(_as_words(item))):
        kinds = set(map(type, run))
        # A string would stand further from a function's name than a bracket does.
        is_argument = type(last.base if type(last) is nodes.Scripts else last) is nodes.Function
        if is_plain and not is_argument and (nodes.Number in kinds or nodes.Brackets in kinds):
            yield typst_string("".join(map(_as_words, run)))
        else:
            yield from map(_math, run)
        last = run[-1]


@nodes.once_per_node
def _as_words(node: Math) -> str:
    """Empty unless it looks the same in a string."""
    if type(node) is nodes.Number:
        return node.digits
    if type(node) is nodes.Space:
        return "\xa0" if 0.1 < node.em <= _LEAST_SPACE else ""
    if type(node) is nodes.Upright:
        return "" if signs.SCRIPT_RUN.search(node.text) else node.text
    if type(node) is nodes.Brackets and (node.left, node.right) == ("(", ")"):
        parts = [
            "−" if place == 0 and item == _MINUS else _as_words(item)
            for place, item in enumerate(signs.items_of(node.body))
        ]
        return f"({''.join(parts)})" if all(parts) else ""
    return ""


def _tucked(base: Math) -> str:
    """A subscript belongs under a letter's overhang."""
    return base.letters if isinstance(base, nodes.Symbol) and base.letters in _OVERHANGS else _math(base)


def _attached(base: str, sub: Math | None, sup: Math | None) -> str:
    scripts = f",b:{_math(signs.without_stacks(sub))}" if sub else ""
    if signs.is_primes(sup):  # the font's prime is raised already, and has no form for a script
        back = f"#h({-_PRIME_WIDTH * len(sup.text):g}em){_JOIN}" if sub else ""
        primed = f"{base}{_JOIN}{typst_string(sup.text)}"
        return f"attach({primed}{_JOIN}{back}{scripts})" if sub else primed
    if sup:
        scripts += f",t:{_math(signs.without_stacks(sup))}"
    return f"attach({base}{scripts})" if scripts else base


@lru_cache(maxsize=1024)
def _upright(text: str) -> str:
    pieces: list[str] = []
    for run, level in signs.split_scripts(text):
        if level:
            base = pieces.pop() if pieces else '""'
            pieces.append(f"attach({base},{'t' if level > 0 else 'b'}:{typst_string(run)})")
        else:
            pieces.append(typst_string(run))
    return _JOIN.join(pieces) or '""'
