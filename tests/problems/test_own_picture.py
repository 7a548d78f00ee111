"""An instructor's own picture: what is taken, what is refused, and that every outlet shows it."""

import base64
import io
import json
import shutil
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image
from support.exam_files import write_exam

import axialis
from axialis import AxialisError
from axialis.exams.record_file import read_record
from axialis.figures import problem_figure, to_png, to_svg
from axialis.problems.pictures import svg

TEMPLATE = """\
title: Shaft
givens: {{d: 20..60 by 1 mm}}
statement: A shaft is round.
answers: {{A: {{ask: its area, is: pi*d**2/4}}}}
figure: {{image: "{image}", alt: "A <red> shaft"{more}}}
"""
LABEL = ', labels: [{text: "{{ d.eq }}", at: [50%, 50%]}]'
RED = (200, 0, 0)
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">'
    '<rect width="40" height="20" fill="#c80000"/>{}</svg>'
)


def saved(image=None, kind="PNG", **options):
    file = io.BytesIO()
    (image or Image.new("RGB", (400, 200), RED)).save(file, kind, **options)
    return file.getvalue()


@pytest.fixture
def load(tmp_path):
    def write_and_load(content, image="picture.png", more=""):
        folder = tmp_path / "course"
        folder.mkdir(exist_ok=True)
        if content is not None:
            (folder / image).write_bytes(content.encode() if isinstance(content, str) else content)
        (folder / "shaft.yaml").write_text(TEMPLATE.format(image=image, more=more), encoding="utf-8")
        return axialis.load(folder / "shaft.yaml")

    return write_and_load


def share_of_red(image):
    small = image.convert("RGB").resize((100, 100), Image.Resampling.NEAREST).tobytes()
    return sum(r > 170 and g < 50 for r, g in zip(small[::3], small[1::3], strict=True)) / 1e4


def shown(template):
    return Image.open(io.BytesIO(to_png(problem_figure(template.draw()))))


@pytest.mark.parametrize(
    "content",
    [
        saved(),
        saved(kind="JPEG"),
        saved(Image.new("RGB", (400, 200), RED).convert("CMYK"), "JPEG"),
        saved(Image.new("RGB", (400, 200), RED).quantize()),
        SVG.format(""),
        ('<?xml version="1.0" encoding="UTF-16"?>' + SVG.format("")).encode("utf-16"),
        '\ufeff<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
        + SVG.format("").replace("xmlns", "id"),
    ],
    ids=["png", "jpeg", "cmyk", "palette", "svg", "utf-16", "doctype"],
)
def test_a_picture_is_known_by_its_content(load, content):
    image = shown(load(content))
    assert share_of_red(image) > 0.9
    assert image.width == pytest.approx(2 * image.height, rel=0.03)


def test_a_photograph_is_upright_and_loses_its_metadata(load):
    exif = Image.Exif()
    exif[0x0112], exif[0x013B] = 6, "Sample Photographer"
    picture = load(saved(kind="JPEG", exif=exif)).definition.picture
    assert picture.height == pytest.approx(2 * picture.width, rel=0.01)
    assert b"Photographer" not in picture.data


@pytest.mark.parametrize(
    ("image", "grey"), [(Image.new("RGBA", (90, 90)), 255), (Image.new("I;16", (90, 90), 0x8000), 127)]
)
def test_transparency_is_white_and_deep_greys_keep_their_shade(load, image, grey):
    assert shown(load(saved(image))).convert("L").getpixel((50, 50)) == pytest.approx(grey, abs=1)


def test_labels_show_the_students_numbers(load):
    variant = load(saved(), more=LABEL + ", width: 100 mm").draw(5)
    drawing, size = problem_figure(variant), variant.givens["d"].text()
    (label,) = drawing.texts
    assert drawing.alt == f"A <red> shaft. Labels: d = {size}."
    assert label.box.centre == pytest.approx(drawing.backdrop.box.centre, abs=1)
    assert drawing.backdrop.box.width == pytest.approx(283.5, abs=0.1)
    assert "A &lt;red&gt; shaft" in to_svg(drawing)


def test_nothing_of_an_svg_but_its_pixels_reaches_a_page(load):
    active = '<script>alert(1)</script><a href="javascript:alert(2)"><rect onclick="alert(3)"/></a>'
    template = load(SVG.format(active + "<style>@import url(outside.css);</style>"), "picture.svg")
    page = to_svg(problem_figure(template.draw()))
    assert not any(word in page for word in ("alert(", "outside.css", "svg+xml"))
    assert share_of_red(shown(template)) > 0.9


