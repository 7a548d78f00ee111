"""Choices, hand-marked parts, versions and decimal commas, from the submission to the gradebook."""

import io
import shutil
from pathlib import Path

import pikepdf
import pypdf
import pytest
from lxml import html
from support.classroom import ANN, BO, STUDENTS, Classroom

from axialis.errors import AxialisError
from axialis.exams.exam import load_exam
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.issuing.generate import generate
from axialis.results.gradebook import Gradebook

DATA = Path(__file__).parents[1] / "data" / "format-2"
EXAM = """\
title: Kinds
seed: every-kind
versions: 2
decimal_mark: comma
problems:
  - {template: kinds.yaml, points: [2, 2, 2, 2, 6], as_choices: [delta]}
"""
HEADER = ["student_id", "1a", "1b", "1c", "1d"]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    root = tmp_path_factory.mktemp("kinds")
    shutil.copy(DATA / "kinds.yaml", root)
    (root / "exam.yaml").write_text(EXAM)
    generate(load_exam(root / "exam.yaml"), [*STUDENTS, Student("C001")], root / "out", fillable=True, jobs=1)
    return root


@pytest.fixture
def room(issued, tmp_path):
    return Classroom(shutil.copytree(issued, tmp_path / "course"))


def parts(room, student_id):
    record = read_record(room.folder)
    return list(record.problems(record.sheets[student_id])[0].variant.parts.values())


def right(room, student_id):
    number, *choices, _ = parts(room, student_id)
    return [f"{number.box.key.value:.2f}".replace(".", ","), *(each.right_option.letter for each in choices)]


def words(page):
    return " ".join(html.fromstring(page).text_content().split())


def test_a_hand_marked_part_waits_and_its_total_is_held_back(room):
    export = Gradebook(room.table([ANN, ""], [BO, ""], header=["Username", "Availability"], name="lms.csv"))
    said = room.grade(room.table([ANN, *right(room, ANN)], header=HEADER, delimiter=";"), gradebook=export)
    [row] = room.rows("review.csv")
    assert (row["student_id"], row["part"], row["rubric"]) == (ANN, "1e", "")
    assert "1 = all forces shown (4); 2 = senses right (2)" in row["cause"]
    assert list(room.rows("grades.csv")[0].values())[2:] == ["2", "2", "2", "2", "", "8", "14", "review 1e"]
    assert room.rows("grades.csv")[1]["not_final"] == "" and "no column" not in said
    assert "held back until the review is done" in said and not room.rows("lms-filled.csv")
    assert "not final" in room.grade(gradebook=Gradebook(export.path, provisional=True))
    assert len(room.rows("lms-filled.csv")) == 1
    room.decide(rubric="2")
    assert "not final" not in room.grade(gradebook=export).lower()
    assert list(room.rows("lms-filled.csv")[0].values())[-1] == "10"
    assert "✗ all forces shown 0 / 4 ✓ senses right 2 / 2" in words(room.feedback(ANN))
    room.edit_exam("2, 6]", "2, 3]")
    room.grade()
    assert room.totals()[0] == "9"


@pytest.mark.parametrize(
    ("cells", "total"),
    [
        ({"rubric": "1+2"}, "14"),
        ({"rubric": "1.2"}, "14"),
        ({"rubric": "All"}, "14"),
        ({"rubric": "none"}, "8"),
        ({"rubric": "1", "points": "5"}, "13"),
        ({"corrected_answer": "blank"}, "8"),
    ],
)
def test_each_way_of_marking_by_hand(room, cells, total):
    room.grade(room.table([ANN, *right(room, ANN), "100%"], header=[*HEADER, "1e"]))
    assert room.rows("grades.csv")[0]["1e"] == ""
    room.decide(**cells)
    for _ in range(2):
        room.grade()
        assert (room.totals()[0], room.rows("review.csv")[0]["state"]) == (total, "decided")


@pytest.mark.parametrize("cell", ["3", "01-Feb", "yes"])
def test_a_slip_in_the_rubric_is_refused(room, cell):
    room.grade(room.table([ANN, *right(room, ANN)], header=HEADER))
    room.decide(rubric=cell)
    with pytest.raises(AxialisError, match="line 2: 'rubric' takes the numbers"):
        room.grade()


