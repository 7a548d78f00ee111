"""Issuing into a folder, and into one that is already issued."""

import io
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pikepdf
import pytest
from pypdf import PdfReader
from support.exam_files import BAR, make_exam, students, write_exam

from axialis.errors import AxialisError
from axialis.exams.exam import load_exam
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.issuing import outputs
from axialis.issuing.generate import generate
from axialis.issuing.records import issue_record
from axialis.printing.documents.handout import Handout
from axialis.printing.printer import print_key, print_sheet

COMMAND = Path(sys.executable).with_name("axialis")


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def written(folder):
    return {path.name: path.stat().st_mtime_ns for path in folder.glob("sheets/*.pdf")}


def text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.fixture
def issue(tmp_path):
    """Issues to two students at once, and again when called."""

    def run(people=None, exam=None, **options):
        return generate(
            exam or make_exam(tmp_path), people or students(2), tmp_path / "out", jobs=1, **options
        )

    run()
    return run


def test_a_late_student_gives_the_files_of_a_full_run_and_changes_nobody(tmp_path, issue):
    before = written(tmp_path / "out")
    assert issue().printed == []
    assert issue(students(3)).added == ["s3"]
    assert before.items() < written(tmp_path / "out").items()
    generate(make_exam(tmp_path), students(3), tmp_path / "full", jobs=1)
    assert contents(tmp_path / "out") == contents(tmp_path / "full")


def test_typed_responses_are_kept_and_late_rows_added(tmp_path, issue):
    responses = tmp_path / "out/responses.csv"
    responses.write_text("student_id,name,1a,1b\ns1,A,12.5,\ns2,B,,\n")
    outcome = issue([Student("s9", "Late")])
    assert responses.read_text() == "student_id,name,1a,1b\ns1,A,12.5,\ns2,B,,\ns9,Late,,\n"
    assert any("kept: s1, s2" in note for note in outcome.notes)


def test_an_id_that_lost_its_zeros_is_not_issued_twice(issue):
    issue([Student("00417", "Sample A")])
    assert issue([Student("417", "Sample A")]).added == []
    assert issue([Student("0417", "Another Person")]).added == ["0417"]


@pytest.mark.parametrize(
    ("change", "update", "message"),
    [
        ({"seed": "other"}, True, "the seed has changed.*--force"),
        ({"problems": "[{template: bar.yaml, omit: a}]"}, True, "'omit' of problem 1.*--force"),
        ({"settings": "tolerance: 3%"}, False, "'tolerance'.*--update"),
        ({"problems": "[{template: bar.yaml, points: 3}]"}, False, "'points' of problem 1.*--update"),
    ],
)
def test_a_changed_exam_is_refused_and_nothing_is_touched(tmp_path, issue, change, update, message):
    before = contents(tmp_path / "out")
    with pytest.raises(AxialisError, match=message):
        issue(students(3), make_exam(tmp_path, **change), update=update)
    assert contents(tmp_path / "out") == before


def test_update_prints_new_settings_and_names_with_the_same_givens(tmp_path, issue):
    before = read_record(tmp_path / "out").sheets["s1"].variants
    assert any("another name for s1" in note for note in issue([Student("s1", "New Name")]).notes)
    outcome = issue([Student("s1", "New Name")], make_exam(tmp_path, settings="tolerance: 3%"), update=True)
    assert outcome.record.sheets["s1"].variants == before
    assert all(words in text(tmp_path / "out/print.pdf") for words in ("New Name", "within 3 %"))
    assert "within 2 %" not in text(tmp_path / "out/print.pdf")


def test_moving_a_date_reprints_nothing(tmp_path, issue):
    online = "check_url: https://example.edu/hw\ndeadline: "
    issue(exam=make_exam(tmp_path, settings=online + "2031-05-14 17:00+02:00"), update=True)
    before = contents(tmp_path / "out")
    for update, day in ((False, 20), (True, 21)):
        moved = f"{online}2031-05-{day} 17:00+02:00\nopens: 2031-05-01 09:00+02:00"
        outcome = issue(exam=make_exam(tmp_path, settings=moved), update=update)
        assert outcome.printed == [] and any("new deadline" in note for note in outcome.notes)
        assert read_record(tmp_path / "out").settings.deadline.day == day
        assert [name for name, now in contents(tmp_path / "out").items() if now != before[name]] == [
            "exam.json"
        ]


def test_a_reprint_keeps_the_layout_of_papers_already_sat(tmp_path, issue):
    issue(exam=make_exam(tmp_path, settings="tolerance: 3%"), update=True)
    [letter] = read_record(tmp_path / "out").sheets["s1"].layouts
    issue(exam=make_exam(tmp_path, settings="paper: a4"), update=True)
    earlier, later = read_record(tmp_path / "out").sheets["s1"].layouts
    assert earlier == letter and (letter.width, round(later.width)) == (612, 595)


