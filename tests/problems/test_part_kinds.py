"""Choices and hand-marked parts in a template, and numbers that are asked as choices."""

import json
from collections import Counter
from itertools import combinations
from pathlib import Path

import pytest
from support.catalogue import shipped

import axialis
from axialis import AxialisError
from axialis.problems.catalogue.verification import verify
from axialis.problems.format.loading import parse_issued, parse_template
from axialis.problems.mistakes.distractors import numeric_options
from axialis.problems.parts import Option
from axialis.problems.sampling.chance import Chance
from axialis.problems.template import Template
from axialis.problems.variant import restore_variant

DATA = Path(__file__).parents[1] / "data/format-2"
GIVENS = "givens: {a: 1..20 by 1 mm, b: 1..20 by 1 mm}\nunstated: {c: 10 mm}\nstatement: Two lengths.\n"


def asking(entry, head=GIVENS):
    return Template(parse_template(f"title: Mine\n{head}answers:\n  x: {entry}\n", "mine"))


def test_a_question_needs_no_givens_and_no_statement():
    template = asking(
        "{ask: where it acts, choices: {at the surface: true, on the axis: false, inside: no}}", ""
    )
    parts = [template.draw(seed).parts["x"] for seed in range(90)]
    assert {part.prompt for part in parts} == {"Choose where it acts."}
    assert {part.right_option.name for part in parts} == {"at the surface"}
    assert len({part.options for part in parts}) == 6
    assert min(Counter(part.right_option.letter for part in parts).values()) > 20


def test_a_draw_in_which_not_exactly_one_option_clearly_holds_is_rejected():
    template = asking("{ask: which, choices: {first: a > b, second: b > a, both long: a + b > 33.5 mm}}")
    for seed in range(60):
        variant = template.draw(seed)
        a, b = (given.value for given in variant.givens.values())
        assert abs(a - b) > 0.05 * max(a, b) and a + b < 33
        assert variant.parts["x"].right_option.name == ("first" if a > b else "second")
    with pytest.raises(AxialisError, match=r"line 6.*exactly one option of 'x' must hold, and none does"):
        template.solve({"a": "3 mm", "b": "3 mm"})


def test_some_options_keep_their_places():
    last = asking("{ask: which, choices: {none: {is: false, last: true}, one: true, two: false}}")
    points = asking("{ask: which, choices: {$C$: true, $A$: false, $F$: false}}")
    truths = asking("{ask: it is longer, choices: {false: a < b, true: a > b}}")
    for seed in range(12):
        assert last.draw(seed).parts["x"].options[-1].text == "none"
        assert [option.text for option in points.draw(seed).parts["x"].options] == ["$A$", "$F$", "$C$"]
        part = truths.draw(seed).parts["x"]
        assert (part.prompt, part.options[0].text) == ("True or false: it is longer.", "true")


@pytest.mark.parametrize(
    "entry",
    [
        "by hand: {forces: 2, senses: 1}",
        "rubric: {forces: 2, senses: 1}",
        "by hand: true, rubric: {forces: 2, senses: 1}",
    ],
)
def test_a_rubric_in_each_spelling(entry):
    part = (
        asking(f"{{ask: a sketch, room: 3 in, model: 'It is {{{{ a }}}} long.', {entry}}}").draw().parts["x"]
    )
    assert (part.kind, part.room, part.credit_for({1})) == ("by hand", 76.2, pytest.approx(1 / 3))
    assert part.model.endswith("mm long.")


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("choices: {one: true, two: true}", "2 of these are true"),
        ("choices: {one: false, two: false}", "none of these are true"),
        ("choices: {one: true}", "at least 2"),
        ("choices: {one: a, two: a > b}", "not a condition"),
        ("choices: {one: a > d, two: false}", "unknown name 'd'"),
        ("choices: {one: a > 6 kN*m, two: false}", "give it a number of its own: 1 m"),
        ("choices: {one: force(bar) > 0, two: false}", "needs a 'structure'"),
        ("choices: {'{{ d }}': true, two: false}", "unknown name 'd'"),
        ("choices: {one: true, two: false}, is: a", "'is' does not go with 'choices'"),
        ("choices: {one: true, two: false}, by hand: true", "'by hand' does not go with 'choices'"),
        ("by hand: true, unit: mm", "'unit' does not go with"),
        ("by hand: true, room: 2 m", "10 mm to 200 mm"),
        ("by hand: true, room: 80", "such as 80 mm"),
        ("by hand: {forces: 0}", "0"),
        ("by hand: true, sketch: free body", "'structure' section"),
        ("is: a, room: 80 mm", "needs 'by hand: true'"),
        ("is: a, positive: sideways", "sideways"),
    ],
)
def test_a_bad_part_is_refused_with_its_line(entry, words):
    with pytest.raises(AxialisError, match="line 6") as refusal:
        asking(f"{{ask: it, {entry}}}")
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("options", "fault"),
    [
        ("{long: a > c, short: a < c}", "depends on c, which is unstated"),
        ("{'{{ a }}': true, '{{ b }}': false}", "read the same"),
    ],
)
def test_verify_fails_a_choice_that_a_student_cannot_settle(options, fault):
    assert fault in verify(asking(f"{{ask: it, choices: {options}}}"), "si", 200).failure


