import csv
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from axialis.errors import AxialisError
from axialis.exams.file_names import file_stems
from axialis.exams.roster import Student, read_roster
from axialis.tables import TableOptions, csv_bytes
from axialis.tables.cells import DateCell, NumberCell, PercentCell, cleaned
from axialis.tables.headings import meaning_of
from axialis.tables.reading import parse_tables

MOODLE = Path(__file__).parents[1] / "data" / "moodle"  # exports of Moodle 4.5.6, with sample users
GAP = '<table:table-cell table:number-columns-repeated="16000"/>'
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
    "a student system": (
        "REGISTRATION_NUMBER;FAMILY_NAME_OF_STUDENT;FIRST_NAME_OF_STUDENT\n00417;Sample;Ann\n",
        Student("00417", "Ann Sample"),
    ),
    "run together": ("StudentID,StudentSurname,StudentForename\n7,Sample,Ann\n", Student("7", "Ann Sample")),
    "surname and name": ("surname,name,id\nSample,Ann Mary,7\n", Student("7", "Ann Mary Sample")),
    "surname and whole name": ("surname,name,id\nSample,Ann Sample,7\n", Student("7", "Ann Sample")),
    "two ids": ("registration;name;id\n00417;Ann Sample;as1\n", Student("as1", "Ann Sample", ("00417",))),
    "an id of any heading": (
        "id,name,Library card,Phone,Born\n7,Ann Sample,L-20417,5550100,2011-02-03\n",
        Student("7", "Ann Sample", ("L-20417",)),
    ),
    "two sections": (
        "id,name,section,login\n7,Ann Sample,Lecture,\n7,Ann Sample,Lab,asample\n",
        Student("7", "Ann Sample", ("asample",)),
    ),
    "no header": ("00417,Ann Sample,Student\n", Student("00417", "Ann Sample")),
    "no header, two names": (
        "1\tAnn\tSample\t00417\tann@example.edu\n",
        Student("00417", "Ann Sample", ("ann@example.edu",)),
    ),
    "no header, logins": ("asample;Sample, Ann\n", Student("asample", "Sample, Ann")),
    "ids alone": ("S00417\n", Student("S00417")),
    "colons": ("id:name\n00417:Sample, Ann\n", Student("00417", "Sample, Ann")),
    "colons and no header": ("00417:Ann Sample\n", Student("00417", "Ann Sample")),
    "a web page": (
        "<html><style>td {}</style><table><tr><td colspan=3>Class list<tr><th rowspan=2><th>ID<th>Name"
        "<tr><td>00417</td><td><b>Ann</b><br>O&#39;Sample</td></table>",
        Student("00417", "Ann O'Sample"),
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


def ods(rows):
    """A spreadsheet of these rows, in which {} stands for a cell with the heading 'id'."""
    cell = '<table:table-cell office:value-type="string"><text:p>id</text:p></table:table-cell>'
    table = f'<table:table table:name="Class">{rows.replace("{}", cell)}</table:table>'
    with zipfile.ZipFile(MOODLE / "grades.ods") as model, zipfile.ZipFile(saved := io.BytesIO(), "w") as copy:
        for name in model.namelist():
            copy.writestr(name, re.sub("(?s)<table:table .*</table:table>", table, model.read(name).decode()))
    return saved.getvalue()


def test_an_ods_cell_keeps_what_the_spreadsheet_made_of_it():
    kinds = [
        'office:value-type="float" office:value="21.578" table:number-columns-repeated="2"',
        'office:value-type="percentage" office:value="0.25"',
        'office:value-type="date" office:date-value="2031-01-02"',
        'office:value-type="string" office:string-value="" calcext:value-type="error"',
    ]
    cells = "".join(f"<table:table-cell {kind}/>" for kind in kinds)
    empty = f'<table:table-row table:number-rows-repeated="{{}}">{GAP}</table:table-row>'
    rows = (
        f"{empty.format(2)}<table:table-row>{{}}</table:table-row><table:table-row>{cells}</table:table-row>"
    )
    [table] = parse_tables(ods(rows + empty.format(1048000)), "t", meaning_of, TableOptions())
    [row] = [row for row in (*table.above, table.header, *table.rows) if row.line == 4]
    assert row.cells == ["21.578", "21.578", "25%", "2031-01-02", "#VALUE!"]
    assert [type(cell) for cell in row.cells[1:4]] == [NumberCell, PercentCell, DateCell]


@pytest.mark.parametrize("suffix", ["csv", "ods", "xlsx"])
def test_moodles_grade_exports_are_rosters(suffix):
    roster = read_roster(MOODLE / f"grades.{suffix}")
    assert [each.id for each in roster.students] == ["00421", "00417", "dee@example.edu", "00418", "00419"]
    assert roster.students[1] == Student("00417", "Ana García", ("ana@example.edu",))
    assert roster.students[1].email == "ana@example.edu" and not roster.notes


def test_moodles_participants_include_staff_and_the_note_says_what_does_not(tmp_path):
    [note] = roster_of(tmp_path, (MOODLE / "participants.csv").read_bytes()).notes
    assert "staff" in note and "Grades > Export" in note


@pytest.mark.parametrize(
    ("heading", "stays", "goes"),
    [
        ("Status", "Enrolled", "Dropped"),
        ("ENROLLMENT_STATUS", "active", "inactive"),
        ("Registration Status", "**Web Registered**", "Withdrawn (W)"),
        ("Status", "", "Wait Listed"),
        ("Status", "Registered", "Not registered"),
        ("Availability", "Yes", "No"),
        ("Role", "StudentEnrollment", "TaEnrollment"),
        ("Roles", "Non-editing teacher, Student", "Manager, Teacher"),
        ("Course Role", "Learner", "Auditor"),
    ],
)
def test_whoever_is_not_an_enrolled_student_is_left_out_with_the_reason(tmp_path, heading, stays, goes):
    text = f'id,name,{heading}\n1,Ann,"{goes}"\n1,Ann,"{stays}"\n2,Bo,"{goes}"\n'
    roster = roster_of(tmp_path, text)
    assert roster.students == (Student("1", "Ann"),)
    assert [(each.id, each.place.line, each.cell) for each in roster.left_out] == [("2", 4, goes)]
    assert len(roster.notes) == 1 and goes in roster.notes[0]
    assert len(roster_of(tmp_path, text, ignored=(heading,)).students) == 2


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("id,Kdo\n1,Ann Sample\n", "no names were found"),
        ("id,name,status\n1,Ann,Enrolled\n2,Bo,Limbo\n", "'Limbo' were taken to be enrolled"),
        ("00417,Ann Sample\n", "has no header"),
    ],
)
def test_a_guess_is_noted(tmp_path, text, note):
    assert note in roster_of(tmp_path, text).notes[0]


