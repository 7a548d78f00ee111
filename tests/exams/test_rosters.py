import csv
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from axialis.errors import AxialisError
from axialis.exams.file_names import file_stems
from axialis.exams.roster import Student, read_roster
from axialis.tables import TableOptions, csv_bytes
from axialis.tables.cells import cleaned
from axialis.tables.headings import meaning_of
from axialis.tables.reading import parse_tables

SHAPES = {
    "plain": ("student_id,name\n00417,Ann Sample\n", Student("00417", "Ann Sample")),
    "title and gaps": (
        "Class list, spring\n\n;Student ID ; Name;\n;;;\n; 00417 ;Ann Sample;\n",
        Student("00417", "Ann Sample"),
    ),
    "separator line": ('sep=;\nid;name\n="00417";Sample, Ann\n', Student("00417", "Sample, Ann")),
    "canvas": (
        "Student,ID,SIS User ID,SIS Login ID,Section,Exam 1 (12)\n,,,,,Manual Posting\n"
        '    Points Possible,,,,,50\n"Sample, Ann",9001,00417,asample,A,EX\n"Student, Test",9,,ab12,A,\n',
        Student("00417", "Sample, Ann", ("asample", "9001")),
    ),
    "canvas without SIS ids": (
        "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section\nSample,Ann,9001,,asample,A\n",
        Student("asample", "Ann Sample", ("9001",)),
    ),
    "moodle": (
        "First name,Surname,ID number,Email address\nAnn,Sample,,ann@example.edu\n",
        Student("ann@example.edu", "Ann Sample"),
    ),
    "moodle in German": (
        "Vorname;Nachname;ID-Nummer;E-Mail-Adresse\nAnn;Sample;00417;ann@example.edu\n",
        Student("00417", "Ann Sample", ("ann@example.edu",)),
    ),
    "moodle in French": (
        "Prénom,Nom,Numéro d’identification,Adresse de courriel\nAnn,Sample,00417,ann@example.edu\n",
        Student("00417", "Ann Sample", ("ann@example.edu",)),
    ),
    "moodle in another language": (
        "Keresztnév,Vezetéknév,Azonosítószám,E-mail cím\nAnn,Sample,00417,ann@example.edu\n",
        Student("00417", "Ann Sample", ("ann@example.edu",)),
    ),
    "blackboard": (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\n'
        '"Sample"\t"Ann"\t"asample"\t"00417"\t""\t"Yes"\n',
        Student("asample", "Ann Sample", ("00417",)),
    ),
    "brightspace": (
        "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#00417,#asample,Sample,Ann,#\n",
        Student("00417", "Ann Sample", ("asample",)),
    ),
    "footer": ("id,name\n1,Ann Sample\n-----\nTotal: 1 student\n", Student("1", "Ann Sample")),
    "staff": ("id,name,role\n1,Ann Sample,Student\n2,Sample Tutor,Teacher\n", Student("1", "Ann Sample")),
    "every digit in an exponent": ("id\n1.23456789012E+11\n", Student("123456789012")),
}


def roster_of(tmp_path, content, **options):
    path = tmp_path / "roster.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster(path, TableOptions(**options))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_is_read_with_no_editing(tmp_path, shape, encoding):
    text, student = SHAPES[shape]
    assert roster_of(tmp_path, text.encode(encoding)).students == (student,)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1252", "Zoë O’Müller-Peña"),
        ("cp1252", "João Conceição"),
        ("mac_roman", "José Müller"),
        ("cp850", "José Müller"),
        ("cp1250", "Łukasz Wałęsa"),
        ("cp1251", "Пример Студентова Ивановна"),
        ("cp932", "見本 たろう"),
    ],
)
def test_a_code_page_is_guessed_aloud(tmp_path, encoding, name):
    roster = roster_of(tmp_path, f"id,name\n1,{name}\n".encode(encoding))
    assert roster.students[0].name == name
    assert "--encoding" in roster.notes[0]


def test_flags_override_what_is_found(tmp_path):
    text = "id,Kód,Кто\n1,x7,Пример\n".encode()
    assert roster_of(tmp_path, text, id_column="kod", name_column="Кто").students == (
        Student("x7", "Пример", ("1",)),
    )
    assert roster_of(tmp_path, "id,name\n1,Şş\n".encode("cp1254"), encoding="cp1254").students[0].name == "Şş"