def test_a_shipped_template_that_an_upgrade_changed_stops_no_late_student(tmp_path):
    exam, out = make_exam(tmp_path, "[axial/uniform-bar]"), tmp_path / "out"
    generate(exam, students(1), out, jobs=1)
    record = json.loads((out / "exam.json").read_text())
    template = record["problems"][0]["axial/uniform-bar"]
    template["text"] = re.sub(r"(statement: >\n +)", r"\1Earlier wording. ", template["text"])
    (out / "exam.json").write_text(json.dumps(record))
    assert [path.stem for path in generate(exam, students(2), out, jobs=1).printed] == ["s2"]
    assert "Earlier wording" in text(out / "sheets/s2.pdf")


def test_an_edited_template_needs_a_flag_but_a_comment_does_not(tmp_path, issue):
    (tmp_path / "bar.yaml").write_text("# A comment\n" + BAR)
    assert issue(exam=load_exam(tmp_path / "exam.yaml")).printed == []
    (tmp_path / "bar.yaml").write_text(BAR.replace("is pulled", "is stretched"))
    edited = load_exam(tmp_path / "exam.yaml")
    with pytest.raises(AxialisError, match="the template bar has changed"):
        issue(students(3), edited)
    issue(students(3), edited, update=True)
    assert text(tmp_path / "out/print.pdf").count("is pulled") == 3
    issue(students(3), edited, force=True)
    assert text(tmp_path / "out/print.pdf").count("is stretched") == 3


def test_force_draws_again_and_keeps_the_old_record_with_its_answers(tmp_path, issue):
    out = tmp_path / "out"
    old = read_record(out)
    (out / "responses.csv").write_text("student_id,name,1a,1b\ns1,A,12.5,\n")
    (out / "attempts.sqlite").touch()
    with pytest.raises(AxialisError, match="attempts"):
        issue(exam=make_exam(tmp_path, seed="other"), force=True)
    (out / "attempts.sqlite").unlink()
    issue(students(1), make_exam(tmp_path, seed="other"), force=True)
    assert list(written(out)) == ["s1.pdf"]
    assert read_record(out / "superseded-1") == old != read_record(out)
    assert "12.5" in (out / "superseded-1/responses.csv").read_text()
    assert "12.5" not in (out / "responses.csv").read_text()


def test_sheets_without_their_record_are_not_written_over(tmp_path, issue):
    (tmp_path / "out/exam.json").unlink()
    with pytest.raises(AxialisError, match=r"no exam\.json"):
        issue()
    assert len(issue(force=True).printed) == 2


def test_solutions_and_fields_can_be_added_and_carry_over(tmp_path, issue):
    issue(solutions=True, fillable=True)
    record, out = issue(students(3)).record, tmp_path / "out"
    for student_id, sheet in record.sheets.items():
        key = record.problems(sheet)[0].variant.answers["sigma"].key
        assert key.text(3)[:2] in text(out / f"solutions/{student_id}.pdf").partition("Find")[2]
        assert "1a" in PdfReader(out / f"sheets/{student_id}.pdf").get_fields()
    assert not PdfReader(out / "print.pdf").get_fields()


def test_hostile_ids_stay_inside_the_folder(tmp_path, issue):
    issue([Student("../../x"), Student("S1", "Another"), Student("=1+1")])
    assert len(written(tmp_path / "out")) == 5
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bar.yaml", "exam.yaml", "out"]
    assert "\n=1+1" not in (tmp_path / "out/key.csv").read_text()


def test_a_damaged_sheet_is_named_and_the_print_file_is_sound(tmp_path, issue):
    with pikepdf.open(tmp_path / "out/print.pdf", attempt_recovery=False) as joined:
        assert all(pikepdf.parse_content_stream(page) for page in joined.pages if "/Contents" in page)
        assert joined.get_warnings() == []
    (tmp_path / "out/sheets/s1.pdf").write_text("not a PDF")
    with pytest.raises(AxialisError, match=r"s1\.pdf is damaged"):
        issue(students(3))


def test_chunks_join_in_order(tmp_path, monkeypatch):
    monkeypatch.setattr(outputs, "_STUDENTS_PER_CHUNK", 2)
    generate(make_exam(tmp_path), students(5), tmp_path / "out", jobs=1)
    for name in ("key.pdf", "print.pdf"):
        places = [text(tmp_path / "out" / name).index(f"Sample Student {n}") for n in range(1, 6)]
        assert places == sorted(places)