def test_an_advisors_address_is_not_the_students(tmp_path):
    text = b"id,name,Advisor Email,Email,Enrl Status\n"
    text += b"1,Ann,x@example.edu,a@example.edu,E\n2,Bo,y@example.edu,,D\n"
    (student,) = roster_of(tmp_path, text).students
    assert student.aliases == ("a@example.edu",)


def test_each_sections_sheet_of_a_workbook_is_read(tmp_path):
    workbook = openpyxl.Workbook()
    for n, title in enumerate(["Dropped", "Section A", "Section B"]):
        sheet = workbook.create_sheet(title)
        for row in (["ID", "Name"], [n, "Ann Sample"]):
            sheet.append(row)
    workbook.save(tmp_path / "class.xlsx")
    roster = read_roster(tmp_path / "class.xlsx")
    assert [student.id for student in roster.students] == ["1", "2"] and "'Dropped'" in roster.notes[0]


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
        ("Ann Sample\nBo Sample\n", "a list of names with no header and no ids"),
        ("417 Ann Sample\n522 Bo Sample\n", "ids and names are in one column"),
        ("<html><p>Please sign in</p></html>", "a web page or an XML file, with no table"),
        ('<?xml version="1.0"?><Workbook><Table><Row/></Table></Workbook>', "save it from there"),
        (ods('<table:table-row table:number-rows-repeated="999999999">{}</table:table-row>'), "more than"),
        (
            ods(f'<table:table-row table:number-rows-repeated="900">{GAP}{{}}</table:table-row>'),
            "more than",
        ),
        (ods("<table:table-row>{}"), "ods workbook is damaged"),
        ("", "empty"),
        ("id,name\n1,Ann\0Sample\n", "line 2: there is a null character"),
        ("id,name\n1,Zoë Müller-Peña\n2,Jos".encode() + b"\xe9", "line 3: the file is UTF-8"),
        ('id,name\n1,"A\n2,B\n3,"C"\n', "line 2: a quotation mark"),
        ("id,name\n1,Sample, Ann\n", "line 2: this row has 3 cells"),
        (b"\xd0\xcf\x11\xe0....", "old xls format"),
        (b"PK\x03\x04 cut short", "not an xlsx workbook"),
        (bomb, "unpacks to more than"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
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
