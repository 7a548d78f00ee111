"""What programs written against a release rely on. Entries may be added, but never changed or removed."""

import inspect
import urllib.request

import pytest
import typer
from support.serving import issue_homework, serving

import axialis
from axialis.cli.app import app

TABLE = "--id-column --name-column --email-column --sheet --encoding"
# For each command: how many arguments it takes by position, and its flags.
COMMANDS = {
    "demo": (0, "--out -o"),
    "init": (1, ""),
    "preview": (1, "--all --seed --units --paper --solutions --no-solutions --out -o"),
    "generate": (
        1,
        f"--roster --copies --out -o --solutions --fillable --no-fillable --update --force --jobs -j {TABLE}",
    ),
    "grade": (
        2,
        "--from-server --repeats --exam --as-issued --show-key --gradebook --gradebook-column "
        f"--scale --no-scale --column {TABLE} "
        "--ignore-column --dates --provisional --marked-scripts --scan-model --jobs",
    ),
    "export": (1, "--to --variants -n --out -o --parts --all --seed --units"),
    "serve": (1, "--port --host --lti --url"),
    "practice": (1, "--variants --out -o"),
    "check": (2, "--seed --units"),
    "list": (1, "--family --difficulty --topic"),
    "solve": (2, "--units --seed --json"),
    "verify": (1, "--draws --jobs"),
    "new": (1, "--from"),
    "schema": (1, ""),
    "desk": (1, "--port --browser --no-browser"),
}


def parameters(function):
    """As they would be written, without their annotations."""
    signature = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    return str(inspect.Signature(bare))


def test_the_public_names():
    assert sorted(axialis.__all__) == [
        *("AxialisError", "Mark", "Status", "Template", "Variant"),
        *("grade", "load", "templates"),
    ]
    assert all(getattr(axialis, name) for name in axialis.__all__)


def test_the_public_functions_take_the_released_arguments():
    template = axialis.load("gap/heated-bar")
    assert parameters(axialis.templates) == "()"
    assert parameters(axialis.load) == "(template)"
    assert parameters(axialis.grade).startswith(
        "(variant, answers, *, tolerance=0.02, decimal_mark='point', unit_required=False"
    )
    assert parameters(template.draw).startswith("(seed=0, units='si'")
    assert parameters(template.solve).startswith("(givens, units='si'")
    assert (template.id, type(template.title)) == ("gap/heated-bar", str)


def test_a_variant_and_a_mark_hold_the_released_fields():
    variant = axialis.load("gap/heated-bar").draw(7)
    data = variant.to_dict()
    assert set(data) >= {
        *("format", "template", "title", "units", "seed", "givens", "answers"),
        *("statement", "materials", "mistakes", "links"),
    }
    assert all(set(given) >= {"value", "unit", "si"} for given in data["givens"].values())
    assert set(data["answers"]["sigma"]) >= {"value", "unit", "si", "ask", "symbol", "scale", "signed"}
    assert set(data["mistakes"][0]) >= {"name", "feedback", "values"}
    assert set(data["links"][0]) >= {"target", "sources", "formula"}
    assert isinstance(data["links"][0]["formula"], str)
    mark = axialis.grade(variant, {"sigma": data["answers"]["sigma"]["value"]})["sigma"]
    assert (mark.status, mark.credit, type(mark.feedback)) == ("correct", 1, str)
    assert set(axialis.Status) >= {"correct", "follow-through", "mistake", "wrong", "review", "blank"}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_arguments_and_flags(name):
    words = [
        word
        for each in typer.main.get_command(app).commands[name].params
        for word in each.opts + each.secondary_opts
    ]
    by_position, flags = COMMANDS[name]
    assert sum(not word.startswith("-") for word in words) == by_position
    assert set(words) >= set(flags.split())


def status_of(address, data=None):
    with urllib.request.urlopen(address, data) as response:
        return response.status


def test_the_homework_server_keeps_its_routes(tmp_path):
    record = issue_homework(tmp_path)
    sheet, secret = next(iter(record.sheets.values())), record.instructor_secret
    with serving(tmp_path) as (address, _):
        for route in (
            "/",
            f"/s/{sheet.code}",
            f"/instructor/{secret}",
            "/assets/site.css",
            "/assets/icon.svg",
        ):
            assert status_of(address + route) == 200
        for route in ("grades.csv", "links.csv"):
            assert status_of(f"{address}/instructor/{secret}/{route}") == 200
        assert status_of(f"{address}/", f"code={sheet.printed_code}".encode()) == 200
        assert status_of(f"{address}/instructor/{secret}", b"solutions=release") == 200
        assert status_of(f"{address}/s/{sheet.code}/solution/1") == 200


def test_the_practice_site_keeps_its_routes():
    with serving() as (address, _):
        for route in ("/", "/practice?problem=gap/heated-bar", "/practice/gap/heated-bar/us/7"):
            assert status_of(address + route) == 200
        assert status_of(f"{address}/practice/gap/heated-bar/si/7", b"action=check&answer-sigma=1") == 200
