import json
import shutil
from pathlib import Path

import pypdf
from support.classroom import ANN, Classroom, read_rows

from axialis.demo.course import write_course
from axialis.exams.record_file import read_record

FORMAT_1 = Path(__file__).parents[1] / "data" / "format-1" / "graded"


def test_a_folder_graded_in_format_1_keeps_its_decisions(run_axialis, tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "out")
    assert "No marks changed" in run_axialis("grade", folder).stdout
    assert [row["total"] for row in read_rows(folder / "grades.csv")] == ["18.5", "10", "20"]
    (folder / "marks.json").write_text(json.dumps({"format": 2}))
    assert "Upgrade Axialis" in run_axialis("grade", folder, code=2).stderr


def test_the_feedback_of_an_exam_issued_in_format_1_has_its_figure_once_it_is_printed_again(
    run_axialis, tmp_path
):
    folder = shutil.copytree(FORMAT_1.with_name("issued"), tmp_path / "out")
    student_id = next(iter(read_record(folder).sheets))
    (tmp_path / "roster.csv").write_text(f"student_id\n{student_id}\n")
    run_axialis("generate", folder / "exam.yaml", "--roster", tmp_path / "roster.csv", "--out", folder)
    (folder / "responses.csv").write_text(f"student_id,1a\n{student_id},12\n")
    run_axialis("grade", folder)
    [page] = (folder / "feedback").iterdir()
    assert "data:image/svg+xml" in page.read_text()


def test_the_flags_reach_the_grader_and_are_remembered(run_axialis, tmp_path):
    room = Classroom.issue(tmp_path)
    room.table([ANN, room.key(ANN)[0]], [ANN, "1"], header=["Who", "How hard?"])
    room.table(["asample", ""], header=["Username", "HW"], name="book.csv")
    flags = ["--id-column", "who", "--column", "1a=How hard?", "--repeats", "first"]
    run_axialis("grade", "out", "answers.csv", *flags, cwd=tmp_path)
    run_axialis("grade", ".", "--gradebook", "../book.csv", "--gradebook-column", "HW", cwd=room.folder)
    assert room.rows("book-filled.csv") == [{"Username": "asample", "HW": "4"}]
    assert "no such file" in run_axialis("grade", "out", "typo.csv", code=2, cwd=tmp_path).stderr


def test_the_demo_does_the_round_trip_and_can_be_run_twice(run_axialis, tmp_path):
    write_course(folder := tmp_path / "output" / "demo")
    roster = (folder / "roster.csv").read_text().splitlines(keepends=True)
    (folder / "roster.csv").write_text("".join(roster[:7]))  # each student's solutions take seconds
    said = run_axialis("demo", cwd=tmp_path).stdout
    assert "scans are simulated" in said
    assert "13 scanned: 12 placed, 1 unidentified" in said
    for status in ("correct", "follow-through", "mistake", "wrong", "review", "blank", "absent"):
        assert f" {status}" in said
    to_open = [line.split()[0] for line in said.split("Now open these:\n")[1].split("\n\n")[0].splitlines()]
    assert len(to_open) == 8 and all((tmp_path / name).is_file() for name in to_open)
    typed, scanned = ((folder / "feedback" / f"{name}.html").read_text("utf-8") for name in ("S002", "S003"))
    assert typed.count("data:image/svg+xml") == 5 and "are separated by a gap" in typed
    assert (typed.count("data:image/jpeg"), scanned.count("data:image/jpeg")) == (0, 19)
    assert "Sample Student 1" in pypdf.PdfReader(folder / "solutions" / "S001.pdf").pages[0].extract_text()

    (room := Classroom(tmp_path)).folder.symlink_to(folder)
    room.decide(points="1")
    assert "for 1 student" in run_axialis("demo", cwd=tmp_path).stdout


def test_the_demo_leaves_a_real_exam_alone(run_axialis, tmp_path):
    (tmp_path / "exam.yaml").write_text("title: Final\n")
    assert "not the demo's" in run_axialis("demo", "--out", tmp_path, code=2).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["exam.yaml"]
