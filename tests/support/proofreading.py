"""Checks every line of a worked solution against the solver, from what is displayed alone."""

import math
import re
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

from support.calculator import Unknown, calculate, equations_of, spelling

from axialis import markup as m
from axialis.figures import notation
from axialis.markup.signs import items_of
from axialis.mechanics import Unsolvable, solve
from axialis.solutions import Equation, Paragraph, Result

COLUMN_WIDTH = 24  # em, on paper
_CALCULATOR = 1.6e-3  # a unit and a half in the last of four figures
_NOISE = {"N": 1e-7, "R": 1e-7}  # newtons
_ZEROS = {"si": 273.15, "us": 459.67 / 1.8}
_BACKWARDS = ("to the left", "down", "clockwise")


def blocks_of(solution, kind):
    return [block for step in solution.steps for block in step.blocks if isinstance(block, kind)]


def prose(solution):
    return " ".join(m.to_plain(block.text) for block in blocks_of(solution, Paragraph))


def titles(solution):
    return [step.title for step in solution.steps]


def transcript(solution):
    """All of it as plain text."""
    lines = [m.to_plain(line) for block in blocks_of(solution, Equation) for line in block.lines]
    return "\n".join(
        [prose(solution), *lines, *(m.to_plain(block.math) for block in blocks_of(solution, Result))]
    )


def proofread(variant, solution, answers=None):
    """Returns how many equations it has checked."""
    _check_results(variant, solution, answers or list(variant.answers))
    _check_references(solution)
    equations = []
    for block in blocks_of(solution, Equation):
        _check_width(block)
        equations += equations_of(block.lines)
    states = _states(variant, prose(solution))
    for sides in equations:
        _check_arithmetic(sides, _shown(sides))
    # One state has symbols with no mark on them, and later lines may use those.
    failures = []
    for unmarked in states:
        failures.append(_first_false(variant, equations, [unmarked, *states]))
        if not failures[-1]:
            return len(equations)
    raise AssertionError(f"{variant.template}: {set(failures)}")


def _shown(sides):
    return " ".join(f"{sign} {spelling(items)}" for sign, items in sides)


def _first_false(variant, equations, states):
    symbols, tolerance = _symbols(variant, equations, states)
    scopes = [states[0] | symbols, *(symbols | state for state in states)]
    # δ_R or δ_N is defined in the redundant, and so has a value in each state.
    for (_, first), (_, formula), *_ in equations:
        if (name := spelling(first)) in ("δ_R", "δ_N"):
            for scope in scopes:
                scope[name] = calculate(formula, scope).number
            break
    false = (sides for sides in equations if not any(_holds(sides, scope, tolerance) for scope in scopes))
    return next(map(_shown, false), None)


def _name(tex):
    return spelling(items_of(m.parse_math(tex)))


def _check_results(variant, solution, answers):
    results = [result for result in blocks_of(solution, Result) if result.answer in variant.answers]
    assert sorted(result.answer for result in results) == sorted(answers)
    for result in results:
        answer, text = variant.answers[result.answer], m.to_plain(result.math)
        items = [item for item in items_of(result.math) if item not in (m.Upright("(T)"), m.Upright("(C)"))]
        items = items[: items.index(m.Upright(", or "))] if ", or " in text else items
        (((_, symbol), (_, amount)),) = equations_of(items)
        assert spelling(symbol) == _name(answer.symbol)
        key, unit = answer.key.value, answer.key.unit
        printed = calculate(amount, {})
        assert printed.dimension == unit.dimension
        assert math.isclose(printed.number / unit.factor, key, rel_tol=5.1e-4, abs_tol=1e-8 * answer.scale), (
            text
        )
        sense = "" if not answer.signed or not printed.number else "(T)" if key > 0 else "(C)"
        assert re.findall(r"\([TC]\)", text) == ([sense] if sense else []), text


def _check_references(solution):
    """Equations are numbered in order, and none is cited before it stands."""
    count = 0
    for block in blocks_of(solution, Equation | Paragraph):
        citing = block.text if isinstance(block, Paragraph) else block.lead
        assert all(
            int(number) <= count for number in re.findall(r" \((\d+)\)", m.to_plain(citing) if citing else "")
        )
        if isinstance(block, Equation) and block.number:
            count += 1
            assert block.number == count


def _check_width(block):
    for line in block.lines:
        for item in items_of(line):
            assert m.estimate_width(item) <= COLUMN_WIDTH, m.to_plain(item)


def _is_numeric(items):
    try:
        calculate(items, {})
    except Unknown:
        return False
    return True


def _is_rounded(items):
    """Whether it holds a number that is no small whole one."""
    return _is_numeric(items) or bool(re.search(r"∫|\d\.\d|\d\d", spelling(items)))


def _check_arithmetic(sides, shown):
    """Numbers give the result after them: with their units, and on a calculator that knows no units."""
    for (_, before), (sign, after) in pairwise(sides):
        if sign == "=" and _is_numeric(before) and _is_numeric(after):
            first, second = calculate(before, {}), calculate(after, {})
            allowed = _CALCULATOR * (abs(second.number) or first.size)
            assert abs(first.number - second.number) <= allowed, shown
            if "∫" in spelling(before):
                continue  # its variable has no unit to read
            assert first.dimension == second.dimension or not second.number, shown
            is_amount = (
                len([item for item in before if isinstance(item, m.Number | m.Brackets | m.Fraction)]) == 1
            )
            if not is_amount or not isinstance(before[-1], m.Upright | m.Number | m.Scripts):
                first, second = (calculate(items, {}, units=False) for items in (before, after))
                assert abs(first.number - second.number) <= _CALCULATOR * (
                    abs(second.number) or first.size
                ), shown