def test_an_svg_may_embed_a_picture(load):
    address = "data:image/png;base64," + base64.b64encode(saved(Image.new("RGB", (8, 8)))).decode()
    assert (
        0.4
        < share_of_red(shown(load(SVG.format(f'<image width="20" height="20" href="{address}"/>'))))
        < 0.55
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "there is no picture"),
        (b"", "not a picture that can be read"),
        (saved(kind="GIF"), "Use a PNG, JPEG or SVG"),
        (saved()[:-200], "damaged"),
        (saved(Image.new("1", (8000, 8000))), "more than 50 million pixels"),
        (saved(Image.new("1", (1000, 10))), "more than 30 times"),
        (b"x" * 20_000_001, "larger than the limit"),
        ("<html/>", "not a picture"),
        ("<svg", "cannot be read as SVG"),
        ("<svg/>", "does not say how large"),
        (SVG.format('<image href="other.png"/>'), "may fetch nothing"),
        (
            SVG.format('<use xmlns:x="http://www.w3.org/1999/xlink" x:href="other.svg#a"/>'),
            "may fetch nothing",
        ),
        (SVG.format('<image href="data:image/svg+xml;base64,AAAA"/>'), "may fetch nothing"),
        (
            '<!DOCTYPE svg [<!ENTITY e SYSTEM "shaft.yaml">]>' + SVG.format("<text>&e;</text>"),
            "cannot be read as",
        ),
        (SVG.format("<foreignObject/>"), "holds HTML"),
        (SVG.format("<flowRoot><flowPara>a note</flowPara></flowRoot>"), "flowed text"),
        (SVG.format("<g>" * 200 + "</g>" * 200), "100 levels"),
    ],
    ids=lambda value: value if isinstance(value, str) and "<" not in value else "",
)
def test_a_bad_picture_is_refused_with_its_place(load, content, message):
    with pytest.raises(AxialisError, match=rf"shaft\.yaml, line 5, figure\.image: .*{message}"):
        load(content)


def test_a_drawing_that_takes_too_long_is_stopped(load, monkeypatch):
    monkeypatch.setattr(svg, "MAX_SECONDS", 0.001)
    with pytest.raises(AxialisError, match="takes more than"):
        load(SVG.format("<!-- not drawn before -->"))


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (", width: 5 kN", "from 20 mm to 160 mm"),
        (", labels: [{text: x, at: [120%, 0]}]", "from 0% to 100%"),
        (', labels: [{text: "{{ e }}", at: [0, 0]}]', "unknown name 'e'"),
    ],
)
def test_a_bad_key_is_refused(load, more, message):
    with pytest.raises(AxialisError, match=message):
        load(saved(), more=more)


def test_a_path_cannot_leave_the_templates_folder(load, tmp_path):
    folder, outside = tmp_path / "course", tmp_path / "outside.png"
    (folder / "figures").mkdir(parents=True)
    for path in (outside, folder / "figures" / "inside.png"):
        path.write_bytes(saved())
    (folder / "link.png").symlink_to(outside)
    (folder / "up").symlink_to(tmp_path)
    for image in (
        "../outside.png",
        "..\\\\outside.png",
        outside,
        "link.png",
        "up/outside.png",
        "C:/outside.png",
    ):
        with pytest.raises(AxialisError, match="the template's folder"):
            load(None, image)
    assert load(None, "figures\\\\inside.png").definition.picture


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_an_issued_exam_needs_no_outside_file(load, run_axialis, tmp_path, engine):
    load(saved(), more=LABEL)
    exam, issued = write_exam(tmp_path / "course", "[shaft.yaml]", f"engine: {engine}"), tmp_path / "issued"
    run_axialis("generate", exam, "--copies", 1, "--out", issued)
    if engine == "typst":
        load(saved(Image.new("RGB", (400, 200))), more=LABEL)
        refused = run_axialis("generate", exam, "--copies", 2, "--out", issued, code=2)
        assert "the picture of the template shaft has changed" in refused.stderr
        run_axialis("generate", exam, "--copies", 2, "--out", issued, "--update")
        (tmp_path / "course" / "picture.png").unlink()
        late = run_axialis("generate", exam, "--copies", 3, "--out", issued)
        assert "stay as issued" in late.stderr and "no picture 'picture.png'" in late.stderr
        (tmp_path / "course" / "shaft.yaml").unlink()
        run_axialis("generate", exam, "--copies", 4, "--out", issued)
        run_axialis("generate", exam, "--copies", 4, "--out", issued, "--force", code=2)
        assert len(read_record(issued).sheets) == 4
    shutil.rmtree(tmp_path / "course")
    for sheet in (issued / "sheets").iterdir():
        assert share_of_red(pypdfium2.PdfDocument(sheet)[0].render().to_pil()) > 0.05
    record = read_record(issued)
    (problem,) = record.problems(record.sheets["C001"])
    assert share_of_red(Image.open(io.BytesIO(to_png(problem_figure(problem.variant))))) > 0.8


def test_a_stored_picture_of_format_2_is_read(tmp_path):
    stored = Path(__file__).parents[1] / "data" / "format-2" / "own-picture"
    record = read_record(stored)
    (problem,) = record.problems(record.sheets["C001"])
    assert share_of_red(Image.open(io.BytesIO(to_png(problem_figure(problem.variant))))) > 0.5
    assert problem.variant.grades == {"shaft": "steel"}

    damaged = json.loads((stored / "exam.json").read_text(encoding="utf-8"))
    damaged["problems"][0]["shaft"]["picture"]["data"] = "PHN2Zy8+"
    (tmp_path / "exam.json").write_text(json.dumps(damaged), encoding="utf-8")
    with pytest.raises(AxialisError, match="damaged"):
        read_record(tmp_path)
