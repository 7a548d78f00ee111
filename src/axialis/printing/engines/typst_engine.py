"""Printing with Typst. Whatever a page template prints becomes a Typst value, so no text is ever markup."""

from functools import cache, lru_cache
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, NamedTuple

from jinja2 import Environment

from axialis.errors import AxialisError
from axialis.figures import Drawing, to_svg
from axialis.figures.primitives import Span
from axialis.files.templating import page_templates
from axialis.markup import Math, Text
from axialis.markup.fonts import FAMILY, FONT_FOLDER, MATH_FAMILY, foreign_letters
from axialis.markup.nodes import once_per_node
from axialis.markup.typst import (
    typst_alt,
    typst_display,
    typst_equation,
    typst_label,
    typst_paragraph,
    typst_string,
)
from axialis.printing.documents.blanks import Blank
from axialis.printing.documents.content import Displayed, Document, Name, Picture

if TYPE_CHECKING:
    import typst

_PAGES = Path(__file__).with_name("typst_pages")
_DOCUMENTS_KEPT = 10
_NO_SUCH_LETTER = "□"
_one_at_a_time = Lock()  # a compiler cannot serve two threads


def print_with_typst(document: Document, *, tagged: bool = True) -> tuple[bytes, str]:
    """The PDF, which is PDF/UA-1 if `tagged`, and the letters that no installed font has."""
    from typst import TypstError  # imported late: `jobs.workers` cannot fork once it is

    source = _pages().get_template(f"{document.kind}.typ").render(doc=document)
    # Only these call for the system's fonts, which are slow to list and differ between machines.
    foreign = foreign_letters(source)
    missing = missing_letters("".join(foreign))
    if missing:
        source = source.translate(dict.fromkeys(map(ord, missing), _NO_SUCH_LETTER))
    try:
        return _compile(source, system_fonts=bool(foreign), tagged=tagged), missing
    except TypstError as error:
        raise AxialisError(f"Typst could not print '{document.title}': {error.message}.") from error


def free_typsts_memory() -> None:
    """Typst keeps a document's layout for reuse until so many others have been compiled."""
    for _ in range(_DOCUMENTS_KEPT + 1):
        _compile("", system_fonts=False, tagged=False)


def missing_letters(text: str) -> str:
    """Those that neither a shipped font nor an installed one has."""
    return "".join(letter for letter in foreign_letters(text) if not _is_installed(letter))


@cache
def _is_installed(letter: str) -> bool:
    """PDF/UA forbids a letter that no font has, so a trial in that standard finds out."""
    from typst import TypstError

    source = f'#set document(title: "-")\n#text(font: "{FAMILY}", {typst_string(letter)})'
    try:
        _compile(source, system_fonts=True, tagged=True)
    except TypstError:
        return False
    return True


def _compile(source: str, *, system_fonts: bool, tagged: bool) -> bytes:
    # Typst reuses a layout only for content from the same place in the source. Under `eval`, all of it has
    # one place, however the lines before it differ from the last student's.
    literal = source.replace("\\", "\\\\").replace('"', '\\"')
    main = f'#eval("{literal}", mode: "markup")'.encode()
    with _one_at_a_time:
        pdf = _compiler(system_fonts).compile(
            main, format="pdf", pdf_standards=["ua-1"] if tagged else [], pdf_tags=tagged
        )
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(system_fonts: bool) -> "typst.Compiler":
    """Its root holds nothing but the fonts, and no source names a file or a package."""
    import typst

    fonts = typst.Fonts(system_fonts, include_embedded_fonts=False, font_paths=[FONT_FOLDER])
    return typst.Compiler(root=FONT_FOLDER, font_paths=fonts)


@cache
def _pages() -> Environment:
    names = {"text_font": FAMILY, "math_font": MATH_FAMILY}
    return page_templates(
        _PAGES,
        names=names,
        filters={"label": _Label},
        autoescape=False,
        finalize=_value,
        comment_start_string="{##",
    )


class _Label(NamedTuple):
    symbol: Math


def _value(value: object) -> str:
    """What a page template prints, as an expression of Typst's code mode."""
    match value:
        case str():
            return typst_string(value)
        case int() | float() | None:
            return str(value).lower()
        case Text():
            return _text(value)
        case Displayed(lines):
            return typst_display([(line.left, line.right, line.extent) for line in lines])
        case _Label(symbol):
            return typst_label(symbol)
        case Name(text):
            return f"name({typst_string(text)},{_value(value.borrowed)})"
        case Blank():
            return f"blank({typst_string(value.link)},{value.width}pt,{value.height}pt)"
        case Picture(drawing, width, height):
            return f"drawing({_drawing(drawing)},{width}pt,{height}pt)"
    if not isinstance(value, Math):
        raise TypeError(f"a page cannot print {value!r}")
    return typst_equation(value)


@once_per_node
def _text(text: Text) -> str:
    return "(" + ("+parbreak()+".join(map(typst_paragraph, text.paragraphs)) or "[]") + ")"


@once_per_node
def _drawing(drawing: Drawing) -> str:
    """Typst sets the labels itself, in a third of the time that it takes over text in an SVG."""
    labels = "".join(
        [
            f"({text.start.real + span.x:.2f},{text.start.imag - span.rise:.2f},{_lettered(span)}),"
            for text in drawing.texts
            for span in text.spans
        ]
    )
    svg, alt = typst_string(to_svg(drawing, words=False)), typst_alt(drawing.alt or "A figure")
    return f"{svg},{alt},({labels}),{drawing.width}"


@lru_cache(maxsize=2048)
def _lettered(span: Span) -> str:
    return f"{span.size},{_value(span.italic)},{typst_string(span.text)}"