def test_choices_by_letter_by_words_or_by_value_and_how_often_each_was_chosen(room):
    _, more, _, delta, _ = parts(room, ANN)
    value = f"{delta.right_option.value}".replace(".", ",")
    neither = next(option for option in parts(room, BO)[1].options if option.name == "neither")
    rows = [ANN, "", more.right_option.text, "TRUE", value], [BO, "", neither.letter.lower(), "A, B", ""]
    header = ["id", "sigma", "Which member carries more force?", "1c", "1d"]
    room.grade(room.table(*rows, header=header), show_key=True)
    assert room.totals()[:2] == ["6", "0"]
    assert [row["part"] for row in room.rows("review.csv") if row["student_id"] == BO] == ["1c", "1e"]
    feedback, report = words(room.feedback(BO)), words((room.folder / "report.html").read_text())
    assert "Equal strains do not mean equal forces." in feedback and "version B" in feedback
    assert f"{parts(room, BO)[0].key_text}".replace(".", ",").replace("\xa0", " ") in feedback
    assert (
        "neither chosen by 1 " in report and "the key chosen by 1, rightly" in report and "Versions" in report
    )


def test_a_form_that_asks_only_the_typed_parts_is_taken_in_order(room):
    header = ["Timestamp", "id", "Opening", "Tension or compression?", "Third", "Fourth"]
    room.grade(room.table(["2031-05-14 10:00", ANN, *right(room, ANN)], header=header))
    assert room.totals()[0] == "8"
    with pytest.raises(AxialisError, match="may hold answers, and there is no column for 1b"):
        room.grade(room.table([ANN, "1", "the rod", "A", "A"], header=["id", "1a", "Direction", "1c", "1d"]))


def test_a_row_of_another_version_is_not_marked_on_the_wrong_numbers(room):
    room.grade(room.table([ANN, *right(room, ANN), "a"], header=[*HEADER, "Version"]))
    with pytest.raises(AxialisError, match=r"says version B, but 00417 .* was issued version A"):
        room.grade(room.table([ANN, *right(room, BO), "B"], header=[*HEADER, "Version"]))


def filled(room, student_id, **fields):
    number, *letters = right(room, student_id)
    values = {"1a": number, **{label: f"/{each}" for label, each in zip(HEADER[2:], letters, strict=True)}}
    writer = pypdf.PdfWriter(clone_from=room.folder / "sheets" / f"{student_id}.pdf")
    writer.update_page_form_field_values(None, values | fields)
    writer.write(saved := io.BytesIO())
    (room.root / "in.pdf").write_bytes(saved.getvalue())
    return room.root / "in.pdf"


def test_a_fillable_spare_sheet_with_every_kind(room):
    room.grade(filled(room, "C001", axialis_name="Ann Sample", axialis_id="417", **{"1e": "See my sketch"}))
    assert room.totals() == ["8", "", "", ""]
    assert [(row["part"], row["typed"]) for row in room.rows("review.csv")] == [
        ("1e", "See my sketch"),
        ("", ""),
    ]


def test_a_button_that_only_looks_ticked_counts(room):
    with pikepdf.open(path := filled(room, ANN), allow_overwriting_input=True) as pdf:
        for field in pdf.Root.AcroForm.Fields:
            for button in (field, *field.Kids) if "/Kids" in field else ():
                button.V = pikepdf.Name.Off
        pdf.save(path)
    room.grade(path)
    assert room.totals()[0] == "8"


def test_a_stored_review_with_ticks_a_blank_and_a_spare_still_gives_its_marks(tmp_path):
    shutil.copytree(DATA / "graded", tmp_path / "out")
    room = Classroom(tmp_path)
    assert "No marks changed" in room.grade()
    assert list(room.rows("grades.csv")[0].values()) == [
        "00417",
        "Ann Sample",
        "2",
        "2",
        "0",
        "2",
        "4",
        "10",
        "14",
    ]
