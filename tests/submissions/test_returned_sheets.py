"""Real sheets, filled in with pypdf and read with pikepdf."""

import io
import shutil
import zipfile

import pikepdf
import pypdf
import pytest
from pypdf.annotations import FreeText
from support.classroom import ANN, BO, CY, EXAM, LABELS, STUDENTS, Classroom, write_exam

from axialis.errors import AxialisError
from axialis.exams.matching import StudentIndex
from axialis.exams.record_file import read_record
from axialis.issuing.generate import generate
from axialis.submissions import bundles
from axialis.submissions.returned_sheets import SheetReader


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    root = tmp_path_factory.mktemp("fillable")
    generate(
        write_exam(root, EXAM.replace("classroom", "other")), STUDENTS[:1], root / "other", fillable=True
    )
    generate(write_exam(root), STUDENTS, root / "out", fillable=True, jobs=1)
    return root


@pytest.fixture
def room(issued, tmp_path):
    return Classroom(shutil.copytree(issued, tmp_path / "course"))


@pytest.fixture
def unscannable(issued, tmp_path):
    """The pages of its sheets cannot be read, as those of an exam from format 1 cannot."""
    generate(
        write_exam(tmp_path, EXAM + "scan_marks: false\n"), STUDENTS, tmp_path / "out", fillable=True, jobs=1
    )
    shutil.copytree(issued / "other", tmp_path / "other")
    return Classroom(tmp_path)


def filled(room, student_id, answers=None, change=lambda writer: None, folder="out"):
    writer = pypdf.PdfWriter(clone_from=room.root / folder / "sheets" / f"{student_id}.pdf")
    writer.update_page_form_field_values(
        None, dict(zip(LABELS, answers or room.key(student_id), strict=True))
    )
    change(writer)
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


def zipped(files):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return saved.getvalue()


def download(room, files):
    (room.root / "download.zip").write_bytes(zipped(files))
    return room.root / "download.zip"


def flatten(writer):
    writer.remove_annotations("/Widget")
    del writer.root_object["/AcroForm"]


def test_a_folder_of_sheets_whatever_their_names(room):
    a, b, c = room.key(BO)
    (room.root / "in" / "deep").mkdir(parents=True)
    (room.root / "in" / "scan.PDF").write_bytes(
        filled(room, ANN, change=lambda w: setattr(w, "metadata", None))
    )
    (room.root / "in" / "deep" / "no suffix").write_bytes(
        filled(room, BO, [a, f"{float(b) * 1000} µm", f"−{c[1:]}"])
    )
    room.grade(room.root / "in")
    assert room.totals() == ["20", "20", ""]


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("sampleann_9001_99_z.pdf", "sampleann_LATE_9001_100_a.pdf"),
        ("Ann Sample_7_assignsubmission_file/sheet.pdf", "Ann Sample_7_assignsubmission_file/sheet (1).pdf"),
        ("HW_asample_attempt_2031-03-14-09-00-00_z.pdf", "HW_asample_attempt_2031-03-14-13-00-00_a.pdf"),
        ("5-6 - Ann Sample - Mar 14, 2031 930 AM - z.pdf", "5-6 - Ann Sample - Apr 2, 2031 105 PM - a.pdf"),
    ],
)
def test_the_later_upload_counts_in_each_lms(room, earlier, later):
    room.grade(download(room, {later: filled(room, ANN), earlier: filled(room, ANN, "123")}))
    assert room.totals()[0] == "20"
    assert room.outcomes()[:2] == ["repeated", "graded"]


@pytest.mark.parametrize(
    "name",
    [
        "samplecy_9003_100_00417.pdf",
        "Cy Sample_8_assignsubmission_file/00417.pdf",
        "HW_1_c_sample_attempt_2031-03-14-13-00-00_00417.pdf",
        "7-6 - Cy Sample - Apr 2, 2031 105 PM - 00417.pdf",
    ],
)
def test_a_classmates_sheet_does_not_replace_theirs(room, name):
    said = room.grade(download(room, {"0.pdf": filled(room, ANN), name: filled(room, ANN, "123")}))
    assert room.totals() == ["20", "", ""]
    assert f"sheet of 00417 (Sample, Ann), handed in by {CY}" in said


def test_every_file_that_cannot_be_graded_is_listed_and_none_is_zero(unscannable):
    room = unscannable
    (foreign := pypdf.PdfWriter()).add_blank_page(100, 100)
    foreign.write(essay := io.BytesIO())
    files = {
        "flat.pdf": (filled(room, ANN, change=flatten), "flattened"),
        "untouched.pdf": ((room.folder / "sheets" / f"{BO}.pdf").read_bytes(), "Every box is empty"),
        "locked.pdf": (filled(room, CY, change=lambda writer: writer.encrypt("secret")), "password"),
        "other.pdf": (filled(room, ANN, folder="other"), "another exam"),
        "essay.pdf": (essay.getvalue(), "not a sheet of this exam"),
        "broken.pdf": (b"%PDF-1.7 and no more", "damaged"),
        "../../photo.jpg": (b"JFIF", "not a PDF"),
        "everyone.csv": (f"id,1a\n{ANN},1\n", "among PDFs is not read"),
    }
    said = room.grade(download(room, {name: each[0] for name, each in files.items()} | {"__MACOSX/._a": ""}))
    assert room.totals() == ["", "", ""]
    for name, (_, cause) in files.items():
        assert any(name in line and cause in line for line in said.splitlines())
        assert any(name in row["cause"] for row in room.rows("review.csv"))
    assert room.outcomes().count("unreadable") == 8 and room.outcomes().count("ignored") == 1


