"""Writing outside a box can change its answer, so a person sees it."""

import random
import shutil

import pytest
from PIL import Image, ImageDraw
from support.classroom import ANN, BO, EXAM, STUDENTS, write_exam
from support.scanning import DPI

from axialis.demo.handwriting import Hand
from axialis.issuing.generate import generate


def add(room, papers, student_id, label, text, across, down):
    region = next(each for each in room.regions(student_id) if each.label == label)
    paper, x, y = papers[region.page - 1], region.rect.left + across, region.rect.top + down
    if text == "-":
        ImageDraw.Draw(paper.picture).line([each * DPI / 72 for each in (x, y, x + 5.5, y)], 40, 2)
    else:
        paper.put(Hand(random.Random(0)).write(text), x, y, 0.2)


def waiting(room):
    return [(row["student_id"], row["part"]) for row in room.waiting()]


def test_a_sign_a_sense_or_a_correction_beside_a_right_answer_goes_to_review(room):
    ann, bo = room.papers(ANN), room.papers(BO)
    add(room, ann, ANN, "1a", "(C)", 145, 5)
    add(room, ann, ANN, "2a", "-", -7, 15)
    add(room, bo, BO, "1b", "150", 20, 32)
    room.grade(room.scan(*ann, *bo))
    assert waiting(room) == [(ANN, "1a"), (ANN, "2a"), (BO, "1b")]
    with Image.open(room.folder / room.waiting()[2]["picture"]) as picture:
        assert picture.height > (28 + 2 * 18) * 200 / 72


@pytest.mark.parametrize("is_kept", [True, False])
def test_papers_are_read_after_their_sheets_are_reprinted_or_deleted(room, is_kept):
    ann = room.papers(ANN)
    add(room, ann, ANN, "2a", "(C)", 145, 5)
    if is_kept:
        generate(write_exam(room.root, EXAM + "paper: a4\n"), STUDENTS, room.folder, update=True, jobs=1)
    else:
        shutil.rmtree(room.folder / "sheets")
    said = room.grade(room.scan(*ann))
    assert waiting(room) == [(ANN, "2a")] * is_kept
    assert ("was not looked for" in said) != is_kept
