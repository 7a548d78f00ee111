"""Printing with WeasyPrint, from plain HTML, CSS and SVG. Only this module loads Pango."""

import contextlib
import gc
import io
import logging
import os
import re
import sys
from base64 import b64encode
from collections.abc import Iterator
from functools import cache
from logging.handlers import BufferingHandler
from pathlib import Path
from threading import Lock
from types import ModuleType
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from axialis import markup
from axialis.errors import AxialisError
from axialis.figures import to_svg
from axialis.files.templating import page_templates
from axialis.markup import Math, Text
from axialis.markup.fonts import font_face_css
from axialis.printing.documents.blanks import Blank
from axialis.printing.documents.content import Displayed, DisplayLine, Document, Name, Picture
from axialis.printing.engines.typst_engine import missing_letters

_PAGES = Path(__file__).with_name("html_pages")
_TAG = re.compile("<[^>]*>")
_ADVICE = """\
WeasyPrint needs the Pango library, which could not be loaded. Remove 'engine' and 'stylesheet' from the exam
file to print with Typst, which needs nothing. Or install Pango, and run this command again:
  Debian, Ubuntu  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango
                  If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows         Install MSYS2, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                  Then set WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\ucrt64\\bin"""
_one_at_a_time = Lock()  # the fonts and the log are shared


def print_with_weasyprint(document: Document, stylesheet: str, *, tagged: bool = True) -> tuple[bytes, str]:
    """The PDF, and the letters that no installed font has. `stylesheet` is the instructor's CSS, or ''."""
    html = _pages().get_template(f"{document.kind}.html").render(doc=document)
    ours = _pages().get_template(f"{document.kind}.css").render(doc=document)
    with _one_at_a_time, _logged_errors() as errors:
        pdf = _write_pdf(html, markup.STYLESHEET + ours, stylesheet, tagged=tagged)
        gc.collect()  # which deletes WeasyPrint's temporary copies of the fonts; a worker's end would not
    if errors:  # WeasyPrint leaves out what it cannot draw, and only logs it
        raise AxialisError(f"WeasyPrint could not print '{document.title}': {errors[0].getMessage()[:300]}")
    return pdf, "" if "@font-face" in stylesheet else missing_letters(_TAG.sub("", html))


def import_weasyprint() -> ModuleType:
    """Gives advice in place of a traceback if its system libraries are missing."""
    # Without HarfBuzz's subsetter, each embedded font is stamped with the time, and no two runs are alike.
    os.environ.setdefault("SOURCE_DATE_EPOCH", "946684800")
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints advice of its own before it fails
            import weasyprint
    except (OSError, ImportError) as error:
        cause = str(error).split(". ")[0][:200]
        raise AxialisError(f"{_ADVICE}\nThe system said: {cause}") from error
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    module: ModuleType = weasyprint
    return module


def _write_pdf(html: str, ours: str, theirs: str, *, tagged: bool) -> bytes:
    weasyprint = import_weasyprint()
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    styles = [
        weasyprint.CSS(string=font_face_css() + ours, font_config=fonts),
        weasyprint.CSS(string=theirs, font_config=fonts, url_fetcher=_fetcher()),
    ]
    page = weasyprint.HTML(string=html, url_fetcher=_fetcher())
    pdf: bytes = page.write_pdf(stylesheets=styles, font_config=fonts, pdf_tags=tagged)
    return pdf


@cache
def _fetcher() -> Any:
    """Pages and stylesheets hold everything that they show, so nothing is read from a file or a network."""
    return import_weasyprint().urls.URLFetcher(allowed_protocols={"data"})


@contextlib.contextmanager
def _logged_errors() -> Iterator[list[logging.LogRecord]]:
    logger, handler = logging.getLogger("weasyprint"), BufferingHandler(capacity=sys.maxsize)
    handler.setLevel(logging.ERROR)
    logger.addHandler(handler)
    try:
        yield handler.buffer
    finally:
        logger.removeHandler(handler)


@cache
def _pages() -> Environment:
    filters = {"paragraphs": lambda text: Markup(markup.to_html_paragraphs(text))}
    return page_templates(_PAGES, filters=filters, finalize=_value)


def _display_line(line: DisplayLine) -> str:
    cells = (markup.math_html(part, True) if part else "" for part in (line.left, line.right))
    return '<tr class="{}"><td>{}</td><td>{}</td></tr>'.format("apart" if line.is_apart else "", *cells)


def _value(value: object) -> object:
    """What a page template prints, as HTML. Jinja escapes whatever is returned as it came."""
    match value:
        case Displayed(lines):
            return Markup(f'<table class="display">{"".join(map(_display_line, lines))}</table>')
        case Name(text):
            return Markup('<span class="{}">{}</span>').format("borrowed" if value.borrowed else "", text)
        case Blank():
            link = Markup('<a class="blank" href="{}" style="width:{}pt;height:{}pt"></a>')
            return link.format(value.link, value.width, value.height)
        case Picture(drawing, width, height):
            svg = b64encode(to_svg(drawing, has_fonts=True).encode()).decode()
            image = Markup('<img src="data:image/svg+xml;base64,{}" alt="{}" style="width:{}pt;height:{}pt">')
            return image.format(svg, drawing.alt, width, height)
    return Markup(markup.to_html(value)) if isinstance(value, Text | Math) else value
