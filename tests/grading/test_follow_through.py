"""Follow-through from both sides, on every shipped problem: a slip is carried, and junk earns nothing."""

import random
from functools import cache

import pytest
from support.catalogue import SHIPPED, givens_of, shipped
from support.student_routes import ROUTES, routes_of

import axialis

# What a slip does to a value: rounding, arithmetic, a sign, a factor that was left out, and units.
SLIPS = (0.985, 1.015, 1.05, 0.9, 1.3, 0.6, 2, 0.5, 4, 0.25, -1, 12, 1 / 25.4, 10, 0.1, 1e3, 1e-3)
JUNK = (
    "0.000001",
    "-0.000001",
    "0.001",
    "0.01",
    "0.5",
    "1",
    "-1",
    "2",
    "5",
    "10",
    "42",
    "100",
    "-100",
    "999",
)
JUNK += ("1000", "12345", "1000000", "-1000000", "1e12", "1e-30", "1e30", "0")


@cache
def variants(template):
    return [shipped(template).draw(7, "si"), shipped(template).draw(8, "us")]


def written(variant, name, si, figures):
    return f"{variant.answers[name].key.unit.from_si(si):.{figures - 1}e}"


def students(variant, chance):
    """Each slips once and goes on by one route, from the rounded value or from that in the calculator."""
    keys, routes = routes_of(variant.template, givens_of(variant))
    for text, target, sources, route in routes:
        assert route({}) == pytest.approx(keys[target], rel=1e-6), text
        for source in sources:
            for slip in SLIPS:
                figures, unit = chance.choice([3, 4]), variant.answers[source].key.unit
                others = [name for name in keys if name in sources or chance.random() < 0.5]
                typed = {name: written(variant, name, keys[name], 4) for name in others}
                typed[source] = written(variant, source, keys[source] * slip, figures)
                own = chance.choice([keys[source] * slip, unit.to_si(float(typed[source]))])
                try:
                    typed[target] = written(variant, target, route({source: own}), 3)
                except (ValueError, ZeroDivisionError):
                    continue
                yield f"{text}, with {source} × {slip:g}", target, typed


def test_every_problem_has_its_routes():
    assert sorted(ROUTES) == SHIPPED


@pytest.mark.parametrize("template", ROUTES)
def test_students_who_slip_once_and_carry_on_get_their_credit(template):
    chance, tried, lost = random.Random(1), 0, []
    for variant in variants(template):
        for story, target, typed in students(variant, chance):
            tried += 1
            if axialis.grade(variant, typed)[target].credit < 0.5:
                lost.append(story)
    assert len(lost) <= tried // 100, lost


@pytest.mark.parametrize("template", ROUTES)
def test_one_number_in_every_box_earns_no_follow_through(template):
    for variant in variants(template):
        for junk in JUNK:
            marks = axialis.grade(variant, dict.fromkeys(variant.answers, junk))
            assert "follow-through" not in [mark.status for mark in marks.values()], junk


@pytest.mark.parametrize("template", [name for name in ROUTES if len(shipped(name).parts) > 2])
def test_counting_through_the_boxes_or_one_quantity_in_all_earns_no_follow_through(template):
    for variant in (*variants(template), shipped(template).draw(3, "si"), shipped(template).draw(4, "us")):
        fillers = [[step * n for n in range(1, 6)] for step in (1, 10, 100)]
        fillers += ([1, 2, 4, 8, 16], [50, -50, 50, -50, 50], [100, 100.1, 100.2, 100.3, 100.4])
        for filler in (*fillers, ["1 ksi"] * 5, ["100 MPa"] * 5):
            marks = axialis.grade(variant, dict(zip(variant.answers, filler, strict=False)))
            assert "follow-through" not in [mark.status for mark in marks.values()], filler


@pytest.mark.parametrize("template", ROUTES)
def test_nothing_follows_from_an_absurd_value(template):
    variant = variants(template)[0]
    keys, routes = routes_of(template, givens_of(variant))
    for text, target, sources, route in routes:
        for factor in (3e-7, 4e-5, 3e-3, 700, 5e4, 1e8, 1e12):
            own = {source: keys[source] * factor for source in sources}
            try:
                own[target] = route(own)
            except ValueError:
                continue  # under a negative root, the student has nothing to write
            typed = {name: written(variant, name, si, 6) for name, si in own.items()}
            assert axialis.grade(variant, typed)[target].status != "follow-through", (text, factor)


@pytest.mark.parametrize("template", ROUTES)
def test_right_answers_do_not_widen_the_next_band(template):
    for variant in variants(template):
        right = {name: answer.key.text(4) for name, answer in variant.answers.items()}
        for name, answer in variant.answers.items():
            for off in (0.025, -0.025, 0.05):
                marks = axialis.grade(variant, {**right, name: answer.key.value + off * answer.scale})
                assert marks[name].credit == 0, (name, off)


def test_guesses_of_a_likely_size_seldom_earn_follow_through():
    chance, marks = random.Random(2), []
    for template in ROUTES:
        variant = variants(template)[0]
        for _ in range(15):
            guesses = {
                name: f"{answer.key.value * chance.choice([1, -1]) * 10 ** chance.uniform(-1, 1):.3g}"
                for name, answer in variant.answers.items()
            }
            marks += axialis.grade(variant, guesses).values()
    assert sum(mark.status == "follow-through" for mark in marks) < 0.015 * len(marks)
