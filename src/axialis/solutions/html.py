"""A worked solution as HTML, for the web pages and the question banks."""

from collections.abc import Callable
from html import escape

from axialis.figures.primitives import Drawing
from axialis.markup import Boxed, Math, MathPrinter, estimate_width, math_html, to_html
from axialis.markup.nodes import once_per_node
from axialis.markup.signs import items_of
from axialis.solutions.script.wrapping import COLUMN_WIDTH, PHONE_WIDTH, pieces_of
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Result, Solution, Step

ImagePrinter = Callable[[Drawing], str]

_GAP = "\xa0" * 2 + " "

STYLESHEET = """
.worked-title { font-size: 1em; margin: 0.7em 0 0.2em; break-after: avoid; }
.worked-text { margin: 0.3em 0; }
.worked-equation { margin: 0.3em 0 0.3em min(1.5em, 1.5vw); display: flex; flex-wrap: wrap;
  align-items: baseline; gap: 0.3em 1em; }
.worked-chain { padding-left: 0.75em; text-indent: -0.75em; max-width: 100%; box-sizing: border-box; }
.worked-chain math, .worked-chain .m { text-indent: 0; }
.worked-narrow { display: none; }
@media (max-width: 36em) { .worked-wide { display: none; } .worked-narrow { display: inline; } }
.worked-number { margin-left: auto; }
.worked-result { margin: 0.3em 0 0.4em; }
.worked-figure { margin: 0.6em 0 0.4em; text-align: center; break-inside: avoid; }
.worked-figure img { max-width: 100%; height: auto; }
.worked-figure figcaption { font-size: 0.85em; font-style: italic; }
.worked-equation math, .worked-result math { display: inline math; math-style: normal; margin: 0.15em 0; }
"""


def solution_html(
    solution: Solution,
    *,
    math: MathPrinter = math_html,
    image: ImagePrinter | None = None,
    plain: bool = False,
    heading: str = "h4",
) -> str:
    """Every step under its title.

    `image` gives a drawing's whole <img/> element; without it the figures are left out. `plain` HTML needs no
    stylesheet and has no class, style or <figure>, which an LMS would strip or refuse.
    """
    opening, closing = (
        ("<p><strong>", "</strong></p>") if plain else (f'<{heading} class="worked-title">', f"</{heading}>")
    )
    return "".join(
        f"{opening}{escape(title)}{closing}" + step_html(step, math=math, image=image, plain=plain)
        for title, step in zip(solution.headings, solution.steps, strict=True)
    )


def step_html(
    step: Step, *, math: MathPrinter = math_html, image: ImagePrinter | None = None, plain: bool = False
) -> str:
    """One step without its title."""
    return "".join((_plain if plain else _styled)(block, math, image) for block in step.blocks)


@once_per_node
def _on_a_phone(line: Math) -> tuple[tuple[Math, ...], ...]:
    return pieces_of(line, PHONE_WIDTH)


def _chains(equation: Equation, math: MathPrinter, *, wide: bool = False) -> list[str]:
    """Each equation as several formulas, since a browser breaks a line only between two."""
    chains = (
        chain
        for line in equation.lines
        for chain in (pieces_of(line, COLUMN_WIDTH) if wide else _on_a_phone(line))
    )
    return [" ".join(math(piece, True) for piece in chain) for chain in chains]


def _for_any_screen(equation: Equation, math: MathPrinter) -> list[str]:
    """A fraction that a phone must have as a division stays a fraction on a wider screen."""
    narrow, items = _chains(equation, math), [item for line in equation.lines for item in items_of(line)]
    if all(estimate_width(item) <= PHONE_WIDTH for item in items):
        return narrow
    return [
        cut
        if cut == whole
        else f'<span class="worked-wide">{whole}</span><span class="worked-narrow">{cut}</span>'
        for cut, whole in zip(narrow, _chains(equation, math, wide=True), strict=True)
    ]


def _boxed(result: Result, math: MathPrinter) -> str:
    part = f"({result.part})\xa0" if result.part else ""
    part += "Answer: " * result.is_option
    return f"{part}{to_html(result.ask, math)} {math(Boxed(result.math), True)}"


def _plain(block: Block, math: MathPrinter, image: ImagePrinter | None) -> str:
    match block:
        case Paragraph(text):
            return f"<p>{to_html(text, math)}</p>"
        case Equation(_, lead, number):
            opening, tag = math(lead, True) + _GAP if lead else "", f"{_GAP}({number})" if number else ""
            return f"<p>{opening}{'</p><p>'.join(_chains(block, math))}{tag}</p>"
        case Figure(drawing, _):
            return f"<p>{image(drawing)}</p>" if image else ""
        case Result():
            return f"<p>{_boxed(block, math)}</p>"


def _styled(block: Block, math: MathPrinter, image: ImagePrinter | None) -> str:
    match block:
        case Paragraph(text):
            return f'<p class="worked-text">{to_html(text, math)}</p>'
        case Equation(_, lead, number):
            chains = [math(lead, True)] if lead else []
            chains += _for_any_screen(block, math)
            body = "".join(f'<div class="worked-chain">{chain}</div>' for chain in chains)
            tag = f'<span class="worked-number">({number})</span>' if number else ""
            return f'<div class="worked-equation">{body}{tag}</div>'
        case Figure(drawing, caption) if image:
            label = f"<figcaption>{escape(caption)}</figcaption>"
            return f'<figure class="worked-figure">{image(drawing)}{label}</figure>'
        case Result():
            return f'<div class="worked-result">{_boxed(block, math)}</div>'
    return ""