def test_a_long_key_breaks_across_pages_and_keeps_every_name(tmp_path):
    exam = make_exam(tmp_path, f"[{', '.join(['residual/rod-in-tube'] * 42)}]")
    record = issue_record(exam, [Student("s1", "Sample One"), Student("s2", "Long Sample " * 12 + "Two")])
    key = PdfReader(io.BytesIO(print_key(record, list(record.sheets.values()), opening=False).pdf))
    pages = [page.extract_text() for page in key.pages]
    assert len(pages) >= 3 and "Sample One" in pages[0] and "Students s2 to s2" in pages[-1]
    words = " ".join(pages).split()
    assert "Two" in words and all(words.count(label) == 2 for label in record.labels)


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    """The arguments of a run, and what it writes with one job."""
    folder = tmp_path_factory.mktemp("reference")
    copies = [Student(f"C{n:03d}") for n in range(1, 9)]
    generate(make_exam(folder), copies, folder / "one", jobs=1)
    return (
        folder,
        ["generate", "exam.yaml", "--copies", "8", "--jobs", "2", "--out"],
        contents(folder / "one"),
    )


def test_spawned_workers_give_the_same_bytes(reference):
    folder, arguments, expected = reference
    script = "import multiprocessing as m, axialis.cli as c; m.set_start_method('spawn'); c.main()"
    subprocess.run([sys.executable, "-c", script, *arguments, "spawn"], cwd=folder, check=True)
    assert contents(folder / "spawn") == expected


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("name", ["SIGKILL", "SIGINT"])
def test_a_stopped_run_resumes_and_two_at_once_do_no_harm(reference, name):
    folder, arguments, expected = reference
    command, out = [COMMAND, *arguments, name], folder / name
    first = subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, text=True, start_new_session=True)
    while not written(out) and first.poll() is None:
        time.sleep(0.005)
    (os.killpg if name == "SIGINT" else os.kill)(first.pid, getattr(signal, name))
    # The pipe closes only once every worker has ended too.
    said = first.communicate(timeout=60)[1]
    assert "Traceback" not in said and ("again to finish" in said) == (first.returncode == 130)
    done = written(out)
    finished = expected.keys() - {"exam.json"}  # which gains the layouts once the sheets are printed
    assert all(content == expected[path] for path, content in contents(out).items() if path in finished)
    assert len(read_record(out).sheets) == 8
    (out / "sheets/.C008.pdf.1.partial").write_text("half")
    runs = [subprocess.Popen(command, cwd=folder) for _ in range(2 if name == "SIGKILL" else 1)]
    assert not any([run.wait() for run in runs])  # noqa: C419 (waits for both)
    assert contents(out) == expected
    assert done.items() <= written(out).items()


def test_init_then_generate_as_it_says(tmp_path, run_axialis):
    advice = run_axialis("init", "quiz", cwd=tmp_path).stdout.splitlines()[-1].split()
    assert "Issued to 3 students" in run_axialis(*advice[1:], cwd=tmp_path).stdout
    assert len(written(tmp_path / "quiz/issued")) == 3


def test_bad_input_exits_2_and_writes_nothing(tmp_path, run_axialis):
    write_exam(tmp_path)
    (tmp_path / "twice.csv").write_text("student_id,name\n1,A\n1,B\n")
    assert "--copies" in run_axialis("generate", "exam.yaml", cwd=tmp_path, code=2).stderr
    assert (
        "duplicate"
        in run_axialis("generate", "exam.yaml", "--roster", "twice.csv", cwd=tmp_path, code=2).stderr
    )
    assert not (tmp_path / "output").exists()


def test_only_weasyprint_needs_pango_and_its_lack_gets_advice(tmp_path):
    write_exam(tmp_path, settings="engine: weasyprint")
    script = (
        "import cffi, axialis.cli\n"
        "def fail(self, name, flags=0): raise OSError(f'cannot load library {name!r}')\n"
        "cffi.FFI.dlopen = fail; axialis.cli.main()"
    )
    command = [sys.executable, "-c", script, "generate", "exam.yaml", "--copies", "1"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (2, "")
    assert "brew install pango" in done.stderr and "Traceback" not in done.stderr
    assert not (tmp_path / "output").exists()
    write_exam(tmp_path)
    subprocess.run([*command, "--solutions", "--fillable"], cwd=tmp_path, check=True)


def test_the_record_of_format_2_reads_and_prints_with_no_other_file():
    record = read_record(Path(__file__).parents[1] / "data/format-2/printed")
    sheet = record.sheets["C001"]
    assert (sheet.version, record.settings.layout, record.stylesheet) == (
        "A",
        "compact",
        "h1 { color: navy }\n",
    )
    [layout] = sheet.layouts
    assert {region.kind.value for region in layout.regions} == {"name", "id", "answer", "option", "by hand"}
    with pikepdf.open(io.BytesIO(print_sheet(Handout(record, sheet)).pdf)) as pdf:
        assert any(isinstance(each, pikepdf.Stream) and "/Width" in each for each in pdf.objects)


def test_workers_start_after_this_process_has_printed(tmp_path, issue):
    """A forked worker would wait for ever on Typst's threads."""
    assert len(generate(make_exam(tmp_path), students(4), tmp_path / "two", jobs=2).printed) == 4
