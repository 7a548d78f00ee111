from dataclasses import replace
from pathlib import Path

import pytest
from support.exam_files import make_exam, students, write_exam

from axialis.errors import AxialisError
from axialis.exams.exam import load_exam
from axialis.exams.record import Sheet
from axialis.exams.record_file import read_record, write_record
from axialis.exams.roster import Student
from axialis.exams.sheet_figures import KeptFigure, read_figures, write_figures
from axialis.issuing.records import issue_record
from axialis.problems.template import Template
from axialis.results.regrading import with_marking_from

FIXTURE = Path(__file__).parents[1] / "data/format-1/issued"


def test_a_record_comes_back_whole(tmp_path):
    settings = "tolerance: 0.5%\ndeadline: 2031-05-14\ncredits: {sign: 25%}"
    exam = make_exam(tmp_path, "[{template: bar.yaml, tolerance: {a: 25%}, points: [1, 2.5]}]", settings)
    record = issue_record(exam, [Student("007", "李 雷", ("li@example.edu",))], tmp_path / "out")
    write_record(record, tmp_path / "out")
    assert read_record(tmp_path / "out") == record
    assert record.exam_file == "../exam.yaml"


def test_format_1_opens_and_nothing_is_drawn(monkeypatch):
    monkeypatch.delattr(Template, "draw")
    record = with_marking_from(read_record(FIXTURE), FIXTURE / "exam.yaml")
    sheet = record.sheets["s1"]
    [problem] = record.problems(sheet)
    givens, key = problem.variant.givens, problem.variant.answers["sigma"].key
    assert key.si == pytest.approx(givens["P"].si / givens["A"].si)
    assert (record.labels, record.maximum(sheet), problem.rules.tolerance_of("delta")) == (
        ["1a", "1b"],
        5,
        0.05,
    )


def test_codes_and_draws_are_the_same_in_every_version():
    issued = read_record(FIXTURE).sheets["s1"]
    exam = replace(load_exam(FIXTURE / "exam.yaml"), issued_edition=read_record(FIXTURE).edition)
    again = issue_record(exam, students(1)).sheets["s1"]
    assert (again.code, again.stamp) == (issued.code, issued.stamp)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text.replace('"format": 1', '"format": 3', 1), "Upgrade"),
        (lambda text: text[:-200], "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"stamp"', '"other"'), "damaged"),
        (lambda text: text.replace('"scale"', '"other"'), "damaged"),
    ],
)
def test_a_newer_or_damaged_record_is_refused(tmp_path, damage, message):
    (tmp_path / "exam.json").write_text(damage((FIXTURE / "exam.json").read_text()))
    with pytest.raises(AxialisError, match=message):
        record = read_record(tmp_path)
        record.problems(record.sheets["s1"])


@pytest.mark.parametrize("dropping", ["drop: [b]", "omit: [b]", "parts: [sigma]"])
def test_a_regrade_changes_the_marking_and_needs_no_template(tmp_path, dropping):
    record = issue_record(make_exam(tmp_path), students(1))
    edited = write_exam(tmp_path, f"[{{template: bar.yaml, points: 30, {dropping}}}]", "tolerance: 5%")
    (tmp_path / "bar.yaml").unlink()
    regraded = with_marking_from(record, edited)
    [problem] = regraded.problems(regraded.sheets["s1"])
    assert [(part.label, part.points, part.dropped) for part in problem.parts] == [
        ("1a", 15, False),
        ("1b", 0, True),
    ]
    assert (problem.rules.tolerance, regraded.sheets) == (0.05, record.sheets)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seed": "other"}, "line 2, seed: the seed has changed"),
        ({"settings": "units: us"}, "units of problem 1"),
        ({"problems": "[{template: bar.yaml, givens: {P: 12 kN}}]"}, "'givens' of problem 1"),
        ({"problems": "[bar.yaml, bar.yaml]"}, "from 1 to 2"),
    ],
)
def test_a_regrade_refuses_other_problems(tmp_path, change, message):
    record = issue_record(make_exam(tmp_path), students(1))
    with pytest.raises(AxialisError, match=message):
        with_marking_from(record, write_exam(tmp_path, **change))


def test_a_sheets_figures_in_a_later_format_are_refused(tmp_path):
    sheet = Sheet(Student("1"), "CODE", "stamp", ())
    write_figures(tmp_path, sheet, [KeptFigure(1, "A bar", "<svg/>")])
    assert read_figures(tmp_path, sheet) == {1: KeptFigure(1, "A bar", "<svg/>")}
    [path] = tmp_path.rglob("*.json")
    path.write_text(path.read_text().replace('"format":1', '"format":2'))
    with pytest.raises(AxialisError, match="in format 2, and this Axialis reads up to 1"):
        read_figures(tmp_path, sheet)
    path.write_bytes(b"\x81\x8d\x8f\x90")
    with pytest.raises(AxialisError, match="figures is damaged"):
        read_figures(tmp_path, sheet)
