import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.templates import BAR_ON_RODS, edited

from axialis import AxialisError

BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{name}: &{name} [{', '.join([f'*{before}'] * 9)}]\n"
    for before, name in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("diameter: d}", "diameter: P}", 17, "'P' is a force, not a length"),
        ("diameter: d}", "area: 100}", 17, "Give it a unit"),
        ("-uy(C)", "L + P", 27, "L is a length, but P is a force"),
        ("-uy(C)", "sin(L)", 27, "must be a pure number"),
        ("-uy(C)", "LL", 27, "Did you mean 'L'"),
        ("-uy(C)", "-uy(Z)", 27, "no point 'Z'"),
        ("stress(rod1)", "stres(rod1)", 25, "Did you mean 'stress'"),
        ("stress(rod1)", "'stress(rod1, loded)'", 25, "Did you mean 'loaded'"),
        ("stress(rod1)", "stress(rod1, loaded)", 25, "comma"),
        ("stress(rod1)", "strength(rod1)", 25, "a student cannot see"),
        ("-uy(C)", "L*9**9**9", 27, "too large"),
        ("-uy(C)", "\"__import__('os').getcwd()\"", 27, "not allowed"),
        ("-uy(C)", "L.real", 27, "not allowed"),
        ("-uy(C)", "'(lambda: L)()'", 27, "not allowed"),
        ("-uy(C)", "L" + "+L" * 300, 27, "longer than 500"),
        ("-uy(C)", "'" + "-" * 200 + "L'", 27, "nested"),
        ("is: -uy(C)", "is: -uy(C), unit: kN", 27, "kN measures a force"),
        ("Rigid bar on two rods", "!!python/object/apply:os.getcwd []", 1, "tags"),
        ("title:", BOMB + "title:", 5, "aliases"),
        ("title:", "a: " + "[" * 50 + "]" * 50 + "\ntitle:", 1, "nested"),
        ("title:", "format: 3\nnovelty: 1\ntitle:", 1, "formats 1 to 2, not 3"),
        ("{{ P.eq }}", "{{ P.__class__ }}", 22, "not allowed"),
        ("{{ P.eq }}", "{{ 9**9**9 }}", 22, "no arithmetic"),
        ("{{ P.eq }}", "{% for x in P %}{% endfor %}", 22, "loops"),
        ("{{ P.eq }}", "{{ Q }}", 22, "unknown name 'Q'"),
        ("{{ P.eq }}", "{{ rod1 }}", 22, "rod1.material"),
        ("{{ P.eq }}", "{{ P.eq }", 22, "cannot be read"),
        ("{{ P.eq }}", "{{ P.size.size.eq.eq }}", 22, "cannot be filled in"),
        ("[0, -P]}}", "[P, -P]}}\n  rollers: {A: x}", 21, "two supports"),
        ("pins: [A, F, G]", "pins: [A, F]", 18, "nothing holds the end G"),
        ("pins: [A, F, G]", "pins: [A]\n  rollers: {F: y, G: y}", 21, "mechanism"),
        ("[[A, B, C]]", "[A, B, C]", 14, "a list in a list"),
        ("diameter: d}", "radius: d}", 17, "Choose from: ends, kind, area, diameter"),
        ("the stress in rod $BF$", "the stress, in MPa", 25, "a comma ends a value"),
        ("8..30 by 1 kN", "8-30 kN", 10, "not a range"),
        ("{{ P.eq }}", "{{ P }} kN", 22, "remove the 'kN'"),
        ("pins:", "pinns:", 15, "Did you mean 'pins'"),
        ("[B, F]", "[B, Q]", 17, "no point 'Q'"),
        ("{C: [0, -P]}", "{C: -P}", 20, "both components"),
        ("{forces: {C: [0, -P]}}", "{temperature: 30 degC}", 20, "no 'expansion'"),
        ("[steel]", "[steal]", 4, "Did you mean 'steel'"),
        (", modulus: E2", "", 18, "no modulus"),
        ("by 1 kN", "by 1 mm", 10, "a length in SI but a force in US"),
        ("8..30 by 1 kN", "30..8 by 1 kN", 10, "backwards"),
        ("8..30 by 1 kN", "8..30 by 0 kN", 10, "greater than zero"),
        ("8..30 by 1 kN", "8..30 kN", 10, "not a range"),
        ("8..30 by 1 kN", "8..30 by 1 KN", 10, "Did you mean 'kN'"),
        (", us: 2..7 by 0.25 kip", "", 10, "'us' is missing"),
        ("  d:", "  L: 5 mm\n  d:", 9, "given twice"),
        ("[a1 < a2]", "[a1 = a2]", 11, "=="),
        ("[a1 < a2]", "[a1]", 11, "not a condition"),
        ("require:", "steps: {x: y, y: x}\nrequire:", 11, "use each other"),
        ("[0, -P]", "[0, -force(rod1)]", 20, "not known until later"),
        ("is: stress(rod1)", "is: stress(rod1), follows: N1/d^2", 25, "does not reproduce the key"),
        ("require:", "steps: {x: {is: 2*L, because: x == L}}\nrequire:", 11, "does not hold"),
        ("  L: {si: 400..900 by 50 mm, us: 16..36 by 2 in}\n", "", 12, "unknown name 'L'"),
    ],
    ids=lambda value: str(value)[:25],
)
def test_a_bad_template_is_refused_with_its_line(old, new, line, words):
    with pytest.raises(AxialisError) as refusal:
        edited((old, new))
    assert words in str(refusal.value)
    # A folded statement is placed at its key, the line above its text.
    assert str(refusal.value).startswith(f"mine.yaml, line {line - (line == 22)}")


def test_an_answer_may_not_depend_on_an_unstated_size():
    with pytest.raises(AxialisError, match="delta depends on L, which is unstated"):
        edited(
            ("  L: {si: 400..900 by 50 mm, us: 16..36 by 2 in}\n", ""),
            ("require:", "unstated: {L: 1 m}\nrequire:"),
        )


def test_a_movement_that_nothing_decides_is_refused():
    with pytest.raises(AxialisError, match=r"nothing decides 'ux\(C\)'"):
        edited(("pins: [A, F, G]", "pins: [F, G]"), ("-uy(C)", "ux(C)"))


def test_a_template_that_no_draw_satisfies_names_the_rule():
    with pytest.raises(AxialisError, match=r"rule 1: require a1 > a2 \(line 11\)"):
        edited(("a1 < a2", "a1 > a2")).draw(1)


@settings(max_examples=150)
@given(
    st.integers(0, len(BAR_ON_RODS)),
    st.integers(0, 6),
    st.sampled_from(
        ["", "0", "-", "1e999", "{", "]", ": ", ",", "\n", "\t", "$", "*", "&a ", "~", "é", "**", "P", "[]"]
    ),
)
def test_no_slip_of_the_keyboard_escapes_as_another_error(at, length, typed):
    try:
        template = edited(text=BAR_ON_RODS[:at] + typed + BAR_ON_RODS[at + length :])
    except AxialisError as refusal:
        assert str(refusal).startswith("mine.yaml, line ")
    else:
        assert template.parts
