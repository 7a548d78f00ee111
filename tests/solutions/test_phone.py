"""Solutions on a screen of 390 px."""

import pytest
from support.catalogue import shipped

from axialis.markup import to_mathml
from axialis.solutions import STYLESHEET, solution_html, worked_solution

WIDEST = (
    "rigid-bar/three-hangers",
    "rigid-bar/heat-and-load",
    "rigid-bar/allowable-load",
    "rigid-bar/find-temperature",
    "thermal/pinned-strips",
    "gap/close-and-reopen",
    "axial/tapered-bar",
    "residual/rigid-bar",
)
COLUMN = 310  # px: what Moodle leaves for its feedback

OVERFLOWING = f"""() => [...document.querySelectorAll("math")]
    .filter(one => one.getBoundingClientRect().right > {COLUMN} + 1).map(one => one.textContent)"""
# An equation that starts beside another must end on that line.
BROKEN_SECONDS = """() => [...document.querySelectorAll(".worked-chain + .worked-chain")].filter(one => {
    const pieces = [...one.querySelectorAll("math")].map(piece => piece.getBoundingClientRect())
        .filter(piece => piece.width);
    const isBeside = pieces[0].left > one.previousElementSibling.getBoundingClientRect().right;
    return isBeside && pieces.some(piece => piece.top >= pieces[0].bottom);
}).map(one => one.textContent)"""


@pytest.mark.parametrize("plain", [False, True])
def test_nothing_overflows_or_breaks_inside_the_second_of_a_pair(open_page, tmp_path, plain):
    solutions = [worked_solution(shipped(name).draw(seed=1, units="si"), figures=False) for name in WIDEST]
    body = "".join(solution_html(solution, math=to_mathml, plain=plain) for solution in solutions)
    inline = "math { display: inline math; math-style: normal }"
    style = f"body {{ margin: 0; width: {COLUMN}px; font-size: 16px }} {inline if plain else STYLESHEET}"
    path = tmp_path / "solutions.html"
    path.write_text(f'<!doctype html><meta charset="utf-8"><style>{style}</style>{body}', encoding="utf-8")
    page = open_page(path.as_uri(), viewport={"width": 390, "height": 800})
    assert page.locator("math").count() > 300
    assert page.evaluate(OVERFLOWING) == []
    assert page.evaluate(BROKEN_SECONDS) == []
