"""Dates, the attempt that counts, and the instructor's controls. The pages and `grade` must agree."""

import csv
import re
import shutil
from pathlib import Path

import pytest
from lxml import html
from support.classroom import read_rows, write_rows
from support.exam_files import write_exam
from support.serving import element, issue_homework, read_attempts, status, words

DUE = "deadline: 14 May 2031 14:00 Europe/Berlin\n"  # the clock starts at that very moment
LATE = DUE + "late: {until: 16 May 2031 14:00, credit: 80%}\n"
BEST = "attempt_counted: best\n"
KINDS = Path(__file__).parents[1] / "data/format-2/kinds.yaml"
EXAMPLES = Path(__file__).parents[2] / "docs/examples"
TWO = "[bar.yaml, bar.yaml]"


def decide(course, part, **cells):
    row = {"student_id": "s1", "part": part, "points": "", "ref": "", **cells}
    write_rows(course.folder / "review.csv", [list(row), list(row.values())])


def test_nothing_is_shown_or_taken_before_it_opens(start):
    course = start(settings="opens: 14 May 2031 14:01 Europe/Berlin")
    assert "Wed 14 May 2031, 14:01 (Europe/Berlin)" in course.look().text and "kN" not in course.look().text
    assert course.send({"1a": "1001", "1b": "7", "problem": "2"}).status_code == 409
    course.wait(minutes=1)
    assert element(course.look(), "box-1a").value == "" and course.saved() == []


def test_a_late_answer_is_kept_unmarked_and_counts_after_an_extension(start):
    course = start(settings=DUE)
    course.send({"1a": course.keys["1a"]})
    course.wait(seconds=1)
    late = course.send({"1b": course.keys["1b"]})
    assert (late.status_code, status(late, "1b")) == (409, None) and "The deadline has passed" in late.text
    assert [each.late for each in read_attempts(course.folder)] == [False, True]
    assert course.points() == 5 and "Late, and not counted: 1b." in course.grade()
    assert course.client.get(f"{course.path}/solution/1").status_code == 403
    course.allow("extension", "15 May 2031 9am")
    assert course.points() == 10 and "Late" not in course.grade()
    assert "Thu 15 May 2031, 09:00 (Europe/Berlin)" in course.look().text
    assert "15 May" not in course.client.get(f"/s/{course.record.sheets['s2'].code}").text


def test_a_student_with_only_late_answers_is_named_and_gets_no_zero(start):
    course = start(settings=DUE)
    course.wait(hours=1)
    course.send(course.keys)
    assert course.points() is None
    assert "s1 (Sample Student 1): Late, and not counted: 1a, 1b." in course.grade()


def test_late_credit_lasts_until_its_end(start):
    course = start(settings=LATE)
    course.wait(days=2)
    assert status(course.send({"1a": course.keys["1a"]}), "1a") == "correct"
    course.wait(seconds=1)
    course.send({"1b": course.keys["1b"]})
    assert course.points() == 4
    assert "of the credit: 1a. Late, and not counted: 1b." in course.grade()
    assert "after the deadline" in (course.folder / "feedback/s1.html").read_text("utf-8")


@pytest.mark.parametrize(("second_try", "points"), [(1.7, 2.5), (1, 4)])
def test_a_late_answer_never_lowers_a_mark(start, second_try, points):
    course = start(settings=LATE)
    course.send({"1a": -course.keys["1a"]})
    course.wait(hours=1)
    course.send({"1a": course.keys["1a"] * second_try})
    assert course.points() == points


def test_an_earlier_deadline_does_not_make_late_what_was_on_time(start):
    course = start(settings=DUE)
    course.send(course.keys)
    issue_homework(course.folder, settings="deadline: 2031-05-01")
    assert course.points() == 10


