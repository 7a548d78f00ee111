"""Where an equation is broken in a column."""

from axialis.markup import parse_math, to_plain
from axialis.printing.documents.columns import printed_steps
from axialis.solutions import Equation, Solution, Step


def test_equals_zero_is_never_alone_on_a_line():
    solution = Solution((Step("Solve", (Equation((parse_math("1234a + 5678b - 9012c = 0"),)),)),))
    counts = set()
    for column in range(70, 200, 5):
        (step,) = printed_steps(solution, column, 10, 1)
        lines = step.blocks[0].math.lines
        assert "9012" in to_plain(lines[-1])
        counts.add(len(lines))
    assert {1, 2} <= counts


def lines_at(source, column):
    solution = Solution((Step("Solve", (Equation((parse_math(source),)),)),))
    (step,) = printed_steps(solution, column, 10, 1)
    return [to_plain(line).strip() for line in step.blocks[0].math.lines]


def test_a_short_result_takes_its_numbers_down_with_it():
    assert lines_at("x = abc + def + ghi = 1234 + 5678 + 9012 = 15924", 190) == [
        "x = abc + def + ghi",
        "= 1234 + 5678 + 9012 = 15924",
    ]


def test_a_left_side_is_neither_cut_nor_left_alone():
    first, *_ = lines_at("ab + cd = (1234)(5678)(9012) + (3456)(7890)(1234) = 96793", 170)
    assert first == "ab + cd = (1234)(5678)(9012)"


def test_a_short_first_term_does_not_look_like_the_result():
    assert lines_at("x = abc + def + ghi = 12y + (1234)(5678)(9012)(3456) = 12y + 99", 150) == [
        "x = abc + def + ghi",
        "= 12y +",
        "(1234)(5678)(9012)(3456)",
        "= 12y + 99",
    ]
