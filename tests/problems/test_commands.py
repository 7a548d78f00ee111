import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML
from support.templates import BAR_ON_RODS

import axialis
from axialis.problems.catalogue.browsing import browse
from axialis.problems.catalogue.library import shipped_files
from axialis.problems.catalogue.verification import verify
from axialis.problems.format.materials import MATERIALS

DOCS = Path(__file__).parents[2] / "docs"


def test_list_filters(run_axialis):
    lines = run_axialis(
        "list", "--family", "gap", "--difficulty", "easy", "--topic", "thermal"
    ).stdout.splitlines()
    assert "gap/heated-bar" in [line.split()[0] for line in lines]
    assert all(line.startswith("gap/") and " easy " in line and "thermal" in line for line in lines[1:])
    assert "Did you mean 'residual'" in run_axialis("list", "--family", "residal", code=2).stderr


def test_the_listing_agrees_with_the_loaded_templates():
    for row in browse():
        definition = axialis.load(row.id).definition
        assert (row.title, row.difficulty, row.topics) == (
            definition.title,
            definition.difficulty,
            definition.topics,
        )


@pytest.mark.parametrize("command", ["--help", "list"])
def test_quick_commands_import_nothing_heavy(command):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "axialis", command], capture_output=True, text=True
    )
    assert done.returncode == 0
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"weasyprint", "sympy", "matplotlib", "numpy"}


def test_solve(run_axialis):
    givens = ["L=25", "in", "E=16e6 psi", "alpha=9.6e-6 /degF", "gap=0.008in", "dT=50 degF"]
    assert "-2.56 ksi" in run_axialis("solve", "gap/heated-bar", *givens, "--units", "us").stdout
    drawn = json.loads(run_axialis("solve", "gap/heated-bar", "--seed", 7, "--json").stdout)
    assert drawn == axialis.load("gap/heated-bar").draw(7).to_dict()
    assert "Did you mean 'gap/heated-bar'" in run_axialis("solve", "gap/heated-barr", code=2).stderr


def test_new_copies_a_template_that_verifies_and_never_overwrites(run_axialis, tmp_path):
    run_axialis("new", "mine", "--from", "gap/loaded-bar", cwd=tmp_path)
    report = run_axialis("verify", "mine.yaml", "--draws", 10, cwd=tmp_path).stdout
    assert all(
        words in report for words in ("mine (US): ok", "accepted", "distinct variants", "conditioning", "N1")
    )
    assert "already exists" in run_axialis("new", "mine", cwd=tmp_path, code=2).stderr


def test_verify_fails_a_template_that_cannot_be_drawn(run_axialis, tmp_path):
    (tmp_path / "never.yaml").write_text(BAR_ON_RODS.replace("a1 < a2", "a1 > a2"))
    assert "require a1 > a2" in run_axialis("verify", tmp_path / "never.yaml", code=1).stdout


def test_verify_estimates_the_number_of_variants(tmp_path):
    (tmp_path / "small.yaml").write_text(
        "title: Sum\ngivens: {a: 1..20 by 1, b: {from: a, to: 20, si: by 1, us: by 1}}\nrequire: [a > 5]\n"
        "statement: Add them.\nanswers: {c: {ask: the sum, is: a + b}}"
    )
    assert verify(axialis.load(tmp_path / "small.yaml"), "si", 600).distinct == pytest.approx(120, rel=0.1)


@pytest.mark.parametrize("kind", ["template", "exam"])
def test_the_published_schemas_are_current(run_axialis, kind):
    published = json.loads((DOCS / "schemas" / f"{kind}.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(published)
    assert json.loads(run_axialis("schema", kind).stdout) == published


def test_the_template_schema_accepts_what_ships_and_catches_a_typo():
    schema = json.loads((DOCS / "schemas" / "template.schema.json").read_text(encoding="utf-8"))
    validator, yaml = jsonschema.Draft202012Validator(schema), YAML(typ="safe")
    for path in shipped_files().values():
        validator.validate(yaml.load(path))
    assert not validator.is_valid(yaml.load(BAR_ON_RODS.replace("pins:", "pinns:")))


def test_the_materials_page_matches_the_table():
    page = (DOCS / "materials.md").read_text(encoding="utf-8")
    for key, material in MATERIALS.items():
        assert f"| `{key}` | {material.designation} | {material.modulus[0]} | {material.modulus[1]} |" in page


@pytest.mark.parametrize("key", MATERIALS)
def test_a_material_is_the_same_in_both_systems(key):
    for of in ("modulus", "expansion", "yield", "weight"):
        assert MATERIALS[key].value(of, "us").si == pytest.approx(MATERIALS[key].value(of, "si").si, rel=0.04)


def test_the_python_example_runs():
    example = (DOCS / "python.md").read_text(encoding="utf-8").split("```python")[1].split("```")[0]
    assert subprocess.run([sys.executable, "-c", example], capture_output=True, text=True).stderr == ""