@pytest.mark.parametrize(
    ("settings", "options", "points"),
    [
        ("", {}, 0),
        (BEST, {}, 2.5),
        ("", {"repeats": "best"}, 2.5),
        (BEST, {"repeats": "last"}, 0),
        ("", {"repeats": "first"}, 2.5),
    ],
)
def test_a_further_wrong_try_and_half_marks(start, settings, options, points):
    course = start(settings=settings)
    warned = "even if it earns less" in course.send({"1a": -course.keys["1a"]}).text
    course.send({"1a": "1001"})
    assert (course.points(**options), warned) == (points, settings != BEST)


@pytest.mark.parametrize(("settings", "points"), [("", 5), (BEST, 7.5)])
def test_mending_a_part_and_the_follow_through_of_the_next(start, settings, points):
    course = start(settings=settings)
    for text in ("1001", "1002"):
        course.send({"1b": text})
    page = course.send({"1a": course.keys["1a"] * 1.5, "1b": course.keys["1b"] * 1.5})
    assert ("follow-through credit of 1b (no attempts left)" in words(page, "part-1a")) == (settings != BEST)
    course.send({"1a": course.keys["1a"]})
    assert course.points() == points


def test_best_gives_no_follow_through_between_answers_that_never_stood_together(start):
    course = start(settings=BEST)
    course.send({"1a": course.keys["1a"] * 1.5, "1b": "1001"})
    course.send({"1a": "1001", "1b": course.keys["1b"] * 1.5})
    assert course.points() == 0


def test_answers_after_opening_the_key_are_held_until_the_instructor_counts_them(course):
    course.send({"1a": -course.keys["1a"]})
    course.command(solutions="release")
    assert "The answer is" in course.look().text
    course.command(solutions="withdraw")
    assert "You have seen the key" in course.send(course.keys).text
    assert course.points() == 2.5
    for report in (course.grade(), course.client.get(course.instructor).text):
        assert "Sent after opening the key, and not counted: 1a, 1b." in report
    course.allow("excuse")
    assert course.points() == 10 and "after opening the key" in course.grade()


def test_answers_after_a_release_that_was_not_opened_count_with_a_note(course):
    course.send({"1a": course.keys["1a"]})
    course.command(solutions="release")
    course.command(solutions="withdraw")
    course.send({"1b": course.keys["1b"]})
    assert course.points() == 10 and "which they had not opened: 1b." in course.grade()


def test_closing_is_a_switch_and_shows_no_key(course):
    course.command(answers="close")
    refused = course.send({"1a": course.keys["1a"]})
    assert (refused.status_code, course.saved()) == (409, []) and "The answer is" not in refused.text
    assert course.client.get(f"{course.path}/solution/1").status_code == 403
    course.command(answers="open")
    assert status(course.send({"1a": course.keys["1a"]}), "1a") == "correct"


def test_an_extension_lets_one_student_into_a_closed_homework(start):
    course = start(settings=DUE)
    course.allow("extension", "20 May 2031")
    course.command(answers="close")
    assert course.send({"1a": "1001"}).status_code == 409
    course.allow("extension", "20 May 2031")
    assert course.send({"1a": "1001"}).status_code == 200
    course.wait(days=7)
    assert course.send({"1a": "1002"}).status_code == 409 and len(course.saved()) == 1


def test_release_to_those_whose_deadline_has_passed(start):
    course = start(settings=LATE)
    other = f"/s/{course.record.sheets['s2'].code}/solution/1"
    course.allow("extension", "20 May 2031")
    course.command(solutions="due")
    course.wait(days=1)
    assert course.client.get(other).status_code == 403  # late answers still earn
    course.wait(days=2)
    assert course.client.get(other).status_code == 200
    assert "The answer is" not in course.send(course.keys).text
    assert course.points() == 10 and "key" not in course.grade()
    course.wait(days=4)
    assert "The answer is" in course.look().text


def test_an_extension_after_the_key_was_due_is_noticed(start):
    course = start(settings=DUE)
    course.command(solutions="due")
    course.wait(hours=1)
    course.allow("extension", "20 May 2031")
    course.send(course.keys)
    assert "after the key was released" in course.grade()


