"""Nothing in a table of responses is dropped on a guess: it is used, or the run stops and names a flag."""

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.classroom import ANN, BO, LABELS, Classroom

from axialis.errors import AxialisError
from axialis.submissions.times import chronological
from axialis.tables import TableOptions


@pytest.fixture(scope="module")
def room(tmp_path_factory):
    return Classroom.issue(tmp_path_factory.mktemp("class"))


def graded(room, text, **options):
    """Ann's total. {a}, {b} and {c} are her answers; {A}, {B} and {C} the same in kPa, µm and kPa."""
    a, b, c = room.key(ANN)
    big = [f"{1000 * float(each):.0f}" for each in (a, b, c)]
    path = room.root / "table.csv"
    text = text.format(a=a, b=b, c=c, size=c[1:], SIZE=big[2][1:], **dict(zip("ABC", big, strict=True)))
    path.write_text(text, encoding="utf-8")
    room.grade(path, **options)
    return room.totals()[0]


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("2031/11/02 1:50:00 AM GMT-4", "2031/11/02 1:10:00 AM GMT-5"),
        ("2031/11/02 1:50:00 AM EDT", "2031/11/02 1:10:00 AM EST"),
        ("2031-10-26T02:50:00+02:00", "2031-10-26T02:10:00.5+0100"),
        ("2031-05-14 17:00:00 +05:30", "2031-05-14T12:00:00Z"),
        ("2031/05/14 9:00:00 AM IST", "2031/05/14 12:10:00 PM IST"),
        ("2031/05/14 11:00:00 a. m. GMT-5", "2031/05/14 1:00:00 p. m. GMT-5"),
        ("2031. 5. 14 오전 11:00:00", "2031. 5. 14 오후 1:00:00"),
        ("Tuesday, 9 September 2031, 1:05 PM", "Wednesday, 1 October 2031, 9:00 AM"),
        ("31. März 2031 10:00", "2. Mai 2031 09:00"),
        ("martes, 28 de enero de 2031, 10:00", "martes, 4 de febrero de 2031, 09:00"),
        ("30 juin 2031 à 9h30", "1 juillet 2031 à 8h00"),
        ("03.02.2031 10:00", "02.03.2031 10:00"),
        ("14.5.2031 9.05.00", "14.5.2031 17.00.00"),
        ("13/03/2031 10:00", "02/04/2031 10:00"),
        ("02/03/2031 10:00", "02/04/2031 10:00"),
        ("47982.4", "47982,65"),
    ],
)
def test_the_later_row_counts(room, earlier, later):
    rows = f'"{later}",417,{{a}},{{b}},{{c}}\n', f'"{earlier}",417,1,2,3\n'
    for body in (rows, rows[::-1]):
        assert graded(room, "Timestamp,id,1a,1b,2a\n" + "".join(body)) == "20"


@pytest.mark.parametrize(
    ("header", "earlier", "later"),
    [
        ("Date,Time", "2031-05-12,11:00", "2031-05-13,09:00"),
        ("Timestamp,Time zone", "2031-05-13 11:00,UTC", "2031-05-13 09:00,UTC-5"),
    ],
)
def test_a_time_may_be_split_over_columns(room, header, earlier, later):
    assert graded(room, f"{header},id,1a,1b,2a\n{later},417,{{a}},{{b}},{{c}}\n{earlier},417,1,2,3\n") == "20"


@pytest.mark.parametrize(
    ("right", "wrong", "message", "options"),
    [
        ("02/03/2031 10:00", "03/02/2031 10:00", "--dates", {"day_first": True}),
        ("03/02/2031 10:00", "02/03/2031 10:00", "--dates", {"day_first": False}),
        ("Tuesday morning", "last night", "cannot be put in order", {"ignored": ("timestamp",)}),
        ("", "2031-05-14 10:00", "cannot be put in order", {"ignored": ("#1",)}),
        ("2031-05-14 10:00 XYZ", "2031-05-14 10:30 UTC", "cannot be put in order", {"ignored": ("#1",)}),
    ],
)
def test_times_that_are_not_understood_are_never_ordered_by_guess(room, right, wrong, message, options):
    text = f"Timestamp,id,1a,1b,2a\n{wrong},417,1,2,3\n{right},417,{{a}},{{b}},{{c}}\n"
    with pytest.raises(AxialisError, match=f'lines 2, 3: .*{message}.*--ignore-column "Timestamp"'):
        graded(room, text)
    assert graded(room, text, options=TableOptions(**options)) == "20"
    assert graded(room, text, repeats="best") == "20"
    assert graded(room, text.replace("1,2,3", "{a},{b},{c}")) == "20"


