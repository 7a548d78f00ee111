"""The installed command inside another site's frame, from registration to the gradebook."""

import re
import time
from contextlib import closing
from urllib.parse import urlencode, urlsplit

import pytest
from support.accessibility import axe_violations
from support.lms_side import Lms
from support.serving import issue_homework, keys_of, serving

from axialis.exams.record_file import read_record
from axialis.exams.roster import Student


@pytest.fixture
def lms():
    with closing(Lms()) as running:
        yield running


def framed(page, lms, address):
    page.goto(f"{lms.address}/frame?{urlencode({'src': address})}")
    return page.frame_locator("iframe")


def owners_page(process):
    return next(re.search(r"http\S+", line)[0] for line in process.stdout if "/lti/owner/" in line)


def eventually(condition):
    stop = time.monotonic() + 60
    while not condition() and time.monotonic() < stop:
        time.sleep(0.05)
    assert condition()


def test_from_registration_to_the_gradebook_through_an_outage_and_a_kill(browser, lms, tmp_path):
    first, second = tmp_path / "hw1", tmp_path / "hw2"
    issue_homework(first)
    issue_homework(second, problems="[bar.yaml, bar.yaml]", people=[Student("s2")])
    arguments = first, second, "--lti", tmp_path / "lti.sqlite"
    with closing(browser.new_context()) as context:
        page = context.new_page()
        with serving(*arguments) as (address, process):
            owner = owners_page(process)
            page.goto(owner)
            query = {
                "openid_configuration": f"{lms.address}/configuration",
                "registration_token": "from-the-administrator",
            }
            framed(page, lms, f"{page.locator('#invitation').inner_text()}?{urlencode(query)}")
            page.wait_for_function("document.title == 'org.imsglobal.lti.close'")

            frame = framed(page, lms, "/start/teacher/pick")
            frame.get_by_role("listitem").filter(has_text="2 problems").get_by_role("button").click()
            frame.get_by_text("Added to the course").wait_for()
            assert [(link["title"], link["lineItem"]["scoreMaximum"]) for link in lms.links] == [("Quiz", 20)]

            frame = framed(page, lms, "/start/8/0")
            frame.get_by_text("Sample Newcomer").wait_for()
            record = read_record(second)
            keys = keys_of(record, record.sheets["new@example.edu"])
            frame.locator("#box-1a").fill(f"{keys['1a']:.4g}")
            frame.get_by_role("button", name="Check problem 1").click()
            eventually(lambda: lms.scores("8") == [(5, "FullyGraded")])

            lms.score_status = 503
            frame.locator("#box-2a").fill(f"{keys['2a']:.4g}")
            frame.locator("#box-2a").press("Enter")
            frame.locator("#result-2a[data-status=correct]").wait_for()
            frame = framed(page, lms, "/start/teacher/0")
            frame.locator("#scores").get_by_text("10 of 20").wait_for()
            for each in (owner, page.frames[1].url, f"{lms.address}/start/teacher/pick"):
                page.goto(each)
                page.locator(".masthead").wait_for()
                assert axe_violations(page) == {}

            with (
                closing(Lms()) as stranger,
                page.expect_console_message(lambda line: "frame-ancestors" in line.text),
            ):
                framed(page, stranger, f"{address}/")
            process.kill()
        lms.score_status = None
        with serving(*arguments, "--port", urlsplit(address).port):
            eventually(lambda: lms.scores("8")[-1] == (10, "FullyGraded"))

            context.clear_cookies()  # and come back from the probe without one, as Safari does in a frame
            login = {"iss": lms.address, "login_hint": "8", "lti_message_hint": "0", "probe": "1"}
            frame = framed(page, lms, f"{address}/lti/login?{urlencode(login)}")
            with context.expect_page() as opened:
                frame.get_by_role("link", name="Open in a new window").click()
            opened.value.get_by_text("10 of 20").wait_for()
