import contextlib
import re
from datetime import UTC, datetime
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.exam_files import RODS, make_exam, write_exam

from axialis.errors import AxialisError
from axialis.exams.drawing import draw_for_student
from axialis.exams.exam import load_exam, read_settings, with_problems
from axialis.exams.settings import ExamSettings, ProblemSettings
from axialis.exams.starter import write_starter

ROOT = Path(__file__).parents[2]


def scheme(exam, index=0):
    return exam.problems[index].choices[0].scheme


@pytest.mark.parametrize(
    ("typed", "share"),
    [
        *[("2%", 0.02), ("2 %", 0.02), ("0.5%", 0.005), ("1,5%", 0.015)],
        *[("2", 0.02), ("1", 0.01), ("0.02", 0.02), ("0.10", 0.1), ("0.25", 0.25)],
    ],
)
def test_tolerances_are_read_as_meant(tmp_path, typed, share):
    assert scheme(make_exam(tmp_path, settings=f"tolerance: {typed}")).rules.tolerance == share


def test_a_key_may_be_spelt_with_a_hyphen_or_a_space(tmp_path):
    exam = make_exam(tmp_path, settings="credits: {follow-through: 0.75, power of ten: 25%}")
    credits = scheme(exam).rules.credits
    assert (credits.follow_through, credits.power_of_ten) == (0.75, 0.25)


def test_the_nearest_tolerance_applies(tmp_path):
    problems = "[bar.yaml, {template: bar.yaml, tolerance: 4%}, {template: bar.yaml, tolerance: {b: 5%}}]"
    exam = make_exam(tmp_path, problems, "tolerance: 3%")
    found = [[scheme(exam, n).rules.tolerance_of(name) for name in ("sigma", "delta")] for n in range(3)]
    assert found == [[0.03, 0.03], [0.04, 0.04], [0.03, 0.05]]


@pytest.mark.parametrize(
    ("entry", "parts"),
    [
        ("units: US", [("1a", "sigma", 5), ("1b", "delta", 5)]),
        ("points: 7", [("1a", "sigma", 3.5), ("1b", "delta", 3.5)]),
        ("points: [1, 2]", [("1a", "sigma", 1), ("1b", "delta", 2)]),
        ("points: {1b: 2, sigma: 1}", [("1a", "sigma", 1), ("1b", "delta", 2)]),
        ("omit: a", [("1a", "delta", 10)]),
        ("parts: [delta], points: {a: 4}", [("1a", "delta", 4)]),
        ("drop: [a]", [("1a", "sigma", 0), ("1b", "delta", 5)]),
        ("drop: all", [("1a", "sigma", 0), ("1b", "delta", 0)]),
    ],
)
def test_parts_and_points(tmp_path, entry, parts):
    exam = make_exam(tmp_path, f"[{{template: bar.yaml, {entry}}}]")
    assert [(part.label, part.answer, part.points) for part in scheme(exam).parts] == parts
    assert list(draw_for_student(exam, "x")[0].answers) == [answer for _, answer, _ in parts]


def test_givens_and_materials_can_be_pinned_or_narrowed(tmp_path):
    givens = "{L1: 450 mm, a1: {si: 300..400 by 100 mm}, rod1: brass}"
    exam = make_exam(tmp_path, f"[{{template: {RODS}, givens: {givens}}}]")
    variants = [draw_for_student(exam, str(n))[0] for n in range(8)]
    assert {(each.givens["L1"].value, each.materials["rod1"]) for each in variants} == {(450, "brass")}
    assert {each.givens["a1"].value for each in variants} == {300, 400}


@pytest.mark.parametrize(
    ("problems", "more", "message"),
    [
        ("[bar.yaml]", "tolerence: 2%", r"line 4, tolerence: .*Did you mean 'tolerance'"),
        ("[bar.yaml]", "tolerance: 0.5", r"line 4, tolerance: '0.5' could mean 0.5% or 50%"),
        ("[bar.yaml]", "tolerance: 0%", "above 0%"),
        ("[bar.yaml]", "tolerance: nan", "a percentage such as 2%"),
        ("[bar.yaml]", "units: metric", r"line 4, units: expected 'si' or 'us'"),
        ("[bar.yaml]", "credits: {sign: 50}", r"credits.sign: a credit is a share"),
        ("[bar.yaml]", "check_url: example.edu", "an address such as"),
        ("[bar.yaml]", "deadline: 5/6/2031", "a time such as"),
        ("[bar.yaml]", "instructions: It costs $5.", r"line 4, instructions: .*dollar sign"),
        ("[bar.yaml]", "format: 3\nnovelty: 1", "format 3.*Upgrade"),
        ("[bar.yaml]", "late: {credit: 80%}", "line 4, late: 'late' needs a 'deadline'"),
        ("[bar.yaml]", "opens: 2031-05-15\ndeadline: 2031-05-14", "line 5, deadline: .*after 'opens'"),
        ("[bar.yaml]", "deadline: 2031-05-14\nlate: {until: 2031-05-13}", "line 5, late: 'until' must"),
        ("[bar.yaml]", "deadline: 2031-05-14 UTC\nlate: {until: soon}", "line 5, late.until: expected"),
        ("[bar.yaml]", "opens: 2031-03-01 Berlin\ndeadline: 2031-03-30 2:30", "line 5, deadline: the clocks"),
        ("[]", "", "line 3, problems"),
        ("[rigid-bar/pined-two-rods]", "", f"line 3.*Did you mean '{RODS}'"),
        ("[residual]", "", "Write 'pick: residual'"),
        ("[{pick: residul}]", "", "Did you mean 'residual'"),
        ("[{points: 3}]", "", "either 'template' or 'pick'"),
        ("[{template: bar.yaml, pionts: 3}]", "", "Did you mean 'points'"),
        ("[{template: bar.yaml, points: -3}]", "", r"problems.points: expected a number of points"),
        ("[{template: bar.yaml, points: [1]}]", "", "has 2 parts"),
        ("[{template: bar.yaml, points: {a: 1}}]", "", "also has delta"),
        ("[{template: bar.yaml, omit: [sigm]}]", "", "no part 'sigm'. Did you mean 'sigma'"),
        ("[{template: bar.yaml, omit: [a, b]}]", "", "leaves no part"),
        ("[{template: bar.yaml, givens: {Q: 1 kN}}]", "", r"givens.Q: .*no given 'Q'"),
        ("[{template: bar.yaml, givens: {L: 1 m, P: 3 mm}}]", "", r"line 3, problems.givens.P: .*force"),
    ],
)
def test_bad_exam_files_get_the_place_and_the_cause(tmp_path, problems, more, message):
    with pytest.raises(AxialisError, match=message):
        make_exam(tmp_path, problems, more)


