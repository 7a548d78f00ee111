import openpyxl
import pytest
from support.classroom import ANN, BO, Classroom, write_rows

from axialis.errors import AxialisError
from axialis.exams.roster import Student


@pytest.fixture
def room(tmp_path):
    """Ann's 1a is unclear, and Bo's answers are all 3 % high."""
    room = Classroom.issue(tmp_path)
    room.grade(room.table([ANN, "see my sheet", *room.key(ANN)[1:]], [BO, *room.key(BO, 1.03)]))
    return room


def test_an_unclear_answer_earns_nothing_until_it_is_decided(room):
    [row] = room.rows("review.csv")
    assert (row["student_id"], row["part"], row["typed"], row["state"]) == (ANN, "1a", "see my sheet", "open")
    assert room.totals()[0] == "16"
    room.decide(points="2,5", comment="Method <right>", marker="AB")
    assert "00417 (Sample, Ann): 16 → 18.5 (1a 0 → 2.5)" in room.grade()
    assert "No marks changed" in room.grade()
    [row] = room.rows("review.csv")
    assert (row["points"], row["state"], row["marker"]) == ("2,5", "decided", "AB")
    assert "Method &lt;right&gt;" in room.feedback(ANN)


def test_a_corrected_answer_is_marked_and_followed_through(room):
    room.grade(room.table([ANN, "see my sheet", room.key(ANN, 1.3)[1], ""]))
    room.decide(corrected_answer=room.key(ANN, 1.3)[0])
    room.grade()
    assert room.totals()[0] == "3"
    room.decide(corrected_answer="still unclear")
    room.grade()
    assert [(row["state"], row["corrected_answer"]) for row in room.rows("review.csv")] == [
        ("open", "still unclear")
    ]


def test_decisions_survive_excel(room):
    [row] = room.rows("review.csv")
    row |= {"student_id": "417", "typed": "02-Jan", "points": "1,5"}
    columns = list(row)[::-1]
    write_rows(room.folder / "review.csv", [columns, [row[c] for c in columns]], "cp1252", delimiter=";")
    room.grade()
    assert room.totals()[0] == "17.5"
    assert room.rows("review.csv")[0]["student_id"] == ANN


def test_decisions_saved_as_a_workbook_are_taken_over(room):
    [row] = room.rows("review.csv")
    book = openpyxl.Workbook()
    book.active.append(list(row))
    book.active.append(list((row | {"points": 3}).values()))
    book.save(room.folder / "review.xlsx")
    room.grade()
    (room.folder / "review.xlsx").unlink()
    room.grade()
    assert room.totals()[0] == "19"


def test_a_decision_lets_go_of_a_changed_answer_but_is_not_lost(room):
    room.decide(points="4")
    said = room.grade(room.table([ANN, "no idea", "", ""], name="second.csv"))
    assert room.totals()[0] == "0"
    assert [(row["points"], row["state"][:11]) for row in room.rows("review.csv")] == [
        ("", "open"),
        ("4", "not applied"),
    ]
    assert "not applied" in said and "name the earlier files too" in said
    assert not (room.folder / "feedback" / f"{BO}.html").exists()
    room.grade(room.root / "answers.csv")
    assert room.totals()[0] == "20"


def test_an_added_row_overrides_any_mark(room):
    with (room.folder / "review.csv").open("a") as file:
        file.write("522,,2A,,,,50%\n123456789012,,1a,,,,4\n")
    before = float(room.totals()[1])
    for _ in range(2):
        room.grade()
        assert [float(total) for total in room.totals()[1:]] == [before + 5, 4]
    assert all(row["ref"] for row in room.rows("review.csv"))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"points": "lots"}, "line 2: points must be a number"),
        ({"points": "-1"}, "line 2: points must be a number"),
        ({"points": "4.5"}, "more than the 4"),
        ({"points": "1", "part": "1b"}, "empty its 'ref'"),
        ({"points": "1", "student_id": BO}, "empty its 'ref'"),
        ({"points": "1", "ref": "r2-0"}, "format 2"),
        ({"points": "1", "ref": "", "part": "9z"}, "not one of this student's parts"),
    ],
)
def test_a_slip_in_the_review_file_changes_nothing(room, cells, message):
    room.decide(**cells)
    before = {path: path.read_bytes() for path in room.folder.glob("*.*")}
    with pytest.raises(AxialisError, match=message):
        room.grade()
    assert before == {path: path.read_bytes() for path in room.folder.glob("*.*")}


