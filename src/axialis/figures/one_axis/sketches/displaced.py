"""The structure before and after it deforms, with the free lengths of its members between if they matter."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from axialis.figures.labels.loads import Action
from axialis.figures.labels.symbols import Symbols
from axialis.figures.labels.words import direction_words, spoken
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.dimensions import draw_gap
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.sketches.deformation import Deformation
from axialis.figures.one_axis.sketches.views import Mark, Views, draw_view
from axialis.figures.primitives import Drawing
from axialis.figures.sharing import shared
from axialis.figures.structure import gap_size, stage_numbers
from axialis.figures.terms import Terms
from axialis.mechanics import Segment
from axialis.phrases import listed
from axialis.problems.variant import Variant


def draw_displaced(variant: Variant, segment: Segment, symbols: Symbols) -> Drawing | None:
    """None if nothing is seen to change."""
    deformation = Deformation(variant, segment, symbols)
    steps, movements = displaced_views(deformation)
    if not any(abs(each.end - each.start) > 1 for each in movements):
        return None
    marks = [
        mark._replace(amounts=(), label=deformation.equalities(mark.amounts))
        for mark in movements
        if abs(mark.end - mark.start) > 1 and any(mark.amounts)
    ]
    if len(marks) == 1 and deformation.is_side_by_side and len(steps) == 2:
        marks = [_as_shortening(deformation, movements[0], marks[0])]
    key = *deformation.key, *marks, *(title for title, _ in steps)
    return shared(key, lambda: _draw(variant, steps, marks, deformation.loads))


def _as_shortening(deformation: Deformation, movement: Mark, mark: Mark) -> Mark:
    """Members that all shorten together are said to, in place of a minus sign before each symbol."""
    elongations = [deformation.amount("elongation", piece.name) for piece in deformation.assembly.members]
    if {*movement.amounts} != {each and -each for each in elongations}:
        return mark
    sizes = dict.fromkeys(f"|{deformation.tex('elongation', p.name)}|" for p in deformation.assembly.members)
    return mark._replace(label=f"Shortening\n${' = '.join(sizes)}$")


def _draw(
    variant: Variant, steps: Sequence[tuple[str, Layout]], marks: Sequence[Mark], loads: Sequence[Action]
) -> Drawing:
    frame = steps[0][1].frame
    views = Views(frame)
    # Across a gap the marks stand between the two views, or their guide lines would cross the load.
    is_between = frame.upright and len(steps) == 2 and bool(steps[0][1].assembly.gaps)
    for index, (title, layout) in enumerate(steps):
        own = [mark for mark in marks if max(mark.end_view % len(steps), is_between) == index]
        if 0 < index < len(steps) - 1 and len(own) > 1:  # one to each side, so that neither is crowded
            views.mark([own.pop(0)], ahead=True)
        is_last = index == len(steps) - 1
        if is_between:
            views.mark(own)
            own = []
        view = draw_view(
            layout, loads if is_last else (), None if index else variant.definition.figure, marked=True
        )
        for gap in () if index or frame.upright else layout.assembly.gaps:
            draw_gap(view, layout, gap, variant)
        views.add(view, layout, title)
        views.mark(own)
    said = "".join(
        f" {spoken(each.label)} is marked {direction_words(frame.along * (each.end - each.start))}."
        for each in marks
    )
    titles = listed([spoken(title).lower() for title, _ in steps])
    return views.finish(f"The structure with its movements exaggerated, in views titled {titles}.{said}")


def displaced_views(deformation: Deformation) -> tuple[list[tuple[str, Layout]], list[Mark]]:
    """The titled layouts, and the movements to mark between them."""
    before, after = deformation.before, deformation.fitted(deformation.movements)
    if deformation.is_side_by_side and (deformation.true_misfits or deformation.growths):
        steps, marks = _set_free(deformation, after)
        # A cap's movement is measured at the face that bears on the rod.
        boss = before.boss * any(joint.fitting == "cap" for joint in before.joints.values())
        return steps, [mark._replace(start=mark.start - boss, end=mark.end - boss) for mark in marks]
    movements = [
        Mark(joint.s, after.joints[point].s, deformation.sizes(point))
        for point, joint in before.joints.items()
        if abs(deformation.movements[point]) > 1
    ]
    for gap in before.assembly.gaps if before.frame.upright else ():
        near, far = sorted((gap.low, gap.high), key=lambda point: -abs(deformation.true[point]))
        if deformation.movements[far] or gap.name in deformation.loose:
            faces = before.ends(gap)[:: 1 if near == gap.low else -1]
            movements.insert(0, Mark(faces[0], faces[1], [gap_size(deformation.variant, gap.name)], 0, 0))
    for piece in (p for p in before.assembly.members if p.short and p.name in deformation.true_misfits):
        end = before.openings[piece.name][1] > 0  # the one that is drawn up to its place
        loose, place, reached = before.drawn_ends(piece)[end], before.ends(piece)[end], after.ends(piece)[end]
        movements.append(Mark(loose, place, [-(deformation.misfits[piece.name] or Terms())], 0, 0))
        if not deformation.movements[piece.low if end else piece.high]:
            outward = reached - loose if end else loose - reached
            stretch = _sized(deformation.amount("elongation", piece.name), outward)
            movements.insert(-1, Mark(loose, reached, [stretch]))
    is_preloaded = deformation.stage is not deformation.plan.stages[0]
    return [("Unloaded" if is_preloaded else "Before", before), ("After", after)], movements


def _sized(amount: Terms | None, length: float) -> Terms | None:
    """The size of an amount that is drawn with this signed length."""
    return amount and amount * (1 if length > 0 else -1)


def _set_free(deformation: Deformation, after: Layout) -> tuple[list[tuple[str, Layout]], list[Mark]]:
    """Members side by side are shown at the lengths that they would have if they did not share their ends."""
    before, members = deformation.before, deformation.assembly.members
    point = members[0].other_end(deformation.origins[0])
    way, home, final = before.joints[point].side, before.joints[point].s, after.joints[point].s
    excess = {piece: deformation.misfit(piece) + deformation.growth(piece) for piece in members}
    steps, home_view, free_view = _views_with_free_lengths(deformation, after, point, excess)
    whole = way * (final - home)
    fitting = [p for p in members if p.name not in deformation.loose and not deformation.misfit(p)]
    elongations = {piece: deformation.amount("elongation", piece.name) for piece in members}
    movements = [Mark(home, final, [_sized(elongations[piece], whole) for piece in fitting], home_view)]
    for piece in sorted(members, key=lambda piece: before.lanes[piece.name].edges[0]):
        if abs(excess[piece]) <= 0.5:
            continue
        level, name = home + way * excess[piece], piece.name
        amount = deformation.amount("thermal", name) if deformation.growths else deformation.misfits[name]
        if home_view <= free_view:
            movements.append(Mark(home, level, [_sized(amount, excess[piece])], home_view, free_view))
        else:  # it is stretched from its free length
            movements.append(Mark(level, home, [_sized(amount, excess[piece])], free_view, free_view + 1))
        if not deformation.growths and name not in deformation.loose:
            stretch = _sized(elongations[piece], whole - excess[piece])
            if before.joints[point].fitting == "cap":  # the tube's own end stays put while the cap turns
                movements.insert(1, Mark(home, home + final - level, [stretch], home_view))
            else:
                movements.insert(1, Mark(level, final, [stretch], free_view))
    return steps, movements


def _views_with_free_lengths(
    deformation: Deformation, after: Layout, point: str, excess: Mapping[Piece, float]
) -> tuple[list[tuple[str, Layout]], int, int]:
    """The titled layouts, and the numbers of those that show the nominal length and the free ones."""
    before, stage, members = deformation.before, deformation.stage, deformation.assembly.members
    joint, misfitting = before.joints[point], [piece for piece in members if deformation.misfit(piece)]
    others = frozenset(piece.name for piece in members if piece not in misfitting)
    warming = sum(stage_numbers(deformation.variant, stage.name).temperatures.values())
    causes = ["heated" if warming > 0 else "cooled"] if warming else []
    causes += ["loaded"] if stage.forces else []
    then = f",\nthen {listed(causes)}" if causes else ""
    if len(misfitting) == 1 and (misfitting[0].screwed == "nut" or joint.fitting == "cap"):
        turned = deformation.fitted({deformation.origins[0]: 0.0, point: joint.side * excess[misfitting[0]]})
        fitting = "Cap" if joint.fitting == "cap" else "Nuts" if misfitting[0].copies > 1 else "Nut"
        title = f"{fitting} turned,\nno {deformation.plan.members[min(others)].kind}"
        alone = replace(turned, absent_pieces=others)
        return [("Snug", before), (title, alone), (f"Tightened{then}", after)], 0, 1
    openings = {p.name: (0.0, -excess[p]) if joint.side > 0 else (-excess[p], 0.0) for p in members}
    free = replace(before, openings=openings, absent_joints=frozenset([point]))
    if joint.fitting == "pin":
        joints = {**before.joints, point: replace(joint, fitting="holes")}
        free = replace(before, openings=openings, joints=joints)
    if deformation.growths:
        change, rest = "Cooled" if warming < 0 else "Heated", "loaded" if stage.forces else "joined"
        return [("Unstressed", before), (f"{change},\nif free", free), (f"{change},\n{rest}", after)], 0, 1
    if all(misfit.kind == "prestress" for misfit in stage.misfits.values()):
        alone = replace(free, absent_pieces=others)
        kind = deformation.plan.members[misfitting[0].name].kind.capitalize()
        kind += "s" * (sum(piece.copies for piece in misfitting) > 1)
        cast = ",\nconcrete cast" * any(piece.kind == "concrete" for piece in members)
        stretched = f"{kind} stretched{cast}" if cast else f"{kind}\nstretched"
        return [(f"{kind},\nunstressed", alone), (stretched, before), (f"Released{then}", after)], 1, 0
    as_made = before if all(piece.short for piece in misfitting) else free
    return [("As made", as_made), (f"Assembled{then}", after)], 0, 0
