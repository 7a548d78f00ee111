"""From an empty folder to a filled gradebook in Chromium, and then the same with the command."""

import shutil
import zipfile

from playwright.sync_api import expect
from support.accessibility import axe_violations
from support.classroom import read_rows
from support.desks import running_desk, settle
from support.serving import keys_of

from axialis.demo.copier import save_pdf
from axialis.demo.paper import simulated_pages
from axialis.exams.record_file import read_record
from axialis.tables import write_csv

ROSTER = """\
student_id,name,role
S1,Sample <i>One</i>,student
S2,Sample Two,student
T1,Sample Teacher,teacher
"""
GRADEBOOK = """\
Student,ID,SIS User ID,Section,Quiz 1 (77)
    Points Possible,,,,100
"One, Sample",1,S1,A,
"Two, Sample",2,S2,A,
"Three, Sample",3,S3,A,
"""


def step(page, name):
    assert axe_violations(page) == {}
    page.get_by_label("Steps").get_by_role("link", name=name).click()


def downloaded(page, action):
    with page.expect_download(timeout=240_000) as download:
        action()
    settle(page)
    return download.value.path()


def build(page):
    page.get_by_label("Title").fill("Quiz 1")
    assert axe_violations(page) == {}
    page.get_by_role("button", name="Choose problems").click()
    for words in ("uniform-bar", "gap/heated-bar"):
        page.get_by_label("Search titles and topics").fill(words)
        page.locator("#cards > li:visible button").first.click()
        settle(page)
    step(page, "Build")
    page.get_by_label("Move problem 2 up").click()
    settle(page)
    page.get_by_label("Remove problem 2").click()
    settle(page)
    field = page.get_by_label("Points of problem 1")
    field.fill("many")
    field.press("Enter")
    expect(page.locator("#problems [role=alert]")).to_contain_text("not 'many'")
    field.fill("20")
    field.press("Enter")
    expect(page.locator("#total")).to_contain_text("20 points")
    expect(page.locator("#sheet img").first).to_be_visible()


def issue(page, files):
    page.set_input_files("#roster", files / "class.csv")
    expect(page.locator("#people")).to_contain_text("Sample <i>One</i>")
    expect(page.locator("#people tr").first).to_contain_text("Left out")
    page.get_by_role("button", name="Issue to 2 students").click()
    settle(page)
    page.fill("#late-id", "S3")
    page.fill("#late-name", "Sample Three")
    page.get_by_role("button", name="Add this student").click()
    settle(page)
    expect(page.locator("#paper h2")).to_have_text("Issued: 3 sheets")
    page.fill("#variants", "2")
    bank = downloaded(page, page.get_by_role("button", name="Download the bank").click)
    expect(page.locator("#bank-form")).to_contain_text("To import it into Moodle")
    return bank


def hand_in(folder, files):
    """S1 answers on paper, with a wrong 1a. S2's 1b is unclear, and S3's 1b is 5 % out."""
    record = read_record(folder / "issued")
    keys = {student: keys_of(record, sheet) for student, sheet in record.sheets.items()}
    written = {"S1": {"1a": "7777", "1b": "12 or 13"}}
    save_pdf(simulated_pages(record, folder / "issued", written), files / "scans.pdf")
    rows = [["S2", keys["S2"]["1a"], "see over"], ["S3", keys["S3"]["1a"], 1.05 * keys["S3"]["1b"]]]
    write_csv(files / "typed.csv", [["student_id", "1a", "1b"], *rows])
    return keys


def collect(page, files):
    page.set_input_files("#handed-in", [files / "scans.pdf", files / "typed.csv"])
    settle(page)
    expect(page.locator("#class .figures dd").first).to_have_text("3")
    assert axe_violations(page) == {}
    page.get_by_role("button", name="Keep as working").click()
    expect(page.locator("#settled")).to_contain_text("S1")


