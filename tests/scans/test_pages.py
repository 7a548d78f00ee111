"""Every page is accounted for, and what a person decides about one is kept."""

import shutil

import numpy as np
import pytest
from PIL import Image, ImageChops, ImageDraw, ImageOps
from support.classroom import ANN, BO, CY, EXAM
from support.scanning import SPARE, PaperRoom, loose_page, scanned

from axialis.errors import AxialisError
from axialis.submissions.scans import importing
from axialis.submissions.scans.pixels import fit_homography


def photographed(paper):
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * paper.picture.size
    terms = fit_homography(np.array([(150, 120), (1500, 190), (1580, 1950), (60, 1890)]), square).ravel()[:8]
    seen = paper.picture.transform(
        (1650, 2050), Image.PERSPECTIVE, terms.tolist(), Image.BILINEAR, fillcolor=80
    )
    return Image.fromarray((np.asarray(seen) * np.linspace(0.95, 0.5, 1650)).astype(np.uint8))


def test_pages_are_placed_in_any_order_and_however_they_lie(room):
    ann, bo, cy = map(room.papers, (ANN, BO, CY))
    ImageDraw.Draw(bo[0].picture).polygon([(0, 0), (230, 0), (0, 230)], 255)
    ImageDraw.Draw(bo[0].picture).line([(1180, 1560), (1230, 1610)], 0, 25)
    first = room.scan(scanned(cy[1]).rotate(180), scanned(ann[1], skew=4, shrink=0.9), bo[0], name="a.pdf")
    bilevel = scanned(bo[1]).point(lambda shade: 255 * (shade > 170))
    second = room.scan(photographed(cy[0]), bilevel, scanned(ann[0]).rotate(90, expand=True), name="b.pdf")
    assert "6 scanned: 6 placed" in room.grade(first, second)
    assert room.waiting() == []
    assert room.totals() == ["20", "20", "20", ""]


