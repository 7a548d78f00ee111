"""Choices, hand-marked parts, own pictures, instructions and decimal commas in each bank."""

import json
import shutil
from pathlib import Path
from zipfile import ZipFile

import pytest
from support.banks import BAR, READERS, visible

from axialis.grading.choices import feedback_on
from axialis.lms.export import TARGETS, write_bank

ROOT = Path(__file__).parents[2]
KINDS = (ROOT / "tests" / "data" / "format-2" / "kinds.yaml").read_text(encoding="utf-8")
PROBLEM = "[{template: ./bar.yaml, points: [2, 1, 1, 2, 6], as_choices: [delta]}]"
CONCEPT = r"""
format: 2
title: No givens
answers:
  which:
    ask: which holds
    choices:
      '$\{x\} = \frac{a}{b}$': true
      '~ & {1:NUMERICAL:=1} }': {is: false, say: 'Not } ~ # this.'}
      '= 50 % <b> (h) #': false
"""


def report_of(bank, target, tmp_path):
    return " ".join(str(write_bank(bank, TARGETS[target], tmp_path / "bank")).split())


@pytest.mark.parametrize("target", READERS)
def test_every_kind_is_asked_and_marked_and_the_points_add_up(exported, tmp_path, target):
    bank, pools = exported(target, PROBLEM, 2, template=KINDS)
    groups = list(bank.groups())
    assert [group.points for group in groups] == ([2, 1, 1, 2, 6] if bank.part_by_part else [6, 6])
    for group, pool in zip(groups[:-1], pools[:-1], strict=True):
        for item, question in zip(group.items, pool.questions, strict=True):
            choices = {n: asked for n, part in enumerate(item.parts) if (asked := item.asked(part)).options}
            assert question.weights == [part.points for part in item.parts]
            for (box, asked), shown in zip(choices.items(), question.options, strict=True):
                for option, (words, feedback) in zip(asked.options, shown, strict=True):
                    assert visible(words) == option.plain.replace("\xa0", " ")
                    assert question.credit(box, option.letter) == option.right
                    assert feedback in (None, feedback_on(option))
            assert ("tolerance" in question.visible) == (len(choices) < len(item.parts))
    essay = pools[-1].questions[0]
    assert (essay.keys, essay.weights) == ([], [6]) and "a free-body diagram of the plate" in essay.visible
    assert "its own numbers" in essay.visible
    assert ("all forces shown (4); senses right (2)" in (essay.notes or "")) == (target != "canvas")
    report = report_of(bank, target, tmp_path)
    assert "Marked by hand: 1e" in report
    assert ("feedback on each wrong option is left out: 1b" in report) == (target == "blackboard")


def test_the_last_part_is_one_that_the_lms_can_mark(exported, tmp_path):
    bank, (pool,) = exported("canvas", PROBLEM, 1, template=KINDS, last_part_only=True)
    assert pool.points == 12 and "the movement of the plate" in pool.questions[0].visible
    assert "Left out by --parts last: 1a, 1b, 1c, 1e." in report_of(bank, "canvas", tmp_path)


@pytest.mark.parametrize("target", READERS)
def test_a_question_with_no_givens_fills_a_bank_and_its_options_stay_text(exported, tmp_path, target):
    bank, pools = exported(target, "[./bar.yaml, ./bar.yaml]", 7, template=CONCEPT)
    questions = [question for pool in pools for question in pool.questions]
    assert len({question.identifier for question in questions}) == 14
    assert len({question.keys[0] for question in questions}) > 1
    for question in questions:
        [options] = question.options
        shown = {(words if target == "qti21" else visible(words))[3:] for words, _ in options}
        assert len(shown) == 3 and {"~ & {1:NUMERICAL:=1} }", "= 50 % <b> (h) #"} < shown
    if target == "moodle":
        assert "Not } ~ # this." in [feedback for _, feedback in options]
        assert any(r"\rbrace" in words and r"\frac{a}{b}\)" in words for words, _ in options)
    assert "No number is asked for in problem 1, 2" in report_of(bank, target, tmp_path)


@pytest.mark.parametrize("target", READERS)
def test_an_own_picture_goes_in_as_a_png(exported, tmp_path, target):
    shutil.copy(ROOT / "docs" / "examples" / "shaft.svg", tmp_path)
    template = (ROOT / "docs" / "examples" / "shaft.yaml").read_text(encoding="utf-8")
    _, pools = exported(target, count=1, template=template)
    assert all("<img" in pool.questions[0].text and "svg" not in pool.questions[0].text for pool in pools)


@pytest.mark.parametrize("target", TARGETS)
def test_instructions_are_kept_and_the_decimal_mark_is_said(bank_of, tmp_path, target):
    head = "title: Quiz\ninstructions: Take $g$ as 9.81 & no notes.\ndecimal_mark: comma\nversions: 2"
    bank = bank_of(target, "[{template: ./bar.yaml, givens: {P: 5.5..19.5 by 1 kN}}]", 1, head)
    report, path = report_of(bank, target, tmp_path), tmp_path / "bank"
    if TARGETS[target].suffix == ".zip":
        content = b"".join(ZipFile(path).read(n) for n in ZipFile(path).namelist() if "png" not in n).decode()
    else:
        content = path.read_text(encoding="utf-8")
    assert "as 9,81 &amp;" in content and ",5\xa0kN" in content and "'versions' is left out" in report
    if target == "json":
        assert json.loads(content)["decimal_mark"] == "comma"
    else:
        assert "decimal comma" in report
        assert ("Use a decimal point" if target == "qti21" else "Use the decimal mark of") in content


def test_moodles_steps_are_the_real_ones(bank_of, tmp_path):
    report = report_of(bank_of("moodle", PROBLEM, 1, "title: Q\ninstructions: Hi", KINDS), "moodle", tmp_path)
    for words in ("'Maximum grade' to 12", "With selected > Delete", "category 'Instructions'"):
        assert words in report


def test_canvas_hides_the_solutions_and_asks_for_microradians(exported, tmp_path):
    template = BAR + "  turn: {ask: the turn, is: -elongation(bar) / (3 * L), unit: mrad}\n"
    bank, (pool,) = exported("canvas", count=1, template=template, last_part_only=True)
    assert pool.questions[0].visible.endswith("in μrad.")
    settings = ZipFile(tmp_path / "bank").read(f"{bank.identifier}/assessment_meta.xml")
    assert b"<hide_results>always</hide_results>" in settings


def test_json_keeps_a_problem_whole_and_every_key_of_format_2(bank_of, tmp_path):
    write_bank(bank_of("json", PROBLEM, 1, template=KINDS), TARGETS["json"], tmp_path / "bank.json")
    paths = ROOT / "tests" / "data" / "format-2" / "bank.json", tmp_path / "bank.json"
    old, new = (json.loads(path.read_text(encoding="utf-8")) for path in paths)
    [[stored], [variant]] = ([each["variants"][0] for each in bank["problems"]] for bank in (old, new))
    assert old.keys() <= new.keys() and stored.keys() <= variant.keys()
    assert all(was.keys() <= part.keys() for was, part in zip(stored["parts"], variant["parts"], strict=True))
    assert [part["kind"] for part in variant["parts"]] == ["number", "choice", "choice", "choice", "by hand"]
    assert len(variant["parts"][3]["options_html"]) == 5 and variant["parts"][4]["rubric"][0]["weight"] == 2
