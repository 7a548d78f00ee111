"""The offline page, held to the Python grader."""

import math
import random
import shutil
from pathlib import Path

import pytest
from support.exam_files import make_exam, students, write_exam

from axialis.exams.drawing import bank_variants, draw_for_student
from axialis.grading import grade, known_errors
from axialis.grading.feedback import BY_HAND
from axialis.grading.reading import Box, read_answer
from axialis.web.offline import practice_items, write_practice_page
from axialis.web.offline.tables import unit_choices

PROBLEMS = (
    "[bolt-sleeve/screw-cap, {template: thermal/prestressed-wire, units: us, tolerance: 0.03}, "
    "axial/uniform-bar, impact/stepped-post, axial/diagonal-strain, axial/tension-test, gap/heated-bar, "
    "residual/fixed-bar, {template: thermal/two-material-bar, as_choices: [N]}, kinds.yaml]"
)
# Fills in the page's own controls, presses its button and reads what it shows.
ANSWER_ALL = """sheets => sheets.map(entries => {
    const parts = [...document.querySelectorAll("#stage .part")];
    parts.forEach((part, n) => {
        const [text, unit] = entries[n];
        part.querySelectorAll("[type=radio]").forEach(radio => (radio.checked = radio.value === text));
        if (unit === null) return;
        [part.querySelector("input").value, part.querySelector("select").value] = [text, unit];
    });
    document.querySelector("#stage [value=check]").click();
    return parts.map(part => [
        part.querySelector(".result").dataset.status,
        part.querySelector(".credit").textContent,
        part.querySelector(".advice").textContent,
    ]);
})"""


def a_students_entries(variant, rules, chance):
    """(text, unit) for each part: right, nearly right, known errors, and errors carried forward."""
    entries, si = [], {}
    filler = (
        chance.choice(["0.000001", "1", "100", "999", "1000000", "37.3"]) if chance.random() < 0.1 else ""
    )
    counts_up = chance.random() < 0.5
    for place, (name, part) in enumerate(variant.parts.items(), 1):
        if not (answer := part.box):
            option = chance.choice([*part.options, None])
            entries.append((option.letter if option else "", None))
            si[name] = option and option.value is not None and part.number.key.unit.to_si(option.value)
            continue
        if filler:
            entries.append((f"{float(filler) * place:g}" if counts_up else filler, answer.key.unit.label))
            continue
        box, key, band = answer.key.unit, answer.key.value, rules.band(variant, name)
        values = [key, key + 0.99 * band, key - 1.01 * band, key * chance.uniform(0.3, 3), 0]
        values += [key * chance.choice([1e-7, 0.004, 0.03, 0.07, 60, 300, 1e5])]
        values += [error.value for error in known_errors(variant, name, rules)[:5]]
        for link in (*variant.links, *variant.long_links(name)[:4]):
            if link.target == name and all(si[source] for source in link.sources):
                values += [
                    box.from_si(link.follow(si)) * chance.choice([1, 1, 1.015, 0.975]) for _ in range(3)
                ]
        value = chance.choice([each for each in values if math.isfinite(each)])
        si[name] = box.to_si(value)
        unit = chance.choice([each for each in unit_choices(box) if each or not box.label])
        zero, one = (read_answer(f"{n} {unit}", Box(box)).value for n in (0, 1))
        text = chance.choice(["{:.6g}", "{:.3g}", "{:.5e}", "{:,.3f}", "{:,.0f}", "{:.3f}"]).format(
            (value - zero) / (one - zero)
        )
        spellings = [
            text,
            text.replace("-", "−"),
            text.translate(str.maketrans(".,", ",.")),
            text.replace("e", "×10^"),
        ]
        entries.append((chance.choice([*spellings, *spellings, "", "1.2.3"]), unit))
    return entries


