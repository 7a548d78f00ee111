from typing import get_args

import pytest
from support.legibility import faults
from support.one_axis import labels, odd_variant

import axialis
from axialis.errors import AxialisError
from axialis.figures import illustration_sketch, problem_figure
from axialis.problems.format.loading import parse_template
from axialis.problems.format.one_axis_hints import ILLUSTRATION_NAMES, Illustration
from axialis.problems.template import Template

USUAL = {"L": "2 m", "b": "40 mm", "h": "30 mm", "d": "12 mm", "d1": "20 mm", "d2": "40 mm", "P": "5 kN"}
USUAL |= {"theta": "30 deg", "sigma0": "600 MPa", "bars": "4", "eps_x": "0.001", "dT": "50 degC"}
USUAL |= {"n": "2", "m": "5 kg"}


def illustrated(hints, givens, draw=problem_figure):
    listed = "".join(f"\n  {name}: {value}" for name, value in givens.items())
    answers = f"{{y: {{ask: y, is: 2*{next(iter(givens))}}}}}"
    text = f"title: T\ngivens:{listed}\nstatement: A test.\nanswers: {answers}\n"
    return draw(Template(parse_template(text + f"figure: {hints}", "mine")).solve(givens, "si"))


def test_every_illustration_has_its_names():
    assert set(ILLUSTRATION_NAMES) == set(get_args(Illustration))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        *((name, {}) for name in ILLUSTRATION_NAMES),
        *(("inclined plane", {"theta": f"{degrees} deg"}) for degrees in (5, 45, 90, 120, 170)),
        *(("whirling mass", {"theta": f"{degrees} deg"}) for degrees in (3, 35, 85)),
        *(("reinforced column", {"bars": str(bars)}) for bars in (1, 3, 8, 12, 40)),
        *(("uneven heating", {"n": power}) for power in ("0.5", "1", "6")),
        ("tapered bar", {"d1": "400 mm"}),
        ("tapered bar", {"d1": "2 mm"}),
        ("stretched block", {"h": "400 mm", "eps_x": "-0.001"}),
    ],
)
def test_an_illustration_is_clean_whatever_the_numbers(name, changes):
    givens = {given: (USUAL | changes)[given] for given in ILLUSTRATION_NAMES[name]}
    drawing = illustrated(f"{{illustration: {name}}}", givens)
    assert faults(drawing) == []
    assert drawing.width < 420 and drawing.height < 190
    sketch = illustrated(f"{{illustration: {name}}}", givens, illustration_sketch)
    assert (sketch is None) == (
        name in ("prestressed beam", "reinforced column", "tension test", "uneven heating")
    )
    assert sketch is None or faults(sketch[0]) == []


def test_with_gives_the_templates_own_names():
    drawing = illustrated("{illustration: hanging cone, with: {L: H}}", {"H": "3 m"})
    assert "H=3m" in labels(drawing) and "H = 3 m" in drawing.alt


def test_an_answer_is_labelled_by_its_symbol_alone():
    assert "y" in labels(illustrated("{illustration: hanging cone, with: {L: y}}", {"H": "3 m"}))


@pytest.mark.parametrize(
    ("hints", "complaint"),
    [
        ("{illustration: hanging cone}", "'L'"),
        ("{illustration: teapot}", "teapot"),
        ("{illustration: hanging cone, with: {width: H}}", "has no 'width'"),
        ("{with: {L: H}}", "needs an 'illustration'"),
    ],
)
def test_a_wrong_hint_is_refused_with_its_line(hints, complaint):
    with pytest.raises(AxialisError, match=f"line 6.*{complaint}"):
        illustrated(hints, {"H": "3 m"})


def test_a_hint_must_name_a_point_of_the_structure():
    with pytest.raises(AxialisError, match="'Z'"):
        odd_variant("pair then one", "figure: {clevis: {at: Z}}")


def test_every_shipped_template_without_a_structure_is_illustrated():
    definitions = [axialis.load(name).definition for name in axialis.templates() if name.startswith("axial/")]
    assert all(each.figure.illustration for each in definitions if each.structure is None)
