"""review.csv is the one record of decisions, whoever writes to it."""

import io
from pathlib import Path

import pytest
from playwright.sync_api import expect
from support.classroom import read_rows
from support.desks import running_desk

from axialis.results.request import Request
from axialis.results.review.saving import ChangedMeanwhile, ReviewFiles
from axialis.results.run import grade_folder
from axialis.tables import write_csv

REVIEW = Path("issued/review.csv")


def key_of(record, student):
    return record.problems(record.sheets[student])[0].variant.answers["sigma"].key.value


@pytest.fixture
def people(issued):
    """Two students whose 1b needs a person. The third handed nothing in, and a stranger did."""
    first, second, third = issued.sheets
    rows = [[first, "see over"], [second, "5 or 6"], ["stranger", key_of(issued, third)]]
    write_csv(Path("typed.csv"), [["student_id", "1b"], *rows])
    grade_folder(Path("issued"), Request(sources=(Path("typed.csv"),)))
    return first, second, third


def shown(desk, student, label="1b"):
    answers = desk.get("review/answers", scope="all", student=student).json["answers"]
    return next(each for each in answers if each["label"] == label)


def decide(desk, answer, **entries):
    return desk.post(
        "review/decide", student=answer["student"], part=answer["label"], seen=answer["version"], **entries
    )


def graded():
    grade_folder(Path("issued"), Request())
    return {row["student_id"]: row for row in read_rows(Path("issued/grades.csv"))}


def edit_in_a_spreadsheet(student, **cells):
    rows = read_rows(REVIEW)
    for row in rows:
        row.update(dict.fromkeys(set(cells) - set(row), ""))
        if (row["student_id"], row["part"]) == (student, "1b"):
            row.update(cells)
    write_csv(REVIEW, [list(rows[0]), *([row[column] for column in rows[0]] for row in rows)])


def test_a_decision_is_marked_at_once_and_the_command_agrees(desk, issued, people):
    first, second, _ = people
    decide(desk, shown(desk, first), corrected_answer=f"{key_of(issued, first):.4g}")
    decide(desk, shown(desk, second), points="25%", comment="=Good working")
    assert [shown(desk, each)["mark"]["points"] for each in (first, second)] == ["5", "1.25"]
    written = sorted(map(str, read_rows(REVIEW)))
    assert [graded()[each]["1b"] for each in (first, second)] == ["5", "1.25"]
    assert sorted(map(str, read_rows(REVIEW))) == written
    assert "'=Good working" in REVIEW.read_text()


def test_bad_points_are_refused_and_nothing_is_written(desk, people):
    before = REVIEW.read_bytes()
    assert "more than the 5" in decide(desk, shown(desk, people[0]), points="6")["error"]
    assert REVIEW.read_bytes() == before


def test_a_spreadsheets_edit_to_another_row_stays(desk, people):
    first, second, _ = people
    answer = shown(desk, first)
    edit_in_a_spreadsheet(second, points="3", marker="me")
    assert "error" not in decide(desk, answer, points="1")
    assert [graded()[each]["1b"] for each in (first, second)] == ["1", "3"]
    assert "me" in [row["marker"] for row in read_rows(REVIEW)]


@pytest.mark.parametrize("elsewhere", ["spreadsheet", "tab"])
def test_an_edit_to_the_same_answer_is_shown_and_not_overwritten(desk, people, elsewhere):
    answer = shown(desk, people[0])
    if elsewhere == "tab":
        decide(desk, answer, points="3")
    else:
        edit_in_a_spreadsheet(people[0], points="3")
    reply = decide(desk, answer, points="1")
    assert "changed elsewhere" in reply["error"]
    assert reply["answers"][1]["mark"]["points"] == graded()[people[0]]["1b"] == "3"


def test_a_file_that_changes_during_a_save_is_left_alone(people):
    files, review = ReviewFiles.now_in(Path("issued")), grade_folder(Path("issued"), Request()).graded.review
    edit_in_a_spreadsheet(people[0], points="3")
    review.rows.pop()
    with pytest.raises(ChangedMeanwhile):
        files.save(review)
    assert graded()[people[0]]["1b"] == "3"


