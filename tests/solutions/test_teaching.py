"""A solution takes the steps that courses teach, in the forms that textbooks use."""

import re

import pytest
from support.catalogue import CATALOGUE, shipped
from support.proofreading import blocks_of, proofread, prose, titles, transcript

from axialis.markup import to_plain
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template
from axialis.solutions import Figure, Result, worked_solution
from axialis.solutions.script.numbers import rounded


def reference(template_id, case=0, **changes):
    return shipped(template_id).solve(
        {**CATALOGUE[template_id]["cases"][case]["given"], **changes}, units="si"
    )


def solved(template_id, case=0, **changes):
    variant = reference(template_id, case, **changes)
    solution = worked_solution(variant, figures=False)
    proofread(variant, solution)
    return solution


def test_the_steps_come_in_the_taught_order():
    solution = solved("rigid-bar/pinned-two-rods")
    assert titles(solution) == [
        *("Equilibrium", "Compatibility", "Member relations", "Forces", "Stresses", "Displacement"),
        *("Check", "Note"),
    ]
    assert "statically indeterminate" in prose(solution)
    assert [to_plain(result.math)[-3:] for result in blocks_of(solution, Result)[:2]] == ["(T)", "(T)"]


@pytest.mark.parametrize(
    ("template_id", "expected"),
    [
        ("rigid-bar/pinned-two-rods", "N₁a₁ + N₂a₂ − Pc = 0"),
        ("rigid-bar/pinned-two-rods", "δ₁/a₁ = δ₂/a₂"),
        ("rigid-bar/pinned-two-rods", "f₁N₁/a₁ = f₂N₂/a₂"),
        ("rigid-bar/three-hangers", "(δ₂ − δ₁)/a₂ = (δ₃ − δ₁)/a₃"),
        ("misfit/short-rod", "(s − δ₁)/a₁ = δ₂/a₂"),
        ("bolt-sleeve/nut-turn", "δ₁ − δ₂ = np"),
        ("gap/two-rods-heated", "δ_T − δ_R = δ_T − R_C(f₁ + f₂) = s"),
        ("thermal/bonded-bars", "δ₁ = δ₂"),
        ("misfit/short-middle-bar", "= N_mid/A = 2Es/(3L)"),
        ("axial/size-a-segment", "δ₃ = δ_allow − δ₁ − δ₂"),
        ("axial/tapered-bar", "(1/d₁ − 1/d₂) = 4PL/(πEd₁d₂)"),
        ("impact/stepped-post", "n² − 2n − 2h/δ_st = 0"),
        ("thermal/stepped-bar", "N = N₁ = N₂ = −R_C"),
        ("truss/rhombus-strut", "δ_AC = N_BDδ_BD/P"),
        ("rigid-bar/allowable-load", "< N_u1/n"),
        ("residual/rod-in-tube", "P_L = σ_y1A₁ + σ_y2A₂"),
        ("impact/stepped-post", "W(h + nδ_st) = n²Wδ_st/2"),
    ],
)
def test_equations_have_their_natural_form(template_id, expected):
    assert expected in transcript(solved(template_id))


@pytest.mark.parametrize(
    ("template_id", "case", "changes", "words"),
    [
        ("gap/two-rods-heated", 0, {}, "exceed the gap: That is impossible, so the gap closes"),
        ("gap/two-rods-heated", 1, {}, "The gap is open"),
        ("gap/heated-bar", 0, {"dT": "20 degF"}, "The gap is open"),
        ("residual/rod-in-tube", 0, {}, "so the rod yields first"),
        ("residual/rod-in-tube", 0, {"sigma_y1": "700 MPa", "P": "51 kN"}, "so the tube yields first"),
        ("residual/rod-in-tube", 0, {"P": "10 kN"}, "Suppose that this is the rod"),
        ("residual/heated-bar", 1, {}, "the larger reaches it sooner, so segment BC yields first"),
        ("residual/heated-bar", 0, {}, "so cooling is elastic"),
        ("residual/fixed-bar", 0, {}, "must carry the same force"),
        ("residual/heated-bar", 0, {}, "The residual stress in segment AB is found"),
        ("thermal/bolt-shear", 0, {}, "where the cross-sectional area is"),
        ("bolt-sleeve/nut-turn-and-heat", 0, {"dT": "-250 degC"}, "so the sleeve loses contact"),
        ("rigid-bar/triangular-frame", 0, {"dT": "400 degF"}, "so wire BG goes slack"),
        ("rigid-bar/allowable-load", 0, {}, "so the limit for cable CG governs"),
        (
            "rigid-bar/allowable-load",
            0,
            {"N_ult1": "25 kN"},
            "so the limit for cable BF governs",
        ),
        ("impact/lever", 0, {}, "First apply the weight statically"),
        ("thermal/bonded-sleeve", 0, {}, "segments AB and CD carry no force"),
        ("thermal/bonded-sleeve", 0, {}, "its free thermal elongation. The areas are"),
        ("bolt-sleeve/screw-cap", 0, {}, "Tightening advances the cap"),
        ("residual/fixed-bar", 0, {}, "unloading is elastic, as assumed"),
    ],
)
def test_events_and_governing_limits_are_told(template_id, case, changes, words):
    assert words in prose(solved(template_id, case, **changes))


