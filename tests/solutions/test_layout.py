"""Where WeasyPrint puts things on a solution's page."""

from itertools import pairwise

import pytest
from support.catalogue import shipped

from axialis import markup
from axialis.markup.fonts import font_face_css
from axialis.printing.drawings import Drawings
from axialis.printing.rendering import read_css, with_spaces_apart
from axialis.solutions import STYLESHEET, solution_html, step_html, worked_solution

EM = 10 * 96 / 72


@pytest.fixture(scope="module")
def lay_out():
    from weasyprint import CSS, HTML
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    styles = font_face_css() + markup.STYLESHEET + STYLESHEET + read_css("common") + read_css("worked")
    css = CSS(string="@page { size: A4 }" + styles, font_config=fonts)

    def pages(html):
        document = HTML(string=with_spaces_apart(html)).render(stylesheets=[css], font_config=fonts)
        return [page._page_box for page in document.pages]

    return pages


def boxes(page, kind):
    """The outermost box of each element with that tag or class."""
    found = {}
    for box in page.descendants():
        if box.element is not None and kind in (box.element_tag, *box.element.get("class", "").split()):
            found.setdefault(box.element, box)
    return list(found.values())


def texts(box):
    return [each for each in box.descendants() if hasattr(each, "text")]


def solution(template_id, **options):
    return worked_solution(shipped(template_id).draw(seed=1, units="si"), **options)


def test_no_line_ends_early(lay_out):
    """The fault shows only where a run of words ends within a space of the margin, here near 172 pt."""
    words = markup.to_html(markup.parse_text("It has the area that is left over at the end of $A$ there."))
    (page,) = lay_out("".join(f'<p style="width:{width}pt">{words}</p>' for width in range(165, 180)))
    for paragraph in boxes(page, "p"):
        assert all(line.width > paragraph.width - 3 * EM for line in paragraph.children[:-1])


def test_a_number_stands_on_the_baseline_of_its_equation(lay_out):
    html = solution_html(solution("rigid-bar/allowable-load", figures=False))
    equations = [box for page in lay_out(html) for box in boxes(page, "worked-numbered")]
    assert len(equations) == 3  # a plain line, a fraction, and a fraction of fractions
    for equation in equations:
        signs = [one for one in texts(equation) if "=" in one.text or one.text[1:2].isdigit()]
        baselines = [one.position_y + one.baseline for one in signs]
        assert len(baselines) > 1
        assert max(baselines) - min(baselines) < 0.1 * EM


def test_numbers_beside_and_below_a_sketch_form_one_column(lay_out):
    (page,) = lay_out(step_html(solution("gap/loaded-bar").steps[0], image=Drawings().image))
    first, second = boxes(page, "worked-number")
    assert first.position_x == pytest.approx(second.position_x, abs=1)


def test_a_caption_stays_with_its_figure(lay_out):
    step = step_html(solution("rigid-bar/allowable-load").steps[1], image=Drawings().image)
    assert "worked-aside" in step
    blank = '<div style="break-before:page;height:{}mm"></div>'
    pages = lay_out("".join(blank.format(height) + step for height in range(218, 234, 2)))
    assert all(len(boxes(page, "img")) == len(boxes(page, "figcaption")) for page in pages)
    assert 8 < len(pages) < 16  # some fitted, and some were carried over


def test_short_equations_share_a_row_without_touching(lay_out):
    html = solution_html(solution("truss/three-bar-yield", figures=False))
    rows = [box for page in lay_out(html) for box in boxes(page, "worked-pair")]
    assert len(rows) > 2
    for row in rows:
        for left, right in pairwise(boxes(row, "worked-equation")):
            assert max(one.position_x + one.width for one in texts(left)) < right.position_x - EM / 2
