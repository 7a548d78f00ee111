"""Simulated scans: some of the sample class write their answers on their sheets."""

import random
from collections.abc import Iterator, Mapping
from pathlib import Path

from PIL import Image

from axialis.demo.copier import Paper, printed
from axialis.demo.handwriting import Hand
from axialis.exams.file_names import SHEETS, file_stems
from axialis.exams.record import Record
from axialis.exams.sheet_layout import Rect, RegionKind

_PEN, _PENCIL = 40, 120  # greys
_WORKING = ("48.5 - 12.6 + 7", "0.352", "(2.75 + 1.4) 36")


def simulated_pages(
    record: Record, folder: Path, answers: Mapping[str, Mapping[str, str]]
) -> Iterator[Image.Image]:
    """`answers` are by student and part. One page is upside down, and the last is loose working."""
    stems, chance = file_stems(record.sheets), random.Random(1)
    for n, (student, texts) in enumerate(answers.items()):
        hand, papers = Hand(chance), printed(folder / SHEETS / f"{stems[student]}.pdf")
        for region in record.sheets[student].layouts[-1].regions:
            if region.kind is RegionKind.ANSWER and (text := texts.get(region.label)):
                ink = hand.write(text) if hand.knows(text) else hand.strike_out(hand.write("12.5"), 2)
                papers[region.page - 1].write(ink, region.rect, chance, _PENCIL if n % 2 else _PEN)
        for number, paper in enumerate(papers):
            yield paper.scanned(chance).rotate(180 * ((n, number) == (0, 1)))
    loose = Paper(Image.new("L", papers[0].picture.size, 255), papers[0].dpi)
    for n, line in enumerate(_WORKING):
        loose.write(hand.write(line), Rect(80, 100 + 40 * n, 320, 130 + 40 * n), chance)
    yield loose.scanned(chance)
