"""Checks on a finished drawing that share no code with the label placer."""

from itertools import combinations, pairwise

from axialis.figures.primitives import GUIDE, MOVEMENT, Circle


def _overlap(first, second):
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def _strikes(start, end, box):
    steps = max(1, int(abs(end - start) * 2))
    points = (start + (end - start) * step / steps for step in range(steps + 1))
    return any(box[0] < point.real < box[2] and box[1] < point.imag < box[3] for point in points)


def faults(drawing):
    """Labels that overlap, anything outside the frame, and labels that a line strikes through."""
    found = [
        f"{first.plain!r} overlaps {second.plain!r}"
        for first, second in combinations(drawing.texts, 2)
        if _overlap(first.box, second.box)
    ]

    def is_inside(x, y):
        return 0 <= x <= drawing.width and 0 <= y <= drawing.height

    found += [
        f"{text.plain!r} leaves the frame"
        for text in drawing.texts
        if not (is_inside(*text.box[:2]) and is_inside(*text.box[2:]))
    ]
    for shape in drawing.shapes:
        if isinstance(shape, Circle):
            lines = [[shape.centre + shape.radius * side for side in (1, 1j, -1, -1j)]]
        else:
            lines = [(*line, line[0]) if shape.closed else line for line in shape.lines]
        for line in lines:
            xs, ys = [point.real for point in line], [point.imag for point in line]
            if not (is_inside(min(xs), min(ys)) and is_inside(max(xs), max(ys))):
                found.append("a shape leaves the frame")
            reach = (min(xs) - 1, min(ys) - 1, max(xs) + 1, max(ys) + 1)
            found += [
                f"a line strikes {text.plain!r}"
                for text in (() if isinstance(shape, Circle) else drawing.texts)
                if _overlap(reach, text.box) and any(_strikes(*edge, text.box) for edge in pairwise(line))
            ]
    return found


def crowding(drawing, column=258):
    """A label by a dashed line or another label, a stub of an arrow, or a sketch that must be shrunk."""
    found = [f"it is {drawing.width} wide"] * (drawing.width > column)
    for shape in drawing.shapes:
        if shape.style == MOVEMENT:
            found += ["an arrow is little more than its head" for a, b in shape.lines if abs(b - a) < 7]
        elif shape.style == GUIDE:
            found += [
                f"a dashed line grazes {text.plain!r}"
                for text in drawing.texts
                if any(_strikes(*line, text.box.grown(1.4)) for line in shape.lines)
            ]
    for first, second in combinations(drawing.texts, 2):
        left, top, right, bottom = first.box
        if _overlap((left - 5, top + 1, right + 5, bottom - 1), second.box):
            found.append(f"{first.plain!r} runs on into {second.plain!r}")
    return found
