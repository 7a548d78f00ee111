from pathlib import Path

import openpyxl
import pytest
from support.classroom import ANN, BO, Classroom

from axialis.errors import AxialisError
from axialis.exams.roster import read_roster
from axialis.results.gradebook import Gradebook

MOODLE = Path(__file__).parents[1] / "data" / "moodle"  # exports of Moodle 4.5.6, with sample users

# Each export with ⟨what it holds¦what it should hold afterwards⟩. Ann has 20, Bo has 5 and Cy is absent.
EXPORTS = {
    "canvas": (
        "utf-8-sig",
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Midterm 1 (12),Final Score\n"
        ",,,,,,Manual Posting,\n    Points Possible,,,,,5.00,20.00,(read only)\n"
        '"Sample, Ann",9001,417,asample,A,EX,⟨¦20⟩,1.50\n"Muñoz-Sample, Bo",9002,,bsample,"A\nB",4.0,⟨1¦5⟩,\n'
        '⟨"Sample, Cy",9003,1.23E+11,c_sample,A,,3,\n"Student, Test",9,,ab,A,,,\n"Other, Di",522,88,d,A,,,¦⟩',
    ),
    "canvas, new column": (
        "utf-8",
        "Student,ID,SIS Login ID,Section⟨¦,Midterm 1⟩\r\n    Points Possible,,,⟨¦,20⟩\r\n"
        '"Sample, Ann",9001,asample,A⟨¦,20⟩\r\n⟨"Sample, Cy",9003,c_sample,"A\nB"\r\n¦⟩',
    ),
    "canvas, scaled and excused": (
        "utf-8",
        "Student;ID;SIS Login ID;Section;Midterm 1 (12)\nPoints Possible;;;;50,00\n"
        "⟨Sample, Ann;9001;asample;A;EX\n¦⟩Muñoz-Sample, Bo;9002;bsample;A;⟨¦12,5⟩\n",
    ),
    "moodle": (
        "cp1252",
        "First name,Last name,ID number,Email address,"
        '"Quiz: Midterm 1 (Percentage)","Quiz: Midterm 1 (Real)"\n'
        "Ann,Sample,,ann@example.edu,-,⟨-¦20⟩\nBo,Muñoz-Sample,,bo@example.edu,-,⟨-¦5⟩\n"
        "⟨Cy,Sample,,cy@example.edu,-,-\n¦⟩",
    ),
    "blackboard": (
        "utf-16",
        '"Last Name"\t"First Name"\t"Username"\t"Availability"\t'
        '"Midterm 1 [Total Pts: 20 Score] |1720428"\r\n'
        '"Sample"\t"Ann"\t"asample"\t"Yes"\t"⟨¦20⟩"\r\n⟨"O""Other"\t"Di"\t"d"\t"Yes"\t""\r\n¦⟩',
    ),
    "blackboard, one empty column of another name": (
        "utf-8",
        "Username,Availability,Total [Total Pts: up to 0 Score] |1,Exam [Total Pts: 10 Score] |2\n"
        "asample,Yes,,⟨¦10⟩\n",
    ),
    "canvas, one column of another name that has marks": (
        "utf-8",
        "Student,ID,SIS Login ID,Quiz (7)⟨¦,Midterm 1⟩\nA,9001,asample,⟨¦,20⟩\nB,9002,bsample,3⟨¦,5⟩\n",
    ),
    "canvas, two empty columns of other names": (
        "utf-8",
        "Student,ID,SIS Login ID,Quiz (7),Exam (8)⟨¦,Midterm 1⟩\nA,9001,asample,,⟨¦,20⟩\n",
    ),
    "canvas, a heading that it would drop": (
        "utf-8",
        "Student,ID,SIS Login ID,Axial Final ⟨Score¦Marks⟩ (101),Final Score\n"
        "Points Possible,,,20,(read only)\nA,9001,asample,⟨¦20⟩,\n",
    ),
    "moodle, a new column beside a make-up mark": (
        "utf-8",
        "Email address,Exam (Real),⟨¦Midterm 1,⟩Last downloaded from this course\n"
        "⟨cy@example.edu,17.00,1\n¦⟩ann@example.edu,-,⟨¦20,⟩1\n",
    ),
    "moodle, retyped": ("utf-8", "ID NUMBER,QUIZ (REAL),MIDTERM 1 （REAL）\n00417,3,⟨-¦20⟩\n"),
    "moodle's grading worksheet": (
        "utf-8-sig",
        "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (grade)\n"
        "Participant 7,Ann Sample,ann@example.edu,Submitted,⟨¦100⟩,100.00,-\n"
        "⟨Participant 8,Cy Sample,cy@example.edu,No submission,,100.00,-\n¦⟩"
        "Participant 9,Bo Muñoz-Sample,bo@example.edu,Submitted,⟨1.00¦25⟩,100.00,-\n",
    ),
    "moodle's grading worksheet in German": (
        "utf-8",
        'ID,E-Mail-Adresse,Bewertung,Bestwertung\nTeilnehmer/in9,bo@example.edu,⟨¦"2,5"⟩,"10,00"\n',
    ),
    "an instructor's own table keeps its rows": (
        "utf-8",
        "id,Quiz⟨¦,Midterm 1⟩\n00417,3⟨¦,20⟩\n123456789012,4⟨¦,⟩\n",
    ),
    "brightspace": (
        "utf-8",
        "OrgDefinedId,Username,Midterm 1 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator\n"
        "#00417,#asample,⟨¦10⟩,#\n#00522,#bsample,⟨¦2.5⟩,#\n",
    ),
    "brightspace, new column": (
        "utf-8",
        "OrgDefinedId,⟨¦Midterm 1 Points Grade <Numeric MaxPoints:20>,⟩End-of-Line Indicator\n"
        "#00417,⟨¦20,⟩#\n",
    ),
}


