import gc
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(100_000, 20, 100)  # searching for cycles at the usual rate takes a tenth of the run
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def run_axialis():
    """Run the installed command. Asserts the exit code, and that no traceback was printed."""
    command = Path(sys.executable).with_name("axialis")

    def run(*arguments, code=0, **options):
        done = subprocess.run(
            [command, *map(str, arguments)], capture_output=True, text=True, encoding="utf-8", **options
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == code, done.stdout + done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="browser tests need the playwright package")
    with api.sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        found = [playwright.chromium.executable_path, *filter(None, map(shutil.which, names))]
        path = next((each for each in found if Path(each).is_file()), None)
        if path is None:
            pytest.skip("browser tests need Chromium: put it on PATH, or run 'playwright install chromium'")
        chromium = playwright.chromium.launch(executable_path=path)
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(browser):
    """Opens an address on a phone's screen. An error, or a request to elsewhere, fails the test."""
    contexts, faults = [], []

    def visit(address, **options):
        contexts.append(browser.new_context(**{"viewport": {"width": 360, "height": 740}, **options}))
        page = contexts[-1].new_page()
        home = "/".join(address.split("/")[:3]) + "/" if address.startswith("http") else address
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda sent: sent.url.startswith((home, "data:")) or faults.append(sent.url))
        page.goto(address)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []
