"""The `image` of the `figure` section."""

from pathlib import Path

from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.format.reading.source import TemplateSource
from axialis.problems.pictures.raster import Raster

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

    width = None if hints.width is None else source.millimetres(hints.width, "figure", "width")
    if width is not None and not _NARROWEST <= round(width, 6) <= _WIDEST:
        raise source.error(f"give a width from {_NARROWEST} mm to {_WIDEST} mm.", "figure", "width")
    with source.at("figure", "image"):
        return read_picture(found_in, hints.image, width and width * POINTS_PER_MM)
