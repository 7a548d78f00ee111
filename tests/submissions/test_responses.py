import datetime

import openpyxl
import pytest
from support.classroom import ANN, BO, CY, EXAM, LABELS, STUDENTS, Classroom, read_rows

from axialis.errors import AxialisError
from axialis.exams.matching import StudentIndex
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.submissions.attempts import Attempt, AttemptStore
from axialis.submissions.blank import write_responses
from axialis.tables import TableOptions


@pytest.fixture
def room(tmp_path):
    return Classroom.issue(tmp_path)


def workbook(path, *rows, formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, shape in (formats or {}).items():
        book.active[cell].number_format = shape
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("separator", "other", "total"),
    [(";", "1,5", "20"), (";", "1.5", "16"), (";", "15", "16"), (",", "1,5", "16")],
)
def test_a_table_saved_with_decimal_commas_settles_three_decimals(room, separator, other, total):
    sigma, delta, stress = map(float, room.key(ANN))
    row = [ANN, f"{sigma:.3f}".replace(".", ","), f"{delta} mm", f"{stress * 1000:,.0f}"]
    header = ["student_id", "1a", "1b", "2a (kPa)"]
    room.grade(room.table(row, [BO, other, "", ""], header=header, delimiter=separator))
    assert room.totals()[0] == total
    assert len(room.rows("review.csv")) == (total != "20")


def test_grades_are_points_and_absent_is_not_zero(room):
    said = room.grade(room.table([ANN, *room.key(ANN)], [BO, "1", "", ""], [CY, "", "", ""]))
    assert (room.folder / "grades.csv").read_text(encoding="utf-8-sig").splitlines() == [
        "student_id,name,1a,1b,2a,total,max",
        '00417,"Sample, Ann",4,6,10,20,20',
        '00522,"Muñoz-Sample, Bo",0,0,0,0,20',
        '123456789012,"Sample, Cy",,,,,20',
    ]
    assert room.outcomes() == ["graded", "graded", "empty", "missing"]
    assert "graded 2 of 3" in said and f"1 absent, with no mark: {CY}" in said and "mean 10," in said


@pytest.mark.parametrize(
    "headings",
    [
        ["Q1a", "Q1b", "Q2"],
        ["1(a)", "1 (b)", "Problem 2, part a"],
        ["1.a Stress (MPa)", "Question 1b: how long? [mm]", "2a) stress"],
        ["sigma", "delta", "stress"],
        [
            "What is the stress in the rod?",
            "Find the elongation of the rod",
            "Normal stress in the post, in MPa",
        ],
    ],
)
def test_parts_are_found_by_their_headings_in_any_order(room, headings):
    room.grade(room.table([*room.key(ANN)[::-1], ANN], header=[*headings[::-1], "Your student ID"]))
    assert room.totals()[0] == "20"


@pytest.mark.parametrize("who", ["417", "417.0", "#00417", "ASample", "Ann@Example.edu", "ann", "9001"])
def test_a_student_is_known_by_id_login_or_email(room, who):
    room.grade(room.table([who, *room.key(ANN)]))
    assert room.totals() == ["20", "", ""]


def test_a_rounded_id_is_matched_only_when_unique_or_named():
    one, two = Student("123456789012", "A Sample"), Student("123999999999", "B Sample")
    index = StudentIndex([one, two, Student("007"), Student("07")])
    assert index.match(["1.23457E+11"]).student == one
    assert index.match(["1,2E+11"]).student is None
    assert index.match(["1.2E+11"], "Sample, B").student == two
    assert "could be 007 or 07" in index.match(["7"]).remark
    assert index.match(["07"]).student == Student("07")


def test_a_row_with_a_classmates_id_takes_nothing_from_them(room):
    header = ["Email Address", "Student ID", *LABELS]
    said = room.grade(
        room.table(
            ["ann@example.edu", ANN, *room.key(ANN)], ["bo@example.edu", ANN, *room.key(BO)], header=header
        )
    )
    assert room.totals() == ["20", "", ""]
    assert "could be 00417 (Sample, Ann) or 00522" in said


