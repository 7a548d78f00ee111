"""What is kept between runs."""

import shutil
from pathlib import Path

import pytest
from support.classroom import ANN

from axialis.errors import AxialisError
from axialis.exams.record import Sheet
from axialis.exams.roster import Student
from axialis.exams.sheet_figures import read_figures
from axialis.submissions.scans.findings import PageKind, Reading
from axialis.submissions.scans.store import ScanStore

FORMAT_2 = Path(__file__).parents[1] / "data" / "format-2"


def test_the_stored_pages_and_figures_of_this_release_are_read():
    (file,) = ScanStore(FORMAT_2).files
    assert [page.kind for page in file.pages] == [PageKind.SHEET, PageKind.LOOSE]
    assert (file.pages[0].code.page, file.pages[0].boxes[1].readings) == (2, (Reading("-187.3", 0.9968),))
    figures = read_figures(FORMAT_2, Sheet(Student("1"), "", "0123456789abcdef", []))
    assert figures[1].svg.startswith("<svg") and "Rod AB" in figures[1].alt


@pytest.mark.parametrize(
    ("content", "advice"), [('{"format": 99}', "Upgrade"), ("{", "no decision is in it")]
)
def test_a_later_or_damaged_list_of_pages_is_refused(tmp_path, content, advice):
    (tmp_path / "scanned").mkdir()
    (tmp_path / "scanned" / "index.json").write_text(content)
    with pytest.raises(AxialisError, match=advice):
        ScanStore(tmp_path)


def test_decisions_outlast_the_store_and_a_forgotten_file_takes_its_pictures_along(room):
    scans = room.scan(*room.papers(ANN, ["7", *room.key(ANN)[1:]]))
    room.grade(scans)
    room.enter(room.waiting()[0], room.key(ANN)[0])
    shutil.rmtree(room.folder / "scanned")
    room.grade()
    assert room.totals()[0] == "20"
    assert "an earlier run of grading made" in room.grade(room.folder / "scanned" / "pages")

    store = ScanStore(room.folder)
    store.forget(store.files[0].digest)
    assert not list(room.folder.glob("scanned/*/*.jpg"))
    room.grade(room.table([ANN, "", "", ""]))
    assert room.totals()[0] == ""
