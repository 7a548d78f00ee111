import os
import re
import sqlite3
from contextlib import closing

import pytest
from lxml import html
from support.exam_files import SEED, students
from support.serving import element, issue_homework, last_answers, read_attempts, status

from axialis.exams.roster import Student
from axialis.files.database import StorageError
from axialis.web.guessing import MISSES_ALLOWED, PACE, WINDOW, GuessLimiter


def test_a_code_is_forgiven_its_case_and_look_alikes(course):
    typed = f" {course.sheet.printed_code.lower().replace('0', 'o').replace('1', 'l')} "
    assert course.client.post("/", data={"code": typed}).location == course.path


def test_three_attempts_and_no_more(course):
    for text in ("1001", "1002", "1003"):
        assert status(course.send({"1a": text}), "1a") == "wrong"
    late = course.send({"1a": course.keys["1a"], "1b": course.keys["1b"]})
    assert (late.status_code, status(late, "1a"), status(late, "1b")) == (409, "wrong", "correct")
    assert "No attempts are left" in late.text
    assert [part for part, _ in course.saved()] == ["1a", "1a", "1a", "1b"]


def test_a_right_answer_cannot_be_spoiled(course):
    course.send({"1a": course.keys["1a"]})
    assert status(course.send({"1a": "1"}), "1a") == "correct"


def test_what_costs_no_attempt(course):
    course.send({"1a": "1001"})
    for text in ("", "  ", "\u200b", "1001", "1001.0 MPa", "12 or 13", "x" * 5000):
        course.send({"1a": text})
    assert course.saved() == [("1a", "1001")]


def test_an_unreadable_answer_stays_in_its_box(course):
    response = course.send({"1a": '5 "><script>', "1b": "7"})
    assert element(response, "box-1a").value == '5 "><script>'
    assert "<script" not in response.text
    assert course.saved() == [("1b", "7")]


def test_a_page_left_open_does_not_send_its_old_answer_again(course):
    course.send({"1a": "1001"})
    course.send({"1a": "1002"})
    course.send({"1a": "1001", "shown-1a": "1001", "1b": "7"})
    assert last_answers(read_attempts(course.folder)) == {"s1": {"1a": "1002", "1b": "7"}}


def test_follow_through_spans_requests(course):
    course.send({"1a": course.keys["1a"] * 1.5})
    assert status(course.send({"1b": course.keys["1b"] * 1.5}), "1b") == "follow-through"


def test_nothing_secret_is_sent_before_release(start):
    course = start(problems="[gap/two-rods-heated, residual/rod-in-tube]")
    pages = [course.client.get(path) for path in ("/", course.path, f"{course.path}/solution/1")]
    pages += [
        course.send(dict.fromkeys(course.keys, text)) for text in ("98761", "98762 kg", "what", "98763")
    ]
    assert [page.status_code for page in pages] == [200, 200, 403, 200, 200, 200, 200]
    text = "".join(re.sub(r"<svg.*?</svg>", "", page.text) + str(page.headers) for page in pages)
    numbers = {float(number) for number in re.findall(r"\d+\.\d+", text)}
    printed = {
        abs(given.value)
        for problem in course.record.problems(course.sheet)
        for given in problem.variant.givens.values()
    }
    for key in course.keys.values():
        assert not [number for number in numbers - printed if number == pytest.approx(abs(key), rel=0.002)]
    for secret in (
        SEED,
        course.record.instructor_secret,
        str(course.sheet.variants[0]["seed"]),
        "Equilibrium",
    ):
        assert secret not in text


@pytest.mark.parametrize(
    "path",
    [
        "/practice",
        "/practice/gap/heated-bar/si/1",
        "/exam.json",
        "/assets/../exam.json",
        "/s/s2",
        "/instructor/é",
    ],
)
def test_nothing_else_is_served(course, path):
    assert course.client.get(path).status_code == 404


def test_one_student_cannot_read_or_answer_for_another(course):
    other = course.record.sheets["s2"]
    page = course.client.get(f"{course.path}?student_id=s2").text
    assert other.code not in page and other.student.name not in page
    course.send({"1a": "1001", "student_id": "s2", "code": other.code})
    assert course.send({"1a": "1002", "sheet": other.stamp}).status_code == 409
    assert (
        course.client.post(f"/instructor/{course.sheet.code}", data={"solutions": "release"}).status_code
        == 404
    )
    assert last_answers(read_attempts(course.folder)) == {"s1": {"1a": "1001"}}
    assert "1001" not in element(course.client.get(f"/s/{other.code}"), "box-1a").value


def test_release_shows_solutions_and_closes_the_homework(course):
    solution = f"{course.path}/solution/1"
    course.client.post(course.instructor, data={"solutions": "release"})
    assert "Worked solution" in course.client.get(solution).text
    assert "The answer is" in course.send({"1a": course.keys["1a"]}).text
    assert course.saved() == []
    course.client.post(course.instructor, data={"solutions": "withdraw"})
    assert course.client.get(solution).status_code == 403


def test_progress_keeps_names_as_text(start):
    course = start(people=[Student("../1", "<b>Sample</b> {{7*7}}"), *students(1)])
    course.send({"1a": course.keys["1a"]})
    cells = html.fromstring(course.client.get(course.instructor).text).xpath(
        "//tbody/tr/td | //tbody/tr/th/a"
    )
    texts = [cell.text_content() for cell in cells]
    assert {"<b>Sample</b> {{7*7}}", "5 of 10", "Not started", course.sheet.printed_code} <= set(texts)


def test_guessing_is_refused_but_a_neighbour_gets_in(course):
    codes = [course.client.get(f"/s/{n:010}").status_code for n in range(MISSES_ALLOWED + 2)]
    assert codes == [404] * MISSES_ALLOWED + [429] * 2
    assert course.client.get(course.path).status_code == 200


def test_a_guesser_waits_in_line_until_the_window_passes():
    now, waits = [0.0], []
    limiter = GuessLimiter(lambda: now[0], waits.append)
    for _ in range(MISSES_ALLOWED + 1):
        limiter.record_miss("guesser")
    for address in ("guesser", "elsewhere", "guesser"):
        limiter.wait_for_turn(address)
    now[0] = WINDOW
    limiter.wait_for_turn("guesser")
    assert waits == pytest.approx([PACE, 2 * PACE])


def test_a_late_student_needs_no_restart(course):
    late = issue_homework(course.folder, people=students(4)).sheets["s4"]
    os.utime(course.folder / "exam.json", ns=(1, 1))
    assert course.client.get(f"/s/{late.code}").status_code == 200


def test_a_failed_save_keeps_the_answers_and_counts_none(course):
    with closing(sqlite3.connect(course.folder / "attempts.sqlite")) as database:
        database.execute(
            "CREATE TRIGGER full BEFORE INSERT ON attempts WHEN new.part = '1b' "
            "BEGIN SELECT RAISE(FAIL, 'full'); END"
        )
    response = course.send({"1a": "1001", "1b": "7"})
    assert (response.status_code, element(response, "box-1a").value) == (503, "1001")
    assert course.saved() == []


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("PRAGMA user_version = 3", "Upgrade Axialis"),
        ("PRAGMA application_id = 7", "not a database of attempts"),
    ],
)
def test_a_newer_or_foreign_database_is_refused(course, statement, message):
    with closing(sqlite3.connect(course.folder / "attempts.sqlite")) as database:
        database.execute(statement)
    with pytest.raises(StorageError, match=message):
        read_attempts(course.folder)
