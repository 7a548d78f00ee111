"""Symbols spelt out, for a terminal or a pipe whose code page lacks them."""

import codecs
import io
import re
import sys
import unicodedata

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥ"
_PIECE = re.compile(rf"[{_RAISED}]+|[{_LOWERED}]+|[^\0-\x7f]")
_SPELLINGS = {
    **dict.fromkeys("−–—‑", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”″", '"'),
    **dict.fromkeys("·⋅", "*"),
    **{"μ": "µ", "µ": "u", "°": "deg", "×": "x", "±": "+/-", "⁄": "/", "√": "sqrt", "∞": "infinity"},
    **{"→": "->", "←": "<-", "↑": "(up)", "↓": "(down)", "≤": "<=", "≥": ">=", "≈": "~", "≠": "!="},
    **{"∑": "sum ", "∫": "integral ", "∆": "Δ", "∠": "angle ", "•": "*", "✓": "ok", "✗": "x"},
}


def legible(text: str, encoding: str) -> str:
    """The text in characters that `encoding` has: 'α = 12 × 10⁻⁶' may become 'alpha = 12 × 10^-6'."""

    def spelt(found: re.Match[str]) -> str:
        piece = found[0]
        if piece.encode(encoding, errors="replace").decode(encoding) == piece:
            return piece
        spelling = _spelling(piece)
        runs_on = spelling.isalpha() and len(spelling) > 3 and text[found.end() : found.end() + 1].isalpha()
        return legible(spelling, encoding) + " " * runs_on

    return _PIECE.sub(spelt, text)


def _spelling(piece: str) -> str:
    if piece in _SPELLINGS:
        return _SPELLINGS[piece]
    plain = "".join(each for each in unicodedata.normalize("NFKD", piece) if not unicodedata.combining(each))
    if piece[0] in _RAISED + _LOWERED:
        return ("^" if piece[0] in _RAISED else "_") + plain
    if plain != piece:
        return plain
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(piece, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return name if greek[1] == "SMALL" else name.capitalize()
    return "" if unicodedata.category(piece) == "Cf" else piece.encode("unicode_escape").decode()


class _LegibleStream(io.TextIOWrapper):
    def write(self, text: str) -> int:
        super().write(legible(text, self.encoding))
        return len(text)


def keep_output_legible() -> None:
    """Make standard output and standard error take any text."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if not isinstance(stream, io.TextIOWrapper):
            continue
        stream.reconfigure(errors="replace")
        if not codecs.lookup(stream.encoding).name.startswith("utf"):
            spelling = _LegibleStream(stream.buffer, stream.encoding, "replace", line_buffering=True)
            setattr(sys, name, spelling)