def review(page, folder, keys):
    """With no mouse."""
    press, left, last = page.keyboard.press, page.locator("#left"), page.locator("#last")
    expect(left).to_have_text("3 waiting")
    expect(page.locator("#crop")).to_be_visible()
    assert axe_violations(page) == {}
    press("n")
    expect(page.locator("#who")).not_to_contain_text("S1")
    press("v")
    expect(page.locator("#whole img")).to_be_visible()
    press("v")
    press("x")
    expect(last).to_contain_text("Blank")
    press("u")
    expect(left).to_have_text("3 waiting")
    press("j")
    expect(left).to_have_text("2 waiting")
    press("Tab")
    page.keyboard.type("Good working")
    press("Escape")
    press("h")
    expect(last).to_contain_text("5 of 10")
    press("w")
    page.keyboard.type(f"{keys['S2']['1b']:.4g}\n")
    expect(last).to_contain_text("Correct")
    assert [row["comment"] for row in read_rows(folder / "issued/review.csv")].count("Good working") == 2
    expect(page.locator("#finished")).to_contain_text("No answer is waiting")


def give_back(page, files):
    expect(page.frame_locator("iframe").locator("h1")).to_contain_text("Quiz 1", timeout=240_000)
    settle(page)
    page.get_by_label("Tolerance of 1b").fill("6%")
    page.get_by_role("button", name="See whose marks move").click()
    expect(page.locator("#agree tbody")).to_contain_text("Sample Three")
    assert axe_violations(page) == {}
    with page.expect_navigation(timeout=240_000):
        page.get_by_role("button", name="Agree").click()
    feedback = downloaded(page, page.get_by_role("button", name="Download a page for each").click)
    assert {"S1.html", "S2.html", "S3.html"} <= set(zipfile.ZipFile(feedback).namelist())
    page.get_by_label("The column to fill").fill("Quiz")
    page.set_input_files("#gradebook", files / "export.csv")
    settle(page)
    page.get_by_label("The column to fill").fill("")
    return downloaded(page, page.get_by_role("button", name="Fill it again").click)


def test_the_whole_job_gives_the_commands_files(tmp_path, open_page, run_axialis):
    folder, other = tmp_path / "desk", tmp_path / "command"
    (tmp_path / "class.csv").write_text(ROSTER)
    (tmp_path / "export.csv").write_text(GRADEBOOK)
    expect.set_options(timeout=60_000)
    with running_desk(folder) as address:
        page = open_page(address, viewport={"width": 1280, "height": 800})
        page.set_default_timeout(60_000)
        build(page)
        step(page, "Issue")
        bank = issue(page, tmp_path)
        as_issued = (folder / "exam.yaml").read_text()
        keys = hand_in(folder, tmp_path)
        step(page, "Collect")
        collect(page, tmp_path)
        step(page, "Review")
        review(page, folder, keys)
        step(page, "Return")
        gradebook = give_back(page, tmp_path)
    assert [row["Quiz 1 (77)"] for row in read_rows(gradebook)] == ["100", "25", "100", "100"]

    def axialis(line):
        run_axialis(*line.split(), cwd=other)

    shutil.copytree(folder / "collected", other / "collected")
    shutil.copytree(folder / "gradebooks", other / "gradebooks")
    (other / "exam.yaml").write_text(as_issued)
    (other / "class.csv").write_text(ROSTER + "S3,Sample Three,student\n")
    axialis("generate exam.yaml --roster class.csv --out issued")
    axialis("export exam.yaml --to moodle --variants 2 --out bank.xml")
    shutil.copy(folder / "exam.yaml", other)
    shutil.copy(folder / "issued/review.csv", other / "issued")
    axialis("grade issued collected/scans.pdf collected/typed.csv --gradebook gradebooks/export.csv")

    assert (other / "bank.xml").read_bytes() == bank.read_bytes()
    ours = [path.relative_to(other) for path in (other / "issued").rglob("[!.]*.*")]
    of_the_runs = ("marks.json", "index.json")  # these note the run before, and the files' times
    different = [path for path in ours if (other / path).read_bytes() != (folder / path).read_bytes()]
    assert len(ours) > 15
    assert [path for path in different if path.name not in of_the_runs] == []
