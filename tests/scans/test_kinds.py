"""Ticked choices and hand-marked areas, under both engines and in every layout."""

import math
import random
import shutil
from itertools import combinations
from pathlib import Path

import pypdf
import pytest
from PIL import Image
from support.classroom import ANN, BO, STUDENTS, write_exam
from support.scanning import DPI, PaperRoom

from axialis.demo.copier import printed
from axialis.demo.handwriting import Hand
from axialis.exams.record_file import read_record
from axialis.issuing.generate import generate

EXAM = """\
title: Every kind
seed: kinds
problems:
  - {template: kinds.yaml, points: 10, as_choices: [delta]}
  - {template: post.yaml, points: 10}
"""


def sit(room, student_id, second_tick_on=""):
    """Every answer is right. The hand-marked area gets some writing."""
    record, chance = read_record(room.folder), random.Random(2)
    parts = {
        part.label: problem.variant.parts[part.answer]
        for problem in record.problems(record.sheets[student_id])
        for part in problem.parts
    }
    hand, papers = Hand(chance), printed(room.folder / "sheets" / f"{student_id}.pdf", DPI)
    for region in room.regions(student_id):
        paper, part = papers[region.page - 1], parts[region.label]
        if not region.option:
            paper.write(hand.write(f"{part.box.key.value:.3g}" if part.box else "1 + 2"), region.rect, chance)
        elif region.option == part.right_option.letter or region.label == second_tick_on:
            paper.tick(hand.write(chance.choice("✓✗")), region.rect, chance)
    return papers


@pytest.mark.parametrize("more", ["layout: compact\nversions: 2\n", "engine: weasyprint\npaper: a4\n"])
def test_ticks_are_marked_and_double_ticks_and_sketches_wait_with_their_pictures(tmp_path, more):
    shutil.copy(Path(__file__).parents[1] / "data" / "format-2" / "kinds.yaml", tmp_path)
    generate(write_exam(tmp_path, EXAM + more), STUDENTS[:2], tmp_path / "out", jobs=1)
    room = PaperRoom(tmp_path)
    room.grade(room.scan(*sit(room, ANN), *sit(room, BO, second_tick_on="1c")), marked_scripts=True)
    waiting = room.waiting()
    assert [(row["student_id"], row["part"]) for row in waiting] == [(ANN, "1e"), (BO, "1c"), (BO, "1e")]
    assert room.totals()[:2] == ["18", "16"]
    assert waiting[1]["typed"] == "A, B"
    sketch = next(region for region in room.regions(ANN) if region.label == "1e")
    with Image.open(room.folder / waiting[0]["picture"]) as picture:
        assert picture.height > sketch.rect.height * 200 / 72
    assert room.feedback(ANN).count("data:image/jpeg") == 6

    for page in pypdf.PdfReader(room.folder / "marked-scripts" / f"{ANN}.pdf").pages:
        written = [at for at, operator in page.get_contents().operations if operator == b"Td"]
        assert all(math.dist(*pair) > 6 for pair in combinations(written, 2))

    room.enter(waiting[1], "true")
    room.grade()
    assert room.totals()[1] == "18"
