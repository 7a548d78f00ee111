"""The text of a PDF, as PDFium reads it."""

import unicodedata

import pypdfium2


def pages(pdf):
    """Math is set in Unicode's italic letters, which NFKC makes plain."""
    texts = (page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf))
    return [" ".join(unicodedata.normalize("NFKC", text).split()) for text in texts]


def whole(pdf):
    return " ".join(pages(pdf))
