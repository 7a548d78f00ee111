"""The sketches of worked solutions. Each is drawn from the problem's own figure, in symbols.

A `segment` of the history says what acts and which members work: by default the last. A sketch is None where
there is nothing to draw.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Rectangle
from axialis.figures.illustrations import illustration_sketch
from axialis.figures.labels.loads import stage_forces
from axialis.figures.labels.symbols import USUAL, Symbols
from axialis.figures.labels.words import spoken
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.one_axis.sketches import displaced as one_axis_displaced
from axialis.figures.one_axis.sketches import free_body as one_axis_free_body
from axialis.figures.one_axis.sketches.fall import draw_fall
from axialis.figures.one_axis.sketches.released import draw_released
from axialis.figures.one_axis.sketches.superposition import Cause, Release
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.callouts import name_part
from axialis.figures.plane.sketches import displaced as plane_displaced
from axialis.figures.plane.sketches import free_body as plane_free_body
from axialis.figures.primitives import DARK, KNOWN, LIGHT, PAPER, Drawing, Style
from axialis.figures.sharing import shared
from axialis.figures.structure import axis_of, history_of, plan_of, sheared_member, stage_of
from axialis.mechanics import Segment, Unsolvable
from axialis.problems.variant import Variant


def free_body_diagram(
    variant: Variant,
    segment: Segment | None = None,
    *,
    symbols: Symbols = USUAL,
    at: Sequence[str] | None = None,
    whole: bool = False,
) -> Drawing | None:
    """Each body or joint that can move, or those `at` some points, or the `whole` freed from its supports."""
    if variant.definition.structure is None:
        return None
    layout = one_axis_free_body if axis_of(plan_of(variant)) else plane_free_body
    bodies = layout.FreeBodies(variant, _or_last(variant, segment), symbols)
    draw: Callable[[], Drawing | None] = bodies.whole if whole else lambda: bodies.parts(at)
    return shared(("parts", whole, tuple(at or ()), bodies.key), draw)


def _or_last(variant: Variant, segment: Segment | None) -> Segment:
    return segment or history_of(variant).segments[-1]


def section_cuts(
    variant: Variant,
    segment: Segment | None = None,
    *,
    symbols: Symbols = USUAL,
    members: Sequence[str] | None = None,
    towards: str | None = None,
) -> Drawing | None:
    """A bar cut through each member in turn, keeping the part `towards` a point or with the free end."""
    if variant.definition.structure is None or not axis_of(plan_of(variant)):
        return None
    bodies = one_axis_free_body.FreeBodies(variant, _or_last(variant, segment), symbols)
    return shared(
        ("cuts", tuple(members or ()), towards, bodies.key), lambda: bodies.sections(members, towards)
    )


def displaced_shape(
    variant: Variant, segment: Segment | None = None, *, symbols: Symbols = USUAL
) -> Drawing | None:
    """The structure moved as the solver has it at the end of the segment, but exaggerated."""
    if variant.definition.structure is None:
        return None
    layout = one_axis_displaced if axis_of(plan_of(variant)) else plane_displaced
    drawing: Drawing | None = layout.draw_displaced(variant, _or_last(variant, segment), symbols)
    return drawing


def released_structure(
    variant: Variant,
    segment: Segment | None = None,
    *,
    release: str,
    redundant: str,
    movements: Mapping[Cause, str | Mapping[str, str]],
    sense: int = -1,
    reopening: tuple[str, str] | None = None,
    is_reaction: bool = True,
) -> Drawing | None:
    """A bar set free at a support or a gap, with the movement that each cause alone gives it there.

    `redundant` is TeX for the force that is taken away, which at a support is positive in that `sense`.
    The `movements` for heat and loads are changes in length, so a shortening gets a minus sign. Where two
    bars face each other, a movement may have TeX for each of their ends. With `reopening`, which is TeX for
    a load and for its special value, the heated bar is drawn pressed back until it just fills its gap, and
    that movement is a size. Unless it `is_reaction`, the redundant is named as a member's own force.
    """
    if variant.definition.structure is None or not axis_of(plan_of(variant)):
        return None
    segment = _or_last(variant, segment)
    try:
        return draw_released(
            variant, segment, Release(release, redundant, sense, is_reaction), movements, reopening
        )
    except Unsolvable:  # nothing else holds it
        return None


def fall_sketch(variant: Variant) -> Drawing | None:
    """A falling weight let go, and at its lowest. The template's hint must name the `peak` movement."""
    fall = variant.definition.figure.falling
    if not (fall and fall.peak and variant.definition.structure and axis_of(plan_of(variant)) == "y"):
        return None
    return draw_fall(variant, fall)


def guided_plates(variant: Variant) -> list[str]:
    """The points of a structure on one axis at which guides keep a plate from tilting."""
    joints = one_axis_free_body.free_body_layout(variant).joints
    return [point for point, joint in joints.items() if joint.is_guided]


def pin_in_shear(variant: Variant, *, symbols: Symbols = USUAL) -> Drawing | None:
    """A clevis's bolt, or a pin through three strips, cut on its two planes of shear."""
    name = sheared_member(variant)
    if name is None:
        return None
    force = symbols.tex(variant, "force", name)
    pulls = history_of(variant).state().forces[name] >= 0
    size, canvas = force if pulls else f"|{force}|", Canvas()
    member, is_in_line = plan_of(variant).members[name], axis_of(plan_of(variant))
    is_bolt, grey = variant.definition.figure.clevis and is_in_line, LIGHT.fill
    if is_in_line:
        grey = next(piece.grey for piece in read_assembly(variant).members if piece.name == name)
    along, cut = (RIGHT, -52) if pulls else (LEFT, -84)  # the shear forces' labels may lie along the member
    canvas.polygon(Rectangle(cut, -7, 15, 7).corners, LIGHT.filled(grey))
    if is_bolt:  # cut flush with the eye, and shaded as in the problem's figure
        canvas.polygon(Rectangle(-15, -10.5, 15, 10.5).corners, LIGHT.filled(grey))
        canvas.polygon(Rectangle(-5, -10.5, 5, 10.5).corners, PAPER)
    else:
        canvas.polygon(Rectangle(-5, -14, 5, 14).corners, DARK.filled(0.5))
    load_arrow(canvas, cut, -along, f"${size}$", pushes=not pulls, length=20.0, style=KNOWN)
    for side in (UP, DOWN):
        arrow(canvas, side * 14 - along * 5, side * 14 + along * 22, Style(1.1))
        canvas.text(f"$V = {size}/2$", side * 15 + along * 25, along)
    name_part(canvas, ["Bolt" if is_bolt else "Pin"], 0j, 24, RIGHT)
    name_part(canvas, [f"End of {member.called}"], cut + 7, complex(cut + 7, 16), UP)
    return canvas.finish(
        f"The end of {spoken(member.called)} with its pin, which is cut on "
        f"both faces. Each cut carries a shear force of half of {spoken(f'${size}$')}."
    )


def model_sketch(
    variant: Variant, kind: Literal["free body", "displaced shape"] = "free body"
) -> Drawing | None:
    """What a student should draw, to show beside theirs."""
    if variant.definition.structure is None:
        return (illustration_sketch(variant) or (None,))[0]
    # The last moment at which most acts, since after unloading no load is left.
    latest_first = reversed(history_of(variant).segments)
    fullest = max(latest_first, key=lambda segment: len(stage_forces(variant, stage_of(variant, segment))))
    if kind == "displaced shape":
        return displaced_shape(variant, fullest)
    return free_body_diagram(variant, fullest) or free_body_diagram(variant, fullest, whole=True)
