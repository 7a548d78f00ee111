import re

import numpy as np
import pytest
from support.classroom import EXAM, Classroom

from axialis.exams.roster import Student
from axialis.results.reports.statistics import distribution, mistake_counts, part_statistics
from axialis.results.request import Request
from axialis.results.run import grade_folder

# The factor on each of the three answers: 1 is right, -1 the wrong sign, 0 wrong.
FACTORS = [(1, 1, 1), (1, 1, -1), (1, 0, 1), (0, 0, -1), (0, 0, 0), (1, 1, 1)]


def test_the_figures_are_those_worked_out_by_hand(tmp_path):
    room = Classroom.issue(tmp_path, [Student(str(n)) for n in range(7)])
    rows = [
        [n, *(f * float(k) for f, k in zip(each, room.key(str(n)), strict=True))]
        for n, each in enumerate(FACTORS)
    ]
    results = grade_folder(room.folder, Request((room.table(*rows),))).graded.results[:6]
    assert room.totals() == ["20", "15", "14", "5", "0", "20", ""]
    assert distribution(results) == [1, 0, 1, 0, 0, 0, 0, 2, 0, 2]
    parts = part_statistics(results)
    assert [part.difficulty for part in parts] == pytest.approx([4 / 6, 3 / 6, 4 / 6])
    rest = np.corrcoef([1, 1, 1, 0, 0, 1], [16, 11, 10, 5, 0, 16])[0, 1]
    assert parts[0].discrimination == pytest.approx(rest)
    assert [(each.name, each.students, each.labels) for each in mistake_counts(results)] == [
        ("wrong sign", 2, ["2a"])
    ]
    report = (room.folder / "report.html").read_text(encoding="utf-8")
    assert "6 of 7" in report and "61.7 %" in report and f"{rest:+.2f}" in report and "<svg" in report
    assert not re.search(r"\b(src|href)=|url\(|<script", report)


@pytest.mark.parametrize("answer", ["", "0"])
def test_a_class_of_one_or_none_has_a_report(tmp_path, answer):
    room = Classroom.issue(tmp_path, [Student("1")])
    room.grade(room.table(["1", answer]))
    assert f"{len(answer)} of 1" in (room.folder / "report.html").read_text(encoding="utf-8")


def test_picked_problems_have_their_own_parts_and_figures(tmp_path):
    exam = EXAM[: EXAM.index("  - ")] + "  - pick: [rod.yaml, post.yaml]\n"
    room = Classroom.issue(tmp_path, [Student(str(n)) for n in range(8)], exam)
    table = room.table(*([n, *room.key(str(n))] for n in range(8)), header=["id", "1a", "1b"])
    results = grade_folder(room.folder, Request((table,))).graded.results
    assert {(row["1a"], row["1b"], row["total"]) for row in room.rows("grades.csv")} == {
        ("5", "5", "10"),
        ("10", "", "10"),
    }
    assert len(part_statistics(results)) == 3