def test_an_accepted_answer_can_be_overruled_and_restored(desk, people):
    decide(desk, shown(desk, people[0], "1a"), points="100%")
    assert graded()[people[0]]["1a"] == "5"
    decide(desk, shown(desk, people[0], "1a"))
    assert graded()[people[0]]["1a"] == "0"


def test_the_ticks_of_a_rubric_give_their_share(desk, people):
    answer = shown(desk, people[0], "2e")
    assert (answer["waiting"], [line["points"] for line in answer["rubric"]]) == (True, ["4", "2"])
    decide(desk, answer, ticks="2")
    assert (shown(desk, people[0], "2e")["ticks"], graded()[people[0]]["2e"]) == ([1], "2")


def test_a_strangers_row_can_be_given_to_a_student(desk, issued, people):
    reference = next(row["ref"] for row in read_rows(REVIEW) if row["student_id"] == "stranger")
    assert "error" in desk.post("collect/decide", ref=reference, way="give", student="nobody")
    name = issued.sheets[people[2]].student.name
    desk.post("collect/decide", ref=reference, way="give", student=name)
    assert graded()[people[2]]["1b"] == "5"
    assert "changed" not in desk.get("collect").text
    assert "elsewhere" in desk.post("collect/decide", ref=reference, way="undo")["error"]


def test_a_regrade_is_shown_before_it_is_saved(desk, people):
    decide(desk, shown(desk, people[0]), points="2")
    before = Path("exam.yaml").read_text()
    assert "1b 2 → 0" in desk.get("return", **{"regrade": 1, "drop-1b": "on"}).text
    assert 'id="error-tolerance-1a"' in desk.get("return", **{"regrade": 1, "tolerance-1a": "x"}).text
    assert Path("exam.yaml").read_text() == before


def test_answers_to_earlier_sheets_never_meet_a_new_key(desk, people):
    desk.post(
        "collect/files", files=(io.BytesIO(b"student_id,1a\n" + people[0].encode() + b",7\n"), "more.csv")
    )
    desk.post("build/1/move", way="out")
    assert "error" not in desk.post("issue/sheets", way="force")
    assert [path.as_posix() for path in Path("collected").rglob("*.csv")] == ["collected/set-aside/more.csv"]


def test_keys_under_a_rubric_and_after_a_refusal(course, people, open_page):
    with running_desk(course) as address:
        page = open_page(f"{address.rstrip('/')}/exam/~/review")
        keys, last = page.keyboard, page.locator("#last")
        expect(page.locator("#label")).to_have_text("1b", timeout=60_000)
        edit_in_a_spreadsheet(people[0], points="3")
        keys.type("7\n")
        expect(page.locator("#refused")).to_contain_text("changed elsewhere")
        keys.type("8\n")
        expect(page.locator("#typed")).to_have_value("8")
        expect(page.locator("#standing")).to_contain_text("3 of 5")
        keys.press("ArrowDown")
        expect(page.locator("#refused")).to_be_hidden()
        keys.type("3 or 4\n")
        expect(page.locator("#refused")).to_contain_text("cannot be marked")
        keys.type("h")
        expect(last).to_contain_text("2.5 of 5")
        expect(page.locator("#model img")).to_be_visible()
        keys.type("1\n")
        expect(last).to_contain_text("4 of 6")
        keys.type("p1.5\n")
        expect(last).to_contain_text("1.5 of 6")
        assert "3" in [row["points"] for row in read_rows(REVIEW)]
        page.select_option("#scope", "decided")
        expect(page.locator("#answer")).to_be_visible()
        page.select_option("#scope", "waiting")
        expect(page.locator("#finished")).to_be_visible()
        keys.type("u")
        expect(last).to_contain_text("Undone: 2e")


def test_work_graded_from_outside_the_folder_is_asked_for(desk, course, people):
    outside = Path("typed.csv").rename(course.parent / "typed.csv")
    grade_folder(Path("issued"), Request(sources=(outside,)))
    assert "Outside this folder" in desk.get("collect").text
    assert "error" not in desk.post("collect/files", files=(io.BytesIO(outside.read_bytes()), "typed.csv"))
    assert shown(desk, people[0])["written"] == "see over"
    assert "error" not in desk.post("collect/remove", file="collected/typed.csv")
    assert shown(desk, people[0])["written"] == ""
    assert Path("collected/set-aside/typed.csv").exists()
