"""What a sheet has besides its problems, as drawings: the table of marks, and its running heads."""

from functools import lru_cache
from typing import NamedTuple

from axialis.figures.geometry import Box
from axialis.figures.primitives import Drawing, Path, Span, Style, Text
from axialis.printing.typeface import has_letters, text_width

_ROMAN = (False, False)
_CELL_SIZE, _MARGIN_SIZE = 11.0, 9.0
_FIRST_COLUMN, _COLUMN = 56.0, 38.0
_ROW_EDGES = (0.5, 23.0, 46.0, 74.5)
_HEAD_BASELINE, _FOOT_BASELINE = 34.0, 25.5  # from the edge of the page
_BETWEEN_CORNERS = 20.0
_ROOM_FOR_PAGE_NUMBER = 70.0


class Paper(NamedTuple):
    width: float
    height: float
    margin: float = 56.7  # at the sides, as in common.css

    @property
    def text_width(self) -> float:
        return round(self.width - 2 * self.margin - 0.1, 1)


PAPERS = {"letter": Paper(612, 792), "a4": Paper(595.28, 841.89)}


def _text(words: str, size: float, x: float, baseline: float, align: float) -> Text:
    """`align` is 0 to start at x, 0.5 to be centred on it and 1 to end there."""
    width = size * text_width(words, _ROMAN)
    left = x - align * width
    box = Box(left, baseline - size, left + width, baseline)
    return Text(complex(left, baseline), (Span(words, *_ROMAN, size, 0, 0),), box)


@lru_cache(maxsize=256)
def marks_table(columns: tuple[tuple[str, str], ...]) -> Drawing:
    """Each column's heading and points, with an empty row for the score."""
    edges = [0.5, *(_FIRST_COLUMN + n * _COLUMN for n in range(len(columns) + 1))]
    cells = [("Problem", "Points", "Score"), *columns]
    texts = tuple(
        _text(
            column[row],
            _CELL_SIZE,
            (left + right) / 2,
            (_ROW_EDGES[row] + _ROW_EDGES[row + 1]) / 2 + 3.6,
            0.5,
        )
        for row in range(3)
        for column, left, right in zip(cells, edges, edges[1:], strict=False)
        if row < len(column)
    )
    across = [(complex(edges[0], y), complex(edges[-1], y)) for y in _ROW_EDGES]
    down = [(complex(x, _ROW_EDGES[0]), complex(x, _ROW_EDGES[-1])) for x in edges]
    return Drawing(
        edges[-1] + 0.5, _ROW_EDGES[-1] + 0.5, (Path((*across, *down), False, Style(0.5)),), texts, ""
    )


class RunningHeads(NamedTuple):
    exam: str
    name: str
    student: str
    paper: Paper

    @property
    def fit(self) -> bool:
        """Words that need another font, or a second line, are left to running-heads.css."""
        head, foot = self.exam + self.name, self.student
        if not has_letters(head + foot, _ROMAN):
            return False
        widths = ((head, _BETWEEN_CORNERS), (foot, _ROOM_FOR_PAGE_NUMBER))
        return all(
            _MARGIN_SIZE * text_width(words, _ROMAN) + gap <= self.paper.text_width for words, gap in widths
        )

    def on_page(self, number: int, pages: int) -> Drawing:
        width, height, margin = self.paper
        foot, corners = height - _FOOT_BASELINE, []
        if self.fit and number > 1:
            corners += [
                (self.exam, margin, _HEAD_BASELINE, 0),
                (self.name, width - margin, _HEAD_BASELINE, 1),
            ]
        if self.fit:
            corners.append((self.student, margin, foot, 0))
        corners.append((f"Page {number} of {pages}", width - margin, foot, 1))
        texts = tuple(_text(words, _MARGIN_SIZE, *place) for words, *place in corners if words)
        return Drawing(width, height, (), texts, "")
