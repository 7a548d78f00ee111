"""Each shipped template, exported to each system and read back."""

import re

import pytest
from support.banks import READERS, visible

from axialis.exams.exam import exam_of
from axialis.lms.bank import Bank
from axialis.lms.export import TARGETS
from axialis.problems.catalogue.library import template_ids

SMALLER = {
    "mm": ["μm"],
    "kN": ["N"],
    "kip": ["lb"],
    "MPa": ["kPa"],
    "ksi": ["psi"],
    "J": ["mJ"],
    "rad": ["mrad", "μrad"],
    "mrad": ["μrad"],
    "N": ["mN"],
}


def factor_of_box(question, label):
    """How many of the unit that a one-part question asks for make one of the sheet's."""
    request = question.visible.rpartition("Give ")[2]
    if power := re.search(r"in units of (?:\\\()?10(?:\^\{-|−)(\d+)", request):
        return 10 ** int(power[1])
    unit = request.rpartition(" in ")[2].removesuffix(".") if " in " in request else ""
    if unit == {"°": "degrees"}.get(label, label.replace("²", "2").replace("³", "3")):
        return 1
    return 1000 ** (1 + SMALLER[label].index(unit))


@pytest.mark.parametrize(("index", "template"), list(enumerate(template_ids())), ids=template_ids())
def test_every_system_marks_the_template_rightly(index, template, tmp_path):
    exam = exam_of([template], title="Banks", seed="banks", units=("si", "us")[index % 2])
    for names in (("moodle", "qti21"), ("canvas", "blackboard")):
        bank = Bank(exam, exam.problems, 1, part_by_part=TARGETS[names[0]].part_by_part)
        groups = list(bank.groups())
        items = [item for group in groups for item in group.items]
        assert [part.answer for item in items for part in item.parts] == list(items[0].variant.parts)
        for name in names:
            TARGETS[name].write(bank, iter(groups), tmp_path / name)
            questions = [question for pool in READERS[name](tmp_path / name) for question in pool.questions]
            for item, question in zip(items, questions, strict=True):
                check_question(item, question, rescales=bank.part_by_part)


def check_question(item, question, rescales):
    numbers = [part for part in item.parts if item.asked(part).box]
    assert "<img" in question.text or not numbers
    assert len(visible(question.solution)) > (100 if numbers else 20)
    assert 'display="block"' not in question.solution
    assert "too long for Canvas" not in question.solution
    assert "do not enter" not in question.text, "a shipped ask leans on an earlier part"
    assert len(question.keys) == len(item.parts)
    assert "Tension and elongation are positive" in question.visible or not numbers
    shown = {float(number) for number in re.findall(r"\d+\.?\d*", question.visible)}
    stated = {float(number) for number in re.findall(r"\d+\.?\d*", item.variant.statement)}
    for box, part in enumerate(item.parts):
        if options := item.asked(part).options:
            assert [question.credit(box, each.letter) for each in options] == [each.right for each in options]
            continue
        answer = item.variant.answers[part.answer]
        factor = factor_of_box(question, answer.key.unit.label) if rescales else 1
        key, scale = answer.key.value * factor, answer.scale * factor
        for off, credit in ((0, 1), (0.019, 1), (-0.019, 1), (0.021, 0), (-0.021, 0)):
            assert question.credit(box, key + off * scale) == credit, (part.answer, off)
        assert not {abs(question.keys[box]), float(f"{abs(key):.4g}")} & (shown - stated - {0, 1, 2, 3, 10})
    for (_, key, margin, _), *others in filter(None, question.answers):
        assert all(abs(value - key) > margin + reach for _, value, reach, _ in others[:-1])
