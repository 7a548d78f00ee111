"""One-axis structures that no shipped template has, written with no drawing instructions."""

import json
from functools import cache
from itertools import pairwise

from support.catalogue import SHIPPED, shipped

from axialis.figures.structure import axis_of
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template

_GIVENS = {
    "a": "300 mm",
    "b": "500 mm",
    "c": "200 mm",
    "A1": "400 mm^2",
    "A2": "900 mm^2",
    "d": "12 mm",
    "d2": "20 mm",
    "d3": "30 mm",
    "k": "40 kN/mm",
    "k2": "25 kN/mm",
    "gap": "0.1 mm",
    "s": "0.2 mm",
    "P": "60 kN",
    "Q": "25 kN",
    "E": "200 GPa",
    "alpha": "12e-6 /degC",
    "dT": "40 degC",
}

STRUCTURES = {
    "springs in series": """
        points: {A: 0, B: a, C: a + b}
        fixed: [A, C]
        members: {spring1: {ends: [A, B], stiffness: k}, spring2: {ends: [B, C], stiffness: k2}}
        stages: {loaded: {forces: {B: P}}}""",
    "rod against a spring": """
        points: {A: 0, B: b, C: b + gap, D: b + gap + c}
        fixed: [A, D]
        members: {rod: {ends: [A, B], diameter: d, modulus: E}, spring: {ends: [C, D], stiffness: k}}
        gaps: {gap: {ends: [B, C]}}
        stages: {loaded: {forces: {B: P}}}""",
    "hanging with three loads": """
        along: y
        points: {A: 0, B: -a, C: -a - b, D: -a - b - c}
        fixed: [A]
        members:
          bar1: {ends: [A, B], diameter: d3, modulus: E}
          bar2: {ends: [B, C], diameter: d2, modulus: E}
          bar3: {ends: [C, D], diameter: d, modulus: E}
        stages: {loaded: {forces: {B: -P, C: Q, D: -2*Q}}}""",
    "two tubes and a core": """
        along: y
        points: {A: 0, B: a}
        fixed: [A]
        members:
          rod: {ends: [A, B], area: A1, modulus: E}
          tube1: {ends: [A, B], area: A1, modulus: E, subscript: 2}
          tube2: {ends: [A, B], area: A2, modulus: E, subscript: 3}
        stages: {loaded: {forces: {B: -P}}}""",
    "tube shorter than its core": """
        along: y
        points: {A: 0, B: a - gap, C: a}
        fixed: [A]
        members:
          rod: {ends: [A, C], area: A1, modulus: E}
          tube: {ends: [A, B], area: A2, modulus: E, length: a}
        gaps: {gap: {ends: [B, C]}}
        stages: {loaded: {forces: {C: -P}}}""",
    "core shorter than its tube": """
        points: {A: 0, B: a, C: a}
        fixed: [A]
        members:
          rod: {ends: [A, B], area: A1, modulus: E}
          tube: {ends: [A, C], area: A2, modulus: E}
        gaps: {gap: {ends: [B, C], size: gap, direction: x}}
        stages: {loaded: {forces: {C: -P}}}""",
    "pair then one": """
        points: {A: 0, B: b, C: a + b}
        fixed: [A, C]
        members:
          rod1: {ends: [A, B], diameter: d, modulus: E, count: 2}
          bar2: {ends: [B, C], area: A2, modulus: E}
        stages: {loaded: {forces: {B: -P}}}""",
    "rod through a pipe": """
        along: y
        points: {A: 0, B: a, C: -c}
        fixed: [A]
        members:
          tube: {ends: [A, B], diameter: d3, bore: d2, modulus: E}
          rod: {ends: [C, B], diameter: d, modulus: E}
        stages: {loaded: {forces: {C: -Q}}}""",
    "rigid block": """
        points: {A: 0, B: a, C: a + c, D: a + c + b}
        rigid: [[B, C]]
        fixed: [A, D]
        members:
          rod1: {ends: [A, B], area: A1, modulus: E}
          wire2: {ends: [C, D], diameter: d, modulus: E}
        stages: {loaded: {forces: {C: -P}}}""",
    "four bolts": """
        points: {A: 0, B: a}
        members:
          bolt: {ends: [A, B], diameter: d, modulus: E, count: 4}
          tube: {ends: [A, B], area: A2, modulus: E}
        stages: {tight: {tighten: {bolt: s}}, loaded: {forces: {A: -Q, B: Q}}}""",
    "short between walls": """
        points: {A: 0, B: a, C: a + b}
        fixed: [A, C]
        members: {bar1: {ends: [A, B], area: A2, modulus: E}, bar2: {ends: [B, C], area: A1, modulus: E}}
        stages: {forced: {too short: {bar2: s}}}""",
    "long middle post": """
        along: y
        points: {A: 0, B: a}
        fixed: [A]
        members:
          post1: {ends: [A, B], area: A1, modulus: E}
          post2: {ends: [A, B], area: A2, modulus: E}
          post3: {ends: [A, B], area: A1, modulus: E}
        stages: {forced: {too long: {post2: s}}, loaded: {forces: {B: -P}}}""",
    "support that moves": """
        points: {A: [0, 0], B: [a, 0], C: [3*a, 0]}
        pins: [A, C]
        members: {bar1: {ends: [A, B], area: A2, modulus: E}, bar2: {ends: [B, C], area: A1, modulus: E}}
        stages: {moved: {move: {C: [s, 0]}}}""",
    "held in the middle": """
        points: {A: 0, B: a, C: a + b}
        fixed: [B]
        members: {bar1: {ends: [A, B], area: A2, modulus: E}, bar2: {ends: [B, C], area: A1, modulus: E}}
        stages: {first: {forces: {A: P, C: Q}}, second: {forces: {C: -P}}}""",
    "wires of two lengths": """
        along: y
        points: {A: 0, B: a, C: b}
        fixed: [B, C]
        members:
          wire1: {ends: [A, B], diameter: d, modulus: E, count: 2}
          wire2: {ends: [A, C], diameter: d, modulus: E}
        stages: {loaded: {forces: {A: -Q}}}""",
    "spring with a stop": """
        along: y
        points: {A: 0, B: a}
        fixed: [A]
        members: {spring: {ends: [A, B], stiffness: k, count: 2}}
        gaps: {gap: {ends: [A, B], size: gap}}
        stages: {loaded: {forces: {B: -P}}}""",
    "gaps at both ends": """
        points: {A: 0, B: gap, C: gap + b, D: gap + b + s}
        fixed: [A, D]
        members: {bar: {ends: [B, C], area: A1, modulus: E, expansion: 2*alpha}}
        gaps: {left: {ends: [A, B]}, right: {ends: [C, D]}}
        stages: {heated: {temperature: dT}}""",
    "six segments": """
        points: {A: 0, B: a, C: 2*a, D: 2*a + c, F: 2*a + c + b, G: 3*a + c + b, H: 3*a + 2*c + b}
        fixed: [A]
        members:
          bar1: {ends: [A, B], diameter: d3, modulus: E}
          bar2: {ends: [B, C], area: A1, modulus: E}
          bar3: {ends: [C, D], area: A2, modulus: E}
          bar4: {ends: [D, F], diameter: d2, modulus: E}
          bar5: {ends: [F, G], diameter: d3, bore: d2, modulus: E}
          bar6: {ends: [G, H], diameter: d, modulus: E}
        stages: {loaded: {forces: {B: P, C: -Q, D: Q, F: -P, G: 2*Q, H: Q}}}""",
}


