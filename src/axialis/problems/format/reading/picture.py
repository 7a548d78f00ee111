"""The `image` of the `figure` section."""

from pathlib import Path

from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.format.reading.source import TemplateSource
from axialis.problems.pictures.raster import Raster
from axialis.units import dimensions as dim
from axialis.units import parse_quantity

_NARROWEST, _WIDEST = 20, 160  # millimetres


def read_own_picture(
    source: TemplateSource, hints: FigureHints, found_in: Path | Raster | None
) -> Raster | None:
    """From the template's folder, unless it comes ready from the record of an exam."""
    if hints.image is None:
        return None
    if found_in is None:
        raise source.error(f"the picture '{hints.image}' did not come with the template.", "figure", "image")
    if isinstance(found_in, Raster):
        return found_in
    from axialis.problems.pictures.reading import POINTS_PER_MM, read_picture

    width = None if hints.width is None else _millimetres(source, hints.width) * POINTS_PER_MM
    with source.at("figure", "image"):
        return read_picture(found_in, hints.image, width)


def _millimetres(source: TemplateSource, text: str) -> float:
    with source.at("figure", "width"):
        width = parse_quantity(text)
    if width.unit.dimension != dim.LENGTH or not _NARROWEST <= round(1000 * width.si, 6) <= _WIDEST:
        raise source.error(f"give a width from {_NARROWEST} mm to {_WIDEST} mm.", "figure", "width")
    return 1000 * width.si