def test_each_kind_of_odd_page_is_told_apart(room, tmp_path_factory):
    other = PaperRoom.copy(tmp_path_factory, EXAM.replace("classroom", "other") + "paper: a4\n")
    ann = room.papers(ANN)
    back = ImageOps.mirror(ann[0].picture).point(lambda shade: 195 + shade * 60 // 255)
    working_on_the_back = ImageChops.darker(back, loose_page("12 + 7.5", "0.35").picture)
    pages = [ann[0], back, scanned(ann[0], 5).rotate(180), loose_page(), other.papers(BO)[0]]
    room.grade(room.scan(*pages, room.papers(BO)[1], loose_page("48.5 - 12"), working_on_the_back))
    assert room.fates() == [
        *("placed", "blank", "scanned twice", "blank", "of another exam", "placed"),
        *("unidentified", "unidentified", "missing", "missing"),
    ]
    assert [row["student_id"] for row in room.waiting() if not row["part"]] == ["", BO, ANN]
    assert all((room.folder / row["picture"]).is_file() for row in room.waiting() if not row["part"])


def test_a_back_is_known_from_its_front_by_a_single_code(room):
    front = room.papers(ANN)[1].picture
    ImageDraw.Draw(front).polygon([(0, 0), (1275, 0), (1275, 130), (130, 130), (130, 1650), (0, 1650)], 255)
    room.grade(room.scan(ImageOps.mirror(front).point(lambda shade: 180 + shade * 75 // 255), front))
    assert room.fates() == ["blank", "placed", "missing"]


def test_a_missing_page_is_no_zero_and_may_follow_with_no_work_or_decision_lost(room, monkeypatch):
    pages = room.papers(ANN, ["1", *room.key(ANN)[1:]])
    first = room.scan(pages[0])
    assert "Page 2 of 2 missing" in room.grade(first)
    assert [room.rows("grades.csv")[0][label] for label in ("1a", "1b", "2a")] == ["", "6", ""]
    room.enter(room.waiting()[0], room.key(ANN)[0])

    examined, examine = [], importing.examine
    monkeypatch.setattr(
        importing, "examine", lambda how, batch: examined.append(batch) or examine(how, batch)
    )
    room.grade(first, room.scan(pages[1], scanned(pages[0], 3), name="late.pdf"))
    assert [batch.path.name for batch in examined] == ["late.pdf"]
    assert room.totals()[0] == "20"

    first.unlink()
    monkeypatch.setattr(Image, "open", None)
    assert "No marks changed" in room.grade()
    assert len(examined) == 1


def test_earlier_scans_count_unnamed_and_a_typed_answer_fills_a_missing_page(room):
    room.grade(typed := room.table([ANN, "", "", room.key(ANN)[2]]), room.scan(room.papers(ANN)[0]))
    assert room.totals()[0] == "20"
    room.grade(typed)
    assert room.totals()[0] == "20"


def test_an_interrupted_run_goes_on_where_it_stopped(room, monkeypatch):
    monkeypatch.setattr(importing, "_BATCH", 1)
    scans, examined, examine = room.scan(*room.papers(ANN)), [], importing.examine

    def stopping(how, batch):
        examined.append(list(batch.numbers))
        if len(examined) == 2:
            raise KeyboardInterrupt
        return examine(how, batch)

    monkeypatch.setattr(importing, "examine", stopping)
    with pytest.raises(KeyboardInterrupt):
        room.grade(scans, jobs=1)
    room.grade(scans, jobs=1)
    assert examined == [[1], [2], [2]]
    assert room.totals()[0] == "20"


def test_two_papers_with_one_code_wait_until_one_is_chosen_or_given_to_its_writer(room):
    key = room.key(ANN)
    right, wrong = room.papers(ANN), room.papers(ANN, [key[0], key[1], key[2].lstrip("-")])
    room.grade(room.scan(*right, wrong[1]))
    assert room.fates() == ["placed", "disputed", "disputed"]
    assert room.rows("grades.csv")[0]["2a"] == ""

    room.enter(room.waiting()[-2], "Use")
    room.grade()
    assert (room.fates(), room.totals()[0]) == (["placed", "placed", "dismissed"], "20")

    room.enter(room.rows("review.csv")[0], BO)  # who wrote on a photocopy of Ann's sheet
    room.grade()
    assert room.rows("grades.csv")[1]["2a"] == "10"
    assert [(row["student_id"], row["part"]) for row in room.waiting()] == [
        (ANN, "2a"),
        (BO, "1a"),
        (BO, "1b"),
    ]


def test_a_page_without_codes_is_placed_by_hand_and_its_boxes_wait(room):
    pages = room.papers(ANN)
    room.grade(room.scan(pages[0], ImageOps.crop(pages[1].picture, 130), loose_page("7 + 5")))
    row = room.waiting()[1]
    assert f"may be the missing page 2 of {ANN}" in row["cause"]
    for text, complaint in {
        f"{ANN} page 3": "has 2 pages",
        "use": "whose page",
        "nobody": "not in the class",
    }.items():
        room.enter(row, text)
        with pytest.raises(AxialisError, match=f"review.csv, line 3.*{complaint}"):
            room.grade()
        row = row | {"corrected_answer": text}
    room.enter(row, "asample page 2")
    room.enter(room.waiting()[2], ANN)
    room.grade()
    assert room.fates() == ["placed", "placed", "working"]
    (answer,) = room.waiting()
    assert answer["picture"] == row["picture"]
    room.enter(answer, room.key(ANN)[2])
    room.grade()
    assert room.totals()[0] == "20"


def test_a_spare_sheet_shows_its_written_name_and_is_linked_in_review(room):
    room.grade(room.scan(*room.papers(SPARE)))
    (row,) = room.waiting()
    assert "spare" in row["cause"] and (room.folder / row["picture"]).is_file()
    room.enter(row, CY)
    room.grade(marked_scripts=True)
    assert room.totals() == ["", "", "20", ""]
    assert [path.stem for path in (room.folder / "marked-scripts").iterdir()] == [CY]


def test_papers_outlast_a_reprint_on_other_paper_but_not_a_new_issue(room, run_axialis):
    scans = room.scan(*room.papers(ANN))
    room.edit_exam("tolerance: 2%", "tolerance: 2%\npaper: a4")
    (room.root / "roster.csv").write_text(f"student_id\n{ANN}\n")
    issue = ("generate", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--jobs", 1)
    run_axialis(*issue, "--update", cwd=room.root)
    room.grade(scans)
    assert room.totals()[0] == "20"

    room.edit_exam("rod.yaml", "rod.yaml\n    givens: {P: 40 kN}")
    shutil.rmtree(room.folder)
    run_axialis(*issue, cwd=room.root)
    room.grade(scans)
    assert (room.fates(), room.totals()) == (["of another issue"] * 2, [""])
