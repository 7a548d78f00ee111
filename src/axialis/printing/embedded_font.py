"""The letters of a document's drawings, embedded as a small TrueType font.

A general subsetter would cost more than the rest of a sheet's figures. This one only joins cached outlines.
"""

import io
import struct
from functools import cache
from hashlib import sha256
from itertools import accumulate
from typing import Any

import pydyf
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.sfnt import SFNTWriter

from axialis.printing.typeface import Face, font_of, glyph_name

_SYMBOLIC, _ITALIC = 4, 64
_MAPPINGS_PER_BLOCK = 100
_LIGATURES = {"ﬁ": "fi", "ﬂ": "fl"}


@cache
def _glyph(letter: str, face: Face) -> tuple[bytes, int, int]:
    """The outline without hints or components, the advance and the left bearing. '' is the missing glyph."""
    font = font_of(face)
    name = glyph_name(letter, face)
    glyphs = font.getGlyphSet()
    recording, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyphs[name].draw(recording)
    recording.replay(pen)
    outline = pen.glyph().compile(None)
    advance, bearing = font["hmtx"][name]
    return outline + bytes(-len(outline) % 4), advance, bearing


def _truetype(letters: list[str], face: Face) -> bytes:
    source, glyphs = font_of(face), [_glyph(letter, face) for letter in letters]
    head, header, limits = (bytearray(source.reader[tag]) for tag in ("head", "hhea", "maxp"))
    struct.pack_into(">h", head, 50, 1)  # long offsets in 'loca'
    struct.pack_into(">H", header, 34, len(glyphs))
    struct.pack_into(">H", limits, 4, len(glyphs))
    offsets = accumulate((len(outline) for outline, _, _ in glyphs), initial=0)
    tables = {
        "glyf": b"".join(outline for outline, _, _ in glyphs),
        "head": bytes(head),
        "hhea": bytes(header),
        "hmtx": b"".join(struct.pack(">Hh", advance, bearing) for _, advance, bearing in glyphs),
        "loca": b"".join(struct.pack(">I", offset) for offset in offsets),
        "maxp": bytes(limits),
    }
    file = io.BytesIO()
    writer = SFNTWriter(file, len(tables))
    for tag, table in tables.items():
        writer[tag] = table
    writer.close()
    return file.getvalue()


def _to_unicode(letters: list[str]) -> bytes:
    texts = [_LIGATURES.get(letter, letter) for letter in letters]
    pairs = [f"<{code:04x}> <{text.encode('utf-16-be').hex()}>" for code, text in enumerate(texts)][1:]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
    ]
    for start in range(0, len(pairs), _MAPPINGS_PER_BLOCK):
        block = pairs[start : start + _MAPPINGS_PER_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    return "\n".join([*lines, "endcmap CMapName currentdict /CMap defineresource pop end end"]).encode()


class EmbeddedFont:
    """Numbers letters as they are first used, and then embeds just those."""

    def __init__(self, face: Face) -> None:
        self.face = face
        self.key = "F" + "I" * face[0] + "B" * face[1]
        self._codes = {"": 0}

    def encode(self, text: str) -> str:
        codes = self._codes
        return "".join([f"{codes.setdefault(letter, len(codes)):04x}" for letter in text])

    def embed(self, pdf: Any) -> bytes:
        """Add the font to a pydyf document, and return its reference."""

        def added(item: Any) -> bytes:
            pdf.add_object(item)
            return bytes(item.reference)

        letters, source = list(self._codes), font_of(self.face)
        program = _truetype(letters, self.face)
        tag = "".join(chr(ord("A") + byte % 26) for byte in sha256(program).digest()[:6])
        name = f"/{tag}+{source['name'].getDebugName(6)}"
        head, header = source["head"], source["hhea"]
        descriptor = {
            "Type": "/FontDescriptor",
            "FontName": name,
            "Flags": _SYMBOLIC + _ITALIC * self.face[0],
            "FontBBox": pydyf.Array([head.xMin, head.yMin, head.xMax, head.yMax]),
            "ItalicAngle": round(source["post"].italicAngle),
            "Ascent": header.ascent,
            "Descent": header.descent,
            "CapHeight": 662,
            "StemV": 80,
            "FontFile2": added(pydyf.Stream([program], {"Length1": len(program)}, compress=True)),
        }
        system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        outlines = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": pydyf.Dictionary(system),
            "CIDToGIDMap": "/Identity",
            "W": pydyf.Array([0, pydyf.Array([_glyph(letter, self.face)[1] for letter in letters])]),
            "FontDescriptor": added(pydyf.Dictionary(descriptor)),
        }
        font = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([added(pydyf.Dictionary(outlines))]),
            "ToUnicode": added(pydyf.Stream([_to_unicode(letters)], compress=True)),
        }
        return added(pydyf.Dictionary(font))
