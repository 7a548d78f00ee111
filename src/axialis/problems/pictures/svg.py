"""An SVG is turned into pixels as it is loaded, so no page, bank or PDF ever holds its markup."""

import codecs
import io
import math
import re
import subprocess
import sys
import warnings
from base64 import b64decode
from xml.etree import ElementTree

from PIL import Image

from axialis.errors import AxialisError
from axialis.markup.fonts import FONT_FOLDER

MAX_ELEMENTS = 100_000
MAX_NESTING = 100
MAX_SECONDS = 10
_MAX_EMBEDDED_PIXELS = 50_000_000
_NAMESPACE = "http://www.w3.org/2000/svg"
_EMBEDDED = re.compile(r"data:image/(?:png|jpe?g|gif|webp);base64,(.*)", re.DOTALL | re.IGNORECASE)
_LENGTH = re.compile(r"\s*([\d.eE+-]+)\s*(px|pt|pc|mm|cm|in|)\s*")
_PIXELS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
# Typst draws SVG with resvg, which has no scripts and no network. Its root holds only the fonts.
_RENDERER = """
import sys, typst
folder, width, height, ppi, system_fonts = sys.argv[1:]
page = f"#set page(width: {width}pt, height: {height}pt, margin: 0pt)"
image = '#image(bytes(sys.inputs.svg), format: "svg", width: 100%, height: 100%, fit: "contain")'
try:
    png = typst.compile(
        f"{page}\\n{image}".encode(), root=folder, font_paths=[folder], format="png", ppi=float(ppi),
        ignore_system_fonts=not system_fonts, sys_inputs={"svg": sys.stdin.buffer.read().decode()},
    )
except typst.TypstError as error:
    sys.exit(error.message)
sys.stdout.buffer.write(png)
"""


def is_xml(content: bytes) -> bool:
    """By its content, since a file's name may be wrong."""
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return wide or content.removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"<")


def checked_svg(content: bytes, name: str) -> tuple[ElementTree.Element, tuple[float, float]]:
    """The drawing and its natural size. Raises AxialisError if it is too large or needs another file."""
    try:
        root = ElementTree.fromstring(content if content[1:2] == b"\0" else content.lstrip())
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise AxialisError(f"'{name}' cannot be read as SVG: {error}.") from None
    if _tag(root) != "svg":
        raise AxialisError(f"'{name}' is not a picture. Use a PNG, JPEG or SVG file.")
    pending, elements = [(root, 1)], 0
    while pending:
        element, depth = pending.pop()
        elements += 1
        if depth > MAX_NESTING or elements > MAX_ELEMENTS:
            raise AxialisError(
                f"'{name}' has more than {MAX_ELEMENTS:,} elements or {MAX_NESTING} levels. Save it as PNG."
            )
        _check_element(element, name)
        pending += [(child, depth + 1) for child in element]
        if "}" not in element.tag:  # as an SVG that is copied out of a web page has it
            element.tag = f"{{{_NAMESPACE}}}{element.tag}"
    return root, _natural_size(root, name)


def rendered(
    svg: ElementTree.Element, size: tuple[float, float], pixels_per_point: float, name: str
) -> bytes:
    """As PNG. It is drawn in another process, so that no drawing can hang this one or bring it down."""
    has_text = any(_tag(element) == "text" for element in svg.iter())
    arguments = (FONT_FOLDER, *size, 72 * pixels_per_point, "system fonts" * has_text)
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-c", _RENDERER, *map(str, arguments)],
            input=ElementTree.tostring(svg),
            capture_output=True,
            timeout=MAX_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise AxialisError(f"'{name}' takes more than {MAX_SECONDS} s to draw. Save it as PNG.") from None
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2][:200]
        raise AxialisError(f"'{name}' cannot be drawn ({cause or 'it is too intricate'}). Save it as PNG.")
    return done.stdout


def _tag(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def _check_element(element: ElementTree.Element, name: str) -> None:
    """Refuses what would leave a hole in the picture. Scripts and links are simply not drawn."""
    if _tag(element) != "switch" and any(_tag(child) == "foreignObject" for child in element):
        raise AxialisError(f"'{name}' holds HTML, which cannot be drawn. Save it as PNG, or with plain text.")
    if _tag(element) == "flowRoot" and "".join(element.itertext()).strip():
        raise AxialisError(
            f"'{name}' holds flowed text, which cannot be drawn. In Inkscape, use Text > Convert to Text."
        )
    for key, address in element.items():
        if key.rpartition("}")[2] != "href" or address.strip().startswith("#"):
            continue
        if _tag(element) in ("a", "script"):
            element.set(key, "#")
        elif not _is_embedded_image(address):
            raise AxialisError(
                f"'{name}' refers to '{address[:60]}', but an SVG may fetch nothing. Embed that picture in "
                "it as PNG or JPEG, or save the whole as PNG."
            )


def _is_embedded_image(address: str) -> bool:
    if not (embedded := _EMBEDDED.fullmatch(address.strip())):
        return False
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(b64decode(embedded[1])), formats=("PNG", "JPEG", "GIF", "WEBP"))
    except (OSError, ValueError, Image.DecompressionBombError):
        return False
    return image.width * image.height <= _MAX_EMBEDDED_PIXELS


def _natural_size(svg: ElementTree.Element, name: str) -> tuple[float, float]:
    stated = [_LENGTH.fullmatch(svg.get(side, "")) for side in ("width", "height")]
    try:
        sides = [float(length[1]) * _PIXELS[length[2]] for length in stated if length]
        width, height = (
            sides if len(sides) == 2 else map(float, svg.get("viewBox", "").replace(",", " ").split()[2:])
        )
    except ValueError:
        width = height = 0.0
    if not (0 < width < math.inf and 0 < height < math.inf):
        raise AxialisError(f"'{name}' does not say how large it is. Give it a viewBox, or save it as PNG.")
    return width, height
