"""What the exam file and the options do to a bank."""

import json
import re
from itertools import combinations
from pathlib import Path

import pytest
from support.banks import BAR, READERS, visible

import axialis
from axialis.errors import AxialisError
from axialis.exams.drawing import draw_for_student, identity
from axialis.grading import grade
from axialis.lms.export import TARGETS, choose_problems, destination, write_bank

NASTY = r"{1:NUMERICAL:=1} {#1} ~ & ]]> <b> a/b \( (h) /"


def items_of(bank):
    return [item for group in bank.groups() for item in group.items]


@pytest.mark.parametrize("target", ["moodle", "qti21"])
def test_marks_agree_with_our_own(exported, target):
    head = "title: Quiz\ncredits: {sign: 0.375, power_of_ten: 0.1, modelled: 0.25}"
    bank, (pool,) = exported(target, "[{template: ./bar.yaml, tolerance: {delta: 5%}}]", 1, head)
    (item,), (question,) = items_of(bank), pool.questions
    earned = set()
    for box, (name, answer) in enumerate(item.variant.answers.items()):
        wrong = [mistake.values[name] for mistake in item.variant.mistakes if name in mistake.values]
        for centre in [answer.key.value * factor for factor in (1, -1, 1e3, 1e-6, 1e9, 7)] + wrong:
            for typed in (centre * factor for factor in (1, 0.981, 1.021, 1.049, 0.949)):
                ours = grade(item.variant, {name: repr(typed)}, item.rules)[name].credit
                assert question.credit(box, typed) == pytest.approx(ours), (name, typed)
                earned.add(ours)
    assert earned == {0, 0.1, 0.25, 0.375, 1}
    assert "2 % in (a), 2 % in (b), 5 % in (c)" in question.visible


@pytest.mark.parametrize(
    ("points", "weights"),
    [("10", [1, 1, 1]), ("12", [4, 4, 4]), ("[0.5, 1.25, 2]", [2, 5, 8]), ("[2, 0, 3]", [2, 0, 3])],
)
def test_moodle_weights_are_whole_numbers_in_the_ratio_of_the_points(exported, points, weights):
    _, (pool,) = exported("moodle", f"[{{template: ./bar.yaml, points: {points}}}]", 1)
    assert pool.questions[0].weights == weights


def test_moodle_answers_never_overlap_even_with_a_wide_tolerance(exported):
    _, (pool,) = exported("moodle", "[{template: gap/two-rods-heated, tolerance: 30%}]", 3)
    for answers in (box for question in pool.questions for box in question.answers):
        assert answers[0][0] == 1
        assert answers[-1][:2] == (0, None)
        for one, other in combinations(answers[:-1], 2):
            assert abs(one[1] - other[1]) > one[2] + other[2]


@pytest.mark.parametrize("target", READERS)
def test_parts_may_be_left_out_dropped_or_only_the_last(exported, target):
    def asks(pools):
        text = " ".join(pool.questions[0].visible for pool in pools)
        return re.findall(r"Find the (\w+)", text)

    assert asks(exported(target, "[{template: ./bar.yaml, omit: [sigma]}]", 1)[1]) == ["force", "change"]
    assert asks(exported(target, "[{template: ./bar.yaml, drop: [a]}]", 1)[1]) == ["stress", "change"]
    _, pools = exported(target, "[{template: ./bar.yaml, points: 7}]", 1, last_part_only=True)
    assert asks(pools) == ["change"]
    assert pools[0].questions[0].weights == [7]


@pytest.mark.parametrize("target", ["canvas", "blackboard"])
def test_each_part_has_its_own_variants_and_only_its_own_result(exported, target):
    bank, pools = exported(target, count=3)
    assert [pool.points for pool in pools] == [3.33, 3.34, 3.33]
    assert len({identity(item.variant.givens) for item in items_of(bank)}) == 9
    for question in (question for pool in pools for question in pool.questions):
        assert "its own numbers" in question.visible
        assert len(re.findall(r"\\boxed|<menclose", question.solution)) == 1


def test_a_part_brings_the_earlier_ones_along_unless_parts_stand_alone(exported):
    template = BAR.replace("the stress in the bar", "the stress that this force causes")
    _, pools = exported("canvas", count=1, template=template)
    assert ["do not enter them: (a) the force" in pool.questions[0].visible for pool in pools] == [0, 1, 1]
    _, pools = exported("canvas", count=1, template=BAR + "parts stand alone: true\n")
    assert not any("do not enter" in pool.questions[0].visible for pool in pools)


@pytest.mark.parametrize(
    ("unit", "words"),
    [("m", "in mm."), ("in", "in units of \\(10^{-3}\\) in"), ("km", "in units of \\(10^{-6}\\) km")],
)
def test_canvas_rounding_cannot_fail_a_right_answer(exported, unit, words):
    template = BAR.replace("is: elongation(bar)", f"is: elongation(bar), unit: {unit}")
    problems = "[{template: ./bar.yaml, givens: {L: 900 mm, d: 20 mm, P: 18..24 by 0.25 kN}}]"
    bank, (pool,) = exported("canvas", problems, template=template, last_part_only=True)
    for item, question in zip(items_of(bank), pool.questions, strict=True):
        assert words in question.visible
        key = item.variant.answers["delta"].key.value * (1e6 if unit == "km" else 1e3)
        assert [question.credit(0, key * share) for share in (0.979, 0.98, 1.02, 1.021)] == [0, 1, 1, 0]
        assert "In the unit asked for" in question.solution


