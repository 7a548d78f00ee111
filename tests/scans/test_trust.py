"""Which readings are marked unseen."""

from dataclasses import replace

import pytest
from support.classroom import ANN, Classroom

from axialis.exams.matching import StudentIndex
from axialis.exams.record_file import read_record
from axialis.exams.sheet_layout import RegionKind
from axialis.problems.variant import Mistake
from axialis.results.marking import mark_sheet
from axialis.results.review.decisions import Decisions
from axialis.submissions.scans.findings import Reading
from axialis.submissions.scans.scripts import ScannedAnswer
from axialis.submissions.submission import Typed

# The keys are 100 MPa and 0.2 mm. The second is ten times as sensitive as the first.
EXAM = "title: Trust\nseed: trust\nproblems: [bar.yaml]\n"
BAR = """\
title: Bar
givens: {P: 20 kN, A: 200 mm^2, L: 4400 mm, E: 200 GPa, gap: 2 mm}
statement: A bar with {{ A }}, {{ L }} and {{ E }} is pulled by {{ P }} across {{ gap }}.
answers:
  sigma: {ask: the stress, is: P / A, unit: MPa}
  beyond: {ask: how far it passes the gap, is: P * L / (E * A) - gap, unit: mm, follows: sigma * L / E - gap}
"""


@pytest.fixture(scope="module")
def statuses(tmp_path_factory):
    (root := tmp_path_factory.mktemp("trust")).joinpath("bar.yaml").write_text(BAR)
    record = read_record(Classroom.issue(root, exam=EXAM).folder)
    sheet = record.sheets[ANN]
    variant = record.problems(sheet)[0].variant
    mistakes = [
        Mistake("far", "No.", {"sigma": 57.3, "beyond": -0.739}),
        Mistake("near", "No.", {"sigma": 700}),
    ]
    sheet = replace(sheet, variants=[replace(variant, mistakes=tuple(mistakes)).to_dict()])

    def mark(*boxes):
        answers = {label: typed(box) for label, box in zip(("1a", "1b"), boxes, strict=False)}
        result = mark_sheet(record, sheet, answers, Decisions(StudentIndex([])))
        return [each.mark.status for each in result.parts][: len(boxes)]

    return mark


def typed(box):
    """A text is typed, and a dictionary is the readings of a scan."""
    if isinstance(box, str):
        return Typed(box)
    readings = tuple(Reading(*each) for each in box.items())
    return Typed(readings[0].text, scan=ScannedAnswer(RegionKind.ANSWER, 1, "paper", readings=readings))


@pytest.mark.parametrize(
    ("readings", "status"),
    [
        ({"100": 0.6}, "correct"),
        ({"100.1": 0.3, "100": 0.3}, "correct"),
        ({"101.5": 0.95}, "correct"),
        ({"101.5": 0.7}, "review"),
        ({"101.9": 0.99}, "review"),
        ({"100": 0.4, "160": 0.3}, "review"),
        ({"100": 0.8, "-100": 0.15}, "review"),
        ({"57.3": 0.9}, "mistake"),
        ({"57.3": 0.9, "99.3": 0.005}, "review"),
        ({"700": 0.99}, "review"),  # a European 1
        ({"-100": 1.0}, "review"),
        ({"1000": 1.0}, "review"),
        ({"100 kN": 1.0}, "review"),
        ({"83": 1.0}, "review"),
        ({"1o0x": 1.0}, "review"),
    ],
)
def test_only_an_expected_value_that_no_misreading_explains_is_accepted(statuses, readings, status):
    assert statuses(readings) == [status]


def test_the_same_values_typed_need_no_person(statuses):
    assert [statuses(text)[0] for text in ("700", "-100", "83")] == ["mistake", "mistake", "wrong"]


def test_nothing_follows_through_from_a_reading_until_it_is_confirmed(statuses):
    assert statuses({"123": 1.0}, {"0.706": 1.0}) == ["review", "review"]
    assert statuses("123", {"0.706": 1.0}) == ["wrong", "follow-through"]


def test_an_expected_reading_is_shown_if_one_other_digit_could_earn_a_later_part_its_credit(statuses):
    assert statuses({"57.3": 1.0}, "-0.717") == ["review", "wrong"]  # it follows from 58.3
    assert statuses({"100": 1.0}, "0.244") == ["review", "wrong"]  # from 102
    assert statuses({"100": 1.0}, "0.2") == ["correct", "correct"]
    assert statuses({"100": 1.0}, "0.9") == ["correct", "wrong"]
