"""What docs/architecture.md says of the source, and the manual's links."""

import re
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SOURCE = ROOT / "src" / "axialis"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_no_folder_has_more_than_twenty_modules():
    sizes = {path.parent: len(list(path.parent.glob("*.py"))) for path in SOURCE.rglob("__init__.py")}
    assert [folder for folder, size in sizes.items() if size > 20] == []


@pytest.mark.parametrize(
    ("sign", "owner"),
    [
        (r"(?m)^\s*(import ast\b|from ast )", "expressions/parser.py"),
        (r"\bEnvironment\(|\.overlay\(", "files/templating.py"),
        (r"charset_normalizer", "files/encodings.py"),
        (r"\.getlength\(", "markup/fonts.py"),
        (r"ProcessPoolExecutor", "jobs/workers.py"),
    ],
)
def test_one_module_does_each_shared_job(sign, owner):
    paths = (path for path in SOURCE.rglob("*.py") if re.search(sign, path.read_text(encoding="utf-8")))
    assert [path.relative_to(SOURCE).as_posix() for path in paths] == [owner]


def test_the_readme_counts_the_figures_that_are_derived():
    def kind(text):
        if re.search(r"\billustration:", text):
            return "drawn"
        return "hinted" if re.search(r"(?m)^figure:", text) else "derived"

    kinds = Counter(
        kind(path.read_text(encoding="utf-8")) for path in ROOT.glob("question_templates/*/*.yaml")
    )
    assert (
        f"Of the {kinds.total()} figures, {kinds['derived']} are derived from the structure with no hint, "
        f"{kinds['hinted']} need one hint, and {kinds['drawn']} are drawn by hand"
    ) in " ".join(PAGES[0].read_text(encoding="utf-8").split())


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
