"""Reading text with $math$, *emphasis* and blank lines between paragraphs."""

import re
from functools import lru_cache

from axialis.errors import AxialisError
from axialis.markup.math_parser import parse_math
from axialis.markup.nodes import Math, Paragraph, Text, Words

MAX_TEXT_LENGTH = 50_000

_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_BLANK_LINE = re.compile(r"\n[ \t\r]*\n")
_WHITE_SPACE = re.compile(r"\s+", re.ASCII)
_TOKEN = re.compile(
    r"\\(?P<escaped>[\\$*])"
    r"|\$\$(?P<display>(?:\\.|[^\\$])+)\$\$"
    r"|\$(?P<inline>(?:\\.|[^\\$])*)\$"
    r"|(?P<stars>\*+)"
    r"|(?P<words>[^\\$*]+|\\)"
    r"|(?P<stray>\$)"
)


def escape(text: str) -> str:
    """Source that prints exactly this text."""
    return re.sub(r"[\\$*]", r"\\\g<0>", text)


@lru_cache(maxsize=2048)
def parse_text(source: str) -> Text:
    """Raises AxialisError if it is too long, or if its math cannot be read."""
    if len(source) > MAX_TEXT_LENGTH:
        raise AxialisError(f"A text may have {MAX_TEXT_LENGTH} characters at most; one has {len(source)}.")
    blocks = _BLANK_LINE.split(_UNPRINTABLE.sub("", source))
    lines = (_WHITE_SPACE.sub(" ", block).strip(" ") for block in blocks)
    return Text(tuple(_paragraph(line) for line in lines if line))


def _paragraph(line: str) -> Paragraph:
    tokens = list(_TOKEN.finditer(line))
    switches = _emphasis_switches(line, tokens)
    spans: list[Words | Math] = []
    emphasis = False
    for token in tokens:
        kind = token.lastgroup or ""
        if kind == "stray":
            shown = line[token.start() :][:40]
            raise AxialisError(
                f"The $ in '{shown}' opens math that never closes. Write \\$ for a dollar sign."
            )
        if token.start() in switches:
            emphasis = not emphasis
        elif kind in ("display", "inline"):
            spans.append(parse_math(token[kind]))
        elif spans and isinstance(last := spans[-1], Words) and last.emphasis == emphasis:
            spans[-1] = Words(last.text + token[kind], emphasis)
        else:
            spans.append(Words(token[kind], emphasis))
    return tuple(spans)


def _emphasis_switches(line: str, tokens: list[re.Match[str]]) -> set[int]:
    """Where the stars stand that pair up around words. Others, as in '2 * 3' or '2*3*4', are just stars."""
    switches: set[int] = set()
    opener: re.Match[str] | None = None
    for token in tokens:
        if token.lastgroup != "stars":
            continue
        before, after = line[token.start() - 1 : token.start()], line[token.end() : token.end() + 1]
        if opener and opener[0] == token[0] and before.strip():
            switches |= {opener.start(), token.start()}
            opener = None
        elif after.strip() and not before.isalnum():
            opener = token
    return switches