def _solved(name, structure, more=""):
    givens = "".join(f"\n  {given}: {value}" for given, value in _GIVENS.items())
    text = (
        f"title: {name}\ngivens:{givens}\nstructure:{structure}\nstatement: A test.\n"
        f"answers:\n  U: {{ask: the strain energy, is: energy(any)}}\n{more}"
    )
    return Template(parse_template(text, f"odd/{name}")).solve(_GIVENS, "si")


@cache
def odd_variant(name, more=""):
    return _solved(name, STRUCTURES[name], more)


def random_variant(chance):
    """Any members between any of a few points. Some of these are mechanisms, which are refused."""
    places = dict(zip("ABCDF", ("0", "a", "a + c", "a + c + b", "2*a + c + b"), strict=True))
    points = list(places)[: chance.randint(2, 5)]
    pairs = [*pairwise(points), *(chance.sample(points, 2) for _ in range(chance.randint(0, 3)))]
    members = {}
    for number, ends in enumerate(pairs, 1):
        kind = chance.choice(["bar", "rod", "tube", "bolt", "spring", "wire", "pad", "cylinder"])
        size = (
            {"stiffness": "k"} if kind == "spring" else {"area": chance.choice(["A1", "A2"]), "modulus": "E"}
        )
        members[f"{kind}{number}"] = {"ends": list(ends), "count": chance.choice([1, 1, 1, 2, 3]), **size}
    forces = {point: chance.choice(["P", "-Q"]) for point in chance.sample(points, 2)}
    structure = {
        "along": chance.choice("xy"),
        "points": {point: places[point] for point in points},
        "fixed": chance.sample(points, chance.randint(1, min(2, len(points) - 1))),
        "members": members,
        "stages": {"loaded": {"forces": forces, "too short": {chance.choice(list(members)): "s"}}},
    }
    if chance.random() < 0.4:
        structure["gaps"] = {"gap": {"ends": sorted(chance.sample(points, 2)), "size": "gap"}}
    return _solved("random", " " + json.dumps(structure))


@cache
def shipped_variant(template, seed=1, units="si"):
    return shipped(template).draw(seed=seed, units=units)


def one_axis_templates():
    plans = {name: shipped(name).definition.structure for name in SHIPPED}
    return [name for name, plan in plans.items() if plan and axis_of(plan)]


def labels(drawing):
    """Each line of text, without its spaces."""
    return ["".join(text.plain.split()) for text in drawing.texts]


def label_box(drawing, label):
    return drawing.texts[labels(drawing).index(label)].box
