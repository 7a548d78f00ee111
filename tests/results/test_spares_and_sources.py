import datetime

import pytest
from support.classroom import ANN, BO, LABELS, STUDENTS, Classroom

from axialis.errors import AxialisError
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.submissions.attempts import Attempt, AttemptStore

HEADER = ["student_id", "name", "email", *LABELS]


@pytest.fixture
def room(tmp_path):
    return Classroom.issue(tmp_path, [*STUDENTS[:2], Student("C001"), Student("C002")])


@pytest.mark.parametrize("who", [("Ann Sample", ""), ("", "ann@example.edu"), ("sample, ann", "asample")])
def test_a_spare_sheet_goes_to_the_student_whom_its_row_names(room, who):
    said = room.grade(room.table(["C001", *who, *room.key("C001")], header=HEADER))
    assert room.totals() == ["20", "", "", ""]
    assert "graded 1 of 2 students" in said and "1 absent" in said and "C001 counts for 00417" in said
    assert [row["state"] for row in room.rows("review.csv")] == ["decided"]
    assert "spare sheet C001" in room.feedback(ANN)


@pytest.mark.parametrize("name", ["", "Anne Smaple"])
def test_review_offers_the_link_and_keeps_decisions_through_it(room, name):
    room.grade(room.table(["C001", name, "", "unclear", *room.key("C001")[1:]], header=HEADER))
    assert room.totals() == ["", "", "16", ""]
    room.decide(0, points="3")
    for student, totals in [("417", ["19", "", "", ""]), (BO, ["", "19", "", ""]), ("", ["", "", "19", ""])]:
        position = [row["part"] for row in room.rows("review.csv")].index("")
        room.decide(position, corrected_answer=student)
        for _ in range(2):
            room.grade()
            assert room.totals() == totals


def test_a_spare_takes_nothing_from_a_student_who_has_a_sheet_of_their_own(room):
    rows = [ANN, "", "", *room.key(ANN)], ["C001", "Ann Sample", "", room.key("C001")[0], "", ""]
    room.grade(room.table(*rows, header=HEADER))
    assert room.totals() == ["20", "", "4", ""]
    assert "handed in another too" in room.rows("review.csv")[0]["cause"]
    room.decide(corrected_answer=ANN)
    assert "The spare sheet C001 counts instead" in room.grade()
    assert room.totals() == ["4", "", "", ""]


def test_two_spares_are_not_given_to_one_student(room):
    room.grade(room.table(*([n, "Ann Sample", "", *room.key(n)] for n in ("C001", "C002")), header=HEADER))
    assert room.totals() == ["", "", "20", "20"]
    room.decide(0, corrected_answer=ANN)
    room.decide(1, corrected_answer=ANN)
    with pytest.raises(AxialisError, match="also given the spare sheet C001"):
        room.grade()


def test_numbered_copies_without_a_roster_need_no_link(tmp_path):
    room = Classroom.issue(tmp_path, [Student("C001"), Student("C002")])
    said = room.grade(room.table(["C001", "Ann Sample", "", *room.key("C001")], header=HEADER))
    assert room.totals() == ["20", ""] and not room.rows("review.csv") and "1 absent" in said


def test_empty_cells_replace_nothing_from_the_server(room):
    stamp, now = read_record(room.folder).sheets[ANN].stamp, datetime.datetime.now(datetime.UTC)
    a, b, c = room.key(ANN)
    store = AttemptStore(room.folder)
    store.add(
        *(Attempt(ANN, stamp, label, 1, text, now) for label, text in zip(LABELS, (a, b, "1"), strict=True))
    )
    store.close()
    room.grade(room.table([ANN, "", "-", c]), from_server=True)
    assert room.totals()[0] == "20"


@pytest.mark.parametrize("repeats", ["last", "first", "best"])
def test_empty_cells_replace_nothing_from_another_table(room, repeats):
    a, b, c = room.key(ANN)
    room.grade(room.table([ANN, a, b, ""], name="a.csv"), room.table([ANN, "", "", c]), repeats=repeats)
    assert room.totals()[0] == "20" and room.outcomes()[:2] == ["graded", "graded"]


def test_a_total_says_that_it_is_not_final_until_the_answer_is_decided_even_as_blank(room):
    assert "Not final 1 total" in room.grade(room.table([ANN, "a smudge", *room.key(ANN)[1:]]))
    assert [row["not_final"] for row in room.rows("grades.csv")][:2] == ["review 1a", ""]
    room.decide(corrected_answer="Blank")
    assert "1 blank" in room.grade()
    assert "not_final" not in room.rows("grades.csv")[0] and room.rows("review.csv")[0]["state"] == "decided"