def test_a_reading_is_shown_with_the_exams_decimal_mark(open_page, tmp_path):
    exam = make_exam(tmp_path, "[axial/uniform-bar]", "decimal_mark: comma")
    page = open_page(write_practice_page(exam, practice_items(exam, 1), tmp_path).as_uri(), offline=True)
    page.locator("#stage input").first.fill("12,5")
    page.locator("#stage [value=check]").click()
    assert page.locator("#stage .reading").first.text_content().startswith("Read as 12,5")


@pytest.mark.parametrize("settings", ["", "decimal_mark: comma\ncredits: {sign: 0.75, modelled: 0.25}"])
def test_it_marks_as_python_does(open_page, tmp_path, settings):
    shutil.copy(Path(__file__).parents[1] / "data/format-2/kinds.yaml", tmp_path)
    exam = make_exam(tmp_path, PROBLEMS, settings)
    path = write_practice_page(exam, practice_items(exam, 1), tmp_path)
    page, chance, seen = open_page(path.as_uri(), offline=True), random.Random(1), set()
    for problem in exam.problems:
        [choice] = problem.choices
        [variant], rules = bank_variants(exam, problem, choice, 1, "practice"), choice.scheme.rules
        page.get_by_label("Problem", exact=True).select_option(str(problem.number))
        sheets = [a_students_entries(variant, rules, chance) for _ in range(120)]
        for entries, shown in zip(sheets, page.evaluate(ANSWER_ALL, sheets), strict=True):
            typed = {
                name: text and f"{text} {unit or ''}"
                for name, (text, unit) in zip(variant.parts, entries, strict=True)
            }
            for mark, (status, credit, advice) in zip(
                grade(variant, typed, rules).values(), shown, strict=True
            ):
                if mark.feedback == BY_HAND:
                    assert status is None
                    continue
                if "more than one unit" in mark.feedback:
                    continue  # a typed mJ may be meant for MJ, but not one that is chosen from the menu
                assert status == mark.status, typed
                assert credit == (f"{mark.credit * 100:g} % credit" if 0 < mark.credit < 1 else "")
                assert advice == mark.feedback or status in ("correct", "blank", "review")
                seen.add(status)
    assert len(seen) == 6


def test_the_command_writes_one_file_that_works(open_page, tmp_path, run_axialis):
    exam_file, out = write_exam(tmp_path), tmp_path / "out" / "practice.html"
    exam_file.write_text(exam_file.read_text().replace("Quiz", '"</script><b>Quiz"'))
    run_axialis("practice", exam_file, "--variants", 2, "--out", out)
    assert list(out.parent.iterdir()) == [out]
    page = open_page(out.as_uri(), offline=True)
    assert page.get_by_role("heading", level=1).inner_text() == "Practice: </script><b>Quiz"
    assert page.get_by_text("for practice only").is_visible()
    page.get_by_label("(a)").fill("98765")
    page.keyboard.press("Enter")
    assert "Read as 98765 MPa" in page.locator(".result").first.inner_text()
    page.get_by_role("button", name="Show a hint").click()
    assert page.locator(".step:visible").count() == 1
    first = page.locator(".statement").inner_text()
    page.get_by_role("button", name="Another like this").click()
    assert page.url.endswith("#1-2") and page.locator(".statement").inner_text() != first
    page.reload()
    assert page.get_by_text("Variant 2 of 2").is_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_it_holds_no_sheets_variant(tmp_path):
    exam = make_exam(tmp_path, "[{template: bar.yaml, givens: {L: 500 mm, A: 300 mm^2}}]")
    page = "".join(item.html for item in practice_items(exam, 8))
    issued = {draw_for_student(exam, student.id)[0].answers["sigma"].key.value for student in students(60)}
    assert page.count('"name": "sigma"') == 8
    assert not [key for key in issued if f'"key": {key},' in page]


def test_it_does_not_overwrite_the_exam_file(tmp_path, run_axialis):
    exam_file = write_exam(tmp_path)
    assert ".html" in run_axialis("practice", exam_file, "--out", exam_file, code=2).stderr
    assert exam_file.read_text().startswith("title:")