def test_an_unknown_student_gets_a_suggestion_and_can_be_assigned(room):
    said = room.grade(room.table(["00471", *room.key(ANN)]))
    assert "line 2: '00471' is not in the class. Did you mean 00417 (Sample, Ann)?" in said
    assert room.outcomes()[0] == "unknown student"
    room.decide(corrected_answer="417")
    for _ in range(2):
        room.grade()
        assert room.totals() == ["20", "", ""]


@pytest.mark.parametrize(("repeats", "total"), [(None, "4"), ("first", "10"), ("best", "20")])
def test_repeats(room, repeats, total):
    a, b, c = room.key(ANN)
    said = room.grade(room.table([ANN, a, b, ""], [ANN, a, b, c], [ANN, a, "", ""]), repeats=repeats)
    assert room.totals()[0] == total
    assert sorted(room.outcomes()[:3]) == ["graded", "repeated", "repeated"]
    assert "Repeated:" in said


def test_files_for_different_problems_add_up(room):
    a, b, c = room.key(ANN)
    first = room.table([ANN, a, b], header=["id", "1a", "1b"], name="one.csv")
    room.grade(first, room.table([ANN, c], header=["id", "2a"], name="two.tsv", delimiter="\t"))
    assert room.totals()[0] == "20"
    assert room.outcomes()[:2] == ["graded", "graded"]


def test_one_row_per_answer(room):
    a, b, c = room.key(ANN)
    rows = [[ANN, "1a", "9"], [ANN, "1(b)", b], [ANN, "stress", c], [ANN, "1A", a], [ANN, "7c", "3"]]
    said = room.grade(room.table(*rows, header=["student_id", "part", "answer"]))
    assert room.totals() == ["20", "", ""]
    assert room.outcomes()[:5] == ["repeated", "graded", "graded", "graded", "unreadable"]
    assert "no part '7c'" in said

    rows = [[ANN, "1", "a", float(a) / 1000, "GPa"], [ANN, "2", "a", c, ""]]
    room.grade(room.table(*rows, header=["id", "problem", "part", "value", "unit"]))
    assert room.totals()[0] == "14"


def test_a_google_quiz_sorted_newest_first(room):
    questions = ["1. A rod is pulled. How hard?", "And how far?", "Last one"]
    header = ["Timestamp", "Username", "Total score"]
    header += [question + extra for question in questions for extra in ("", " [Score]", " [Feedback]")]

    def row(time, answers):
        return [time, "ann@example.edu", "0 / 3", *(cell for each in answers for cell in (each, "0 / 1", ""))]

    rows = row("3/14/2031 1:05:00 PM", room.key(ANN)), row("3/14/2031 11:00:00 AM", "123")
    said = room.grade(room.table(*rows, header=header))
    assert room.totals()[0] == "20"
    assert "taken in order: 1a = '1. A rod" in said


def test_microsoft_forms_ids_count_responses(tmp_path):
    room = Classroom.issue(tmp_path, [Student("1", "A Sample"), Student("2", "B Sample", ("b@example.edu",))])
    now = datetime.datetime(2031, 3, 14, 9)
    header = ["ID", "Start time", "Completion time", "Email", "Name", "Total points", "Student number"]
    header += ["Answer", "Points - Answer", "Answer", "Answer"]
    a, b, c = room.key("2")
    rows = [1, now, now, "b@example.edu", "", 0, "", a, 1, b, c], [2, now, now, "anonymous", "", 0, 1, "9"]
    room.grade(workbook(tmp_path / "forms.xlsx", header, *rows))
    assert room.totals() == ["0", "20"]


def test_a_unit_in_the_heading_is_that_of_bare_numbers(room):
    a, b, c = room.key(ANN)
    room.grade(room.table([ANN, float(a) / 1000, f"{b} mm", c], header=["id", "1a (GPa)", "1b [in]", "2a"]))
    assert room.totals()[0] == "20"


