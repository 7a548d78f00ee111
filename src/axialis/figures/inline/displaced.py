"""The structure before and after it deforms, side by side and much exaggerated."""

from functools import lru_cache

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT
from axialis.figures.inline.assembly import Assembly
from axialis.figures.inline.body import draw_body
from axialis.figures.inline.layout import Layout, lay_out
from axialis.figures.inline.letters import draw_letters
from axialis.figures.inline.movements import (
    SKETCH_GAP,
    drawn_movements,
    equalities,
    ranked_movements,
    term_symbols,
)
from axialis.figures.inline.reading import read_assembly, structure_of
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.notation import spoken
from axialis.figures.parts import arrow, extension_line
from axialis.figures.placing import Spot
from axialis.figures.primitives import DASHED, Drawing, Style
from axialis.mechanics.history import Mode, Segment
from axialis.problems.format.definition import Definition
from axialis.problems.variant import Variant


def draw_displaced(variant: Variant, segment: Segment) -> Drawing | None:
    """None if no point moves."""
    assembly = read_assembly(variant, canonical=True)
    ranks = ranked_movements(assembly, segment.end)
    if not any(rank for _, rank in ranks):
        return None
    members = structure_of(variant).members
    # A gap that closes just as the segment ends is shown closed.
    loose = frozenset(
        name
        for name, mode in segment.modes.items()
        if mode is Mode.LOOSE and abs(segment.end.play[name]) > 1e-5 * members[name].clearance
    )
    return _draw(variant.definition, assembly, ranks, segment.end.stage, loose)


@lru_cache(maxsize=512)
def _draw(
    definition: Definition,
    assembly: Assembly,
    ranks: tuple[tuple[str, int], ...],
    stage: str,
    loose: frozenset[str],
) -> Drawing:
    plan, upright = definition.structure, assembly.axis == "y"
    assert plan is not None
    stage_plan = next(candidate for candidate in plan.stages if candidate.name == stage)
    length = (
        min(120.0, 55.0 + 22.0 * sum(assembly.spans))
        if upright
        else min(300.0, 100.0 + 50.0 * sum(assembly.spans))
    )
    before = lay_out(assembly, definition.figure, length, 12.0 if upright else 6.0, SKETCH_GAP)
    moves = drawn_movements(assembly, dict(ranks), loose)
    openings = {
        name: 5.0 if name in loose else 0.0 if name in (*plan.gaps, *stage_plan.misfits) else opening
        for name, opening in before.openings.items()
    }
    after = before.moved(moves, before.edge(1) - before.edge(-1) + (20.0 if upright else 6.0), openings)
    canvas = Canvas()
    for layout in (before, after):
        draw_body(canvas, layout)
    draw_letters(canvas, before, definition.figure)
    bounds = canvas.bounds
    for layout, title in ((before, "Before"), (after, "After")):
        middle = (layout.edge(1) + layout.edge(-1)) / 2
        at = layout.frame.at(bounds.y_min - 4 if upright else bounds.x_min - 6, middle)
        canvas.text(title, at, DOWN if upright else LEFT, SMALL_SIZE)
    symbols = term_symbols(definition, assembly.axis)
    sentences: list[str] = []
    marked: list[tuple[float, float]] = []
    for point, amounts in equalities(definition, assembly, dict(ranks), stage_plan, loose).items():
        start, end = sorted(layout.joints[point].s for layout in (before, after))
        tier = sum(start < other_end - 1 and other_start + 1 < end for other_start, other_end in marked)
        marked.append((start, end))
        t = after.edge(1) + 7.0 + 9.0 * tier
        label = _mark_movement(canvas, before, after, point, [amount.tex(symbols) for amount in amounts], t)
        sentences.append(f"{point} moves {before.frame.way(moves[point])} by {spoken(label)}.")
    return canvas.finish(f"The structure before and after it deforms, exaggerated. {' '.join(sentences)}")


def _mark_movement(
    canvas: Canvas, before: Layout, after: Layout, point: str, amounts: list[str], t: float
) -> str:
    frame, start, end = before.frame, before.joints[point], after.joints[point]
    canvas.line((frame.at(start.s, start.edges[1] + 2), frame.at(start.s, t + 2.5)), DASHED)
    extension_line(canvas, frame.at(end.s, end.edges[1]), frame.at(end.s, t))
    arrow(canvas, frame.at(start.s, t), frame.at(end.s, t), Style(0.7))
    label = f"${' = '.join(dict.fromkeys(amounts))}$"
    stacked = f"${' = '.join(amounts[:2])}$" + "".join(f"\n$= {amount}$" for amount in amounts[2:])
    way = 1 if end.s > start.s else -1
    middle, along = (start.s + end.s) / 2, frame.along * way
    spots = [] if frame.upright else [Spot(frame.at(start.s - way * 3, t), -along)]
    for out in (4.5, 14.0, 24.0, 34.0):
        for wording in (label, stacked):
            spots += [
                Spot(frame.at(middle, t + out), frame.across, wording),
                Spot(frame.at(start.s + way * 2, t + out), frame.across + along, wording),
                Spot(frame.at(end.s - way * 2, t + out), frame.across - along, wording),
            ]
    if not frame.upright:
        spots.insert(4, Spot(frame.at(end.s + way * 3, t), along))
    canvas.label(label, spots)
    return label
