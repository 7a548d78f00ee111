"""Simulated handwriting: letters as pen strokes, which each writer bends in their own way."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PIL import Image, ImageChops, ImageDraw

HEIGHT = 60  # pixels in a digit
LINE = 2 * HEIGHT  # pixels in a line of writing. Digits stand in the middle of it

Stroke = Sequence[tuple[float, float]]

# Points that the pen passes through, as xy in ninths of a digit's height from its top left. A comma lifts it.
_STROKES = {
    "0": "30 11 05 18 39 57 54 41 20",
    "1": "10 15 19",
    "2": "02 20 41 43 26 09 09 39 59",
    "3": "01 20 41 43 24 24 45 57 39 08",
    "4": "20 06 06 36 66, 42 45 49",
    "5": "50 10 10 04 04 34 56 48 29 08",
    "6": "40 12 06 18 39 57 45 25 07",
    "7": "00 30 50 50 34 29",
    "8": "41 20 01 13 45 57 39 18 16 33 41",
    "9": "51 30 11 03 24 43 51 51 55 49",
    "+": "05 55, 32 38",
    "-": "05 25 45",
    ".": "08 09",
    ",": "18 1a 0b",
    "(": "20 03 07 2a",
    ")": "00 23 27 0a",
    "C": "51 30 12 05 18 39 58",
    "°": "10 01 13 33 41 30 10",
    "T": "00 30 60, 30 39",
    "M": "09 00 00 36 36 60 60 69",
    "N": "09 00 00 59 59 50",
    "P": "09 00 00 30 52 34 05",
    "a": "44 24 06 19 37 44 44 47 59",
    "k": "00 09, 44 07 07 49",
    "m": "04 09 09 15 34 39 39 45 64 69",
    "✓": "05 39 39 64 a0",
    "✗": "00 99, 90 09",
}


@dataclass
class Hand:
    """One writer. `digit` may draw the digits instead, as from a set of real ones."""

    chance: random.Random
    digit: Callable[[str], Image.Image] | None = None

    def __post_init__(self) -> None:
        self._slant, self._gap = self.chance.uniform(-0.05, 0.2), self.chance.uniform(0.1, 0.28)
        self.pen_width = self.chance.randint(5, 7)

    def knows(self, text: str) -> bool:
        """Whether it can write every letter."""
        return all(letter in _STROKES or letter.isspace() for letter in text.replace("−", "-"))

    def write(self, text: str) -> Image.Image:
        """White ink on black, LINE high. A letter that this hand lacks is left as a gap."""
        line, x = Image.new("L", (2 * HEIGHT * (len(text) + 1), LINE)), 0
        for letter in text.replace("−", "-"):
            shape = self.digit(letter) if self.digit and letter.isdigit() else self._letter(letter)
            if not (inked := shape.getbbox()):
                x += HEIGHT // 3
                continue
            shape = shape.crop((inked[0], 0, inked[2], LINE))
            line.paste(255, (x, self.chance.randint(-3, 3)), shape)
            x += shape.width + round(HEIGHT * self._gap * self.chance.uniform(0.5, 1.5))
        return line.crop((0, 0, max(x, 1), LINE))

    def strike_out(self, writing: Image.Image, passes: int = 1) -> Image.Image:
        """With a line through it, which goes to and fro."""
        heights = [LINE * self.chance.uniform(0.35, 0.65) for _ in range(passes + 1)]
        lines, along = Image.new("L", writing.size), np.linspace(0, 1, 12)
        for n, (start, end) in enumerate(pairwise(heights)):
            rows = start + (end - start) * along + self.chance.uniform(-8, 8) * np.sin(np.pi * along)
            path = zip(writing.width * abs(n % 2 - along), rows, strict=True)
            ImageDraw.Draw(lines).line(list(path), 255, self.pen_width)
        return ImageChops.lighter(writing, lines)

    def _letter(self, letter: str) -> Image.Image:
        strokes = [stroke.split() for stroke in _STROKES.get(letter, "").split(",") if stroke]
        return self.draw(
            [[(int(x, 16) / 9, int(y, 16) / 9) for x, y in map(tuple, each)] for each in strokes]
        )

    def draw(self, strokes: Sequence[Stroke]) -> Image.Image:
        """Curves through points that are given in digits' heights."""
        shape = Image.new("L", (2 * HEIGHT, LINE))
        pen, radius = ImageDraw.Draw(shape), self.pen_width / 2
        for stroke in strokes:
            shaken = {point: [each + self.chance.gauss(0, 0.022) for each in point] for point in stroke}
            points = np.array([shaken[point] for point in stroke])
            for _ in range(3):  # cutting its corners, again and again, makes a polygon a curve
                cut = np.stack(
                    [0.8 * points[:-1] + 0.2 * points[1:], 0.2 * points[:-1] + 0.8 * points[1:]], 1
                )
                points = np.vstack([points[:1], cut.reshape(-1, 2), points[-1:]])
            path = [(HEIGHT * (0.3 + x + self._slant * (1 - y)), HEIGHT * (0.5 + y)) for x, y in points]
            pen.line(path, 255, self.pen_width, "curve")
            for end in (path[0], path[-1]):
                pen.circle(end, radius, 255)
        return shape
