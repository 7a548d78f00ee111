"""One box at a time: what is read, and what is left to a person."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from PIL import Image, ImageDraw

from axialis.demo.copier import Paper
from axialis.demo.handwriting import Hand
from axialis.exams.sheet_layout import Rect, Region, RegionKind, SheetLayout
from axialis.submissions.scans import boxes
from axialis.submissions.scans.findings import Flaw, Reading
from axialis.submissions.scans.pixels import blots_in, mask_of, widened
from axialis.submissions.scans.reader import default_model, load_reader
from axialis.submissions.scans.spelling import as_answer

BOX = [Region(RegionKind.ANSWER, 1, Rect(70, 40, 182, 68), "1a")]
TICKS = [
    Region(RegionKind.OPTION, 1, Rect(40, 25 + 17 * n, 51, 36 + 17 * n), "1a", "ABCD"[n]) for n in range(4)
]
SCALE = 200 / 72


class Slip:
    """A scrap of a sheet, with one part on it."""

    def __init__(self, regions, seed=0):
        self.chance = random.Random(seed)
        self.hand, self.rect = Hand(self.chance), regions[0].rect
        (self.spot,) = boxes.spots_on(SheetLayout(270, 117, 1, tuple(regions)), 1)
        fine = Image.new("L", (2700, 1170), 255)
        for region in regions:
            ImageDraw.Draw(fine).rectangle([10 * edge for edge in region.rect.grown(0.35, 0.35)], None, 0, 7)
        self.paper = Paper(fine.resize((750, 325), Image.BOX), 200)

    def write(self, text, **options):
        self.paper.write(self.hand.write(text), self.rect, self.chance, **options)
        return self

    def read(self, reader=None, off_by=0):
        mapping = np.array([(SCALE, 0, 0), (0, SCALE, off_by * SCALE), (0, 0, 1)])
        box, crop, _ = boxes.crop(self.paper.scanned(self.chance, skew=0.5), [mapping], self.spot)
        return boxes.read(box, crop, self.spot, reader or load_reader(default_model()))


class Careless:
    """A reader that is sure of one text."""

    def __init__(self, text):
        self.read = lambda ink: (Reading(text, 0.99),)


@pytest.mark.parametrize("text", ["143", "-0.0526", "87.9 MPa", "21.6 kN (C)", "0"])
@pytest.mark.parametrize("grey", [40, 150], ids=["pen", "pencil"])
def test_plain_writing_is_read_with_its_sign_and_its_words(text, grey):
    box = Slip(BOX).write(text, grey=grey).read()
    assert (box.flaw, box.readings[0].text) == (None, text)


def test_a_decimal_comma_is_read():
    assert Slip(BOX).write("62,5").read().readings[0].text == "62.5"


def test_writing_that_stands_on_the_outline_is_read():
    slip = Slip(BOX)
    slip.paper.put(slip.hand.write("-38.5"), 85, 46, 0.26)
    assert ((box := slip.read()).flaw, box.readings[0].text) == (None, "-38.5")


def test_a_point_and_a_minus_that_the_model_loses_are_found_by_their_shapes():
    assert Slip(BOX).write("-14.3").read(Careless("143")).readings[0].text == "-14.3"
    assert Slip(BOX).write("143").read(Careless("143")).readings[0].text == "143"


@pytest.mark.parametrize(("written", "seen"), [("143", "-143"), ("143 (C)", "143"), ("2143", "143")])
def test_a_reading_that_does_not_fit_the_ink_is_flagged(written, seen):
    assert Slip(BOX).write(written).read(Careless(seen)).flaw is Flaw.STRAY_MARK


@pytest.mark.parametrize("passes", [1, 2, 7])
@pytest.mark.parametrize("text", ["93", "-148.2"])
def test_a_struck_out_number_is_flagged(text, passes):
    slip = Slip(BOX, passes)
    slip.paper.write(slip.hand.strike_out(slip.hand.write(text), passes), slip.rect, slip.chance)
    assert slip.read().flaw is Flaw.STRUCK_OUT


@pytest.mark.parametrize(("grey", "start", "flaw"), [(190, 88, Flaw.LIGHTER_MARK), (40, 95, Flaw.STRAY_MARK)])
def test_a_minus_that_is_lighter_than_its_digits_or_joined_to_them_is_not_lost(grey, start, flaw):
    slip = Slip(BOX)
    pen = ImageDraw.Draw(slip.paper.picture)
    pen.line([SCALE * each for each in (101, 47, 101, 61)], 40, 3)
    slip.paper.put(slip.hand.write("43"), 104, 42, 0.26)
    assert slip.read(Careless("143")).flaw is None
    pen.line([SCALE * each for each in (start, 54, start + 6, 54)], grey, 3)
    assert slip.read(Careless("143")).flaw is flaw


def test_rapidocr_keeps_the_measured_model_where_it_is_looked_for():
    assert default_model().name == "PP-OCRv6_rec_small.onnx"


def test_blank_faint_overflowing_and_misplaced_boxes_are_flagged():
    assert Slip(BOX).read().flaw is Flaw.BLANK
    assert Slip(BOX).write("143", grey=205).read().flaw is Flaw.FAINT
    corrected = Slip(BOX).write("143")
    corrected.paper.put(corrected.hand.write("150"), 100, 21, 0.2)
    assert corrected.read().flaw is Flaw.SPILLING
    assert Slip(BOX).write("143").read(off_by=7).flaw is None
    assert Slip(BOX).write("143").read(off_by=22).flaw is Flaw.MISPLACED


def ticked(*marks, seed=0):
    slip = Slip(TICKS, seed)
    for letter, mark, grey in marks:
        rect = TICKS["ABCD".index(letter)].rect
        if mark == "■":
            ImageDraw.Draw(slip.paper.picture).ellipse([SCALE * edge for edge in rect.grown(1, 1)], grey)
        elif mark == "◯":
            ImageDraw.Draw(slip.paper.picture).ellipse(
                [SCALE * edge for edge in rect.grown(3.5, 3.5)], None, grey, 3
            )
        else:
            slip.paper.tick(slip.hand.write(mark), rect, slip.chance, grey)
    box = slip.read()
    return box.flaw, sorted(reading.text for reading in box.readings)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("mark", "✓✗")
def test_one_tick_or_cross_is_taken(mark, seed):
    assert ticked(("ABCD"[seed], mark, 40 + 30 * seed), seed=seed) == (None, ["ABCD"[seed]])


@pytest.mark.parametrize("stroke", [(4, 0, 11, 8), (0, 0, 11, 11), (-2, 5, 13, 4), (7, -1, 7, 12)])
def test_a_lone_tick_with_a_stroke_through_it_is_no_cross(stroke):
    slip = Slip(TICKS)
    for line, flaw in (((1.5, 5.5, 4.5, 9.5, 12, -1), None), (stroke, Flaw.UNCLEAR_TICK)):
        points = [SCALE * (each + slip.rect[n % 2]) for n, each in enumerate(line)]
        ImageDraw.Draw(slip.paper.picture).line(points, 40, 2)
        assert slip.read().flaw is flaw


def test_no_tick_two_ticks_and_a_changed_or_erased_one_are_flagged():
    assert ticked() == (Flaw.BLANK, [])
    assert ticked(("A", "✓", 40), ("C", "✓", 40)) == (Flaw.SEVERAL_TICKS, ["A", "C"])
    assert ticked(("A", "■", 40), ("B", "✗", 40)) == (Flaw.SEVERAL_TICKS, ["A", "B"])
    assert ticked(("A", "✗", 190), ("D", "✗", 40)) == (Flaw.SEVERAL_TICKS, ["A", "D"])
    assert ticked(("A", "✓", 40), ("D", "◯", 40))[0] is Flaw.UNCLEAR_TICK
    assert ticked(("B", "+", 40), ("B", "✗", 40))[0] is Flaw.UNCLEAR_TICK
    assert ticked(("B", "■", 40)) == (Flaw.UNCLEAR_TICK, ["B"])


@pytest.mark.parametrize(
    ("seen", "answer"),
    [
        ("l4,3MPa(c)", "14.3 MPa (C)"),
        ("—O·S2", "-0.52"),
        ("12ksi", "12 ksi"),
        ("75lb", "75 lb"),
        ("3.1x10-3in", "3.1e-3 in"),
        ("1,234", "1,234"),
        ("143up", "143up"),
        ("143C", "143C"),
    ],
)
def test_look_alikes_are_folded_and_no_letter_is_dropped(seen, answer):
    assert as_answer(seen) == answer


@given(st.text("0123456789.,-+eOlSkNmMPa()CTx×^ ", max_size=14))
def test_spelling_keeps_every_digit(seen):
    if "x" not in seen and "×" not in seen:
        spelt = iter(as_answer(seen))
        assert all(digit in spelt for digit in seen if digit.isdigit())


@given(arrays(bool, (7, 9), elements=st.booleans(), fill=st.nothing()))
def test_blots_are_what_a_flood_fills(mask):
    blots = blots_in(mask)
    assert sum(blot.area for blot in blots) == mask.sum()
    for blot in blots:
        flood = np.zeros_like(mask)
        flood[blot.runs[0][:2]] = True
        for _ in range(mask.size):
            flood = widened(flood, 1, 1) & mask
        assert (flood == mask_of([blot], mask.shape)).all()