@pytest.mark.parametrize(
    ("template_id", "captions"),
    [
        (
            "residual/rod-in-tube",
            ["Free-body diagram", "Displaced shape, exaggerated", "Loading and unloading"],
        ),
        (
            "axial/fixed-ends",
            ["The released structure, exaggerated", "Free-body diagrams", "Axial force diagram"],
        ),
    ],
)
def test_diagrams(template_id, captions):
    assert [
        figure.caption for figure in blocks_of(worked_solution(reference(template_id)), Figure)
    ] == captions


def test_a_load_stated_by_its_size_keeps_that_size():
    text = transcript(solved("axial/fixed-ends", P1="60 kN", P2="-100 kN"))
    assert "P₁ − P₂" in text
    assert "−100 000" not in text


def test_a_sum_of_printed_numbers_gives_the_printed_sum():
    """To its last figure, since a reader adds by eye."""
    for seed in range(25):
        text = transcript(
            worked_solution(shipped("axial/fixed-ends").draw(seed=seed, units="si"), figures=False)
        )
        plain = text.replace("−", "-").replace("\u2009", "").replace(" ", "").replace("\xa0", "")
        sums = re.findall(r"=((?:[-+]?[\d.]+N){2,})=(-?[\d.]+)N", plain)
        assert sums
        for terms, result in sums:
            total = sum(map(float, terms.split("N")[:-1]))
            assert rounded(total, 4)[0] == rounded(float(result), 4)[0], terms  # halves go up


def test_flexibilities_share_a_power_of_ten():
    text = transcript(solved("bolt-sleeve/nut-turn", A2="90000 mm^2"))
    assert "10⁻⁶" in text
    assert "10⁻⁹" not in text


def test_terms_that_nearly_cancel_carry_more_figures():
    text = transcript(solved("gap/two-rods-heated", L1="301.7 mm", gap="1.351 mm"))
    assert re.search(r"δ_T = .* = 1\.35\d{4,} mm", text)


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_wire_with_no_prestress_goes_slack_at_its_first_temperature(units):
    givens = {**CATALOGUE["thermal/prestressed-wire"]["cases"][0]["given"], "sigma0": "0 MPa"}
    variant = shipped("thermal/prestressed-wire").solve(givens, units)
    proofread(variant, worked_solution(variant, figures=False))
    assert variant.answers["T_slack"].key.value == pytest.approx({"si": 20, "us": 68}[units])


def test_equal_ends_do_not_spoil_a_taper():
    assert "∫" in transcript(solved("axial/tapered-bar", d2="20 mm"))


def test_an_unstated_size_is_never_printed():
    """If it were, the solution would change with it."""
    for template_id in CATALOGUE:
        definition = shipped(template_id).definition
        if definition.unstated:
            sizes = ", ".join(
                f"{name}: {1.37 * size.value} {size.unit.symbol}"
                for name, size in definition.unstated.items()
            )
            text = re.sub(r"(?m)^unstated:.*(\n .*)*", f"unstated: {{{sizes}}}", definition.text)
            other = Template(parse_template(text, template_id))
            givens = CATALOGUE[template_id]["cases"][0]["given"]
            first, second = (
                worked_solution(one.solve(givens, "si"), figures=False)
                for one in (shipped(template_id), other)
            )
            assert transcript(first) == transcript(second), template_id


@pytest.mark.parametrize(
    "template_id", ["residual/rod-in-tube", "rigid-bar/triangular-frame", "impact/lever"]
)
def test_one_part_alone_boxes_only_that_part(template_id):
    variant = reference(template_id)
    whole = transcript(worked_solution(variant, figures=False))
    for name in variant.answers:
        solution = worked_solution(variant, [name], figures=False)
        proofread(variant, solution, [name])
        assert len(transcript(solution)) < len(whole)


def test_parts_that_an_exam_leaves_out_are_not_boxed():
    variant = (
        shipped("residual/rod-in-tube").adapt(parts=["delta_res", "sigma2_res"]).draw(seed=1, units="si")
    )
    results = blocks_of(worked_solution(variant, figures=False), Result)
    assert [(result.part, result.answer) for result in results] == [("a", "delta_res"), ("b", "sigma2_res")]