def test_extra_attempts_and_their_times(start):
    course = start(settings="attempts: 1\ndeadline: 20 May 2031 Europe/Berlin")
    course.send({"1a": "1001"})
    assert course.send({"1a": "1002"}).status_code == 409
    course.allow("attempts", "1")
    course.wait(minutes=7, seconds=5)
    assert [course.send({"1a": text}).status_code for text in ("1003", "1004")] == [200, 409]
    listed = words(course.client.get(f"{course.instructor}/student?id=s1"))
    assert all(text in listed for text in ("1001", "14:00:00", "1003", "14:07:05", "Europe/Berlin"))


@pytest.mark.parametrize(
    ("action", "value", "message"),
    [
        ("extension", "5/6/2031", "day or the month"),
        ("extension", "1 May 2031", "must end after"),
        ("attempts", "-1", "whole number"),
    ],
)
def test_a_slip_in_a_students_terms_is_named_and_kept_in_its_box(start, action, value, message):
    response = start(settings=DUE).allow(action, value)
    assert (response.status_code, element(response, action).value) == (
        400,
        value,
    ) and message in response.text


def test_a_new_code_replaces_the_old_everywhere(start):
    course = start(settings="check_url: https://example.edu")
    course.send({"1a": course.keys["1a"]})
    course.allow("code")
    downloaded = list(
        csv.DictReader(
            course.client.get(f"{course.instructor}/links.csv").data.decode("utf-8-sig").splitlines()
        )
    )
    assert downloaded == read_rows(course.folder / "links.csv")
    assert course.look().status_code == 404
    course.path = downloaded[0]["link"].removeprefix("https://example.edu")
    assert course.client.post("/", data={"code": downloaded[0]["code"]}).location == course.path
    assert course.points() == 5 and course.sheet.code not in course.look().text


def test_checking_one_problem_spends_nothing_on_the_other_and_keeps_its_text(start):
    course = start(problems=TWO)
    course.send({"1a": "1001", "2a": "1002", "problem": "1"})
    page = course.look()
    assert (element(page, "box-2a").value, status(page, "2a")) == ("1002", None)
    assert course.saved() == [("1a", "1001")] and "not checked: 2a" in words(page)
    assert "not counted: 2a 1002" in words(course.client.get(f"{course.instructor}/student?id=s1"))
    course.send({**html.fromstring(page.text).forms[0].fields, "problem": "2"})
    assert course.saved() == [("1a", "1001"), ("2a", "1002")] and "not checked" not in words(course.look())


def test_the_enter_key_checks_only_the_problem_that_was_just_typed_in(start):
    course = start(problems=TWO)
    page = course.send({"1a": "1001", "2a": "1002", "problem": "typed"})
    assert course.saved() == []
    page = course.send({**html.fromstring(page.text).forms[0].fields, "2b": "7", "problem": "typed"})
    assert course.saved() == [("2a", "1002"), ("2b", "7")]
    page = course.send({**html.fromstring(page.text).forms[0].fields, "1a": "", "problem": "typed"})
    assert element(page, "box-1a").value == ""


@pytest.mark.parametrize("settings", ["", BEST])
def test_a_decision_reaches_the_students_page(start, settings):
    course = start(settings=settings)
    course.send({"1a": -course.keys["1a"]})
    course.send({"1a": "1001"})
    decide(course, "1a", points="1", comment="A <good> method")
    assert "A <good> method" in words(course.look(), "part-1a")
    assert [course.points(), course.points()] == [1, 1]


def test_a_slip_in_the_review_file_is_shown_to_the_instructor_alone(course):
    course.send({"1a": course.keys["1a"]})
    decide(course, "1a", points="lots")
    assert "lots" not in course.look().text and status(course.look(), "1a") == "correct"
    assert "points must be a number" in course.client.get(course.instructor).text


def test_the_server_follows_a_regrade_once_it_is_run(course):
    course.send({"1a": course.keys["1a"] * 1.04})
    write_exam(course.folder, settings="tolerance: 5%")
    assert status(course.look(), "1a") == "wrong"
    assert course.points() == 5
    issue_homework(course.folder, settings="deadline: 20 May 2031")  # moving a date does not undo it
    assert status(course.look(), "1a") == "correct" and "20 May" in course.look().text
    assert course.points(as_issued=True) == 0


