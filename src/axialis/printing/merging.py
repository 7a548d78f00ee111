"""Joining PDFs into one that is written as it grows, so that memory does not grow with the class.

A PDF library holds the whole result until it is saved, which takes a gigabyte for 3,000 sheets. Only the look
of the pages is kept: links, tags and form fields are not.
"""

import io
import re
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path
from typing import BinaryIO, NamedTuple

import pikepdf

from axialis.errors import AxialisError
from axialis.files.atomic import replacing

_REFERENCE = re.compile(rb"\b(\d+) (\d+) R\b")
_LOOK = ("/MediaBox", "/Resources", "/Contents", "/Rotate")
_PAGE_TREE = 1  # its object number, which the pages need before it is written


def write_joined(sources: Iterable[Path | bytes], target: Path, title: str, *, duplex: bool = False) -> None:
    """With `duplex`, each source is padded to whole leaves."""
    with replacing(target) as partial, partial.open("wb") as file:
        writer = _Writer(file)
        for source in sources:
            try:
                with pikepdf.open(io.BytesIO(source) if isinstance(source, bytes) else source) as pdf:
                    writer.append(pdf, duplex=duplex)
            except (pikepdf.PdfError, pikepdf.PasswordError, RecursionError) as error:
                if isinstance(source, bytes):
                    raise
                raise AxialisError(f"{source} is damaged. Delete it and run this command again.") from error
        writer.finish(title)


class _Source(NamedTuple):
    pdf: pikepdf.Pdf
    copied: dict[bytes, bytes]  # from its references to those of the joined file


class _Writer:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._offsets = [0]
        self._pages: list[int] = []
        self._written: dict[bytes, int] = {}  # by hash: sheets have many fonts in common
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def append(self, pdf: pikepdf.Pdf, *, duplex: bool) -> None:
        source = _Source(pdf, {})
        for page in pdf.pages:
            look = {key: page.obj[key] for key in _LOOK if key in page.obj}
            self._add_page(self._renumbered(source, pikepdf.Dictionary(look)))
        if duplex and len(pdf.pages) % 2:
            blank = pikepdf.Dictionary(MediaBox=pdf.pages[0].mediabox, Resources={})
            self._add_page(self._renumbered(source, blank))

    def _renumbered(self, source: _Source, item: pikepdf.Object) -> bytes:
        """The item's text, once everything that it refers to has been written."""
        return _REFERENCE.sub(lambda reference: self._copy(source, reference), item.unparse(resolved=True))

    def _copy(self, source: _Source, reference: re.Match[bytes]) -> bytes:
        if reference[0] not in source.copied:
            item = source.pdf.get_object(int(reference[1]), int(reference[2]))
            if isinstance(item, pikepdf.Stream):
                dictionary = self._renumbered(source, item.stream_dict)
                body = b"%b\nstream\n%b\nendstream" % (dictionary, item.read_raw_bytes())
            elif isinstance(item, pikepdf.Object):
                body = self._renumbered(source, item)
            else:  # a number, which pikepdf gives as Python's own
                body = pikepdf.Array([item]).unparse()[1:-1]
            digest = sha256(body).digest()
            if digest not in self._written:
                self._written[digest] = self._add(body)
            source.copied[reference[0]] = b"%d 0 R" % self._written[digest]
        return source.copied[reference[0]]

    def _add_page(self, dictionary: bytes) -> None:
        self._pages.append(
            self._add(b"<< /Type /Page /Parent %d 0 R" % _PAGE_TREE + dictionary.removeprefix(b"<<"))
        )

    def _add(self, body: bytes) -> int:
        self._offsets.append(self._file.tell())
        self._file.write(b"%d 0 obj\n%b\nendobj\n" % (len(self._offsets), body))
        return len(self._offsets)

    def finish(self, title: str) -> None:
        file = self._file
        self._offsets[_PAGE_TREE - 1] = file.tell()
        kids = b"\n".join(b"%d 0 R" % page for page in self._pages)
        file.write(
            b"%d 0 obj\n<< /Type /Pages /Count %d /Kids [%b] >>\nendobj\n"
            % (_PAGE_TREE, len(self._pages), kids)
        )
        catalogue = self._add(b"<< /Type /Catalog /Pages %d 0 R >>" % _PAGE_TREE)
        information = self._add(pikepdf.Dictionary(Title=title).unparse())
        size, table = len(self._offsets) + 1, file.tell()
        file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        file.write(b"trailer\n<< /Size %d /Root %d 0 R /Info %d 0 R >>\n" % (size, catalogue, information))
        file.write(b"startxref\n%d\n%%%%EOF\n" % table)
