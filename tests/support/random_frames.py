"""Templates for planar structures that nobody designed: random bodies, members, supports and loads."""

import random
from itertools import pairwise

from axialis.errors import AxialisError
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template

_XS = ["0", "a", "a + b", "-c", "2*a", "b"]
_YS = ["0", "0", "0", "h", "-L", "h + L"]
_OFFSETS = [("0", "L"), ("0", "-h"), ("-c", "0"), ("b", "0"), ("-a", "h"), ("L*cos(theta)", "L*sin(theta)")]
_FORCES = ["[0, -P]", "[P, 0]", "[-P, 2*P]", "[P*sin(theta), -P*cos(theta)]"]
_KINDS = ["bar", "rod", "spring", "bolt", "tube", "sleeve", "cylinder", "post", "link", "strip", "pad"]
_GIVENS = {
    "a": "200 mm", "b": "650 mm", "c": "450 mm", "h": "350 mm", "L": "800 mm", "theta": "35 deg", "P": "3 kN",
    "EA": "20 MN", "s": "0.1 mm",
}  # fmt: skip


def random_template(seed):
    chance = random.Random(seed)
    places = {(chance.choice(_XS), chance.choice(_YS)) for _ in range(chance.randint(1, 5))}
    points = dict(zip("ABCDF", sorted(places), strict=False))
    free = list(points)
    bodies = chance.choice([[], [free], [free], [free[:3], free[2:]]])
    bodies = [body for body in bodies if len(body) > 1]
    members, pins, anchors = [], [], iter("GHJKMNQRSTUV")
    for name in free:
        for x, y in chance.sample(_OFFSETS, chance.randint(0, 2) if bodies else 2):
            anchor = next(anchors)
            points[anchor] = (f"{points[name][0]} + {x}", f"{points[name][1]} + {y}")
            members.append((name, anchor))
            pins.append(anchor)
    if not bodies:
        members += pairwise(free)
    lines = [f"  points: {{{', '.join(f'{name}: [{x}, {y}]' for name, (x, y) in points.items())}}}"]
    if bodies:
        lines.append(f"  rigid: {bodies}")
    held = chance.choice(["pins", "pins", "rollers", "guides", "none"]) if bodies else "none"
    if held in ("rollers", "guides"):
        lines.append(f"  {held}: {{{chance.choice(free)}: {chance.choice('xy')}}}")
    fixed = pins[:1] if chance.random() < 0.3 else []
    pins = pins[len(fixed) :] + [chance.choice(free)] * (held == "pins")
    lines += [f"  pins: {pins}", f"  fixed: {fixed}", "  members:"]
    lines += [
        f"    m{number}: {{ends: {list(ends)}, rigidity: EA, kind: {chance.choice(_KINDS)}}}"
        for number, ends in enumerate(members, 1)
    ]
    extra = chance.choice(["", "", ", too short: {m1: s}", ", tighten: {m1: s}"])
    lines.append(
        f"  stages: {{loaded: {{forces: {{{chance.choice(free)}: {chance.choice(_FORCES)}}}{extra}}}}}"
    )
    givens = ", ".join(f"{name}: {value}" for name, value in _GIVENS.items())
    return "\n".join(
        [
            f"title: Frame {seed}\ngivens: {{{givens}}}\nstructure:",
            *lines,
            "statement: See the figure.\nanswers:\n  result: {ask: the force, is: force(m1)}\n",
        ]
    )


def random_variants(seeds):
    """Those that stand up."""
    for seed in seeds:
        try:
            template = Template(parse_template(random_template(seed), f"random/frame-{seed}"))
            yield template.solve(_GIVENS, "si")
        except AxialisError:
            continue
