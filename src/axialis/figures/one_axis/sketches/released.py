"""A bar with its redundant support taken away, and what each cause of movement then does to it alone."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.groups import Groups
from axialis.figures.labels.loads import Action, stage_forces
from axialis.figures.labels.quantities import symbol_label
from axialis.figures.labels.words import moving
from axialis.figures.lettering import letter
from axialis.figures.notation import point_symbol
from axialis.figures.one_axis.dimensions import draw_gap
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.sketches.superposition import (
    Cause,
    Release,
    released_views,
    stage_with,
    unreleased,
)
from axialis.figures.one_axis.sketches.views import ARROW_LENGTH, Views, draw_view
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.dimensions import extension_line
from axialis.figures.placing import Spot
from axialis.figures.primitives import KNOWN, MOVEMENT, Drawing
from axialis.figures.sharing import shared
from axialis.figures.structure import axis_of, component, excess_length, plan_of
from axialis.mechanics import Segment
from axialis.phrases import listed
from axialis.problems.format.plan import StagePlan
from axialis.problems.variant import Variant

_TITLES = {"heat": "Heat", "loads": "Load", "misfit": "Set free", "redundant": "Reaction"}
_ASIDE = 7.5  # from a bar to the arrow of its movement


class _View(NamedTuple):
    """One cause acting alone. `movements` and `labels` are by point."""

    cause: Cause
    title: str
    loads: tuple[Action, ...]
    movements: tuple[tuple[str, float], ...]
    labels: tuple[tuple[str, str], ...] | str
    is_signed: bool  # its labels are changes in length, and not sizes
    is_kept: bool = False  # the next cause acts on the bar as this one leaves it


def draw_released(
    variant: Variant,
    segment: Segment,
    release: Release,
    labels: Mapping[Cause, str | Mapping[str, str]],
    reopening: tuple[str, str] | None = None,
) -> Drawing:
    """The problem's figure, then a view for each cause that has a label.

    A misfit comes first, labelled or not, and the other causes act on the bar as that leaves it.
    """
    misfitting = stage_with(variant, segment, "misfit")
    plans, causes = {plan.name: plan for plan in plan_of(variant).stages}, []
    if any(misfitting.misfits.values()) or misfitting.movements.keys() - {release.at}:
        labels = {"misfit": _misfit_symbol(variant, plans[misfitting.name]), **labels}
    layout, movements, settlement = released_views(variant, segment, release, list(labels), bool(reopening))
    for cause, tex in labels.items():
        stage = stage_with(variant, segment, cause)
        is_cooled = cause == "heat" and max(stage.temperatures.values(), default=0) <= 0
        loads = stage_forces(variant, plans[stage.name]) if cause == "loads" else ()
        title = "Cooling" if is_cooled else _TITLES[cause]
        title = "Force" if cause == "redundant" and not release.is_reaction else title
        texts = tex if isinstance(tex, str) else tuple(tex.items())
        moves, is_signed = tuple(movements[cause].items()), cause in ("heat", "loads")
        causes.append(_View(cause, title, tuple(loads), moves, texts, is_signed, cause == "misfit"))
    if reopening:
        causes = _until_it_reopens(causes, *reopening)
    key = unreleased(variant), release, settlement, misfitting.name, *causes
    return shared(key, lambda: _draw(variant, layout, release, causes, settlement, plans[misfitting.name]))


def _until_it_reopens(views: Sequence[_View], given: str, special: str) -> list[_View]:
    """The heat, and then as much load as brings the end back to the wall."""
    heat, load = views
    loads = tuple(
        one._replace(label=f"${special}$") if one.label.strip("$ ") == given else one for one in load.loads
    )
    both = load._replace(title=f"{heat.title}\nand load", loads=loads, is_signed=False)
    return [heat._replace(is_kept=True), both]


def _draw(
    variant: Variant,
    layout: Layout,
    release: Release,
    causes: Sequence[_View],
    settlement: float,
    misfitting: StagePlan,
) -> Drawing:
    original, frame = unreleased(variant), layout.frame
    gap = release.gap_in(layout)
    ends = [p for p in (gap.low, gap.high) if p not in layout.assembly.held] if gap else [release.at]
    views, said = Views(frame), []
    first = draw_view(original, letters=variant.definition.figure)
    if gap:
        draw_gap(first, original, gap, variant)
    if settlement:
        imposed = component(misfitting.movements[release.at], frame.axis)
        label = symbol_label(variant.definition, imposed * math.copysign(1, settlement))
        settled = original.moved({release.at: settlement})
        _mark(first, settled, release.at, layout.joints[release.at].s, label, -1)
    views.add(first, original, "Original")
    walls = [layout.joints[point].s + settlement for point in sorted(layout.absent_joints) or ends[:1]]
    starts = [layout.joints[point].s for point in ends]
    # Each guide line runs from where its level is first seen to the last view that needs it.
    nearest = dict.fromkeys(walls, original.edge(1) + 1)
    nearest |= {layout.joints[point].s: original.joints[point].edges[1] + 1.5 for point in ends}
    furthest: dict[float, float] = {}
    for one in causes:
        moved = layout.moved(dict(one.movements))
        if one.cause == "misfit":
            moved = replace(moved, openings={})
        view, words = _draw_cause(one, release, layout, moved, ends, [*nearest])
        axis = views.add(view, moved, one.title, extra=5.0 * (len(ends) > 1 and one.cause == "redundant"))
        said += words
        # They stop at the view's mark, short of any force's arrow.
        marked = axis + min(moved.joints[point].edges[0] for point in ends) - _ASIDE + 2.5
        if not gap or one.cause != "redundant":
            furthest |= dict.fromkeys(walls, axis if gap else marked)
        furthest |= dict.fromkeys(starts, marked)
        if one.is_kept:
            layout, starts = moved, [moved.joints[point].s for point in ends]
            nearest = dict.fromkeys(starts, axis) | nearest
    for s, far in furthest.items():
        views.guide(s, nearest[s], far)
    return views.finish(
        f"The structure, and the same set free at {listed(ends)} under each cause alone: {'; '.join(said)}."
    )


def _draw_cause(
    one: _View, release: Release, layout: Layout, moved: Layout, ends: Sequence[str], guides: Sequence[float]
) -> tuple[Canvas, list[str]]:
    """The view, and the alt text of each movement. Two bars that would overlap are drawn out of line."""
    frame, gap, force = layout.frame, release.gap_in(layout), f"${release.redundant}$"
    is_split, is_redundant = len(ends) > 1, one.cause == "redundant"
    both, said = Canvas(), []
    for point, side in zip(ends, (-1, 1), strict=False):
        view = draw_view(_bar_with(moved, point) if is_split else moved, one.loads)
        joint, start, outward = moved.joints[point], layout.joints[point].s, _outward(layout, point)
        if is_redundant and is_split:
            _draw_contact(view, moved, point, sum(layout.joints[end].s for end in ends) / 2, force, side > 0)
        elif is_redundant:
            sense = -gap.side_at(point) if gap else release.sense
            face, way = frame.at(joint.faces[outward > 0], joint.middle), frame.along * sense
            load_arrow(view, face, way, force, pushes=sense != outward, length=ARROW_LENGTH, style=KNOWN)
        if abs(joint.s - start) > 1:
            tex = one.labels if isinstance(one.labels, str) else dict(one.labels)[point]
            if isinstance(one.labels, str) and is_split:
                tex = f"({tex})_{{{point_symbol(point)}}}"
            shortens = (joint.s - start) * outward < 0 and one.is_signed
            label = f"${'-' * shortens}{tex}$" if one.labels else ""
            _mark(view, moved, point, start, label, -1 if is_redundant else side, guides)
            said.append(moving(point, frame.along * (joint.s - start), label))
        if not is_split:
            return view, said
        both.paste(view, frame.across * side * (max(joint.edges) + 2) * (not is_redundant))
    return both, said


def _misfit_symbol(variant: Variant, stage: StagePlan) -> str:
    """TeX for the size of the one misfit or settlement. Empty if there are several."""
    plan = plan_of(variant)
    sizes = [excess_length(plan, stage, name) for name in stage.misfits]
    sizes += [component(movement, axis_of(plan) or "x") for movement in stage.movements.values()]
    return sizes[0].signed()[1].tex(variant.definition.symbols) if len(sizes) == 1 and sizes[0] else ""


def _outward(layout: Layout, point: str) -> int:
    return 1 if any(piece.high == point for piece in layout.assembly.members) else -1


def _draw_contact(view: Canvas, layout: Layout, point: str, middle: float, label: str, writes: bool) -> None:
    """The push on one of two ends that face each other. The two arrows share one label, in the gap."""
    joint, frame, outward = layout.joints[point], layout.frame, _outward(layout, point)
    tail = middle - outward * (letter(label).span(frame.along) / 2 + 2.5)
    arrow(view, frame.at(tail, joint.middle), frame.at(joint.faces[outward > 0], joint.middle), KNOWN)
    if writes:
        view.text(label, frame.at(middle, joint.middle))


def _bar_with(layout: Layout, point: str) -> Layout:
    """Only what is joined to the point."""
    pieces = layout.assembly.pieces
    kept = Groups((p.low, p.high) for p in pieces if p.kind not in ("gap", "stop")).of(point)
    absent = frozenset(piece.name for piece in pieces if not {piece.low, piece.high} <= kept)
    return replace(layout, absent_pieces=absent, absent_joints=frozenset(layout.joints) - kept)


def _mark(
    view: Canvas,
    layout: Layout,
    point: str,
    start: float,
    label: str,
    side: int,
    guides: Sequence[float] = (),
) -> None:
    """An arrow on that side of the end, from where it was. Its label keeps off the levels of the `guides`."""
    frame, joint = layout.frame, layout.joints[point]
    end, rim, way = joint.s, joint.edges[side > 0], 1 if joint.s > start else -1
    t = rim + side * _ASIDE
    extension_line(view, frame.at(end, rim), frame.at(end, t), clear=1.2)
    arrow(view, frame.at(start, t), frame.at(end, t), MOVEMENT)
    in_line = [
        Spot(frame.at(s + towards * 3.5, t + side * 0.5), frame.along * towards)
        for s, towards in ((end, way), (start, -way))
        if not any(0.1 < towards * (level - s) < letter(label).width + 7 for level in guides)
    ]
    in_line.append(Spot(frame.at(max([start, end, *guides]) + 3.5, t + side), frame.along))
    beside = Spot(frame.at((start + end) / 2, t + side * 4), frame.across * side)
    if label:
        view.label(label, [beside] if frame.upright else [*in_line, beside])
