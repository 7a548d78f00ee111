"""The fonts of figures, statements and math, cut down to the characters that a page uses."""

import base64
import io
import logging

from fontTools import subset
from fontTools.ttLib import TTFont

from axialis.markup.fonts import FAMILY, MATH_FAMILY, MATH_FONT, font_path


def embedded_fonts(text: str) -> str:
    """@font-face rules that need no other file."""
    logging.getLogger("fontTools.subset").setLevel(logging.ERROR)  # it reports each table that it drops
    rules = []
    faces = (
        (FAMILY, font_path(), "normal"),
        (FAMILY, font_path(italic=True), "italic"),
        (MATH_FAMILY, MATH_FONT, "normal"),
    )
    for family, path, style in faces:
        font = TTFont(path, recalcTimestamp=False)
        subsetter = subset.Subsetter(subset.Options(name_IDs=["*"]))  # the names hold the licence
        subsetter.populate(unicodes=map(ord, {*text, "√"}))
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(content := io.BytesIO())
        rules.append(
            f"@font-face {{ font-family: '{family}'; font-style: {style}; "
            f"src: url(data:font/woff;base64,{base64.b64encode(content.getvalue()).decode()}) }}\n"
        )
    return "".join(rules)
