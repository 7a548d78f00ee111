"""From a Jinja page to PDF bytes. Fonts and stylesheets are set up once in each process."""

import logging
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from axialis import markup
from axialis.files.templating import page_templates
from axialis.markup.fonts import font_face_css
from axialis.printing.drawings import Drawings, Margins
from axialis.printing.pango import import_weasyprint
from axialis.printing.paragraphs import paragraphs_html
from axialis.printing.typeface import has_letters
from axialis.units import plain_number

Finisher = Callable[[Any, Any], None]  # given WeasyPrint's document and the pydyf one

_SPACE_BEFORE_ELEMENT = re.compile(r"( [^ \n<>]+) (?=<(?:i|b|em|span)[ >])")
_MOST_IMAGES_KEPT = 2000
_images: dict[str, Any] = {}  # the blank images are the same in every document


class Rendered(NamedTuple):
    pdf: bytes
    missing_letters: str  # those that no installed font has


def _font_class(name: str) -> str:
    """A name that STIX cannot print whole is set whole in another font, not letter by letter."""
    return "" if has_letters(name, (False, False)) else "borrowed"


def points_number(points: float) -> str:
    return plain_number(round(points, 2))


def points_in_words(points: float) -> str:
    number = points_number(points)
    return f"{number}\xa0point{'' if number == '1' else 's'}"


@cache
def _pages() -> Environment:
    pages = page_templates(Path(__file__).with_name("pages"))
    pages.filters["text"] = lambda source: Markup(markup.to_html(markup.parse_text(source)))
    pages.filters["paragraphs"] = lambda source: Markup(markup.to_html_paragraphs(markup.parse_text(source)))
    pages.filters["math"] = lambda tex: Markup(markup.math_html(markup.parse_math(tex)))
    pages.filters["number"] = points_number
    pages.filters["font_class"] = _font_class
    pages.filters["points"] = points_in_words
    return pages


@cache
def _fonts() -> tuple[Any, Any]:
    weasyprint = import_weasyprint()
    from weasyprint.text.fonts import FontConfiguration

    # WeasyPrint deletes its temporary copies of the fonts in __del__, which never runs in a worker process,
    # and runs too late to work when Python exits.
    configuration = type("Fonts", (FontConfiguration,), {"__del__": lambda self: None})()
    if delete_copies := getattr(FontConfiguration, "__del__", None):
        Finalize(None, delete_copies, args=(configuration,), exitpriority=0)
    return configuration, weasyprint.CSS(string=font_face_css(), font_config=configuration)


@cache
def read_css(name: str) -> str:
    return (files("axialis.printing") / "pages" / f"{name}.css").read_text("utf-8")


@cache
def _stylesheet(page: str, paper: str, more_css: str) -> Any:
    own = read_css("common") + read_css(page)
    css = f"@page {{ size: {paper} }}\n{markup.STYLESHEET}{more_css}{own}"
    return import_weasyprint().CSS(string=css, font_config=_fonts()[0])


@cache
def _fetcher() -> Any:
    """Pages hold everything that they show, so nothing is ever read from a file or a network."""
    return import_weasyprint().urls.URLFetcher(allowed_protocols={"data"})


class _Log(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.errors: list[str] = []
        self.missing_letters = ""

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if record.levelno >= logging.ERROR:
            self.errors.append(message[:300])
        elif ".notdef" in message:
            self.missing_letters += "".join(
                chr(int(code, 16)) for code in re.findall(r"U\+(\w{4,6})", message)
            )


@contextmanager
def _listening() -> Iterator[_Log]:
    logger, log = logging.getLogger("weasyprint"), _Log()
    logger.addHandler(log)
    try:
        yield log
    finally:
        logger.removeHandler(log)


def with_spaces_apart(html: str) -> str:
    """WeasyPrint breaks a run of words after its first if all of it fits the line but for a closing space."""
    return _SPACE_BEFORE_ELEMENT.sub(r"\1<span> </span>", html)


def render(
    page: str,
    paper: str,
    context: dict[str, Any],
    *,
    drawings: Drawings | None = None,
    more_css: str = "",
    finish: Finisher | None = None,
    margins: Margins | None = None,
    tagged: bool = True,
) -> Rendered:
    """Print pages/<page>.html with <page>.css. In it, `image` places a drawing and `words` sets markup."""
    placed = drawings or Drawings()
    html = (
        _pages()
        .get_template(f"{page}.html")
        .render(
            context,
            image=lambda *arguments, **options: Markup(placed.image(*arguments, **options)),
            words=lambda *arguments: Markup(paragraphs_html(placed, *arguments)),
        )
    )

    def finisher(document: Any, pdf: Any) -> None:
        placed.paint(pdf, margins)
        if finish:
            finish(document, pdf)

    if len(_images) > _MOST_IMAGES_KEPT:
        _images.clear()
    configuration, faces = _fonts()
    with _listening() as log:
        pdf = (
            import_weasyprint()
            .HTML(string=with_spaces_apart(html), url_fetcher=_fetcher())
            .write_pdf(
                stylesheets=[faces, _stylesheet(page, paper, more_css)],
                font_config=configuration,
                finisher=finisher,
                pdf_tags=tagged,
                cache=_images,
            )
        )
    if log.errors:  # WeasyPrint leaves out what it cannot draw, and only logs it
        raise RuntimeError(f"WeasyPrint could not print the {page}: {log.errors[0]}")
    return Rendered(pdf, "".join(dict.fromkeys(log.missing_letters)))