@given(st.lists(st.text("0123456789/-+: .apmJanGMT", max_size=28), max_size=4), st.booleans())
def test_any_times_give_an_order_or_none(times, day_first):
    order = chronological(times, day_first=day_first)
    assert order is None or sorted(order) == list(range(len(times)))


MOODLE = "Last name,First name,Email address,State,Started on,Completed,Time taken,Grade/10.00"
ATTEMPTS = [
    "Sample,Ann,ann@example.edu,Finished,1 May 2031 9:00 AM,14 May 2031  1:05 PM,13 days,5.00",
    "Sample,Ann,ann@example.edu,Finished,2 May 2031 9:00 AM,14 May 2031  11:00 AM,12 days,0.00",
    "Sample,Ann,ann@example.edu,In progress,15 May 2031 9:00 AM,-,-,-",
]


def moodle(headings, right, wrong):
    rows = (f"{row},{answers}\n" for row, answers in zip(ATTEMPTS, (right, wrong, wrong), strict=True))
    return f"{MOODLE},{headings}\n{''.join(rows)}"


EXPORTS = {
    "moodle": moodle("Response 1,Response 2,Response 3", "{a},{b},{c}", "1,2,3"),
    "moodle, with questions in another order and keys": moodle(
        ",".join(f"Question {n},Response {n},Right answer {n}" for n in (1, 2, 3)),
        "2a post,{c},7,1a rod,{a},8,1b rod,{b},9",
        "2a post,1,7,1a rod,2,8,1b rod,3,9",
    ),
    "moodle, a cloze for each problem": moodle(
        "Response 1,Response 2", "part 1: {a} MPa; part 2: {b},{c}", "part 1: 1; part 2: ,-"
    ),
    "moodle in German": "E-Mail-Adresse;Status;Begonnen am;Beendet;Antwort 1;Antwort 2;Antwort 3\n"
    "ann@example.edu;Beendet;1. Mai 2031 09:00;1. Mai 2031 10:00;{a};{b};{c}\n"
    "ann@example.edu;Läuft noch;2. Mai 2031 09:00;-;1;2;3\n",
    "canvas": "name,id,sis_id,section,section_id,section_sis_id,submitted,attempt,"
    "5501: 1a stress in AB,1.0,5502: 1b stress in CD,1.0,5503: 2a,1.0,n correct,n incorrect,score\n"
    "Ann Sample,9001,00417,A,7,,2031-05-14 17:00:00 UTC,2,{a},0.0,{b},0.0,{c},0.0,0,3,0.0\n"
    "Ann Sample,9001,00417,A,7,,2031-05-14 16:00:00 UTC,1,1,0.0,2,0.0,3,0.0,0,3,0.0\n",
    "canvas, with no labels": "name,sis_id,submitted,101: First,2.0,102: Second,2.0,103: Third,1.0,score\n"
    "Ann Sample,00417,2031-05-14 17:00:00 UTC,{a},0.0,{b},0.0,{c},0.0,0.0\n",
    "numbered attempts": "id,attempt,1a,1b,2a\n417,10,{a},{b},{c}\n417,9,1,2,3\n",
    "a time in another language": "Időbélyeg,id,1a,1b,2a\n2031.05.14. 10:00:00,417,{a},{b},{c}\n"
    "2031.05.14. 9:00:00,417,1,2,3\n",
    "questions that count parts": "id,Q1,Q2,Q3\n417,{a},{b},{c}\n",
    "units after": "id,1a value,Units,1b value,Units,2a value,Units\n417,{A},kPa,{B},µm,{C},kPa\n",
    "units before": "id,Unit,1a,Unit.1,1b,Unit.2,2a\n417,kPa,{A},µm,{B},-,{c}\n",
    "units before, but for the first": "id,2a,Units,1b,Units,1a\n417,{c},µm,{B},kPa,{A}\n",
    "units by label": "id,1a,1b,2a,Units for 2a,1a_unit\n417,{A},{b},{C},kPa,kPa\n",
    "units under no heading": "id,1a,,1b,,2a,\n417,{A},kPa,{B},µm,{C},kPa\n",
    "units of one part": "id,1a,Units,1b,2a\n417,{A},kPa,{b},{c}\n",
    "units in a row": "id,1a,1b,2a\n,(kPa),µm,\n417,{A},{B},{c}\n",
    "units in the heading": "id,1a_kPa,1b / µm,2a (kPa)\n417,{A},{B},{SIZE} (C)\n",
    "units asked for in the answer": "id,1a (with units),1b incl. unit,2a\n417,{A} kPa,{B} µm,{c}\n",
    "senses": "id,1a,Units,T/C,1b,2a,Units,T/C\n417,{A},kPa,T,{b},{SIZE},kPa,C\n",
    "a sign": "id,1a,1b,2a,2a sign\n417,{a},{b},{size},negative\n",
    "a sense and a unit in the heading": "id,1a,1b,2a (kPa),2a sense\n417,{a},{b},{SIZE},compression\n",
    "one row for each answer": "id,part,value,units,direction\n417,1a,{A},kPa,\n417,1b,{b},,\n"
    "417,2a,{size},MPa,C\n",
    "scores and keys": "id,1a score,1a,1b,Key 1b,2a,Tutor\n417,0,{a},{b},7,{c},Sample Tutor\n",
}


