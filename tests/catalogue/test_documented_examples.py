"""The examples of the tutorial and the template reference, run as a reader would run them."""

import math
import re
import shlex
import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader
from support.catalogue import SHIPPED, givens_of, keys_of

import axialis

DOCS = Path(__file__).parents[2] / "docs"
TUTORIAL = (DOCS / "tutorial.md").read_text(encoding="utf-8")
REFERENCE = (DOCS / "templates.md").read_text(encoding="utf-8")

# What the reference's fragments leave out.
POST = """
title: Post
givens: {W: 100 N, h: 50 mm, L: 1 m, A: 500 mm^2, E: 200 GPa}
structure:
  along: y
  points: {A: 0, B: L}
  fixed: [A]
  members: {post: {ends: [A, B], area: A, modulus: E}}
  stages: {loaded: {forces: {B: -W}}}
statement: A weight falls on a post.
answers: {factor: {ask: the impact factor}}
"""
THREE_STRUCTURES = """
title: Three separate questions
givens:
  P: 1 kN
  T0: {si: 20 degC, us: 68 degF, reading: true}
  T1: {si: 25 degC, us: 77 degF, reading: true}
  N_ult1: 30 kN
  N_ult2: 20 kN
  FS: 2
unstated: {L: 1 m}
structure:
  points: {A: 0, B: L, C: 2*L, D: 3*L, F: 4*L, G: 5*L}
  fixed: [A, C, D, G]
  members:
    bar: {ends: [A, B], area: 100 mm^2, modulus: 200 GPa, yield: 250 MPa}
    wire: {ends: [C, D], area: 1 mm^2, modulus: 200 GPa, expansion: 10e-6 /degC}
    cable1: {ends: [F, G], area: 100 mm^2, modulus: 200 GPa}
    cable2: {ends: [F, G], area: 100 mm^2, modulus: 200 GPa}
  stages:
    stretched: {prestress: {wire: 60 MPa}}
    loaded: {forces: {B: P, F: -P_allow}, temperature: T1 - T0}
statement: A bar, a wire and two cables.
answers: {P_yield: {ask: a load}, T_slack: {ask: a temperature}, P_allow: {ask: another load}}
"""


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page, re.MULTILINE | re.DOTALL)


def example(first_key):
    (found,) = (block for block in blocks(REFERENCE, "yaml") if block.startswith(first_key))
    return found


@pytest.fixture
def load_text(tmp_path):
    def load(text):
        (tmp_path / "example.yaml").write_text(text, encoding="utf-8")
        return axialis.load(tmp_path / "example.yaml")

    return load


def test_tutorial_from_new_to_preview(run_axialis, tmp_path):
    printed = {}
    for command in "".join(blocks(TUTORIAL, "sh")[:-1]).splitlines():
        _, *arguments = shlex.split(command)
        printed[arguments[0]] = run_axialis(*arguments, cwd=tmp_path).stdout
        if arguments[0] == "new":
            edited, _ = blocks(TUTORIAL, "yaml")
            assert "title:" in (tmp_path / "propped-beam.yaml").read_text(encoding="utf-8")
            (tmp_path / "propped-beam.yaml").write_text(edited, encoding="utf-8")

    quoted = re.search(r"The stresses are (\S+) MPa .* and (\S+) MPa .* by (\S+) mm", TUTORIAL).groups()
    numbers = re.findall(r"= (\S+)", printed["solve"].partition("Answers")[2])
    assert [f"{float(number):.3g}".replace("-", "−") for number in numbers] == list(quoted)
    shares = re.findall(r"accepted +(\d+) ?%", printed["verify"])
    assert len(shares) == 2
    assert min(map(int, shares)) > 25
    for name, unit in (("propped-beam.pdf", "MPa"), ("propped-beam-us.pdf", "ksi")):
        text = "".join(page.extract_text() for page in PdfReader(tmp_path / name).pages)
        assert "Beam on a post and a rod" in text
        assert unit in text


def test_tutorial_shaft(run_axialis, tmp_path):
    shutil.copytree(DOCS / "examples", tmp_path, dirs_exist_ok=True)
    assert blocks(TUTORIAL, "yaml")[-1] == (tmp_path / "shaft.yaml").read_text(encoding="utf-8")
    solved, _ = (
        run_axialis(*shlex.split(command)[1:], cwd=tmp_path).stdout
        for command in blocks(TUTORIAL, "sh")[-1].splitlines()
    )
    torque, twist = re.findall(r"= (\S+) (\S+)", solved.partition("Answers")[2])
    assert (float(torque[0]), torque[1]) == (pytest.approx(math.pi * 0.04**3 * 60e6 / 16, rel=1e-5), "N*m")
    assert float(twist[0]) == pytest.approx(math.degrees(2 * 60e6 / (77e9 * 0.04)), rel=1e-5)
    assert f"is {float(torque[0]):.3g} N·m and the twist {float(twist[0]):.3g}°" in TUTORIAL
    assert len(PdfReader(tmp_path / "shaft.pdf").pages[0].images) == 1


def test_tutorial_points_to_problems_that_ship():
    named = re.findall(r"`([a-z-]+/[a-z-]+)`", TUTORIAL)
    assert named
    assert set(named) <= set(SHIPPED)


def test_every_example_of_the_reference_is_run_below():
    keys = [block.partition(":")[0] for block in blocks(REFERENCE, "yaml")]
    assert keys == ["format", "steps", "check", "find", "mistakes"]


@pytest.mark.parametrize("units", ["si", "us"])
def test_reference_template(load_text, units):
    variant = load_text(example("format")).draw(seed=1, units=units)
    given = givens_of(variant)
    share = (
        given["E1"]
        * given["a1"]
        * given["a2"]
        / (given["E1"] * given["a1"] ** 2 + given["E2"] * given["a2"] ** 2)
    )
    assert keys_of(variant)["sigma1"] == pytest.approx(share * given["P"] / (math.pi * given["d"] ** 2 / 4))


def test_reference_steps_and_mistakes(load_text):
    variant = load_text(POST + example("steps") + example("mistakes")).draw()
    assert keys_of(variant)["factor"] == pytest.approx(1 + math.sqrt(1 + 2 * 0.05 / 1e-6))
    assert {mistake.name: mistake.values["factor"] for mistake in variant.mistakes} == {"static load": 1}


def test_reference_check_must_hold(load_text):
    text = POST + example("steps") + example("check")
    assert load_text(text).draw().definition.check
    with pytest.raises(axialis.AxialisError, match="check"):
        load_text(text.replace("/(2*L)", "/L"))


def test_reference_inverse_questions(load_text):
    givens = {"P": "1 kN", "T0": "20 degC", "T1": "25 degC", "N_ult1": "30 kN", "N_ult2": "20 kN", "FS": "2"}
    variant = load_text(THREE_STRUCTURES + example("find")).solve(givens)
    assert keys_of(variant) == pytest.approx({"P_yield": 25e3, "T_slack": 323.15, "P_allow": 20e3})