@pytest.fixture
def room(tmp_path):
    room = Classroom.issue(tmp_path)
    room.grade(room.table([ANN, *room.key(ANN)], [BO, "", "", room.key(BO, -1)[2]]))
    return room


def side(text, which):
    first, *rest = text.split("⟨")
    return first + "".join(each.split("⟩")[0].split("¦")[which] + each.split("⟩")[1] for each in rest)


@pytest.mark.parametrize("export", EXPORTS)
def test_one_column_is_filled_and_every_other_byte_stays(room, export):
    encoding, text = EXPORTS[export]
    path = room.folder / "export.csv"
    path.write_bytes(original := side(text, 0).encode(encoding))
    room.grade(gradebook=Gradebook(path))
    assert (room.folder / "export-filled.csv").read_bytes().decode(encoding) == side(text, 1)
    assert (room.folder / "export-filled.csv").read_bytes()[:3] == original[:3]
    assert path.read_bytes() == original


def test_whatever_was_replaced_scaled_or_left_out_is_said(room):
    path = room.root / "export.csv"
    path.write_text("Student,ID,SIS Login ID,Exam (3)\nPoints Possible,,,100\nA,9001,asample,55\nDi,5,d,\n")
    said = room.grade(gradebook=Gradebook(path, "exam"))
    for words in ("totals were scaled", "had 55", "not in it: 00522", "line 4 (Di)"):
        assert words in said
    room.grade(gradebook=Gradebook(path, "Exam (3)", scale=False))
    assert room.rows("export-filled.csv")[1]["Exam (3)"] == "20"


def test_canvas_is_not_given_a_heading_that_it_would_drop(room):
    path = room.root / "export.csv"
    path.write_text("Student,ID,SIS Login ID,Final Score\nPoints Possible,,,(read only)\nA,9001,asample,7\n")
    room.grade(gradebook=Gradebook(path, "Final Score"))
    assert list(room.rows("export-filled.csv")[1].items())[-2:] == [
        ("Final Score", "7"),
        ("Final Marks", "20"),
    ]


def test_an_instructors_own_workbook_stays_a_workbook(room):
    book = openpyxl.Workbook()
    book.active.append(["Student ID", "Midterm 1", "Twice"])
    book.active.append([ANN, "-", "=2*B2"])
    book.save(room.root / "own.xlsx")
    room.grade(gradebook=Gradebook(room.root / "own.xlsx"))
    assert list(openpyxl.load_workbook(room.folder / "own-filled.xlsx").active.values)[1] == (
        ANN,
        20,
        "=2*B2",
    )


@pytest.mark.parametrize("suffix", ["csv", "ods", "xlsx"])
def test_each_of_moodles_exports_gives_a_csv_of_our_marks_alone(tmp_path, suffix):
    export = MOODLE / f"grades.{suffix}"
    room = Classroom.issue(tmp_path, read_roster(export).students)
    rows = ([who, *room.key(who)] for who in ("00417", "dee@example.edu"))
    said = room.grade(room.table(*rows), gradebook=Gradebook(export))
    filled = [list(row.values())[:8] for row in room.rows("grades-filled.csv")]
    assert filled == [
        ["Ana", "García", "00417", "", "", "ana@example.edu", "20", "-"],
        ["Dee", "Noid", "", "", "", "dee@example.edu", "20", "-"],
    ]
    for advice in (
        "from 'Email address'",
        "map 'Midterm 1 (Real)'",
        "'Ignore'",
        "fresh export",
        "left out 3",
    ):
        assert advice in said


def test_a_total_that_is_not_final_is_announced(room):
    path = room.table([ANN, ""], header=["Username", "Availability"], name="export.csv")
    said = room.grade(room.table([ANN, "see over", *room.key(ANN)[1:]]), gradebook=Gradebook(path))
    assert "not final, with answers still to review: 00417" in said


def test_another_classes_gradebook_is_refused(room):
    with pytest.raises(AxialisError, match="no row of this gradebook"):
        room.grade(gradebook=Gradebook(room.table(["x", ""], header=["Username", "Quiz"], name="other.csv")))
