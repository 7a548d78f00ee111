"""An instructor's own picture as a figure, with the student's numbers written on it."""

from dataclasses import replace

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Rectangle
from axialis.figures.primitives import WHITE, Backdrop, Drawing, Path, Style
from axialis.markup import parse_text, to_plain
from axialis.problems.format.statement import Wording
from axialis.problems.pictures.raster import Raster
from axialis.problems.variant import Variant

_BLANK = Style(0.0, WHITE)
_CLEARANCE = 1.0  # of white round a label, so that it can be read over any picture
_SIDES = {"left": 1 + 0j, "centre": 0j, "center": 0j, "right": -1 + 0j}


def draw_own_picture(variant: Variant, picture: Raster) -> Drawing:
    """The frame grows to hold a label that runs over the picture's edge."""
    hints, canvas = variant.definition.figure, Canvas()
    wording = Wording(variant.definition, variant.givens, variant.materials)
    canvas.polygon(Rectangle(0, -picture.height, picture.width, 0).corners, _BLANK)
    spoken = []
    for label in hints.labels:
        if text := wording.fill(label.text):
            at = complex(label.at[0] * picture.width, -label.at[1] * picture.height)
            canvas.polygon(canvas.text(text, at, _SIDES[label.align]).grown(_CLEARANCE).corners, _BLANK)
            spoken.append(" ".join(to_plain(parse_text(text)).split()))
    alt = " ".join(hints.alt.split())
    drawing = canvas.finish(f"{alt.removesuffix('.')}. Labels: {'; '.join(spoken)}." if spoken else alt)
    place, *patches = drawing.shapes
    assert isinstance(place, Path)
    box = Rectangle.around(place.lines[0])
    return replace(drawing, shapes=tuple(patches), backdrop=Backdrop(picture.data, picture.media_type, box))