def test_a_stored_variant_of_format_2_opens_and_is_marked():
    stored = json.loads((DATA / "variant.json").read_text(encoding="utf-8"))
    variant = restore_variant(stored, parse_issued((DATA / "kinds.yaml").read_text(), "kinds"))
    assert [part.kind for part in variant.parts.values()] == ["choice"] * 3 + ["number", "by hand"]
    assert stored.items() <= json.loads(json.dumps(variant.to_dict())).items()
    typed = {name: part.right_option.letter for name, part in variant.parts.items() if part.options}
    marks = axialis.grade(variant, {**typed, "delta": f"{variant.answers['delta'].key.text(3)} to the right"})
    assert [mark.status for mark in marks.values()] == ["correct"] * 4 + ["review"]


@pytest.mark.parametrize(
    ("template", "name"),
    [
        ("gap/heated-bar", "sigma"),
        ("gap/two-rods-heated", "delta2"),
        ("rigid-bar/heat-and-load", "sigma1"),
        ("thermal/prestressed-wire", "T_slack"),
        ("impact/rubber-pad", "factor_bare"),
    ],
)
def test_neither_the_place_nor_the_size_of_an_option_points_to_the_key(template, name):
    variants = [shipped(template).draw(seed) for seed in range(10)]
    tallies, from_mistakes, draws = {"place": Counter(), "value": Counter(), "size": Counter()}, 0, 1000
    for seed in range(draws):
        variant = variants[seed % len(variants)]
        answer = variant.answers[name]
        mistaken = [
            Option("", "", False, m.name, "", m.values[name]) for m in variant.mistakes if name in m.values
        ]
        options = numeric_options(answer, mistaken, 0.02, Chance(seed))
        [key] = [option for option in options if option.right]
        assert len(options) == 5 and abs(key.value - answer.key.value) <= 0.01 * answer.scale
        for one, other in combinations([option.value for option in options], 2):
            assert abs(one - other) > (
                0.02 * answer.scale if answer.key.unit.reading else 0.12 * max(abs(one), abs(other))
            )
        tallies["place"][options.index(key)] += 1
        tallies["value"][sum(option.value < key.value for option in options)] += 1
        tallies["size"][sum(abs(option.value) < abs(key.value) for option in options)] += 1
        from_mistakes += any(option.name in [each.name for each in mistaken] for option in options)
    for tally in tallies.values():
        chi_squared = sum((tally[rank] - draws / 5) ** 2 / (draws / 5) for rank in range(5))
        assert chi_squared < 18.5  # exceeded by chance once in a thousand times
    assert from_mistakes > draws / 2


def test_options_stay_apart_under_a_wide_tolerance():
    variant = shipped("gap/heated-bar").adapt(tolerances={"sigma": 0.1}, as_choices=["sigma"]).draw(1)
    key = variant.answers["sigma"].key.value
    assert all(abs(o.value / key - 1) > 0.25 for o in variant.parts["sigma"].options if not o.right)


def test_a_stored_template_with_a_check_an_explanation_and_its_own_weight_opens():
    givens = {"L": "50 m", "A": "400 mm^2", "P": "8 kN", "E": "200 GPa", "gamma": "77 kN/m^3"}
    variant = axialis.load(DATA / "reasoned.yaml").solve(givens)
    assert variant.answers["sigma"].key.si == pytest.approx(8e3 / 400e-6 + 77e3 * 50)
    assert variant.answers["delta"].key.si == pytest.approx((8e3 / 400e-6 + 77e3 * 25) * 50 / 200e9)
    assert axialis.grade(variant, {"more": "the load"})["more"].credit == 1
    assert variant.definition.check