def test_an_edited_grades_file_is_kept(room):
    path = room.folder / "grades.csv"
    path.write_bytes(edited := path.read_bytes() + b"my note\r\n")
    assert "kept as grades-edited-1.csv" in room.grade()
    assert (room.folder / "grades-edited-1.csv").read_bytes() == edited
    assert "kept as" not in room.grade()
    with pytest.raises(AxialisError, match="not a submission"):
        room.grade(path)


def test_a_wider_tolerance_changes_only_those_it_helps(room):
    record = (room.folder / "exam.json").read_bytes()
    (room.root / "rod.yaml").unlink()
    room.edit_exam("2%", "5%")
    said = room.grade()
    assert room.totals() == ["16", "20", ""]
    assert [row["student_id"] for row in room.rows("changes.csv")] == [BO]
    assert "for 1 student:\n  00522" in said and "tolerance of every part" in said
    assert (room.folder / "exam.json").read_bytes() == record
    room.grade(as_issued=True)
    assert room.totals()[1] != "20"


@pytest.mark.parametrize("edit", ["drop: [b]", "omit: [delta]", "parts: [sigma]"])
def test_dropping_a_part(room, edit):
    room.edit_exam("[4, 6]", f"[4, 6]\n    {edit}")
    assert "dropped 1b" in room.grade()
    assert [room.rows("grades.csv")[0][column] for column in ("1b", "total", "max")] == ["0", "10", "14"]


def test_decided_points_follow_what_the_part_is_worth(room):
    room.decide(points="3")
    room.edit_exam("[4, 6]", "[8, 6]")
    for _ in range(2):
        room.grade()
        assert room.rows("grades.csv")[0]["1a"] == "6"


def test_an_exam_file_that_is_another_exams_is_not_followed(room):
    room.edit_exam("2%", "5%")
    room.edit_exam("classroom-secret", "next-term")
    assert "Marked as issued, because the seed has changed" in room.grade()
    assert room.totals()[1] != "20"


def test_a_regrade_is_never_skipped_or_undone_in_silence(room):
    room.edit_exam("tolerance: 2%", "tolerence: 5%")
    with pytest.raises(AxialisError, match="line 3"):
        room.grade()
    room.edit_exam("tolerence", "tolerance")
    room.grade()
    moved = (room.root / "exam.yaml").rename(room.root / "moved.yaml")
    with pytest.raises(AxialisError, match="last run was a regrade"):
        room.grade()
    assert "No marks changed" in room.grade(exam_file=moved)


def test_names_and_answers_stay_text(tmp_path):
    room = Classroom.issue(tmp_path, [Student("../x", "=HYPERLINK(1)<script>")])
    said = room.grade(room.table(["../x", "=1+<b>", "\x1b[2J", ""], ["<img src=x>\x1b[2J", "1"]))
    assert room.rows("grades.csv")[0]["name"] == "'=HYPERLINK(1)<script>"
    assert room.rows("review.csv")[0]["typed"] == "'=1+<b>"
    [page] = (room.folder / "feedback").iterdir()
    for html in (page.read_text(), (room.folder / "report.html").read_text()):
        assert "<script" not in html and "<img" not in html and "+<b>" not in html
    assert "\x1b" not in said


def test_feedback_tells_what_was_written_how_it_was_read_and_why(room):
    stress = float(room.key(ANN)[2])
    room.grade(room.table([ANN, "", "", f"{-stress / 1000:.4g} GPa"]))
    page = room.feedback(ANN)
    assert f"{-stress / 1000:.4g} GPa" in page and "MPa" in page and "Check the sign" in page
    assert "5 / 10" in page and "<dt>Key" not in page
    room.grade(show_key=True)
    assert room.key(ANN)[0] in room.feedback(ANN)
