"""Problems that nobody designed, with every kind of member, action, event and question."""

import random
from itertools import pairwise

from axialis import AxialisError
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template

_GIVENS = {
    "a": "300 mm", "b": "450 mm", "c": "700 mm", "L": "800 mm", "h": "350 mm", "beta": "35 deg",
    "A1": "120 mm^2", "A2": "260 mm^2", "d": "14 mm", "k": "45 kN/mm", "E1": "200 GPa", "E2": "70 GPa",
    "alpha": "17e-6 /degC", "sigma_y": "240 MPa", "sigma_0": "40 MPa", "dT": "60 degC",
    "s": "0.3 mm", "g": "0.2 mm",
}  # fmt: skip
_SECTIONS = ["area: A1, modulus: E1", "area: A2, modulus: E2", "diameter: d, modulus: E1"]


def _on_one_axis(chance):
    count = chance.randint(2, 4)
    points = dict(zip("ABCD"[:count], ["0", "a", "a + b", "a + b + c"], strict=False))
    ends = list(pairwise(points)) + [chance.sample(list(points), 2) for _ in range(chance.randint(0, 2))]
    free, last = list(points)[1:], list(points)[-1]
    lines = ["fixed: [A]"]
    if (far_end := chance.choice(["free", "fixed", "gap"])) == "gap":
        points["Z"] = f"{points[last]} + g"
        lines = ["fixed: [A, Z]", f"gaps: {{gap: {{ends: [{last}, Z]}}}}"]
    elif far_end == "fixed" and count > 2:
        lines, free = [f"fixed: [A, {last}]"], free[:-1]
    return points, ends, free, lines, ["P", "-P", "2*P"]


def _bar(chance):
    places = ["0", "a", "a + b", "a + b + c"]
    points = {name: f"[{x}, 0]" for name, x in zip("ABCD", places, strict=True)}
    pivot = chance.choice([[], ["A"], ["A"], ["B"]])
    ends = []
    for name, anchor in zip(
        chance.sample([p for p in "ABCD" if p not in pivot], 3), "FGH"[: chance.randint(2, 3)], strict=False
    ):
        x, y = chance.choice([("0", "L"), ("0", "L"), ("0", "-h"), ("-a", "h")][: 4 if pivot else 3])
        points[anchor] = f"[{places['ABCD'.index(name)]} + {x}, {y}]"
        ends.append((name, anchor))
    lines = ["rigid: [[A, B, C, D]]", f"pins: {pivot + [anchor for _, anchor in ends]}"]
    return points, ends, [p for p in "ABCD" if p not in pivot], lines, ["[0, -P]", "[0, -P]", "[0, P]"]


def _joint(chance):
    anchors = chance.sample(
        ["[0, L]", "[-a, 0]", "[-b, h]", "[L*sin(beta), L*cos(beta)]", "[c, -h]"], chance.randint(2, 4)
    )
    points = {"A": "[0, 0]", **dict(zip("BCDF", anchors, strict=False))}
    held = list(points)[1:]
    return points, [("A", anchor) for anchor in held], ["A"], [f"pins: {held}"], ["[0, -P]", "[P, -P]"]


def random_problem(seed):
    """A template's text, and its givens."""
    chance = random.Random(seed)
    points, ends, free, lines, forces = chance.choice([_on_one_axis, _bar, _joint])(chance)
    habits = chance.choice(
        [[""], ["", ", yield: sigma_y"], [", yield: sigma_y"], ["", ", only: tension", ", count: 2"]]
    )
    members = [f"{chance.choice(_SECTIONS)}, expansion: alpha{chance.choice(habits)}" for _ in ends]
    if len(members) > 1 and chance.random() < 0.2:
        members[-1] = "stiffness: k"
    loaded = chance.choice(free)
    load = f"forces: {{{loaded}: {chance.choice(forces)}}}"
    other = chance.choice(
        ["temperature: dT", "temperature: {m1: -dT}", "too short: {m1: s}", "prestress: {m1: sigma_0}"]
    )
    stages = chance.choice([[load], [other], [f"{load}, {other}"], [other, load], [load, other]])
    if load in stages and chance.random() < 0.4:
        stages.append("unload: true")
    questions = ["stress(m1)", f"force(m{len(members)})", "elongation(m1, s1)", "energy(any)"]
    questions += [f"u{'x' if forces[0] == 'P' else 'y'}({loaded})"]
    answers = [f"x{n}: {{ask: it, is: '{one}'}}" for n, one in enumerate(chance.sample(questions, 3))]
    find = ""
    if load in stages and chance.random() < 0.4:
        conditions = ["abs(stress(m1)) == 2*sigma_0", "elongation(m1) == 2*s", "yielded(any)", "closed(gap)"]
        find = f"find: {{P_x: {{vary: P, until: '{chance.choice(conditions)}'}}}}"
        answers.append("P_x: {ask: the load}")
    givens = {**_GIVENS, "P": f"{chance.choice([8, 20, 35, 50, 70])} kN"}
    if find and seed % 2:  # the load is the problem's unknown
        find, answers[-1] = find.replace("P_x: {vary: P", "P: {is a: force"), "P: {ask: the load}"
        del givens["P"]
    structure = [
        f"points: {{{', '.join(f'{name}: {place}' for name, place in points.items())}}}",
        *lines,
        "members:",
        *[
            f"  m{n}: {{ends: {list(pair)}, {words}}}"
            for n, (pair, words) in enumerate(zip(ends, members, strict=True), 1)
        ],
        "stages:",
        *[f"  s{n}: {{{words}}}" for n, words in enumerate(stages, 1)],
    ]
    text = [
        "title: Random\nstatement: See the figure.",
        f"givens: {{{', '.join(f'{name}: {value}' for name, value in givens.items())}}}",
        "structure:\n  " + "\n  ".join(structure),
        find,
        "answers:\n  " + "\n  ".join(answers),
    ]
    return "\n".join(text), givens


def random_variant(seed):
    """None if it does not stand up, or asks what has no answer."""
    text, givens = random_problem(seed)
    try:
        return Template(parse_template(text, f"random/problem-{seed}")).solve(givens, "si")
    except AxialisError:
        return None
