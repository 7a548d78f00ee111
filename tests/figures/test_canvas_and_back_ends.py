"""The label placer, sums of lengths, and SVG and PNG output."""

import io
import logging
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from support.legibility import faults

import axialis
from axialis.expressions.expression import parse_expression
from axialis.figures import problem_figure, to_png, to_svg
from axialis.figures.canvas import Canvas
from axialis.figures.labels.words import spoken
from axialis.figures.parts.dimensions import dimension
from axialis.figures.placing import Spot, around
from axialis.figures.terms import terms_of
from axialis.markup import escape
from axialis.markup.fonts import font_face_css

points = st.builds(complex, st.integers(0, 90), st.integers(0, 60))


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.lists(st.tuples(points, points), max_size=8), st.lists(points, min_size=1, max_size=10))
def test_labels_find_room_however_crowded_it_is(lines, places):
    canvas = Canvas()
    for number, place in enumerate(places):
        canvas.label(f"$L_{number}$ = 400 mm", around(place, (3, 6)))
    for line in lines:
        canvas.line(line)
    drawing = canvas.finish("")
    assert len(drawing.texts) == len(places)
    assert faults(drawing) == []


def test_the_check_sees_overlaps_and_struck_labels():
    canvas = Canvas()
    canvas.text("one", 0j)
    canvas.text("two", 2 + 0j)
    canvas.line((-20, 20))
    assert {"'one' overlaps 'two'", "a line strikes 'one'"} <= set(faults(canvas.finish("")))


@pytest.mark.parametrize("end", [4, 20, 60, 200, 4j, 20j, 90j, 50 + 50j])
def test_a_dimension_of_any_length_keeps_its_label_clear(end):
    canvas = Canvas()
    dimension(canvas, 0j, complex(end), "$a_1$ = 400 mm")
    drawing = canvas.finish("")
    assert faults(drawing) == []
    assert [text.plain.replace(" ", "").replace("\xa0", "") for text in drawing.texts] == ["a1=400mm"]


@pytest.mark.parametrize(
    ("far", "near", "difference"),
    [
        ("a + b", "a", "b"),
        ("2*(a + b)", "b + a", "a + b"),
        ("L/2", "-L/4", "3L/4"),
        ("a", "b", "a − b"),
        ("-L*cos(t)", "0", "−L cos t"),
        ("2 m", "0.5 m", "1.5 m"),
        ("a", "a", "0"),
    ],
)
def test_coordinates_subtract_in_symbols(far, near, difference):
    amount = terms_of(parse_expression(far)) - terms_of(parse_expression(near))
    assert spoken(f"${amount.tex({})}$") == difference


def test_text_stays_text_in_svg():
    words = "<b> & ]]>"
    canvas = Canvas()
    canvas.label(escape(words), [Spot(0j)])
    root = ElementTree.fromstring(to_svg(canvas.finish(f"</title>{words}\x00")))
    assert root.find("{*}title").text == f"</title>{words}"
    assert [text.text for text in root.findall(".//{*}text")] == [words]


@pytest.mark.parametrize("template_id", ["rigid-bar/heat-and-load", "bolt-sleeve/nut-turn"])
def test_the_png_and_the_printed_svg_are_one_picture(template_id, caplog):
    from weasyprint import CSS, HTML
    from weasyprint.text.fonts import FontConfiguration

    drawing = problem_figure(axialis.load(template_id).draw(1, "si"))
    fonts = FontConfiguration()
    page = f"@page {{size: {drawing.width}pt {drawing.height}pt; margin: 0}}"
    page += "body {margin: 0} svg {display: block}"
    with caplog.at_level(logging.ERROR, "weasyprint"):
        css = CSS(string=font_face_css() + page, font_config=fonts)
        pdf = HTML(string=to_svg(drawing)).write_pdf(stylesheets=[css], font_config=fonts)
    assert not caplog.records
    printed = pypdfium2.PdfDocument(pdf)[0].render(scale=3).to_pil().convert("L")
    png = to_png(drawing, 3)
    direct = Image.open(io.BytesIO(png)).convert("L")
    assert len(png) < 25_000 and abs(direct.width - 3 * drawing.width) <= 2

    def coarse(image):
        return np.asarray(image.crop((0, 0, printed.width - 2, printed.height - 2)).reduce(12), float)

    assert coarse(direct).min() < 160
    assert np.abs(coarse(direct) - coarse(printed)).max() < 50
