import pytest
from support.exam_files import BAR, RODS, make_exam, students

from axialis.errors import AxialisError
from axialis.exams.drawing import bank_variants, draw_for_student, identity
from axialis.issuing.records import issue_record

FEW = "{template: bar.yaml, givens: {L: 500 mm, A: 400 mm^2, P: 10..21 by 1 kN}}"
PINNED = "{template: bar.yaml, givens: {L: 500 mm, A: 400 mm^2, P: 15 kN}}"


def numbers(variants):
    return [identity(variant.givens) for variant in variants]


def bank(exam, count, index=0):
    problem = exam.problems[index]
    return bank_variants(exam, problem, problem.choices[0], count)


def test_a_variant_depends_on_the_seed_the_id_and_the_problem_only(tmp_path):
    alone = numbers(draw_for_student(make_exam(tmp_path), "s1"))
    assert numbers(draw_for_student(make_exam(tmp_path, f"[{RODS}, bar.yaml]"), "s1"))[1:] == alone
    assert numbers(draw_for_student(make_exam(tmp_path), "s2")) != alone
    assert numbers(draw_for_student(make_exam(tmp_path, seed="another"), "s1")) != alone


@pytest.mark.parametrize("seed", ["one", "two", "three"])
def test_a_whole_bank_shares_nothing_with_any_sheet(tmp_path, seed):
    exam = make_exam(tmp_path, f"[{FEW}, {FEW}, {PINNED}]", seed=seed)
    on_sheets = {each for n in range(40) for each in numbers(draw_for_student(exam, str(n)))}
    banked = []
    with pytest.raises(AxialisError, match=r"gave only \d+ distinct variants, not 12"):
        banked.extend(bank(exam, 12))
    assert len(set(numbers(banked))) == len(banked) > 0
    assert not on_sheets & set(numbers(banked))
    assert len(on_sheets) + len(banked) >= 11


@pytest.mark.parametrize("seed", ["one", "two", "three", "four"])
def test_a_pinned_problem_is_issued_and_its_bank_refused(tmp_path, seed):
    exam = make_exam(tmp_path, f"[{PINNED}]", seed=seed)
    assert draw_for_student(exam, "s1")[0].answers["sigma"].key.value == pytest.approx(37.5)
    with pytest.raises(AxialisError, match="no variant to spare"):
        list(bank(exam, 1))


def test_a_longer_bank_extends_a_shorter_one(tmp_path):
    exam = make_exam(tmp_path)
    assert numbers(bank(exam, 8))[:4] == numbers(bank(exam, 4))


def test_a_practice_page_does_not_repeat_the_bank(tmp_path):
    exam = make_exam(tmp_path)
    [problem] = exam.problems
    practice = bank_variants(exam, problem, problem.choices[0], 4, "practice")
    assert not set(numbers(practice)) & set(numbers(bank(exam, 4)))


def test_a_template_used_twice_gets_other_numbers(tmp_path):
    exam = make_exam(tmp_path, f"[{FEW}, {FEW}]")
    assert all(len(set(numbers(draw_for_student(exam, str(n))))) == 2 for n in range(15))


def test_picks_vary_do_not_repeat_and_keep_each_maximum_right(tmp_path):
    (tmp_path / "short.yaml").write_text(BAR[: BAR.index("  delta:")])
    pick = "{pick: [bar.yaml, short.yaml], points: {sigma: 2, delta: 3}}"
    record = issue_record(make_exam(tmp_path, f"[{pick}]"), students(10))
    assert record.labels == ["1a", "1b"]
    found = {(sheet.variants[0]["template"], record.maximum(sheet)) for sheet in record.sheets.values()}
    assert found == {("bar", 5), ("short", 2)}
    twice = make_exam(tmp_path, f"[{pick}, {pick}]")
    assert all(len({each.template for each in draw_for_student(twice, str(n))}) == 2 for n in range(6))


def test_a_problem_that_no_draw_satisfies_names_the_rule(tmp_path):
    (tmp_path / "never.yaml").write_text(BAR + "require: [L < 1 mm]\n")
    with pytest.raises(AxialisError, match=r"exam.yaml, line 3.*rule 1: require L < 1 mm"):
        draw_for_student(make_exam(tmp_path, "[never.yaml]"), "s1")