@pytest.mark.parametrize("export", EXPORTS)
def test_an_export_is_read_whole_with_no_flag(room, export):
    assert graded(room, EXPORTS[export]) == "20"


def test_an_unfinished_attempt_counts_only_if_there_is_no_other_and_is_listed(room):
    graded(room, EXPORTS["moodle"] + ATTEMPTS[2].replace("ann", "bo").replace("Ann", "") + ",1,2,3\n")
    log = room.rows("grading-log.csv")
    assert [(row["student_id"], row["outcome"]) for row in log[2:4]] == [(ANN, "repeated"), (BO, "graded")]
    assert all("not finished ('In progress')" in row["remark"] for row in log[2:4])


@pytest.mark.parametrize(
    ("text", "message", "flags"),
    [
        ("id,1a,1b,2a,Units\n417,{a},{b},{C},kPa", '"2a unit=Units"', {"2a unit": "Units"}),
        ("id,1a,in,1b,2a\n417,{A},kPa,{b},{c}", '"1a unit=in"', {"1a unit": "in"}),
        ("id,1a,1b,2a,Kind\n417,{a},{b},{size},C", '"2a sense=Kind"', {"2a sense": "Kind"}),
        ("id,1a,Stretch,2a\n417,{a},{b},{c}", '"1b=Stretch"', {"1b": "Stretch"}),
        ("id,1a,,2a\n417,{a},{b},{c}", '"1b=#3"', {"1b": "#3"}),
        ("id,1a,1b,2a,1a corrected\n417,1,{b},{c},{a}", "both stand for", {"1a": "1a corrected"}),
        ("id,1a,1b,2a,sigma\n417,1,{b},{c},{a}", '"1a=sigma"', {"1a": "sigma"}),
        ("id,1a,Exponent,1b,2a\n417,{a},0,{b},{c}", "power of ten", "Exponent"),
        ("id,status,1a,1b,2a\n417,void,1,2,3\n417,ok,{a},{b},{c}", "'void' counts", "status"),
    ],
)
def test_a_column_that_may_bear_on_a_mark_stops_the_run_until_a_flag_settles_it(room, text, message, flags):
    with pytest.raises(AxialisError, match=message):
        graded(room, text)
    settled = {"columns": flags} if isinstance(flags, dict) else {"options": TableOptions(ignored=(flags,))}
    assert graded(room, text, **settled) == "20"


def test_two_tables_joined_under_different_headers_are_refused(room):
    with pytest.raises(AxialisError, match="line 3: this is a second header"):
        graded(room, "id,1a,1b,2a\n522,1,2,3\nid,2a,1a,1b\n417,{c},{a},{b}\n")


def test_a_sheet_of_answers_that_cannot_be_read_is_not_passed_over(room):
    book = openpyxl.Workbook()
    for sheet, who in ((book.active, "id"), (book.create_sheet("Section B"), "whom")):
        sheet.append([who, *LABELS])
        sheet.append([ANN, *room.key(ANN)])
    book.save(path := room.root / "sections.xlsx")
    with pytest.raises(AxialisError, match=r"Section B.*--sheet"):
        room.grade(path)


def test_a_comment_on_a_row_or_a_strange_state_is_shown(room):
    graded(room, "id,1a,1b,2a,Notes,Status\n00417,{a},{b},{c},1b is in inches,void\n")
    assert room.rows("grading-log.csv")[0]["remark"] == "Its state is 'void'. Its comment: '1b is in inches'."


def test_the_key_is_not_graded_among_the_responses(room):
    key, table = room.folder / "key.csv", room.table(("417", "", "2", "3"))
    key.write_text("student_id,part,value\n417,1a,1\n")
    for sources in ((key, table), (table, key)):
        with pytest.raises(AxialisError, match="is the key"):
            room.grade(*sources)