def _holds(sides, scope, tolerance):
    try:
        values = [(sign, calculate(items, scope), _is_rounded(items)) for sign, items in sides]
    except (Unknown, ZeroDivisionError):
        return False
    for (_, first, first_rounded), (sign, second, second_rounded) in pairwise(values):
        size = max(first.size, second.size)
        allowed = (2 * _CALCULATOR if first_rounded or second_rounded else tolerance) * size + 1e-13
        if sign == "=" and abs(first.number - second.number) > allowed:
            return False
        if sign != "=" and (second.number - first.number) * (1 if sign == "<" else -1) < -allowed:
            return False
    return True


def _symbols(variant, equations, states):
    """The template's names from the analysis, and every other symbol from the line that defines it."""
    definition, symbols, tolerance = variant.definition, {}, 1e-6
    units = {name: given.unit for name, given in variant.givens.items()}
    units |= {name: units.get(search.vary) for name, search in definition.searches.items()}
    units |= {name: answer.key.unit for name, answer in variant.answers.items()}
    zero = _ZEROS[variant.units]  # readings are printed on one scale, whichever they were given on
    for name, tex in definition.symbols.items():
        symbols[_name(tex)] = variant.analysis[name] - (zero if units.get(name) and units[name].offset else 0)
        if name in definition.stated_by_size:
            symbols[_name(tex)] = abs(variant.analysis[name])
    for answer in variant.answers.values():
        if abs(answer.key.value) < 1e-9 * answer.scale and not answer.key.unit.reading:
            symbols[_name(answer.symbol)] = 0.0
    for _ in range(3):
        for (_, first), *rest in (sides[n:] for sides in equations for n in range(len(sides) - 1)):
            name = spelling(first)
            is_symbol = len(first) == 1 + (first[0] == m.Symbol("Δ") and len(first) > 1) and isinstance(
                first[-1], m.Symbol | m.Scripts
            )
            if is_symbol and name not in symbols and name not in states[0] and rest[0][0] == "=":
                formula = [items for _, items in rest if not _is_rounded(items)][-1:] or [rest[0][1]]
                try:
                    symbols[name] = calculate(formula[0], states[0] | symbols).number
                except Unknown:
                    continue
                if _is_rounded(formula[0]) and symbols[name]:
                    tolerance = 2 * _CALCULATOR
    return symbols, tolerance


def _states(variant, words):
    """The general symbols in each regime that the solver meets, carried on to the end of its stage."""
    analysis = variant.analysis
    if analysis.history is None:
        return [{}]
    histories = [analysis.history, *(found.analysis.history for found in analysis.found.values())]
    structure = analysis.history.structure
    two_way = {
        name: replace(member, only=None, yield_force=math.inf) if not member.clearance else member
        for name, member in structure.members.items()
    }
    with suppress(Unsolvable):
        histories.append(solve(replace(structure, members=two_way), analysis.history.stages))
    states = []
    for history in histories:
        for segment in reversed(history.segments):
            start, end = (_general(variant, state, words) for state in (segment.start, segment.end))
            if span := segment.end.progress - segment.start.progress:
                share = (1 - segment.start.progress) / span
                carried = {name: start[name] + share * (end[name] - start[name]) for name in end}
                states.append(
                    {
                        name: 0.0 if abs(value) < _NOISE.get(name[0], 1e-15) else value
                        for name, value in carried.items()
                    }
                )
            elif segment.end.plastic != segment.start.plastic:  # along the plateau
                states.append(end)
    return states


def _general(variant, state, words):
    plan, values = variant.definition.structure, {}
    for name, member in plan.members.items():
        values[_name(notation.force_symbol(member))] = state.forces[name]
        values[_name(notation.elongation_symbol(member))] = state.elongations[name]
        values[_name(rf"\Delta L_{{{member.subscript}}}")] = state.elongations[name]
        values[_name(f"F_{{{member.subscript}}}")] = state.forces[name]
        if len(plan.members) == 1:
            values |= {"N": state.forces[name], "δ": state.elongations[name]}
    if redundant := re.search(r"support at (\w+), and take its (push|pull) (\S+) as", words):
        ((name, member),) = (entry for entry in plan.members.items() if redundant[1] in entry[1].ends)
        count = variant.analysis.history.structure.members[name].count
        values[redundant[3]] = count * state.forces[name] * (1 if redundant[2] == "pull" else -1)
    for name, gap in plan.gaps.items():
        usual = _name(notation.gap_force_symbol(gap))
        values[_name(f"R_{{{''.join(gap.ends)}}}") if usual in values else usual] = -state.forces[name]
    datum = re.search(r"Relative to (\w+),", words)
    origin = state.displacements[datum[1]] if datum else (0, 0)
    if "Measure from the line of symmetry" in words:  # mirror points move oppositely about it
        origin = fmean(across for across, _ in state.displacements.values()), 0
    movements = {
        _name(notation.rotation_symbol(variant.definition, n)): turn for n, turn in enumerate(state.rotations)
    }
    for point, movement in state.displacements.items():
        for axis in (0, 1):
            movements[_name(notation.movement_symbol(point, "xy"[axis]))] = movement[axis] - origin[axis]
    # The words must say which way each one counts.
    reversed_ones = " ".join(re.findall(r"except that (.*?) count", words))
    for name, value in movements.items():
        way = re.search(
            r"(?:move|turn|and) (to the \w+|\w+) (?:by|about \w+ through the small angle) "
            + rf"{re.escape(name)}(?!\w)",
            words,
        )
        values[name] = -value if (way and way[1] in _BACKWARDS) or name in reversed_ones else value
    return values
