"""The kinds of file that scans come in, and those that cannot be read."""

import io
import random
import shutil
import struct
import zipfile
import zlib
from pathlib import Path

import numpy as np
import pikepdf
import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from support.classroom import ANN, BO, CY, EXAM, LABELS, Classroom
from support.scanning import PaperRoom, scanned

from axialis.demo.handwriting import Hand
from axialis.errors import AxialisError
from axialis.results.gradebook import Gradebook
from axialis.submissions.scans import importing
from axialis.submissions.scans.files import open_pages

DATA = Path(__file__).parents[1] / "data"


def saved(picture, kind, **options):
    picture.save(content := io.BytesIO(), kind, **options)
    return content.getvalue()


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def huge_png(side=40_000):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(b"\0" * 99))


def test_a_folder_of_images_of_every_kind_is_graded_by_the_command_and_bad_ones_are_listed(room, run_axialis):
    ann, bo, cy = ([scanned(paper) for paper in room.papers(student)] for student in (ANN, BO, CY))
    bilevel = [each.point(lambda shade: 255 * (shade > 170), "1") for each in ann]
    transparent = Image.merge("LA", (Image.new("L", cy[1].size), cy[1].point(lambda shade: 255 - shade)))
    (exif := Image.Exif())[0x0112] = 6
    files = {
        "ann.TIF": saved(
            bilevel[0], "TIFF", save_all=True, append_images=bilevel[1:], compression="group4", dpi=(150, 150)
        ),
        "phone/IMG_1.jpeg": saved(bo[0].rotate(90, expand=True).convert("RGB"), "JPEG", exif=exif),
        "phone/no suffix": saved(bo[1].convert("CMYK"), "JPEG"),
        "deep.png": saved(
            Image.fromarray(np.asarray(cy[0]).astype(np.uint16) * 257), "PNG", compress_level=1
        ),
        "clear.png": saved(transparent, "PNG", compress_level=1),
        "cut.jpg": saved(bo[0], "JPEG")[:9000],
        "huge.png": huge_png(),
        "large.png": huge_png(11_000),
        "text.jpg": b"not a picture",
    }
    for name, content in files.items():
        (room.root / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (room.root / "in" / name).write_bytes(content)
    said = run_axialis("grade", "out", "in", "--jobs", 2, cwd=room.root).stdout
    assert room.totals() == ["20", "20", "20", ""]
    causes = {
        "cut.jpg": "cut short",
        "huge.png": "110 million",
        "large.png": "110 million",
        "text.jpg": "not a JPEG",
    }
    assert len(room.waiting()) == len(causes)
    for name, cause in causes.items():
        assert any(name in line and cause in line for line in said.splitlines()), name


def test_a_heic_photo_is_opened():
    with open_pages(DATA / "half-black.heic") as pages:
        picture = pages.picture(1)
    assert picture.getpixel((5, 30)) < 20 and picture.getpixel((60, 30)) > 235


@pytest.mark.parametrize("kind", ["TIFF", "PNG", "JPEG", "PDF"])
@settings(max_examples=25)
@given(st.integers(0, 999), st.binary(max_size=4), st.booleans())
def test_a_damaged_file_gives_pictures_or_a_clear_error(tmp_path, kind, at, junk, cut):
    picture = Image.linear_gradient("L").resize((20, 20))
    content = saved(picture, kind, **{"save_all": True, "append_images": [picture]} if kind == "TIFF" else {})
    at %= len(content)
    (tmp_path / "scan").write_bytes(content[:at] + junk + content[at + len(junk) :] * (not cut))
    try:
        with open_pages(tmp_path / "scan") as pages:
            assert all(pages.picture(n + 1).mode == "L" for n in range(len(pages)))
    except AxialisError as error:
        assert str(error).endswith(".")


def test_two_pages_in_one_picture_are_both_placed(room):
    left, right = (paper.picture for paper in room.papers(ANN))
    Image.fromarray(np.hstack([left, right])).save(room.root / "spread.jpg", quality=85)
    room.grade(room.root / "spread.jpg")
    assert room.totals()[0] == "20"


def test_in_an_lms_download_a_classmates_page_waits_and_scripts_go_back_under_the_lms_names(room):
    ann, bo = room.scan(*room.papers(ANN)).read_bytes(), room.papers(BO)
    files = {
        "sampleann_9001_555_scan.pdf": ann,
        "Bo Muñoz-Sample_77_assignsubmission_file/1.jpg": saved(scanned(bo[0]), "JPEG"),
        "samplecy_9003_556_2.jpg": saved(scanned(bo[1]), "JPEG"),
    }
    room.grade(zipped(room.root / "submissions.zip", files), marked_scripts=True)
    assert sorted(room.fates()) == ["handed in by another", "missing", "placed", "placed", "placed"]
    scripts = sorted((room.folder / "marked-scripts").iterdir())
    assert [path.name for path in scripts] == [
        "Muñoz-Sample, Bo_77_assignsubmission_file_marked.pdf",
        "sampleann_9001_555_scan.pdf",
    ]
    assert "Page 2 is missing" in pypdf.PdfReader(scripts[0]).pages[1].extract_text()
    first, second = (page.extract_text() for page in pypdf.PdfReader(scripts[1]).pages)
    assert "Total: 20 of 20" in first and "6 / 6" in first and "10 / 10" in second


def test_marked_scripts_take_moodles_numbers_from_its_worksheet(room):
    header = ["Identifier", "Full name", "Email address", "Status", "Grade", "Maximum Grade"]
    worksheet = room.table(["Participant 4711", "Ann Sample", "ann@example.edu", "", "", "20"], header=header)
    room.grade(room.scan(*room.papers(ANN)), marked_scripts=True, gradebook=Gradebook(worksheet))
    names = [path.name for path in (room.folder / "marked-scripts").iterdir()]
    assert names == ["Sample, Ann_4711_assignsubmission_file_marked.pdf"]


def test_flattened_and_written_on_fillable_sheets_are_read_from_their_pages(tmp_path_factory):
    room = PaperRoom.copy(tmp_path_factory, fillable=True)

    def filled(student, answers):
        writer = pypdf.PdfWriter(clone_from=room.folder / "sheets" / f"{student}.pdf")
        writer.update_page_form_field_values(
            None, dict(zip(LABELS, answers, strict=True)), auto_regenerate=False
        )
        writer.write(content := io.BytesIO())
        return pikepdf.open(content)

    flat = filled(ANN, room.key(ANN))
    flat.flatten_annotations()
    for page in flat.pages:
        page.Annots = []
    flat.save(room.root / "flat.pdf")

    inked = filled(BO, ["1.2345678", room.key(BO)[1], ""])
    ink = Hand(random.Random(1)).write(room.key(BO)[2]).point(lambda shade: 255 - shade)
    with pikepdf.open(io.BytesIO(saved(ink.crop((0, 20, ink.width, 100)), "PDF"))) as stylus:
        left, top, right, bottom = room.regions(BO)[2].rect.grown(-4, -4)
        inked.pages[1].add_overlay(stylus.pages[0], pikepdf.Rectangle(left, 792 - bottom, right, 792 - top))
        inked.save(room.root / "inked.pdf")

    room.grade(room.root / "flat.pdf", room.root / "inked.pdf")
    assert room.waiting() == []  # what was typed is exact, so even a wrong answer needs no person
    assert room.totals()[:2] == ["20", "16"]


def test_without_the_extra_every_box_waits_with_its_crop_and_is_read_once_it_is_installed(room, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(importing, "default_model", lambda: None)
        room.grade(room.scan(*room.papers(ANN)))
    assert [(row["part"], row["typed"]) for row in room.waiting()] == [(label, "") for label in LABELS]
    assert all((room.folder / row["picture"]).is_file() for row in room.waiting())
    room.enter(room.waiting()[0], "blank")
    room.grade()
    assert room.totals()[0] == "16"


def test_a_model_of_ones_own_is_used_and_remembered_and_another_file_is_refused(room):
    scans, own = room.scan(room.papers(ANN)[1]), room.root / "own.onnx"
    own.write_text("no model")
    with pytest.raises(AxialisError, match=r"own\.onnx: this is not a text recognition model"):
        room.grade(scans, scan_model=own)
    shutil.copy(importing.default_model(), own)
    room.grade(scans, scan_model=own)
    assert room.totals()[0] == "10"
    own.unlink()
    with pytest.raises(AxialisError, match="--scan-model default"):
        room.grade(room.scan(room.papers(BO)[1], name="more.pdf"))


def test_an_exam_without_scan_marks_says_so(tmp_path):
    room = Classroom.issue(tmp_path, exam=EXAM + "scan_marks: false\n")
    Image.new("L", (9, 9)).save(tmp_path / "photo.png")
    assert "without the scan marks" in room.grade(tmp_path / "photo.png")
