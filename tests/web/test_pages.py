"""The practice site and the homework pages in Chromium, at a phone's width."""

from pathlib import Path

import pytest
from lxml import html
from support.accessibility import axe_violations
from support.serving import issue_homework, keys_of, serving, status

import axialis
from axialis.exams.roster import Student
from axialis.problems.catalogue.library import template_ids
from axialis.results.request import Request
from axialis.results.run import grade_folder
from axialis.web.practice_site import practice_site

TEMPLATE = "gap/heated-bar"


@pytest.fixture(scope="module")
def practice():
    with serving() as (address, _):
        yield address


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_practice_without_scripts(open_page, practice):
    page = open_page(practice, java_script_enabled=False)
    page.get_by_label("US customary").check()
    page.locator(f'button[value="{TEMPLATE}"]').click()
    page.wait_for_url(f"**/practice/{TEMPLATE}/us/*")
    link = f"{practice}/practice/{TEMPLATE}/us/220019"  # the site's own choice differs from run to run
    page.goto(link)
    first, second = axialis.load(TEMPLATE).draw(220019, "us").answers.values()
    page.get_by_label("(a)").fill(first.key.text(4))
    page.get_by_label("(b)").fill("1 or 2")
    page.keyboard.press("Enter")
    page.get_by_text("1 of 2 right").wait_for()
    assert "more than one number" in page.locator("[data-status=review]").inner_text()
    assert page.locator(".step").count() == 0
    for opened, button in enumerate(["Show a hint", "Next hint"], 1):
        page.get_by_role("button", name=button).click()
        page.locator(".step").nth(opened - 1).wait_for()
        assert page.locator(".step").count() == opened
    assert page.get_by_label("(b)").input_value() == "1 or 2"
    page.get_by_role("button", name="Show the whole solution").click()
    page.get_by_role("heading", name="Worked solution").wait_for()
    assert f"{abs(second.key.value):.4g}" in page.locator(".worked-result").last.text_content()
    page.get_by_role("link", name="Another like this").click()
    page.wait_for_url(lambda url: url != link and f"{TEMPLATE}/us/" in url)


def test_a_problem_is_spoken_and_fits(open_page, practice):
    page = open_page(f"{practice}/practice/rigid-bar/pinned-two-rods/si/1")
    assert page.locator(".statement math").count() > 0
    assert len(page.get_by_role("img").first.get_attribute("aria-label")) > 40
    assert page.get_by_role("textbox", name="Find").count() == page.locator(".part").count()
    page.get_by_role("button", name="Show the whole solution").click()
    page.locator(".step:focus").wait_for()
    assert fits_the_screen(page)


def test_homework_by_keyboard(open_page, tmp_path):
    record = issue_homework(tmp_path)
    sheet = record.sheets["s1"]
    with serving(tmp_path) as (address, _):
        page = open_page(address)
        page.locator("#code:focus").wait_for()
        page.keyboard.type("wrong\n")
        page.locator("#code[aria-invalid]:focus").wait_for()
        assert page.get_by_label("Your code").input_value() == "wrong"
        page.keyboard.press("Control+a")
        page.keyboard.type(f"{sheet.printed_code}\n")
        page.wait_for_url(f"**/s/{sheet.code}")
        for _ in range(2):  # past the marking rules, to the first box
            page.keyboard.press("Tab")
        page.keyboard.type(f"{keys_of(record, sheet)['1a']:.4g}\n")
        page.locator("#part-1a:focus [data-status=correct]").wait_for()
        assert fits_the_screen(page)
        page.goto(f"{address}/instructor/{record.instructor_secret}")
        assert fits_the_screen(page)
        page.get_by_text("Release to everyone now").click()
        page.get_by_role("button", name="Release the solutions").click()
        page.get_by_role("button", name="Withdraw").wait_for()
        page.goto(f"{address}/s/{sheet.code}")
        page.get_by_role("link", name="Worked solution").click()
        page.locator(".worked-result").first.wait_for()


def test_a_term_on_a_phone(open_page, tmp_path):
    kinds = Path(__file__).parents[1] / "data/format-2/kinds.yaml"
    people = [Student("20310417", "Featherstonehaugh-Sample, Maximiliana Alexandra")]
    record = issue_homework(tmp_path, f"[bar.yaml, '{kinds}']", "deadline: 14 May 2091 17:00 Berlin", people)
    [sheet] = record.sheets.values()
    with serving(tmp_path) as (address, _):
        page = open_page(f"{address}/s/{sheet.code}")
        page.locator("#box-1a").fill(f"{-keys_of(record, sheet)['1a']:.4g}")
        page.get_by_role("radio", name="the rod").check()
        page.get_by_role("button", name="Check problem 1").click()
        page.get_by_text("Before you try again").wait_for()
        assert page.locator("#part-2b :checked").count() == 1 and "Not checked" in page.inner_text("#part-2b")
        assert fits_the_screen(page) and axe_violations(page) == {}
        page.goto(f"{address}/instructor/{record.instructor_secret}")
        points = page.get_by_role("cell", name="2.5 of 20").bounding_box()
        assert points["x"] + points["width"] <= 360 and axe_violations(page) == {}
        page.get_by_role("link", name="Maximiliana").click()
        page.get_by_label("Extension until").fill("May 21, 2091 5pm")
        page.keyboard.press("Enter")
        page.get_by_text("21 May 2091, 17:00 (Europe/Berlin)").wait_for()
        assert fits_the_screen(page) and axe_violations(page) == {}
    grade_folder(tmp_path, Request(from_server=True))
    page = open_page((tmp_path / "report.html").as_uri())
    assert (
        max(page.locator("td.number").evaluate_all("all => all.map(n => n.getBoundingClientRect().right)"))
        <= 360
    )


def test_practice_takes_a_choice():
    name = next(each for each in template_ids() if each.startswith("concept/"))
    client, parts = practice_site().test_client(), axialis.load(name).draw(1).parts
    for pick, expected in ((True, "correct"), (False, "wrong")):
        letters = {
            f"answer-{key}": next(o.letter for o in part.options if o.right == pick)
            for key, part in parts.items()
        }
        page = client.post(f"/practice/{name}/si/1", data={**letters, "action": "solution"})
        assert {status(page, field) for field in letters} == {expected} and "Worked solution" in page.text
        assert html.fromstring(page.text).xpath("//input[@checked]/@value") == list(letters.values())


@pytest.mark.parametrize(
    "path",
    [
        "/practice/question_templates/gap/heated-bar.yaml/si/1",
        "/practice/gap/heated-bar/metric/1",
        f"/practice/gap/heated-bar/si/{'9' * 5000}",
        "/practice?problem=nothing",
    ],
    ids=["a path", "units", "seed", "family"],
)
def test_practice_offers_only_the_shipped_problems(path):
    assert practice_site().test_client().get(path).status_code == 404
