"""Several homeworks on one port, copied exam files, and the database of the first release."""

import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pytest
from lxml import html
from support.classroom import read_rows
from support.exam_files import make_exam, students, write_exam
from support.serving import issue_homework, keys_of, read_attempts, status

from axialis.errors import AxialisError
from axialis.exams.exam import load_exam
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.issuing.generate import generate
from axialis.submissions.attempts import Attempt, AttemptStore, Exposure, Release, read_store
from axialis.web.course import Course
from axialis.web.homework import Homework
from axialis.web.homework_site import homework_site

DATA = Path(__file__).parents[1] / "data"


@pytest.fixture
def serve():
    opened = []

    def client(*folders):
        opened.extend(Homework(folder) for folder in folders)
        return homework_site(Course(opened[-len(folders) :])).test_client()

    yield client
    for each in opened:
        each.store.close()


def retitled(path, title):
    path.write_text(path.read_text().replace("title: Quiz", f"title: {title}"))
    return load_exam(path)


def test_each_code_and_secret_opens_its_own_homework(tmp_path, serve):
    folders = [tmp_path / "a/issued", tmp_path / "b/issued"]
    records = [issue_homework(folder, people=[Student(f"s{n}")]) for n, folder in enumerate(folders)]
    client = serve(*folders)
    [sheet] = records[1].sheets.values()
    assert client.post("/", data={"code": sheet.code}).location == f"/s/{sheet.code}"
    page = client.post(f"/s/{sheet.code}", data=keys_of(records[1], sheet), follow_redirects=True)
    assert status(page, "1a") == "correct"
    assert [len(read_attempts(folder)) for folder in folders] == [0, 2]
    assert [client.get(f"/{name}/s/{sheet.code}").status_code for name in ("issued", "issued-2")] == [
        404,
        200,
    ]


def test_homeworks_keep_the_paths_on_their_sheets(tmp_path, serve):
    paths = {"one": "/mech/hw1", "two": "/mech/hw1/extra", "three": "/%C3%BCbung"}
    for name, path in paths.items():
        record = issue_homework(tmp_path / name, settings=f"check_url: https://example.edu{path}")
    client = serve(*(tmp_path / name for name in paths))
    for n, path in enumerate(paths.values()):
        sent = client.post(
            f"{path}/s/{record.sheets['s1'].code}", data={"1a": 1001 + n}, follow_redirects=True
        )
        assert sent.status_code == 200
        assert client.get(html.fromstring(sent.text).find(".//link").get("href")).mimetype == "text/css"
    assert [read_attempts(tmp_path / name)[0].text for name in paths] == ["1001", "1002", "1003"]


def test_copies_that_the_first_release_issued_are_told_apart(tmp_path, serve):
    folders = [shutil.copytree(DATA / "format-1/issued", tmp_path / name) for name in ("hw1", "hw2")]
    record, client = read_record(folders[0]), serve(*folders)
    for path in (f"/check/s/{record.sheets['s1'].code}", f"/instructor/{record.instructor_secret}"):
        choices = html.fromstring(client.get(path).text).xpath("//main//a/@href")
        assert [choice.split("/")[1:3] for choice in choices] == [["check", "hw1"], ["check", "hw2"]]
    assert client.post(path, data={"solutions": "release"}).status_code == 409
    assert client.post(choices[1], data={"answers": "close"}).location == choices[1]
    assert ["Closed" in client.get(choice).text for choice in choices] == [False, True]


def test_a_folder_copied_with_its_attempts_is_refused(tmp_path, serve):
    issue_homework(tmp_path / "one")
    serve(tmp_path / "one")
    with pytest.raises(AxialisError, match="copies of the same attempts"):
        serve(tmp_path / "one", shutil.copytree(tmp_path / "one", tmp_path / "two"))


def test_a_copied_exam_file_gets_its_own_secrets_and_an_issued_one_keeps_them(tmp_path):
    def issued(exam, name, count=2, **options):
        record = generate(exam, students(count), tmp_path / name, jobs=1, **options).record
        sheet = record.sheets["s2"]
        return record.instructor_secret, sheet.code, sheet.stamp, sheet.variants[0]["givens"]

    first = issued(make_exam(tmp_path), "first")
    copy = retitled(write_exam(tmp_path), "Quiz 2")
    assert all(old != new for old, new in zip(first, issued(copy, "second"), strict=True))
    issued(make_exam(tmp_path), "mended", count=2)
    assert issued(copy, "mended", count=3, update=True) == first
    assert issued(copy, "mended", force=True) == first


def test_generate_writes_links_and_warns_of_a_past_deadline(tmp_path):
    people = [Student("s1", "=Sample, Ann", email="ann@example.edu")]
    exam = make_exam(tmp_path, settings="check_url: https://example.edu/hw\ndeadline: 14 May 2001 17:00 UTC")
    outcome = generate(exam, people, tmp_path / "out", jobs=1)
    [row], sheet = read_rows(tmp_path / "out/links.csv"), outcome.record.sheets["s1"]
    assert (row["email"], row["code"]) == ("ann@example.edu", sheet.printed_code)
    assert row["link"] == f"https://example.edu/hw/s/{sheet.code}" and row["name"].endswith("=Sample, Ann")
    assert any("14 May 2001, 17:00 (UTC), has already passed" in note for note in outcome.notes)


def test_format_1_is_read_untouched_and_migrates_whole(tmp_path):
    path = Path(shutil.copy(DATA / "format-1/attempts.sqlite", tmp_path))
    with closing(sqlite3.connect(path)) as database, database:
        rows = database.execute("SELECT student_id, part, number, text FROM attempts ORDER BY id").fetchall()
        database.execute("UPDATE state SET released = 1")
    before = path.read_bytes()
    attempts = read_attempts(tmp_path)
    assert path.read_bytes() == before
    assert [(each.student_id, each.part, each.number, each.text) for each in attempts] == rows
    assert {(each.late, each.weight, each.exposure) for each in attempts} == {(False, 1, Exposure.NONE)}
    with closing(AttemptStore(tmp_path)) as store:
        assert (store.attempts(), store.run("PRAGMA user_version")) == (attempts, [(2,)])
        assert (store.state().release, store.terms("00417").exposure) == (Release.EVERYONE, Exposure.OPENED)
        assert store.run("PRAGMA synchronous") == [(3,)]  # EXTRA, which also flushes the journal's deletion


def test_format_2_opens(tmp_path):
    shutil.copy(DATA / "format-2/attempts.sqlite", tmp_path)
    with read_store(tmp_path) as store:
        time = datetime(2031, 5, 15, 12, tzinfo=UTC)
        assert store.attempts() == [
            Attempt("s1", "0f", "1a", 1, "−55.6 MPa", time, 1, True, 0.8, Exposure.OFFERED)
        ]
        assert (store.terms("s1").extension, store.terms("s1").extra_attempts) == (time, 2)
        assert (store.student_with("7KQ2MX94TB"), store.drafts("0f")) == ("s1", {"1b": "0.2"})
        assert (store.state().release, store.state().closed) == (Release.WHEN_DUE, True)
