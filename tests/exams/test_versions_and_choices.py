"""`versions` and `as_choices` in an exam file, and questions that have no numbers to tell students apart."""

from collections import Counter

import pytest
from support.exam_files import make_exam, students, write_exam

from axialis.errors import AxialisError
from axialis.exams.drawing import bank_variants, draw_for_student
from axialis.exams.record_file import read_record, write_record
from axialis.exams.versions import deal_versions, sheets_by_version
from axialis.issuing.records import issue_record
from axialis.problems.template import Template
from axialis.results.regrading import with_marking_from


def test_students_share_lettered_versions_evenly(tmp_path):
    exam = make_exam(tmp_path, "[bar.yaml, concept/impact, {pick: gap}]", "versions: 3")
    write_record(issue_record(exam, students(8)), tmp_path)
    record = read_record(tmp_path)
    assert "".join(sheet.version for sheet in record.sheets.values()) == "ABCABCAB"
    versions = sheets_by_version(record)
    assert all(sheet.variants == sheets[0].variants for sheets in versions.values() for sheet in sheets)
    assert len({str(sheets[0].variants[0]["givens"]) for sheets in versions.values()}) == 3
    assert len({sheet.code for sheet in record.sheets.values()}) == 8


def test_a_late_student_gets_a_version_as_it_was_issued(tmp_path, monkeypatch):
    exam = make_exam(tmp_path, settings="versions: 3")
    record = issue_record(exam, students(4))
    monkeypatch.delattr(Template, "draw")
    late = list(deal_versions(exam, students(6)[4:], record))
    assert [sheet.version for sheet in late] == ["B", "C"]
    assert late[0].variants == sheets_by_version(record)["B"][0].variants


def test_without_versions_there_are_none(tmp_path):
    assert sheets_by_version(issue_record(make_exam(tmp_path), students(2))) == {}


@pytest.mark.parametrize(
    ("words", "turned"), [("[delta]", [False, True]), ("a", [True, False]), ("all", [True, True])]
)
def test_as_choices_names_parts(tmp_path, words, turned):
    [variant] = draw_for_student(make_exam(tmp_path, f"[{{template: bar.yaml, as_choices: {words}}}]"), "s1")
    assert [len(part.options) for part in variant.parts.values()] == [5 * each for each in turned]


@pytest.mark.parametrize(
    ("problems", "settings", "message"),
    [
        ("[{template: bar.yaml, as_choices: [sigam]}]", "", "as_choices.*Did you mean 'sigma'"),
        ("[{template: bar.yaml, omit: [sigma], as_choices: [sigma]}]", "", "no part 'sigma'"),
        ("[{template: concept/impact, as_choices: [sudden]}]", "", "asks for no number"),
        ("[bar.yaml]", "versions: 27", "versions.*26"),
        ("[bar.yaml]", "versions: 0", "versions.*1"),
    ],
)
def test_what_cannot_be_done_is_refused(tmp_path, problems, settings, message):
    with pytest.raises(AxialisError, match=message):
        make_exam(tmp_path, problems, settings)


@pytest.mark.parametrize(
    "change", [{"settings": "versions: 2"}, {"problems": "[{template: bar.yaml, as_choices: [sigma]}]"}]
)
def test_a_regrade_cannot_change_either(tmp_path, change):
    record = issue_record(make_exam(tmp_path), students(1))
    with pytest.raises(AxialisError, match="has changed since"):
        with_marking_from(record, write_exam(tmp_path, **change))


@pytest.mark.parametrize(
    "problem",
    ["concept/impact", "{template: bar.yaml, as_choices: a, givens: {P: 12 kN, L: 500 mm, A: 300 mm^2}}"],
)
def test_students_with_the_same_numbers_still_have_their_own_order(tmp_path, problem):
    exam = make_exam(tmp_path, f"[{problem}]")
    parts = [next(iter(draw_for_student(exam, each.id)[0].parts.values())) for each in students(24)]
    assert len(Counter(part.right_option.letter for part in parts)) >= 3


def test_a_question_with_no_givens_goes_into_a_bank(tmp_path):
    exam = make_exam(tmp_path, "[concept/impact]")
    [problem] = exam.problems
    assert len(list(bank_variants(exam, problem, problem.choices[0], 4))) == 4