def test_canvas_keeps_under_its_limit_on_html(exported):
    ampersands = "x" + "&" * 1900
    steps = f"steps:\n  k: {{say: {ampersands}, is: 2*elongation(bar)}}\ninsight: {ampersands}\n"
    template = BAR.replace("is: elongation(bar)", "is: k/2") + steps
    _, (pool,) = exported("canvas", count=1, template=template, last_part_only=True)
    assert "too long for Canvas" in pool.questions[0].solution
    assert r"\boxed" in pool.questions[0].solution
    with pytest.raises(AxialisError, match="too long for Canvas"):
        exported("canvas", template=BAR.replace("A bar", ampersands * 2))


@pytest.mark.parametrize("target", READERS)
def test_zero_keys_and_readings_have_their_own_bands(exported, target):
    template = (
        BAR.replace(
            "structure:", "  T0: {si: 10..25 by 1 degC, us: 50..75 by 5 degF, reading: true}\nstructure:"
        )
        .partition("answers:")[0]
        .replace("is pushed", "at {{ T0 }} is pushed")
    )
    template += """answers:
  u: {ask: the movement of $A$, is: ux(A)}
  T: {ask: the temperature, is: T0 + 50 degC, reading from: T0}
"""
    bank, pools = exported(target, count=1, template=template)
    boxes = [(pool.questions[0], box) for pool in pools for box in range(len(pool.questions[0].keys))]
    (zero, first), (reading, second) = boxes
    assert repr(zero.keys[first]) == "0.0"
    assert [zero.credit(first, typed) for typed in (0, 1e-5, -1e-5, 100)] == [1, 1, 1, 0]
    key = items_of(bank)[-1].variant.answers["T"].key.value
    assert [reading.credit(second, key + off) for off in (0.95, -0.95, 1.05)] == [1, 1, 0]


@pytest.mark.parametrize("target", READERS)
def test_a_picked_problem_mixes_its_templates_and_keeps_its_points(exported, target):
    bank, pools = exported(target, "[{pick: [./bar.yaml, axial/fixed-ends], points: 12}]", 2)
    assert len({item.variant.template for item in next(bank.groups()).items}) == 2
    assert all(len(pool.questions) == 2 for pool in pools)
    assert sum(pool.points or sum(pool.questions[0].weights) for pool in pools) == pytest.approx(12)
    asked = {(item.variant.template, part.answer) for item in items_of(bank) for part in item.parts}
    assert asked == {
        (item.variant.template, name) for item in items_of(bank) for name in item.variant.answers
    }


@pytest.mark.parametrize("target", READERS)
def test_users_words_stay_text(exported, target):
    source = NASTY.replace("{#", "{\u200b#").replace("\\", "\\\\")
    template = BAR.replace("title: Bar", f"title: '{NASTY}'").replace("A bar", f"So {source} a bar")
    template = template.replace("\u200b#", "{{ L.symbol }}#").replace("{{{", "{ {{")
    template = template.replace("statement: ", "statement: >\n  ")
    template += f"mistakes:\n  own: {{say: '{NASTY}\\', instead: {{delta: 3*elongation(bar)}}}}\n"
    _, (pool,) = exported(target, count=1, head=f"title: '{NASTY}'", template=template, last_part_only=True)
    (question,) = pool.questions
    assert len(question.keys) == 1
    assert "{1:NUMERICAL:=1}" in question.visible
    assert "~ & ]]> <b> a/b" in question.visible
    assert question.title.replace("＜", "<").startswith(NASTY)
    if target == "moodle":
        assert [level.replace("＜", "<") for level in pool.title] == ["top", NASTY, f"Problem 1: {NASTY}"]
        assert NASTY + "\\" in [feedback for *_, feedback in question.answers[0]]
        assert '<span class="nolink">(h)</span>' in question.text
        assert question.text.count(r"\(") == question.text.count(r"\)")


def test_the_command_says_what_to_do_and_writes_the_same_bytes_each_time(run_axialis, bank_of, tmp_path):
    write_bank(bank_of("canvas", last_part_only=True), TARGETS["canvas"], tmp_path / "first")
    done = run_axialis(
        "export", "exam.yaml", "--to", "canvas", "--variants", 2, "--parts", "last", cwd=tmp_path
    )
    assert (tmp_path / "output" / "quiz-canvas.zip").read_bytes() == (tmp_path / "first").read_bytes()
    assert all(
        words in done.stdout for words in ("Problem 1: Bar (10 points)", "QTI .zip", "Limits of Canvas")
    )


