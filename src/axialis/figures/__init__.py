"""Figures, drawn from a problem's structure and numbers."""

from axialis.figures.backends import to_png, to_svg
from axialis.figures.hints import IgnoredHint, ignored_hints
from axialis.figures.illustrations import illustration_sketch
from axialis.figures.labels.symbols import Kind, Symbols
from axialis.figures.one_axis.sketches.superposition import Cause
from axialis.figures.primitives import Drawing
from axialis.figures.scenes import problem_figure
from axialis.figures.sketches import (
    displaced_shape,
    fall_sketch,
    free_body_diagram,
    guided_plates,
    model_sketch,
    pin_in_shear,
    released_structure,
    section_cuts,
)

__all__ = [
    "Cause",
    "Drawing",
    "IgnoredHint",
    "Kind",
    "Symbols",
    "displaced_shape",
    "fall_sketch",
    "free_body_diagram",
    "guided_plates",
    "ignored_hints",
    "illustration_sketch",
    "model_sketch",
    "pin_in_shear",
    "problem_figure",
    "released_structure",
    "section_cuts",
    "to_png",
    "to_svg",
]