def test_a_workbook_keeps_ids_as_they_are_shown(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["Read me first"])
    sheet = workbook.create_sheet("Class")
    for row in (["ID", "Name"], [417, "=1+1"], [123456789012.0, "B"], ["007", "C"]):
        sheet.append(row)
    sheet["A2"].number_format = "00000"
    workbook.save(tmp_path / "class.xlsx")
    assert read_roster(tmp_path / "class.xlsx").students == (
        Student("00417", "=1+1"),
        Student("123456789012", "B"),
        Student("007", "C"),
    )


def bomb():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(61_000_000))
    return packed.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,name\n7,A\n8,B\n7,C\n", "line 4: duplicate student id '7'; it is also on line 2"),
        ("id,name\n1.23E+11,A\n", "line 2: a spreadsheet has rounded"),
        ("id,name\n,A\n", "line 2: 'A' has no id"),
        ("colour,size\nred,3\n", "--id-column"),
        ("id,name\n", "no students"),
        ("", "empty"),
        ("id,name\n1,Zoë Müller-Peña\n2,Jos".encode() + b"\xe9", "line 3: the file is UTF-8"),
        ('id,name\n1,"A\n2,B\n3,"C"\n', "line 2: a quotation mark"),
        ("id,name\n1,Sample, Ann\n", "line 2: this row has 3 cells"),
        (b"\xd0\xcf\x11\xe0....", "old xls format"),
        (b"PK\x03\x04 cut short", "not an xlsx workbook"),
        (bomb, "unpacks to more than"),
    ],
)
def test_a_bad_roster_gets_one_message(tmp_path, content, message):
    with pytest.raises(AxialisError, match=message):
        roster_of(tmp_path, content() if callable(content) else content)


@given(st.binary(max_size=200) | st.text('id,name;\t"\r\n1é', max_size=60).map(str.encode))
def test_any_bytes_give_a_table_or_a_message(content):
    try:
        tables = parse_tables(content, "t.csv", meaning_of, TableOptions())
    except AxialisError as error:
        assert str(error).startswith("t.csv")
    else:
        assert any(tables[0].header.cells)


def test_formulas_stay_text_and_numbers_stay_numbers():
    cells = ["=1+1", "+SUM(A1)", "@x", "-2+3", "\t=x", "-55.6 MPa", "-55.6", "-1e-05", -3.5, "O'Neil"]
    [row] = csv.reader(io.StringIO(csv_bytes([cells]).decode("ascii")))
    assert row == [*(f"'{cell}" for cell in cells[:6]), "-55.6", "-1e-05", "-3.5", "O'Neil"]
    assert csv_bytes([["é"]]).startswith(b"\xef\xbb\xbf")


@given(st.text("'=+-@ \"\n,;a1é", min_size=1, max_size=8).map(str.strip).filter(bool))
def test_our_own_files_read_back(text):
    [table] = parse_tables(csv_bytes([["id", "name"], [text, "x"]]), "t", meaning_of, TableOptions())
    assert table.rows[0].cells == [text, "x"]
    assert cleaned("'=1+1") == "=1+1"


def test_ordinary_ids_are_their_own_file_names():
    ids = ["00417", "S-1_a", "ann.sample@example.edu", "Müller", "学生1"]
    assert list(file_stems(ids).values()) == ids


@given(
    st.lists(st.text("aA./\\ :~-\0éÉ", min_size=1, max_size=4) | st.sampled_from(["CON", "nul.x", "é" * 200]))
)
def test_file_names_are_safe_distinct_and_stable(ids):
    stems = file_stems(ids)
    assert len({stem.casefold() for stem in stems.values()}) == len(set(ids))
    for stem in stems.values():
        assert not set(stem) & set("/\\:\0") and stem == stem.strip(". ") and len(stem.encode()) < 120
        assert stem.split(".")[0].upper() not in ("CON", "NUL")
    assert stems.items() <= file_stems([*ids, "late", "A"]).items()
