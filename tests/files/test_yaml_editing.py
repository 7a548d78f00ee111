import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from axialis.errors import AxialisError
from axialis.files.yaml_editing import YamlText

BLOCK = """\
# c1
title: Old   # c2
course:
instructions: |  # c3
  One.
  # not a comment

seed: "007"
# c4
problems:  # c5
  # c6
  - template: a  # c7
    points: 20
    # c8
  - b  # c9

  # c10
  - {template: c, points: 5}  # c11
  - points:  # c12
      x: 1  # c13
    template: d
  # c14
units: si
"""
FLOW = "title: T # c1\nproblems: [a, # c2\n  {template: 'b # x'}] # c3\nseed: s"
FLUSH = "title: T\nproblems:\n# c1\n- a\n- template: b # c2\n  points: 3\n"
EMPTY = "title: T\nproblems: # c1\n  # c2\n"


def comments(text):
    return sorted(re.findall(r"# c\d+", text))


def test_a_new_value_changes_only_itself():
    text = YamlText(BLOCK, "exam.yaml")
    text.set(("title",), "New one")
    text.set(("problems", 0, "points"), ["8", "12"])
    assert text.text == BLOCK.replace("Old", "New one").replace("points: 20", "points: [8, 12]")


def test_an_item_moves_with_its_comments():
    text = YamlText(BLOCK, "exam.yaml")
    text.arrange("problems", [2, 1, 0, 3])
    assert re.findall(r"# c(\d+)", text.text)[5:] == ["10", "11", "9", "6", "7", "8", "12", "13", "14"]


def test_line_ends_stay():
    text = YamlText(BLOCK.replace("\n", "\r\n"), "exam.yaml")
    text.set(("paper",), "a4", before="problems")
    assert text.text == BLOCK.replace("# c4", "paper: a4\n# c4").replace("\n", "\r\n")


def test_a_change_that_an_alias_would_spread_is_refused():
    source = "problems:\n  - &first\n    template: a\n  - *first\n"
    text = YamlText(source, "exam.yaml")
    with pytest.raises(AxialisError, match="alias"):
        text.arrange("problems", [1, 0])
    assert text.text == source


TEXTS = st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\0"), max_size=12)
VALUES = (
    st.none() | TEXTS | st.sampled_from(["a\n\n# b\nc", "null", "x: y", "9:00", ["a", "b, c"], {"a": "1%"}])
)


@settings(max_examples=60)
@given(st.sampled_from([BLOCK, FLOW, FLUSH, EMPTY]), st.data())
def test_any_run_of_changes_is_made_and_keeps_every_comment(source, data):
    text = YamlText(source, "exam.yaml")
    for _ in range(4):
        count, value = len(text.data["problems"] or []), data.draw(VALUES)
        change = data.draw(st.sampled_from(["top", "arrange", "item"][: 3 if count else 2]))
        if change == "top":
            key = data.draw(st.sampled_from(["course", "instructions", "date", "title"]))
            text.set((key,), value, before="problems")
            assert text.data.get(key) == value
        elif change == "arrange":
            order = data.draw(st.permutations([*range(count), {"template": "new", "points": "10"}]))
            text.arrange("problems", order[data.draw(st.integers(0, 1)) :])
        else:
            index = data.draw(st.integers(0, count - 1))
            if isinstance(text.data["problems"][index], str):
                text.wrap(("problems", index), "template")
            text.set(("problems", index, "points"), value)
            assert text.data["problems"][index].get("points") == value
    assert comments(text.text) == comments(source)
