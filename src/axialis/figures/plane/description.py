"""Where the parts of a plane structure lie, in words, for alt text."""

from collections.abc import Mapping, Sequence

from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, is_square_to_axes, unit
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.labels.words import direction_words
from axialis.figures.plane.skeleton import Body, Skeleton
from axialis.phrases import listed

_SURFACES = {UP: "a ceiling", DOWN: "a floor", RIGHT: "a wall on the right", LEFT: "a wall on the left"}


def body_words(body: Body, places: Mapping[str, Point]) -> str:
    """'horizontal rigid bar ABC'"""
    steps = [unit(places[end] - places[start]) for start, end in body.ribs]
    if body.is_plate or any(abs(dot(step, steps[0])) < 0.99 for step in steps) or not steps:
        return f"rigid {'plate' if body.is_plate else 'frame'} {_joined(body.points)}"
    lie = "horizontal" if abs(steps[0].real) > 0.5 else "upright"
    if not is_square_to_axes(steps[0]):
        lie = "inclined"
    ordered = sorted(body.points, key=lambda name: places[name].real + places[name].imag * (lie == "upright"))
    return f"{lie} rigid bar {_joined(ordered)}"


def _joined(names: Sequence[str]) -> str:
    return ("" if all(len(name) == 1 for name in names) else "-").join(names)


def describe_structure(skeleton: Skeleton, grounds: Mapping[str, Point], labels: ProblemLabels) -> list[str]:
    """A sentence for each body, member and sliding support. `grounds` are the directions of the walls."""
    plan, points = skeleton.plan, skeleton.points
    sentences = []
    for index, body in enumerate(skeleton.bodies):
        words = body_words(body, points)
        holds = [f"{_held(skeleton, name)} at {name}" for name in body.points if name in plan.supports]
        earlier = {name for other in skeleton.bodies[:index] for name in other.points}
        holds += [f"hinged at {name}" for name in body.points if name in earlier]
        article = "An" if words[0] in "iu" else "A"
        sentences.append(f"{article} {words}{', ' if holds else ''}{listed(holds)}.")
    for name, member in plan.members.items():
        start, end = sorted(member.ends, key=lambda end: (skeleton.is_anchor(end), not skeleton.on_body(end)))
        target = f"{_SURFACES[grounds[end]]} at {end}" if skeleton.is_anchor(end) else end
        way = direction_words(points[end] - points[start])
        sentences.append(labels.member(name, f"from {start} {way} to {target}"))
    sentences += [
        f"{name} is {_held(skeleton, name)}."
        for name, support in plan.supports.items()
        if support.slides_along and not skeleton.on_body(name)
    ]
    return sentences


def _held(skeleton: Skeleton, point: str) -> str:
    support = skeleton.plan.supports[point]
    way = "horizontally" if support.slides_along == "x" else "vertically"
    return {
        "fixed": "built in",
        "pin": "pinned",
        "roller": f"on a roller that runs {way}",
        "guide": f"guided to slide {way}",
    }[support.kind]
