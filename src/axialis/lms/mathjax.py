"""HTML whose math is TeX between \\( and \\), for an LMS that runs MathJax."""

import re
from collections.abc import Callable
from html import escape

from axialis.markup import Math, to_tex
from axialis.markup.nodes import once_per_node

# Control characters, which no parsed text holds, stand for the delimiters until the words are made safe.
_OPEN, _CLOSE, _BETWEEN = "\x01", "\x02", "\x04"
_NOT_WORDS = re.compile(f"(<[^>]*>|{_OPEN}[^{_CLOSE}]*{_CLOSE})")
_FALSE_DELIMITER = re.compile(r"\\(?=[(\[]|begin)|\$(?=\$)")
_WORD_JOINER = "\u2060"


def marked_tex(node: Math, display: bool) -> str:
    """A math printer. Pass the whole HTML through `delimit` afterwards."""
    # MathJax breaks no lines, so a solution gives each equation in pieces, and a narrow page wraps between
    # them. \[ \] would put each on a line by itself.
    style = r"\displaystyle " if display else ""
    return f"{_OPEN}{style}{_escaped_tex(node)}{_CLOSE}"


@once_per_node
def _escaped_tex(node: Math) -> str:
    return escape(to_tex(node), quote=False)


def delimit(html: str, protect: Callable[[str], str] = str) -> str:
    """Delimit the math, and keep a user's words from opening any. `protect` is applied to the words alone."""
    pieces = _NOT_WORDS.split(html)
    words = _FALSE_DELIMITER.sub(rf"\g<0>{_WORD_JOINER}", _BETWEEN.join(pieces[::2]))
    pieces[::2] = protect(words).split(_BETWEEN)
    # A line may break after any formula, so "L = 5 m" takes its sign along.
    html = "".join(pieces).replace(f"{_CLOSE}\xa0=\xa0", f"={_CLOSE} ")
    return html.replace(_OPEN, r"\(").replace(_CLOSE, r"\)")