@pytest.mark.parametrize("target", TARGETS)
def test_a_bank_depends_neither_on_the_clock_nor_on_earlier_exports(bank_of, tmp_path, monkeypatch, target):
    write_bank(bank_of(target, count=1), TARGETS[target], tmp_path / "first")
    monkeypatch.setattr("time.time", lambda: 1e9)
    write_bank(bank_of(target, count=1), TARGETS[target], tmp_path / "second")
    assert (tmp_path / "first").read_bytes() == (tmp_path / "second").read_bytes()
    assert b"s3cret" not in (tmp_path / "first").read_bytes()


@pytest.mark.parametrize("target", ["moodle", "canvas"])
def test_identifiers_survive_more_variants_and_more_problems(bank_of, target):
    small = [item.identifier for item in items_of(bank_of(target))]
    large = [item.identifier for item in items_of(bank_of(target, "[axial/uniform-bar, ./bar.yaml]", 4))]
    assert set(small) < set(large)
    assert len(set(large)) == len(large)
    assert all(re.fullmatch("[A-Za-z_][A-Za-z0-9_]{,99}", identifier) for identifier in large)


def test_a_narrow_problem_gives_all_that_it_can_and_none_of_the_sheets(bank_of, tmp_path):
    narrow = "{template: ./bar.yaml, givens: {L: 500 mm, d: 25 mm}}"
    with pytest.raises(AxialisError, match="cannot give 30 distinct variants") as error:
        write_bank(bank_of("moodle", f"[{narrow}]", 30), TARGETS["moodle"], tmp_path / "out" / "bank.xml")
    assert not list((tmp_path / "out").iterdir())
    possible = int(re.search(r"--variants (\d+)", str(error.value))[1])
    bank = bank_of("moodle", f"[{narrow}, {narrow}]", possible // 2)
    numbers = {identity(item.variant.givens) for item in items_of(bank)}
    assert len(numbers) == possible // 2 * 2 > 0
    issued = {identity(variant.givens) for n in range(40) for variant in draw_for_student(bank.exam, str(n))}
    assert not numbers & issued


def test_json_holds_the_variants_whole(bank_of, tmp_path):
    bank = bank_of("json")
    write_bank(bank, TARGETS["json"], tmp_path / "bank.json")
    document = json.loads((tmp_path / "bank.json").read_text(encoding="utf-8"))
    for item, stored in zip(items_of(bank), document["problems"][0]["variants"], strict=True):
        whole = item.variant.to_dict()
        parts = whole.pop("parts")
        assert whole.items() <= stored.items()
        assert all(parts[part["answer"]].items() <= part.items() for part in stored["parts"])
        assert stored["parts"][0]["tolerance"] == pytest.approx(0.02 * -stored["answers"]["N"]["value"])
        assert re.search('src="(.*?)"', stored["statement_html"])[1] in document["images"]
        assert visible(stored["solution_html"])


def test_json_keeps_every_key_of_format_1(bank_of, tmp_path):
    def paths(data, prefix=""):
        if isinstance(data, list):
            return {path for entry in data for path in paths(entry, prefix)}
        if not isinstance(data, dict) or prefix == "/images":
            return {prefix}
        return {path for key, value in data.items() for path in paths(value, f"{prefix}/{key}")}

    write_bank(bank_of("json", count=1), TARGETS["json"], tmp_path / "bank.json")
    first = Path(__file__).parents[1] / "data" / "format-1" / "bank.json"
    old, new = (json.loads(path.read_text(encoding="utf-8")) for path in (first, tmp_path / "bank.json"))
    assert paths(old) <= paths(new)


def test_the_catalogue_needs_no_exam_but_follows_one(bank_of):
    _, problems = choose_problems(None, catalogue=True, units="us")
    assert [problem.choices[0].template.id for problem in problems] == list(axialis.templates())
    assert {problem.units for problem in problems} == {"us"}
    path = bank_of("json", head="title: Quiz\ntolerance: 3%").exam.path
    exam, problems = choose_problems(path, catalogue=True)
    assert len(problems) == len(exam.problems) - 1 == len(axialis.templates())
    assert {problem.choices[0].scheme.rules.tolerance for problem in problems} == {0.03}


def test_bad_requests_are_refused_and_overwrite_nothing(bank_of, tmp_path):
    bank = bank_of("json")
    (tmp_path / "exam.json").write_text('{"sheets": []}')
    (tmp_path / "key.csv").touch()
    for name in ("exam.yaml", "bar.yaml", "exam.json", "key.csv"):
        with pytest.raises(AxialisError, match="would be lost"):
            destination(str(tmp_path / name), bank, "json")
    assert destination("banks/", bank, "json") == Path("banks/quiz-json.json")
    with pytest.raises(AxialisError, match="or add --all"):
        choose_problems(None, catalogue=False)
    with pytest.raises(AxialisError, match="Set them in"):
        choose_problems(bank.exam.path, catalogue=True, seed="other")
    with pytest.raises(AxialisError, match="from 1 to"):
        bank_of("json", count=0)
    with pytest.raises(AxialisError, match="nothing to export"):
        bank_of("json", "[{template: ./bar.yaml, drop: all}]")
