"""Rows of the tables in a web page. Many student systems give such a page the suffix .xls."""

import re
from html.parser import HTMLParser

from axialis.tables.cells import cleaned
from axialis.tables.table import MAX_CELLS, MAX_ROWS, Row, too_large

_WIDEST_SPAN = 1000


def is_markup(text: str) -> bool:
    """Whether a text file is HTML, XML or a mail-style archive of a page."""
    opening = r"\s*(<(!|\?xml|html|head|body|meta|style|table|div|h\d|p|br|center|font|link)|MIME-Version:)"
    return bool(re.match(opening, text, re.IGNORECASE))


def web_page_rows(text: str, name: str) -> dict[str, list[Row]]:
    """The rows of each table that has any, under the titles 'table 1', 'table 2' and so on."""
    parser = _Tables(name)
    parser.feed(text)
    parser.close()
    tables = []
    for table in parser.tables:
        rows = (Row(line, [cleaned(" ".join("".join(cell).split())) for cell in row]) for line, row in table)
        tables.append([row for row in rows if any(row.cells)])
    return {f"table {n}": rows for n, rows in enumerate(filter(None, tables), 1)}


_Cells = list[list[str]]  # each cell is the pieces of its text


class _Tables(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.tables: list[list[tuple[int, _Cells]]] = []  # each row with its line in the file
        self._open: list[tuple[list[tuple[int, _Cells]], dict[int, int]]] = []
        self._cell: list[str] | None = None
        self._name, self._size = name, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.tables.append([])
            self._open.append((self.tables[-1], {}))
        if tag in ("table", "tr", "script", "style"):
            self._cell = None
        if not self._open:
            return
        rows, spanned_until = self._open[-1]
        if tag == "tr" or (tag in ("td", "th") and not rows):
            rows.append((max(self.getpos()[0], rows[-1][0] + 1 if rows else 0), []))
        if tag in ("td", "th"):
            cells, before = rows[-1][1], len(rows[-1][1])
            while spanned_until.get(len(cells), 0) >= len(rows):
                cells.append([])
            across, down = (_span(dict(attrs).get(key)) for key in ("colspan", "rowspan"))
            spanned_until |= dict.fromkeys(range(len(cells), len(cells) + across), len(rows) + down - 1)
            self._cell = []
            cells += [self._cell, *([] for _ in range(across - 1))]
            self._size += len(cells) - before
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag == "sup":
            self.handle_data("^")
        if self._size > MAX_CELLS or len(rows) > MAX_ROWS:
            raise too_large(self._name)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._cell = None
        if tag == "table" and self._open:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        if self._cell is not None:
            self._cell.append(data)


def _span(text: str | None) -> int:
    return min(max(int(text), 1), _WIDEST_SPAN) if text and re.fullmatch(r"[0-9]{1,9}", text) else 1