def test_a_deadline_keeps_its_zone_and_a_date_lasts_all_day(tmp_path):
    zoned = make_exam(tmp_path, settings="deadline: 2031-05-14 9:00 +02:00").settings.deadline
    assert zoned == datetime(2031, 5, 14, 7, tzinfo=UTC)
    bare = make_exam(tmp_path, settings="deadline: 2031-05-14").settings.deadline
    assert (bare.day, bare.hour, bare.minute, bare.tzinfo is None) == (14, 23, 59, False)


def test_a_zone_that_is_named_once_holds_for_every_time(tmp_path):
    times = "opens: 2031-03-07 09:00 Europe/Berlin\ndeadline: 14 May 2031 17:00\n"
    settings = make_exam(tmp_path, settings=times + "late: {until: 2031-05-16 17:00, credit: 80%}").settings
    assert settings.opens == datetime(2031, 3, 7, 8, tzinfo=UTC)
    assert settings.deadline == datetime(2031, 5, 14, 15, tzinfo=UTC)
    assert (settings.late.until, settings.late.credit) == (datetime(2031, 5, 16, 15, tzinfo=UTC), 0.8)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_however_the_file_was_saved(tmp_path, encoding):
    path = write_exam(tmp_path, settings="course: Résistance\ndate:")
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert load_exam(path).settings.course == "Résistance"


def test_further_problems_take_the_exams_settings(tmp_path):
    exam = with_problems(make_exam(tmp_path, settings="units: us\ntolerance: 3%"), [RODS])
    assert (exam.problems[1].units, scheme(exam, 1).rules.tolerance) == ("us", 0.03)
    assert scheme(exam, 1).parts[0].label == "2a"


def test_init_writes_a_fresh_seed_and_every_commented_setting_works(tmp_path):
    first, second = (write_starter(tmp_path / name)[0] for name in "ab")
    assert read_settings(first)[0].seed != read_settings(second)[0].seed
    with pytest.raises(AxialisError, match="exists already"):
        write_starter(first.parent)
    first.write_text(re.sub(r"(?m)^( *)# (?=(- )?[a-z_]+: )", r"\1", first.read_text()))
    exam = load_exam(first)
    assert exam.settings.check_url
    assert len(draw_for_student(exam, "x")) == 6


def test_the_manuals_example_loads_and_the_manual_names_every_key(tmp_path):
    manual = (ROOT / "docs/exams.md").read_text("utf-8")
    (tmp_path / "exam.yaml").write_text(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1])
    assert len(load_exam(tmp_path / "exam.yaml").problems) == 3
    assert all(f"`{key}`" in manual for key in [*ExamSettings.model_fields, *ProblemSettings.model_fields])


VALUES = st.sampled_from(
    ["", "~", "2%", "-1", "1e999", "[a]", "{a: b}", "[[]]", "all", "http://[", "9999-12-31"]
)


@settings(max_examples=150)
@given(
    st.sampled_from(list(ExamSettings.model_fields)),
    st.sampled_from(list(ProblemSettings.model_fields)),
    VALUES | st.text(max_size=12),
    st.booleans(),
)
def test_any_value_is_read_or_refused(tmp_path, exam_key, problem_key, value, in_problem):
    problem = {"template": "bar.yaml"} | ({problem_key: value} if in_problem else {})
    problems = "".join(
        f"\n  {' ' if n else '-'} {key}: {each}" for n, (key, each) in enumerate(problem.items())
    )
    path = write_exam(tmp_path, problems, "" if in_problem else f"{exam_key}: {value}")
    with contextlib.suppress(AxialisError):
        assert scheme(load_exam(path)).points >= 0