def test_columns_can_be_named(room):
    table = room.table([ANN, *room.key(ANN)], header=["who", "x", "y", "z"])
    with pytest.raises(AxialisError, match="--id-column"):
        room.grade(table)
    table = room.table([ANN, *room.key(ANN)], header=["id", "x", "y", "z"])
    with pytest.raises(AxialisError, match="no column holds answers"):
        room.grade(table)
    with pytest.raises(AxialisError, match=r"""'y' may hold answers.*"1b=y", or .* --ignore-column "y"\."""):
        room.grade(table, columns={"1a": "x", "2a": "z"})
    said = room.grade(table, columns={"1a": "x", "2a": "#4"}, options=TableOptions(ignored=("y",)))
    assert room.totals()[0] == "14"
    assert "no column for 1b" in said


@pytest.mark.parametrize(
    ("header", "row", "message"),
    [
        (["id", "1a", "1(a)", "1a"], [ANN, "1", "2", "3"], "both stand for part 1a"),
        (["id", *LABELS], [ANN, "21", "578 kPa", "0.3", "-40"], "line 2: this row has 5 cells"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(room, header, row, message):
    with pytest.raises(AxialisError, match=message):
        room.grade(room.table(row, header=header))
    assert not (room.folder / "grades.csv").exists()


def test_what_excel_made_into_dates_and_percentages_goes_to_review(room):
    book = workbook(
        room.root / "answers.xlsx",
        ["id", *LABELS],
        [417, datetime.datetime(2031, 1, 2), 0.25, "#NAME?"],
        formats={"C2": "0%"},
    )
    room.grade(book, room.table([BO, "02-Jan", "1/2/2031", "01. Mai"]))
    causes = [row["cause"] for row in room.rows("review.csv")]
    assert len(causes) == 6 and all("spreadsheet" in cause for cause in causes)


@pytest.mark.parametrize("mark", ["point", "comma"])
def test_a_numeric_cell_does_not_depend_on_the_decimal_mark(tmp_path, mark):
    room = Classroom.issue(tmp_path, exam=f"{EXAM}decimal_mark: {mark}\n")
    numbers = [round(float(each), 2) + 0.001 for each in room.key(ANN)]
    numbers[1] = round(float(room.key(ANN)[1]), 3)
    room.grade(workbook(tmp_path / "answers.xlsx", ["id", *LABELS], [417, *numbers]))
    assert room.totals()[0] == "20"


def test_the_last_attempt_on_the_server_counts(room):
    stamp, now = read_record(room.folder).sheets[ANN].stamp, datetime.datetime.now(datetime.UTC)
    with pytest.raises(AxialisError, match="has not been served"):
        room.grade(from_server=True)
    store = AttemptStore(room.folder)
    store.add(Attempt(ANN, stamp, "1a", 1, "1", now))
    store.add(Attempt(ANN, stamp, "1a", 2, room.key(ANN)[0], now))
    store.add(Attempt(BO, "an earlier sheet", "1a", 1, room.key(BO)[0], now))
    store.close()
    assert "no longer issued" in room.grade(from_server=True)
    assert room.totals() == ["4", "", ""]


def test_late_students_join_a_table_that_has_been_typed_in(tmp_path):
    path = tmp_path / "responses.csv"
    write_responses(path, STUDENTS[:1], LABELS)
    write_responses(path, STUDENTS[:2], LABELS)
    assert [row["student_id"] for row in read_rows(path)] == [ANN, BO]
    typed = "student_id;name;1a;1b;2a\r\n417;Sample, Ann;3 µm;;".encode("cp1252")
    path.write_bytes(typed)
    write_responses(path, STUDENTS[:2], LABELS)
    assert path.read_bytes() == typed + "\r\n00522;Muñoz-Sample, Bo;;;\r\n".encode("cp1252")
