"""Templates that were not written with the solution in mind."""

import re
import shutil
from pathlib import Path

import pytest
from support.proofreading import blocks_of, proofread, prose, titles, transcript
from support.random_problems import random_variant

import axialis
from axialis.figures import problem_figure
from axialis.solutions import Figure, Result, shortfalls, worked_solution
from axialis.solutions.algebra import Underivable
from axialis.solutions.derivation import derive as derivation
from axialis.solutions.script.filling import fill

FOLDER = Path(__file__).parents[1] / "data" / "solutions"
EXPECTED = {
    "braced-truss": "no short solution in symbols",
    "falling-weight": "Trying values until the condition is met",
    "gap-collapse": "The gap is indeed closed",
    "guyed-boom": "The lever arm of cable BD about A",
    "hinged-bars": "the force of the hinge C on ABC",
    "integrals": "PL ln(b₂/b₁)",
    "sagging-wires": "so the longer wire goes taut",
    "series-plateau": "the changes in length add up to its movement",
    "six-rods": "Solved together in numbers",
    "slack-from-the-start": "It cannot push, so wire AF goes slack",
    "two-gaps": "so the gap BD closes",
    "two-yields": "keeps its plastic elongation",
    "unknown-area": "d = √(",
}


def drawn(name, units="si"):
    return axialis.load(FOLDER / f"{name}.yaml").draw(seed=1, units=units)


@pytest.mark.parametrize(("name", "expected"), EXPECTED.items())
def test_an_instructors_own_template(name, expected):
    variant = drawn(name)
    solution = worked_solution(variant, figures=False)
    proofread(variant, solution)
    assert expected in transcript(solution)


@pytest.mark.parametrize("name", ["propped-boom", "slack-from-the-start"])
def test_a_member_is_sketched_taut_beside_equations_that_take_it_so(name):
    solution = worked_solution(drawn(name))
    assert "goes slack" in prose(solution)
    sketch = blocks_of(solution, Figure)[1]
    labels = [text.plain for text in sketch.drawing.texts]
    assert "supposing" in sketch.caption
    assert "−δ1" in labels
    assert not [label for label in labels if label == "slack" or label.startswith("v")]


@pytest.mark.parametrize("seed", [*range(12), 37, 147])  # the last two once took sympy minutes
def test_a_random_problem(seed):
    variant = random_variant(seed) or random_variant(seed + 1000) or random_variant(seed + 2000)
    solution = worked_solution(variant, figures=False)
    assert proofread(variant, solution) > 3
    assert len(titles(solution)) > 1


@pytest.mark.parametrize("detail", list(derivation.Detail)[1:])
@pytest.mark.parametrize(
    "template_id", ["gap/short-post", "rigid-bar/wire-goes-slack", "residual/rod-in-tube"]
)
def test_each_fallback_is_true(template_id, detail):
    variant = axialis.load(template_id).draw(seed=1, units="si")
    script = derivation.derive(variant, tuple(variant.answers), detail)
    proofread(variant, fill(script, script.values(variant), variant, figures=False))


def test_a_derivation_that_fails_still_gives_the_results(monkeypatch):
    def fail(*_):
        raise Underivable

    monkeypatch.setattr(derivation, "derive", fail)
    variant = drawn("two-gaps", "us")
    solution = worked_solution(variant)
    assert [result.answer for result in blocks_of(solution, Result)] == list(variant.answers)
    assert not prose(solution)
    assert shortfalls([variant]) == list(solution.shortfalls)
    assert solution.shortfalls[0].endswith("gives the results alone, with no working.")


def test_a_fault_in_the_derivation_is_not_hidden(monkeypatch):
    monkeypatch.setattr(derivation, "derive", lambda *_: {}["a slip of the programmer"])
    with pytest.raises(KeyError):
        worked_solution(drawn("two-gaps", "us"))


def test_issuing_and_exporting_warn_of_a_solution_that_falls_short(run_axialis, tmp_path):
    shutil.copy(FOLDER / "falling-weight.yaml", tmp_path)
    exam, roster = tmp_path / "exam.yaml", tmp_path / "roster.csv"
    exam.write_text("title: Quiz\nseed: a secret\nproblems: [falling-weight.yaml]\n")
    roster.write_text("id,name\n1,Sample One\n")
    issue = ["generate", exam, "--roster", roster, "--solutions", "--jobs", "1", "--out", tmp_path / "issued"]
    export = ["export", exam, "--to", "moodle", "--variants", "2", "--out", tmp_path / "bank.xml"]
    for arguments in (issue, export):
        run = run_axialis(*map(str, arguments))
        assert " ".join((run.stdout + run.stderr).split()).count("finds W by trial") == 1


def test_an_author_is_told_where_a_solution_falls_short(run_axialis, tmp_path):
    path = str(FOLDER / "six-rods.yaml")
    for arguments in (
        ["verify", path, "--draws", "1", "--jobs", "1"],
        ["preview", path, "-o", str(tmp_path)],
    ):
        assert "equations in numbers, not in symbols" in run_axialis(*arguments).stdout
    assert "by trial" in shortfalls([drawn("falling-weight")])[0]


def test_equal_segments_that_yield_together_keep_equal_strains():
    found = drawn("series-plateau").analysis
    assert found["u_B"] == pytest.approx(found["delta_res"] * found["L1"] / (found["L1"] + found["L2"]))


def test_inches_typed_as_fractions_are_printed_so_and_others_are_not():
    statement = drawn("gap-collapse", "us").statement
    assert "0.003906" in statement  # finer than a 64th
    variant = drawn("series-plateau", "us")
    assert re.search(r"\$s\$\s=\s(3/32|⅛)\sin", variant.statement)
    labels = [text.plain for text in problem_figure(variant).texts]
    assert any(re.fullmatch(r"s\s?=\s(3/32|⅛)\sin", label) for label in labels)
    assert re.search(r"\$s\$\s=\s[\d.]+\smm", drawn("series-plateau").statement)
