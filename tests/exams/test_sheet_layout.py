import json
from dataclasses import replace

import numpy as np
import pytest
import zxingcpp
from hypothesis import given, settings
from hypothesis import strategies as st

from axialis.exams.sheet_layout import (
    MODULES,
    Corner,
    Rect,
    Region,
    RegionKind,
    SheetLayout,
    code_modules,
    page_code,
    parse_payload,
)

LAYOUT = SheetLayout(612, 792, 2, (Region(RegionKind.ANSWER, 2, Rect(400.04, 300, 512, 325.26), "1a"),))


@pytest.mark.parametrize("corner", Corner)
def test_a_code_is_of_the_smallest_version_and_reads_back(corner):
    code = page_code("secret", "stamp", LAYOUT, 2)
    modules = np.frombuffer(code_modules(code, corner), np.uint8).reshape(MODULES, MODULES)
    (found,) = zxingcpp.read_barcodes(np.pad(modules, 4, constant_values=255).repeat(4, 0).repeat(4, 1))
    assert parse_payload(found.text) == (code, corner)
    assert found.ec_level == "Q"


def test_a_stored_layout_keeps_its_tag_and_a_moved_box_changes_it():
    assert SheetLayout.from_dict(json.loads(json.dumps(LAYOUT.to_dict()))).tag == LAYOUT.tag
    moved = LAYOUT.regions[0]._replace(rect=Rect(400, 315, 512, 340))
    assert replace(LAYOUT, regions=(moved,)).tag != LAYOUT.tag


@settings(derandomize=True, max_examples=50)
@given(st.text() | st.text("0123456789", min_size=26, max_size=28))
def test_any_text_is_a_whole_payload_or_none(text):
    parsed = parse_payload(text)
    assert parsed is None or parsed[0].payload(parsed[1]) == text


def test_the_code_on_papers_that_are_already_printed_never_changes():
    assert (
        page_code("secret", "stamp", LAYOUT, 2).payload(Corner.BOTTOM_LEFT) == "982736084623973186627450023"
    )
