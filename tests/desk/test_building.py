import io
import re
from pathlib import Path

from support.desks import SECRET

from axialis.exams.exam import load_exam


def exam():
    return load_exam(Path("exam.yaml"))


def comments():
    return sorted(re.findall("#.*", Path("exam.yaml").read_text()))


def points(index):
    return {part.answer: part.points for part in exam().problems[index].choices[0].scheme.parts}


def test_every_change_reaches_the_file_and_keeps_its_comments(desk):
    before = comments()
    replies = [
        desk.post("build/setting", key="title", value='Quiz: <b>"2"</b>, [1]'),
        desk.post("build/add", id="axial/uniform-bar"),
        desk.post("build/0/points", value="8"),
        desk.post("build/0/points", part="sigma", value="6"),
        desk.post("build/1/part", part="more"),
        desk.post("build/1/choices", part="delta", value="on"),
        desk.post("build/0/move", way="down"),
        desk.post("build/2/move", way="out"),
    ]
    assert [each for each in replies if "error" in each] == []
    assert exam().settings.title == 'Quiz: <b>"2"</b>, [1]'
    assert points(0) == {"sigma": 4, "same": 2, "delta": 4, "sketch": 6}
    assert points(1) == {"dT_close": 4, "sigma": 6}
    assert exam().settings.problems[0].as_choices == ["delta"]
    assert comments() == before
    assert "<b>" + '"' not in desk.get("build").text


def test_a_bad_value_gets_the_commands_message_and_is_not_saved(desk, run_axialis):
    before = Path("exam.yaml").read_text()
    message = desk.post("build/setting", key="tolerance", value="lots")["error"]
    assert Path("exam.yaml").read_text() == before
    Path("exam.yaml").write_text(before.replace("problems:", "tolerance: lots\nproblems:"))
    assert run_axialis("generate", "exam.yaml", "--copies", 1, code=2).stderr == f"Error: {message}\n"


def test_a_change_meant_for_an_older_file_is_refused(desk):
    assert "changed elsewhere" in desk.post("build/0/move", way="out", version="older")["error"]
    assert len(exam().problems) == 2


def test_a_faulty_problem_is_explained_and_can_be_removed(desk):
    Path("own/kinds.yaml").write_text("title: Broken\nanswers: 3\n")
    assert "own/kinds.yaml, line" in desk.get("build").text
    assert "own/kinds.yaml, line" in desk.get("problems").text
    desk.post("build/1/move", way="out")
    assert len(exam().problems) == 1


def test_own_templates_are_shown_with_their_picture_and_solution(desk):
    assert "A rod inside a tube" in desk.get("problems").text
    assert desk.get("problem.png", id="own/kinds.yaml").data.startswith(b"\x89PNG")
    first, second = (desk.get("problem", id="own/kinds.yaml", seed=seed).text for seed in (1, 2))
    assert "Worked solution" in first
    assert re.search(r'class="statement">.*?</div>', first, re.DOTALL)[0] not in second


def test_an_own_template_is_shown_with_its_warnings(desk):
    Path("own/bare.yaml").write_text(
        "title: Bare\ngivens: {P: 1..9 by 1 kN}\nstatement: '{{ P.eq }}'\n"
        "answers: {F: {ask: twice it, is: 2*P}}\n"
    )
    assert "has no figure" in desk.get("problem", id="own/bare.yaml").text
    assert "notice warn" not in desk.get("problem", id="own/kinds.yaml").text


def test_an_exam_that_was_issued_elsewhere_is_known_by_its_seed(desk, issued):
    Path("output").mkdir()
    Path("issued").rename("output/quiz")
    assert "Issued: 3 sheets" in desk.get("issue").text
    Path("exam.yaml").write_text(Path("exam.yaml").read_text().replace("desk-tests", "another"))
    assert "Issued:" not in desk.get("issue").text


def test_a_second_exam_gets_a_folder_and_a_seed_of_its_own(desk):
    reply = desk.open(f"/{SECRET}/exams", method="POST", data={"title": "Final / June", "paper": "a4"}).json
    assert "own/kinds.yaml" in desk.open(reply["go"]).text
    desk.open(f"/{SECRET}/exam/final-june/build/add", method="POST", data={"id": "../own/kinds.yaml"})
    settings = load_exam(Path("final-june/exam.yaml")).settings
    assert (settings.title, settings.paper) == ("Final / June", "a4")
    assert settings.seed != exam().settings.seed


def test_a_roster_that_cannot_be_read_is_not_kept_until_its_column_is_named(desk):
    table = b"kenn,wer\nA1,Sample A\n"
    assert "--id-column" in desk.post("issue/roster", files=(io.BytesIO(table), "class.csv"))["error"]
    assert list(Path("rosters").iterdir()) == []
    reply = desk.post(
        "issue/roster", files=(io.BytesIO(table), "class.csv"), id_column="kenn", name_column="wer"
    )
    assert "Sample A" in desk.open(reply["go"]).text
