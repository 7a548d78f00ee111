import re
import runpy
from pathlib import Path

from support.catalogue import CONCEPTS, SHIPPED

DOCS = Path(__file__).parents[2] / "docs"


def shown_in(folder):
    """The templates whose row has a picture that exists."""
    rows = re.findall(r'`(.+?)` \| <img src="(.+?)"', (folder / "gallery.md").read_text(encoding="utf-8"))
    return [name for name, picture in rows if (folder / picture).read_bytes().startswith(b"\x89PNG")]


def test_the_gallery_shows_every_template():
    assert shown_in(DOCS) == sorted(SHIPPED + CONCEPTS)


def test_one_command_makes_the_gallery(tmp_path):
    runpy.run_path(str(DOCS / "make_gallery.py"))["write_gallery"](tmp_path)
    assert shown_in(tmp_path) == sorted(SHIPPED + CONCEPTS)