def test_the_next_homeworks_deadline_does_not_reopen_this_one(start):
    course = start(settings=DUE)
    course.wait(days=1)
    course.send(course.keys)
    path = write_exam(course.folder, settings="deadline: 21 May 2031")
    path.write_text(path.read_text().replace("title: Quiz", "title: Quiz 2"))
    assert course.points() is None


def test_grading_in_another_zone_does_not_move_a_deadline(start):
    course = start(settings="deadline: 2031-05-14 17:00-11:30")  # as if issued on a machine that is there
    write_exam(course.folder, settings="deadline: 2031-05-14 17:00")
    course.grade()
    assert "17:00 (UTC−11:30)" in course.look().text


def test_choices_and_a_part_that_is_marked_by_hand(start):
    course = start(
        problems=f"[{{template: '{KINDS}', as_choices: [sigma]}}]", settings="versions: 2\n" + BEST
    )
    parts = course.record.problems(course.sheet)[0].variant.parts
    right = {name: part.right_option.letter for name, part in parts.items() if part.options}
    untrue = "B" if right["same"] == "A" else "A"
    page = course.send({"1a": right["sigma"], "1b": right["more"], "1c": untrue, "1e": "P = F1 + F2"})
    assert [status(page, label) for label in ("1a", "1b", "1c")] == ["correct", "correct", "wrong"]
    assert "Version A" in words(page).replace("VersionA", "Version A") and "not final" in words(page)
    assert course.send({"1c": right["same"]}).status_code == 409  # true or false has one attempt
    for n in range(5):
        course.send({"1e": f"P = F1 + F2, draft {n}"})
    assert course.points() == 4
    [row] = [row for row in read_rows(course.folder / "review.csv") if row["student_id"] == "s1"]
    assert row["typed"] == "P = F1 + F2, draft 4"
    write_rows(course.folder / "review.csv", [list(row), list((row | {"points": "1.5"}).values())])
    assert course.points() == 5.5 and "not final" not in words(course.look())
    assert course.send({"1e": "Another"}).status_code == 409
    course.command(solutions="release")
    assert f"The answer is {right['more']}: the" in words(course.look(), "part-1b")
    assert course.client.get(f"{course.path}/solution/1").status_code == 200


def test_a_mark_for_writing_that_has_since_been_rewritten_leaves_it_waiting(start):
    course = start(problems=f"['{KINDS}']", settings=BEST)
    course.send({"1e": "A first draft"})
    course.grade()
    [row] = read_rows(course.folder / "review.csv")
    course.send({"1e": "The whole argument"})
    write_rows(course.folder / "review.csv", [list(row), list((row | {"points": "0.5"}).values())])
    assert course.points() == 0 and "not final" in words(course.look())
    waiting = [row["typed"] for row in read_rows(course.folder / "review.csv") if row["state"] == "open"]
    assert waiting == ["The whole argument"]


def test_an_exam_with_decimal_commas_shows_no_point(start):
    course = start(settings="decimal_mark: comma\ntolerance: 2.5%")
    course.send({"1b": f"{-course.keys['1b']:.4f}".replace(".", ",")})
    course.command(solutions="release")
    page = words(course.look())
    assert all(text in page for text in ("2,5 of 10", "Read as −0,", "The answer is 0,", "within 2,5"))
    for text in (page, words(course.client.get(f"{course.path}/solution/1"))):
        assert not re.search(r"\d\.\d", text)


def test_an_own_picture_is_served_from_the_record_alone(start, tmp_path):
    for each in EXAMPLES.glob("shaft.*"):
        shutil.copy(each, tmp_path)
    course = start(problems="[shaft.yaml]")
    (tmp_path / "shaft.svg").unlink()
    page = course.send(course.keys)
    assert status(page, "1a") == "correct" and 'href="data:image/' in page.text
    assert "img-src 'self' data:" in page.headers["Content-Security-Policy"]
