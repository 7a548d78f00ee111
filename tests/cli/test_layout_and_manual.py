"""What docs/architecture.md says of the source, and the manual's links."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SOURCE = ROOT / "src" / "axialis"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_no_folder_has_more_than_twenty_modules():
    sizes = {path.parent: len(list(path.parent.glob("*.py"))) for path in SOURCE.rglob("__init__.py")}
    assert [folder for folder, size in sizes.items() if size > 20] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_modules_that_a_page_names_exist(page):
    packages = "|".join(path.parent.name for path in SOURCE.glob("*/__init__.py"))
    named = re.findall(rf"`((?:{packages})/[\w/]*(?:/|\.py|\.js))`", page.read_text(encoding="utf-8"))
    assert [
        name for name in named if not ((SOURCE / name).exists() or (ROOT / "tests" / name).exists())
    ] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_of_a_page_lead_somewhere(page):
    def leads_somewhere(name, anchor):
        target = page.parent / name if name else page
        if not (anchor and target.exists()):
            return target.exists()
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
        return anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]

    links = re.findall(r'(?:\]\(|src=")(?!https?:)([\w./-]*)#?([\w-]*)[)"]', page.read_text(encoding="utf-8"))
    assert [link for link in links if not leads_somewhere(*link)] == []
