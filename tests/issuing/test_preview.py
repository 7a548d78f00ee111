import re

import pytest
from pypdf import PdfReader

import axialis
from axialis.errors import AxialisError
from axialis.issuing import preview
from axialis.issuing.preview import write_preview

OPTIONS = {"everything": False, "seed": 1, "units": "si", "paper": "letter", "solved": False}


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_a_preview_shows_that_seeds_variant_with_its_solution(tmp_path, run_axialis):
    run_axialis("preview", "rigid-bar/pinned-two-rods", "--seed", 7, "--units", "us", cwd=tmp_path)
    text = " ".join(pages(tmp_path / "output/rigid-bar-pinned-two-rods.pdf"))
    variant = axialis.load("rigid-bar/pinned-two-rods").draw(7, "us")
    assert variant.givens["P"].text() in text
    assert variant.answers["sigma1"].key.text(4) in text
    assert re.search("Equilibrium.*Compatibility", text)


def test_the_catalogues_contents_lead_to_every_template(tmp_path, monkeypatch):
    some = axialis.templates()[::8]
    monkeypatch.setattr(preview, "template_ids", lambda: some)
    printed = pages(write_preview([], tmp_path, **OPTIONS | {"everything": True}))
    for name in some:
        number = re.search(rf"{name} .*?\. (\d+)\b", " ".join(printed))[1]
        assert f"{name} ·" in printed[int(number) - 1]


@pytest.mark.parametrize(
    ("references", "change", "message"),
    [
        ([], {}, "--all"),
        (["gap/heated-ba"], {}, "Did you mean"),
        (["gap"], {"paper": "a5"}, "'letter' or 'a4'"),
    ],
)
def test_bad_arguments(tmp_path, references, change, message):
    with pytest.raises(AxialisError, match=message):
        write_preview(references, tmp_path, **OPTIONS | change)
