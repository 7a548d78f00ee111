"""What a copier or a phone does to a page."""

import random
from collections.abc import Callable

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from axialis.demo.copier import Paper
from axialis.submissions.scans.pixels import fit_homography

Condition = Callable[[Paper, random.Random], Image.Image]


def grey(paper: Paper, chance: random.Random) -> Image.Image:
    return paper.scanned(chance)


def coarse(paper: Paper, chance: random.Random) -> Image.Image:
    """150 dpi."""
    return paper.scanned(chance).resize([side * 150 // paper.dpi for side in paper.picture.size], Image.BOX)


def bilevel(paper: Paper, chance: random.Random) -> Image.Image:
    return paper.scanned(chance).point(lambda shade: 255 * (shade > 165))


def turned(paper: Paper, chance: random.Random) -> Image.Image:
    """Upside down or sideways, printed at 94 %, and up to 3° askew."""
    return paper.scanned(chance, skew=3, shrink=0.94).rotate(chance.choice([90, 180, 180]), expand=True)


def stapled(paper: Paper, chance: random.Random) -> Image.Image:
    """A staple through one code, and another corner torn off."""
    pen, inch, (width, height) = ImageDraw.Draw(paper.picture), paper.dpi, paper.picture.size
    x, y = inch * chance.uniform(0.3, 0.6), inch * chance.uniform(0.3, 0.6)
    pen.line([(x - inch / 6, y + inch / 6), (x + inch / 6, y - inch / 6)], 30, inch // 25)
    pen.polygon([(width, height), (width - 1.4 * inch, height), (width, height - 1.4 * inch)], 235)
    return paper.scanned(chance, skew=2)


def photo(paper: Paper, chance: random.Random) -> Image.Image:
    """On a desk, in perspective, bowed by up to 2 mm, and with a shadow across it."""
    width, height = paper.picture.size
    bow = chance.uniform(-2, 2) * paper.dpi / 25.4
    edges = np.linspace(0, width, 25).astype(int).tolist()
    rise = [bow * np.sin(np.pi * x / width) for x in edges]
    strips = [
        ((a, 0, b, height), (a, up, a, height + up, b, height + then, b, then))
        for a, b, up, then in zip(edges, edges[1:], rise, rise[1:], strict=False)
    ]
    bowed = paper.picture.transform((width, height), Image.MESH, strips, Image.BILINEAR, fillcolor=255)
    size = (round(1.25 * width), round(1.25 * height))
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
    corners = (
        0.1 + 0.8 * square + [(chance.uniform(-0.05, 0.05), chance.uniform(-0.05, 0.05)) for _ in square]
    )
    terms = fit_homography(corners * size, square * (width, height)).ravel()[:8].tolist()
    seen = bowed.transform(size, Image.PERSPECTIVE, terms, Image.BILINEAR, fillcolor=90)
    y, x = np.ogrid[0 : 1 : size[1] * 1j, 0 : 1 : size[0] * 1j]
    shadow = np.clip((x + chance.uniform(-0.6, 0.6) * y - chance.uniform(0.3, 0.9)) * 25, 0, 1)
    lit = np.asarray(seen.filter(ImageFilter.GaussianBlur(0.8))) * (0.9 - 0.15 * y) * (1 - 0.4 * shadow)
    noise = np.random.default_rng(chance.getrandbits(32)).normal(10, 3, lit.shape)
    return Image.fromarray(np.clip(lit + noise, 0, 255).astype(np.uint8))


CONDITIONS: dict[str, Condition] = {
    each.__name__: each for each in (grey, coarse, bilevel, turned, stapled, photo)
}
