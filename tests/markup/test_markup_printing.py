import io
import re
from contextlib import suppress
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from axialis.errors import AxialisError
from axialis.markup import (
    STYLESHEET,
    Run,
    estimate_width,
    math_html,
    parse_math,
    parse_text,
    signs,
    to_html,
    to_html_paragraphs,
    to_mathml,
    to_plain,
    to_runs,
    to_tex,
)
from axialis.markup.fonts import font_face_css

FORMULAS = [
    r"\delta_{max} = \delta_{st}\left(1+\sqrt{1+\frac{2h}{\delta_{st}}}\right) = \boxed{-12.5\,\text{mm}}",
    r"N = \frac{\frac{PL}{EA}-\Delta}{1+\frac{E_2A_2}{E_1A_1}} \le \frac{\pi d_1^2}{4}",
    r"\delta = \int_0^L \frac{N(x)}{EA}\,dx = \sum_{i=1}^{n} \frac{N_iL_i}{E_iA_i}",
    r"(\frac{a}{b})^2 + [\frac{x^2}{2}]_0^L + |\frac{P}{A}| + \sqrt[3]{a^2+b^2}",
    r"\sigma_1' = -E\alpha\,\Delta T \sin^2\theta \cos(\bar x) < 11.7\times 10^{-6}",
]
CHILDREN = {
    "mfrac": 2,
    "mroot": 2,
    "msub": 2,
    "msup": 2,
    "munder": 2,
    "mover": 2,
    "msubsup": 3,
    "munderover": 3,
}
PIECES = [
    *"{}{}()[]|_^'-=,<x2 ²°",
    r"\frac",
    r"\sqrt",
    r"\left(",
    r"\right.",
    r"\int",
    r"\sum",
    r"\bar",
    r"\sin",
]
PIECES += [r"\text{<a&b>}", r"\mathrm", r"\circ", r"\,", r"\boxed", r"\{", r"\}", "ab", "\\"]


@pytest.mark.parametrize(
    ("tex", "plain"),
    [
        (r"\sigma_1=\frac{P}{2A}", "σ₁ = P/(2A)"),
        (r"\frac{a+b}{c}-\frac{\frac{a}{b}}{c}", "(a + b)/c − (a/b)/c"),
        (r"\frac{1}{2}kx^2", "(1/2)kx²"),
        (r"\frac{P}{A}^2", "(P/A)²"),
        (r"a=-b\cdot-c", "a = −b · −c"),
        (r"\sqrt{2gh}+\sqrt{2}", "√(2gh) + √2"),
        (r"\delta_{max}\times10^{-6}", "δ_max × 10⁻⁶"),
        (r"P\sin\theta+\cos(x)", "P sin θ + cos(x)"),
    ],
)
def test_plain_text_keeps_the_meaning(tex, plain):
    assert to_plain(parse_math(tex)) == plain


def test_runs_have_style_and_level_and_no_raised_minus():
    assert to_runs(parse_text(r"$\Delta T_1$ = 2 × 10⁻⁶")) == (
        Run("Δ", False, 0),
        Run("T", True, 0),
        Run("1", False, -1),
        Run(" = 2 × 10", False, 0),
        Run("−6", False, 1),
    )


def test_words_stay_text_in_html():
    text = parse_text("<b>&amp; *so*\n\n$\\text{<i>}$ 10⁻⁶")
    assert to_html_paragraphs(text) == (
        '<p>&lt;b&gt;&amp;amp; <em>so</em></p><p><span class="m">&lt;i&gt;</span> 10<sup>−6</sup></p>'
    )
    assert to_html(parse_text("a $x$"), lambda node, display: f"[{to_tex(node)}]") == "a [x]"


@pytest.mark.parametrize("tex", FORMULAS)
def test_printed_tex_reads_back_the_same(tex):
    assert parse_math(to_tex(parse_math(tex))) == parse_math(tex)


def test_tex_keeps_commands_out_of_text():
    printed = to_tex(parse_math(r"\text{μm²/°C 5\% \{a\}}"))
    assert printed.isascii()
    assert not re.search(r"\\text\{[^}]*[\\%{]", printed)


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_source_is_refused_or_prints_everywhere(tex):
    node = None
    with suppress(AxialisError):
        node = parse_math(tex)
    if node is None:
        return
    for element in ElementTree.fromstring(to_mathml(node)).iter():
        assert len(element) == CHILDREN.get(element.tag.partition("}")[2], len(element))
    for display in (False, True):
        ElementTree.fromstring(f"<p>{math_html(node, display)}</p>")
    assert to_tex(node).count("{") == to_tex(node).count("}")
    assert estimate_width(node) >= 0
    assert bool(to_plain(node)) >= bool(to_runs(node))


@pytest.fixture(scope="module")
def document():
    from weasyprint import HTML

    every_sign = " ".join(f"${sign}$" for sign in (signs.LETTERS | signs.BINARY | signs.RELATIONS).values())
    body = "".join(f"<p>{math_html(parse_math(tex), True)}</p>" for tex in FORMULAS)
    body += to_html_paragraphs(parse_text(f"{every_sign} 10⁻⁶"))
    return HTML(
        string=f"<style>{font_face_css()}{STYLESHEET}p{{font:20px STIXGeneral}}</style>{body}"
    ).render()


def test_a_pdf_needs_only_the_bundled_fonts(document):
    from pypdf import PdfReader

    fonts = PdfReader(io.BytesIO(document.write_pdf())).pages[0]["/Resources"]["/Font"].values()
    assert {font["/BaseFont"].partition("+")[2] for font in fonts} == {"STIXGeneral", "STIXGeneral-Italic"}


def test_in_a_pdf_fraction_rules_share_one_axis_and_widths_are_as_estimated(document):
    def of_class(box, name):
        return [
            child
            for child in box.descendants()
            if type(child).__name__ in ("InlineBox", "BlockBox") and child.element.get("class") == name
        ]

    lines = of_class(document.pages[0]._page_box, "m")[: len(FORMULAS)]
    for line, tex in zip(lines, FORMULAS, strict=True):
        assert line.width / 20 == pytest.approx(estimate_width(parse_math(tex)), rel=0.1)
    rules = sorted(of_class(lines[1], "m-top"), key=lambda top: top.width)
    nested, simple = rules[-1], max(rules, key=lambda top: top.position_x)
    levels = [top.border_box_y() + top.border_height() for top in (nested, simple)]
    assert levels[0] == pytest.approx(levels[1], abs=0.3)
