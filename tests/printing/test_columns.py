"""How the blocks of a step are set in a column: where equations break, and what comes first."""

from support.catalogue import shipped

from axialis.markup import Upright, parse_math, parse_text, to_plain
from axialis.printing.documents.columns import Sentences, Sketch, Working, printed_steps, tied
from axialis.solutions import Equation, Solution, Step, worked_solution
from axialis.solutions.solution import Figure, Paragraph


def equation(source, lead=""):
    return Equation((parse_math(source),), Upright(lead) if lead else None)


def set_at(column, *blocks):
    """Each block as its lines, with a bar where those of a display are aligned."""
    (step,) = printed_steps(Solution((Step("Solve", blocks),)), column, 10)
    return [shown(block) for block in step.blocks]


def shown(block):
    if isinstance(block, Working):
        parts = ([line.left, line.right] for line in block.math.lines)
        return ["|".join(" ".join(to_plain(one).split()) for one in each if one) for each in parts]
    return "sketch" if isinstance(block, Sketch) else " ".join(to_plain(block.text).split())


def test_equals_zero_is_never_alone_on_a_line():
    settings = [set_at(column, equation("1234a + 5678b - 9012c = 0"))[0] for column in range(70, 200, 5)]
    assert all("9012" in lines[-1] for lines in settings)
    assert {1, 2} <= set(map(len, settings))


def test_a_short_result_takes_its_numbers_down_with_it():
    assert set_at(190, equation("x = abc + def + ghi = 1234 + 5678 + 9012 = 15924")) == [
        ["x|= abc + def + ghi", "= 1234 + 5678 + 9012 = 15924"]
    ]


def test_a_left_side_is_neither_cut_nor_left_alone():
    ((first, *_),) = set_at(170, equation("ab + cd = (1234)(5678)(9012) + (3456)(7890)(1234) = 96793"))
    assert first == "ab + cd|= (1234)(5678)(9012)"


def test_a_sign_starts_a_line_and_never_ends_one():
    long = equation("x = abc + def + ghi = 12y + (1234)(5678)(9012)(3456) = 12y + 99")
    assert set_at(150, long) == [["x|= abc + def + ghi", "= 12y", "+ (1234)(5678)(9012)(3456)", "= 12y + 99"]]


def test_a_comparison_breaks_at_its_sign():
    compared = equation("abc = (1234)(5678) = 52 < xyz = (3456)(7890) = 125")
    for column in range(160, 220, 10):
        assert set_at(column, compared) == [["abc|= (1234)(5678) = 52", "< xyz = (3456)(7890) = 125"]]


def test_a_lead_in_goes_above_where_the_sides_would_not_align_beside_it():
    led = equation("x = abc + def + ghi = (1234)(5678)(9012)(3456)", "From (1):")
    assert set_at(190, led) == [["From (1): x|= abc + def + ghi", "= (1234)(5678)(9012)(3456)"]]
    assert set_at(150, led) == ["From (1):", ["x|= abc + def + ghi", "= (1234)(5678)(9012)(3456)"]]


def test_an_equilibrium_label_stays_beside_its_equation():
    labelled = Equation((parse_math("x = abc + def = (1234)(5678)(9012)(3456)"),), parse_math("ΣM = 0"))
    assert set_at(190, labelled) == [["ΣM = 0 x|= abc + def", "= (1234)(5678)(9012)(3456)"]]
    assert set_at(150, labelled) == [["ΣM = 0 x = abc + def", "= (1234)(5678)(9012)(3456)"]]


def test_a_lead_in_that_serves_several_lines_stands_above_them_all():
    first = equation("N_1 = P", "From (1):")
    assert set_at(250, first, equation("N_2 = R"))[0] == "From (1):"
    assert set_at(250, first, equation(r"\sigma = R"))[0] == ["From (1): N₁ = P"]


def test_twins_break_alike_and_others_do_not():
    short, long = "f_1 = abc = (123)(456)(789) = 1234", "f_2 = abc = (12345)(45678)(789) = 1234"
    assert [len(lines) for lines in set_at(165, equation(short), equation(long))] == [2, 2]
    assert [len(lines) for lines in set_at(165, equation(short.replace("f", "g")), equation(long))] == [1, 2]


def test_a_sketch_follows_the_words_that_define_its_symbols_but_not_those_that_lead_on():
    solution = worked_solution(shipped("rigid-bar/pinned-two-rods").draw(seed=1, units="si"))
    sketch = next(block for block in solution.steps[0].blocks if isinstance(block, Figure))

    def order(words):
        return set_at(250, sketch, Paragraph(parse_text(words)), equation("x = y"))[:-1]

    assert order("Let $x$ be 2.5 mm. It moves. So") == ["Let x be 2.5 mm. It moves.", "sketch", "So"]
    assert order("Cut the bar.") == ["Cut the bar.", "sketch"]
    assert order("The cut gives") == ["sketch", "The cut gives"]


def test_a_choice_is_labelled_as_a_number_is():
    solution = worked_solution(shipped("concept/bar-between-walls").draw(seed=1, units="si"))
    *words, outcome = printed_steps(solution, 250, 10)[0].blocks
    assert all(isinstance(one, Sentences | Working) for one in words)
    assert outcome.label == "Answer:"
    assert "Answer" not in to_plain(outcome.ask)


def test_no_line_ends_at_an_equals_sign_or_before_the_last_word():
    assert to_plain(tied(parse_text("so $x$ = 5 at the end."))) == "so x\xa0=\xa05 at the\xa0end."