def test_a_flattened_sheet_can_be_marked_in_the_review_file(unscannable):
    room = unscannable
    room.grade(download(room, {"flat.pdf": filled(room, ANN, change=flatten)}))
    room.decide(points="3")
    assert "points have no effect" in room.grade()
    room.decide(part="1b")
    for _ in range(2):
        room.grade()
        assert room.totals()[0] == "3"


def test_an_empty_box_on_a_page_that_is_written_on_goes_to_review(room):
    note = FreeText(text="-40 MPa", rect=(50, 50, 150, 80))
    sheet = filled(room, ANN, [*room.key(ANN)[:2], ""], lambda writer: writer.add_annotation(0, note))
    room.grade(download(room, {"mine.zip": zipped({"sheet.pdf": sheet})}))
    assert room.totals()[0] == "10"
    assert [row["part"] for row in room.rows("review.csv")] == ["2a"]


def written_on(content, label, writing):
    """The PDF after `writing` has been given the page of a part's box, and the box's lower left corner."""
    with pikepdf.open(io.BytesIO(content)) as pdf:
        boxes = ((page, each) for page in pdf.pages for each in page.get("/Annots", ()))
        page, box = next((page, each) for page, each in boxes if each.get("/T") == label)
        writing(page, float(box.Rect[0]), float(box.Rect[1]))
        pdf.save(saved := io.BytesIO())
    return saved.getvalue()


def annotation(kind, across=0, strokes=None):
    def add(page, x, y):
        note = pikepdf.Dictionary(Subtype=pikepdf.Name(kind), Rect=[x + across, y, x + across + 40, y + 12])
        if strokes:
            note.Rect = [0, 0, 600, 800]
            note.InkList = [[x + dx, y + dy, x + dx + 50, y + dy + 2] for dx, dy in strokes]
        page.Annots.append(note)

    return add


def on_the_page(operators, rotate=0):
    def add(page, x, y):
        font = {"/Type": pikepdf.Name.Font, "/Subtype": pikepdf.Name.Type1, "/BaseFont": pikepdf.Name.Courier}
        page.add_resource(pikepdf.Dictionary(font), pikepdf.Name.Font, pikepdf.Name.Added)
        page.contents_add(b"q ", prepend=True)
        page.contents_add(f" Q 1 0 0 1 {x + 8} {y + 7} cm 0 g 0 G {operators}".encode())
        page.Rotate = rotate

    return add


TEXT = "BT /Added 10 Tf (-40 MPa) Tj ET"


@pytest.mark.parametrize(
    ("typed", "writing", "to_review"),
    [
        (True, annotation("/FreeText"), True),
        (True, annotation("/FreeText", across=-70), True),
        (True, annotation("/Square"), True),
        (True, annotation("/StrikeOut"), True),
        (True, annotation("/Ink", strokes=[(5, 8)]), True),
        (True, on_the_page("0 0 m 50 3 l S"), True),
        (False, on_the_page(TEXT), True),
        (False, on_the_page(TEXT, rotate=90), True),
        (True, annotation("/Ink", strokes=[(-200, 8), (5, -90)]), False),
        (True, annotation("/Highlight"), False),
        (True, on_the_page(f"1 0 0 1 0 -90 cm {TEXT}", rotate=270), False),
    ],
)
def test_a_box_that_is_written_over_goes_to_review_and_working_elsewhere_does_not(
    room, typed, writing, to_review
):
    a, b, c = room.key(ANN)
    room.grade(download(room, {"a.pdf": written_on(filled(room, ANN, [a, b, c * typed]), "2a", writing)}))
    assert [row["part"] for row in room.rows("review.csv")] == ["2a"] * to_review
    assert room.totals()[0] == ("10" if to_review else "20")


def test_a_flattened_sheet_with_no_stamp_is_named_by_its_printed_id(room):
    def printed(writer):
        flatten(writer)
        writer.metadata = None

    content = filled(room, ANN, change=printed)
    record = read_record(room.folder)
    submission = SheetReader(record, StudentIndex(STUDENTS)).read(content, "a.pdf", "a.pdf")
    assert (submission.student.id, submission.outcome, submission.pages_unread) == (ANN, "unreadable", True)


@pytest.mark.parametrize(
    "name",
    [
        "sampleann_9001_100_answers.csv",
        "Ann Sample_8_assignsubmission_file/answers.csv",
        "HW_asample_attempt_2031-03-14-13-00-00_answers.csv",
        "7-6 - Ann Sample - Apr 2, 2031 105 PM - answers.csv",
        "Ann Sample/answers.csv",
    ],
)
def test_a_students_uploaded_table_speaks_for_them_alone(room, name):
    own = f"id,1a\n{ANN},{room.key(ANN)[0]}\n"
    earlier = room.table([BO, *room.key(BO)])
    room.grade(earlier, download(room, {name: own}))
    assert room.totals() == ["4", "20", ""]
    assert "answers for somebody else" in room.grade(earlier, download(room, {name: f"{own}{BO},1\n"}))
    assert room.totals() == ["", "20", ""]
    room.grade(download(room, {"marks_2031_05_14.csv": f"{own}{BO},1\n"}))
    assert room.totals() == ["4", "0", ""]


def test_zips_have_limits(room, monkeypatch):
    monkeypatch.setattr(bundles, "_FREE_UNPACKED_BYTES", 1000)
    with pytest.raises(AxialisError, match="unpacks to too much"):
        room.grade(download(room, {"a.pdf": bytes(5_000_000)}))
    said = room.grade(
        download(room, {"a.zip": zipped({"a.pdf": bytes(20_000_000)}), "b.pdf": filled(room, BO)})
    )
    assert "a zip that cannot be opened" in said and room.totals()[1] == "20"
    (room.root / "download.zip").write_bytes(b"PK")
    with pytest.raises(AxialisError, match="not a zip file"):
        room.grade()
